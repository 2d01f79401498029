import type { Literal } from "../core/literal.ts";
import type { Cursor } from "./cursor.ts";
import { type Quoting, readQuoted } from "./quoted.ts";

export type Token =
  /** A mark is one character, or one of the lexicon's operators. */
  | { kind: "name" | "mark"; text: string; at: number }
  | { kind: "string"; literal: Literal; at: number }
  /** An interpolation is a string that holds code. Other literals are of no interest. */
  | { kind: "interpolation" | "other" | "end"; at: number };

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

/** Gives a source's tokens one by one, and hands its comments to the scan. */
export class Lexer {
  readonly cursor: Cursor;
  /** The token before the one that is being read. */
  previous: Token = { kind: "mark", text: "", at: 0 };
  private readonly lexicon: Lexicon;
  private readonly rulesByFirst = new Map<string, Rule[]>();
  private readonly fields: Field[] = [];
  /** Where the outermost string with an open field starts. */
  private fieldStart = 0;

  constructor(cursor: Cursor, lexicon: Lexicon) {
    this.cursor = cursor;
    this.lexicon = lexicon;
    for (const rule of lexicon.rules) {
      for (const char of rule.first) {
        this.rulesByFirst.set(char, [...this.rulesByFirst.get(char) ?? [], rule]);
      }
    }
  }

  next(): Token {
    const { cursor } = this, { comments } = cursor.scan;
    for (let char; (char = cursor.text[cursor.at]) !== undefined;) {
      if (char <= " ") {
        cursor.at++;
        if (char === "\n") comments.newline();
        continue;
      }
      const { at } = cursor, token = this.read(char);
      if (!token) continue;
      if (!this.lexicon.keepsComments) comments.code(cursor.lineAt(at));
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

  private read(char: string): Token | undefined {
    const { cursor, lexicon } = this, { at } = cursor;
    for (const rule of this.rulesByFirst.get(char) ?? []) {
      const opening = cursor.match(rule.opening);
      if (opening) return rule.read(this, opening);
    }
    const name = cursor.match(lexicon.name)?.[0];
    if (name) return { kind: "name", text: name, at };
    const text = lexicon.operators?.find((operator) => cursor.text.startsWith(operator, at)) ??
      char;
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
  return new RegExp(text.replace(/\W/g, "\\$&"), "y");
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
  return { kind: "string", literal: cursor.literal(text, at), at };
}
