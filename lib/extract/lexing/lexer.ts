import { asPattern } from "../core/quiet_code.ts";
import type { CommentLines, Literal } from "../core/literal.ts";
import type { QuietCode } from "../core/quiet_code.ts";
import type { Cursor } from "./cursor.ts";
import { type Quoting, readQuoted } from "./quoted.ts";

export type Token =
  /** A mark is one character, or one of the lexicon's operators. */
  | { kind: "name" | "mark"; text: string; at: number }
  /** Its line is left for the few strings that are used. */
  | { kind: "string"; value: string; comments: CommentLines; at: number }
  /** An interpolation is a string that holds code. Other literals are of no interest. */
  | { kind: "interpolation" | "other" | "end"; at: number };

export type StringToken = Token & { kind: "string" };

/** Something that starts with a pattern: a comment, a string, a number. */
export interface Rule {
  /** The characters that it can start with. */
  first: string;
  /** Sticky. */
  opening: RegExp;
  /** Reads on from after the opening. Gives no token for a comment. */
  read(lexer: Lexer, opening: RegExpExecArray): Token | undefined;
}

/** How a language's text splits into tokens. */
export interface Lexicon {
  /** The first that fits is used, ahead of names and marks. */
  rules: readonly Rule[];
  /** Sticky. */
  name: RegExp;
  /** Marks of several characters, longest first. */
  operators?: readonly string[];
  /** Whether comments last until the next message, whatever code comes between. */
  keepsComments?: boolean;
}

/** Code inside a string. */
interface Field {
  /** The pair that it stands in, and how many of those are open within it. */
  brackets: string;
  depth: number;
  /** Reads on after its closing bracket. */
  resume(): Token;
}

/** What may start with one character. */
interface Choices {
  rules: Rule[];
  operators: string[];
}

const NO_CHOICES: Choices = { rules: [], operators: [] };
const CHOICES = new WeakMap<Lexicon, Map<string, Choices>>();

function choicesOf(lexicon: Lexicon): Map<string, Choices> {
  const known = CHOICES.get(lexicon);
  if (known) return known;
  const byFirst = new Map<string, Choices>();
  const startingWith = (char: string) =>
    byFirst.get(char) ?? byFirst.set(char, { rules: [], operators: [] }).get(char)!;
  for (const rule of lexicon.rules) {
    for (const char of rule.first) startingWith(char).rules.push(rule);
  }
  for (const operator of lexicon.operators ?? []) {
    startingWith(operator[0]).operators.push(operator);
  }
  CHOICES.set(lexicon, byFirst);
  return byFirst;
}

/** Gives a source's tokens one by one, and hands its comments to the scan. */
export class Lexer {
  readonly cursor: Cursor;
  /** The token before the one that is being read. */
  previous: Token = { kind: "mark", text: "", at: 0 };
  /** No quiet code is passed before this offset, as a rule reads the text there in its own way. */
  readsUntil = 0;
  private readonly lexicon: Lexicon;
  private readonly choices: Map<string, Choices>;
  private readonly quiet: QuietCode | undefined;
  private readonly fields: Field[] = [];
  /** Where the outermost string with an open field starts. */
  private fieldStart = 0;

  constructor(cursor: Cursor, lexicon: Lexicon, quiet?: QuietCode) {
    this.cursor = cursor;
    this.lexicon = lexicon;
    this.choices = choicesOf(lexicon);
    this.quiet = quiet;
  }

  /** Passes code in which nothing matters, and tells whether there was any. */
  skipQuiet(): boolean {
    const { cursor, quiet } = this;
    if (!quiet || this.fields.length > 0 || cursor.at < this.readsUntil) return false;
    // The end of this line may drop the pending comments, which would stand in the way.
    if (cursor.scan.comments.current) this.skipBlanks();
    const { at } = cursor;
    return (cursor.at = quiet.endFrom(at)) > at;
  }

  next(): Token {
    const { cursor } = this;
    while (this.skipBlanks()) {
      const { at } = cursor, token = this.read(cursor.text[at]);
      if (!token) continue;
      if (!this.lexicon.keepsComments) cursor.addCode(at);
      if (token.kind === "mark") cursor.scan.comments.mark(token.text);
      return this.previous = token;
    }
    const [unclosed] = this.fields.splice(0);
    if (unclosed) cursor.warnUnclosed("string", this.fieldStart, unclosed.brackets[1]);
    return { kind: "end", at: cursor.at };
  }

  /** Reads code from here to its closing bracket, and then calls `resume` for the rest of the string. */
  enterField(stringStart: number, resume: () => Token, brackets = "{}"): Token {
    if (this.fields.length === 0) this.fieldStart = stringStart;
    this.cursor.checkDepth(this.fields.push({ brackets, depth: 0, resume }), this.cursor.at);
    return { kind: "interpolation", at: stringStart };
  }

  /** Tells whether anything follows them. */
  private skipBlanks(): boolean {
    const { cursor } = this, { text } = cursor;
    let { at } = cursor;
    for (let code; at < text.length && (code = text.charCodeAt(at)) <= 0x20; at++) {
      if (code === 0x0a) cursor.scan.comments.newline();
    }
    return (cursor.at = at) < text.length;
  }

  private read(char: string): Token | undefined {
    const { cursor, lexicon } = this, { at } = cursor;
    const { rules, operators } = this.choices.get(char) ?? NO_CHOICES;
    // Loops by index, since iterators are slow until the code is optimised.
    for (let i = 0; i < rules.length; i++) {
      const opening = cursor.match(rules[i].opening);
      if (opening) return rules[i].read(this, opening);
    }
    if (cursor.pass(lexicon.name)) {
      return { kind: "name", text: cursor.text.slice(at, cursor.at), at };
    }
    let text = char;
    for (let i = 0; i < operators.length && text === char; i++) {
      if (cursor.text.startsWith(operators[i], at)) text = operators[i];
    }
    cursor.at += text.length;
    const field = this.fields.at(-1);
    if (field && text === field.brackets[0]) field.depth++;
    else if (field && text === field.brackets[1] && field.depth-- === 0) {
      return this.fields.pop()!.resume();
    }
    return { kind: "mark", text, at };
  }
}

/** A sticky pattern for exactly this text. */
function exactly(text: string): RegExp {
  return new RegExp(asPattern(text), "y");
}

export function lineComment(opening: string): Rule {
  return {
    first: opening[0],
    opening: exactly(opening),
    read: ({ cursor }) => void cursor.addComment(cursor.readLine()),
  };
}

export function blockComment(opening: string, closing: string): Rule {
  return {
    first: opening[0],
    opening: exactly(opening),
    read: ({ cursor }, { index }) => void readBlockComment(cursor, index, closing),
  };
}

/** Reads on from after a comment's opening at `start`. */
export function readBlockComment(cursor: Cursor, start: number, closing: string): void {
  const text = cursor.readThrough(closing);
  if (text === undefined) cursor.warnUnclosed("comment", start, closing);
  else cursor.addComment(text);
}

/** A literal that is no string, such as a number, and that one pattern matches whole. */
export function otherLiteral(first: string, pattern: RegExp): Rule {
  return { first, opening: pattern, read: (_, { index }) => ({ kind: "other", at: index }) };
}

/** A string. If it has fields, their code is read as any other, and its own text is no message. */
export function quotedString(opening: string, quoting: Quoting): Rule {
  return {
    first: opening[0],
    opening: exactly(opening),
    read: (lexer, { index }) => readString(lexer, quoting, index),
  };
}

/** Reads on from after a string's opening at `start`. */
export function readString(lexer: Lexer, quoting: Quoting, start: number, isRest = false): Token {
  const { text, stop } = readQuoted(lexer.cursor, quoting, start);
  if (stop === "field") {
    return lexer.enterField(start, () => readString(lexer, quoting, start, true));
  }
  return isRest ? { kind: "other", at: start } : stringToken(lexer.cursor, text, start);
}

export function stringToken(cursor: Cursor, text: string, at: number): Token {
  return { kind: "string", value: text, comments: cursor.scan.comments.current, at };
}

export function literalOf(cursor: Cursor, token: StringToken, text = token.value): Literal {
  return { text, line: cursor.lineAt(token.at), comments: token.comments };
}
