import { quote } from "../../catalog/diagnostic.ts";
import type { Span } from "../pieces/span.ts";
import {
  type Argument,
  CHOICE_TYPES,
  type IcuMessage,
  isPlural,
  VALUE_TYPES,
  type Word,
} from "./message.ts";
import { TagReader } from "./tags.ts";
import { describeInvisible } from "../invisible.ts";

/** The words of a dialect. */
interface Lexicon {
  space: RegExp;
  name: RegExp;
  offset: RegExp;
  /** A plural's key for one number. */
  exactKey: RegExp;
}

/** A no-break space is no space here, and a mark of direction after a name is part of it. */
const FORMATJS: Lexicon = {
  space: /\p{Pattern_White_Space}*/uy,
  name: /[^\p{Pattern_Syntax}\p{White_Space}]+/uy,
  offset: /offset:\p{Pattern_White_Space}*[+-]?\d+/uy,
  exactKey: /=[+-]?\d+/y,
};

/** A no-break space is a space here, and a mark of direction is neither a space nor a letter. */
const LINGUI: Lexicon = {
  space: /\s*/y,
  name: /[^\p{Pattern_Syntax}\p{Pattern_White_Space}]+/uy,
  offset: /(?:offset\s*:\s*\d+\s*)+/y,
  exactKey: /=\d+/y,
};

/** Lingui prints a `{` that this does not follow. */
const NAME_AHEAD = /\s*[^\p{Pattern_Syntax}\p{Pattern_White_Space}]/uy;
/** What follows the type of a choice, whatever that type was turned into. */
const FIRST_BRANCH = /(?:offset\s*:\s*\d+\s+)?[^\s{},'#|]+\s*\{/y;

/** A choice, while one of its branches is read. */
interface OpenChoice {
  argument: Argument;
  /** The argument that `#` stands for. */
  counted: Argument | undefined;
  branchStart: number;
}

/**
 * Reads an ICU message as FormatJS does, or as Lingui does. Whether its types, styles and keys mean
 * anything is left to the caller, who may know those of the program.
 */
export function parseIcu(text: string, isLingui: boolean): IcuMessage {
  return new Parser(text, isLingui).read();
}

/** Keeps its own stack, so that nesting has no limit. */
class Parser {
  private at = 0;
  private readonly open: OpenChoice[] = [];
  private readonly message: IcuMessage = {
    arguments: [],
    spans: [],
    quoted: [],
    bareBraces: [],
    sideBranches: [],
  };
  private readonly words: Lexicon;
  /** Lingui reads tags only after it has filled in the message. */
  private readonly tags: TagReader | undefined;

  constructor(private readonly text: string, private readonly isLingui: boolean) {
    this.words = isLingui ? LINGUI : FORMATJS;
    this.tags = isLingui ? undefined : new TagReader(text, this.message);
  }

  read(): IcuMessage {
    const { text, open, message, tags } = this;
    while (this.at < text.length && !message.fault) {
      const start = this.at++, char = text[start];
      if (char === "{") this.readOpeningBrace(start);
      else if (char === "}") this.readClosingBrace(start);
      else if (char === "'") this.readApostrophe(start);
      else if (char === "#") this.readNumberSign(start);
      else if (char === "<" && tags) this.at = tags.read(start, open.length);
    }
    if (open.length > 0) this.failUnclosed(open.at(-1)!.branchStart);
    tags?.requireClosed(0);
    return message;
  }

  private get counted(): Argument | undefined {
    return this.open.at(-1)?.counted;
  }

  private readOpeningBrace(start: number): void {
    if (this.isLingui && !this.sees(NAME_AHEAD)) return void this.message.bareBraces.push(start);
    const depth = this.open.length;
    this.readArgument(start);
    this.mark(this.open.length > depth ? "syntax" : "placeholder", start);
  }

  private readClosingBrace(start: number): void {
    this.tags?.requireClosed(this.open.length);
    const choice = this.open.pop();
    if (!choice) return void this.message.bareBraces.push(start);
    this.endBranch(choice);
    this.mark("syntax", start);
  }

  private readNumberSign(start: number): void {
    if (!this.counted) return;
    this.counted.isShown = true;
    this.mark("placeholder", start);
  }

  private readApostrophe(start: number): void {
    if (this.eat("'")) return this.mark("syntax", start);
    if (!this.skipQuoted()) return;
    this.message.quoted.push([start, this.at]);
    this.mark("syntax", start);
  }

  /** If nothing ends a quote, FormatJS takes all the rest, and Lingui takes it for no quote. */
  private skipQuoted(): boolean {
    const { text, isLingui, counted, at: first } = this;
    const quotable = isLingui ? /[{}#]/ : counted ? /[{}<>#]/ : /[{}<>]/;
    if (!quotable.test(text.charAt(first))) return false;
    let end = text.indexOf("'", first);
    while (end >= 0 && text[end + 1] === "'") end = text.indexOf("'", end + 2);
    if (end < 0 && isLingui) return false;
    this.at = end < 0 ? text.length : end + 1;
    if (text[first] === "#" && !counted && text.slice(first, end).includes("{")) {
      const problem = `has a "{" in a quote that starts with "#", which Lingui refuses`;
      this.fail(problem, "write the apostrophe twice ('') or use ’", first - 1);
    }
    return true;
  }

  private readArgument(start: number): void {
    const name = this.word(this.words.name);
    if (!name) return this.failExpecting("an argument's name", start);
    const argument: Argument = {
      ...name,
      type: undefined,
      style: undefined,
      keys: [],
      isShown: true,
    };
    this.message.arguments.push(argument);
    if (this.eat("}")) return;
    if (!this.eat(",")) return this.failExpecting('"}" or ","', start);
    const type = argument.type = this.word(this.words.name);
    if (!type) return this.failExpecting("a type such as plural", start);
    const isChoice = CHOICE_TYPES.includes(type.name);
    if (!isChoice && this.eat("}")) return;
    if (!this.eat(",")) return this.failExpecting('","', start);
    if (!isChoice && this.text[this.at] === "}" && this.isLingui) return void this.at++;
    this.take(this.words.space);
    if (!isChoice && (VALUE_TYPES.includes(type.name) || !this.sees(FIRST_BRANCH))) {
      return this.readStyle(argument, start);
    }
    argument.isShown = false;
    if (type.name !== "select") this.word(this.words.offset);
    this.startBranch(argument);
  }

  /** Neither dialect counts the braces in a style. */
  private readStyle(argument: Argument, start: number): void {
    const { text, at: offset } = this;
    while (this.at < text.length && text[this.at] !== "}") {
      const char = text[this.at++];
      if (this.isLingui) this.passInLinguiStyle(char);
      else if (char === "'") this.at = text.indexOf("'", this.at) + 1 || text.length;
    }
    const name = text.slice(offset, this.at).trimEnd();
    if (name === "" && !this.isLingui) return this.failExpecting("a style", start);
    if (!this.eat("}")) return this.failUnclosed(start);
    argument.style = { name, offset };
  }

  /** Lingui reads a style as a message, and then drops all from its first value on. */
  private passInLinguiStyle(char: string): void {
    if (char === "'" && !this.eat("'")) this.skipQuoted();
    else if (char === "{" && this.sees(NAME_AHEAD) || char === "#" && this.counted) {
      this.fail(`has ${quote(char)} inside a style`, 'end the style with "}"', this.at - 1);
    }
  }

  private startBranch(argument: Argument): void {
    const { name, exactKey } = this.words, start = argument.offset - 1;
    const key = this.word(name) ??
      (argument.type!.name === "select" ? undefined : this.word(exactKey));
    if (!key) return this.failExpecting("a branch such as other {...}", start);
    if (!this.eat("{")) return this.failExpecting(`"{" after ${quote(key.name)}`, start);
    argument.keys.push(key);
    // To FormatJS, a `#` is plain text in a select, even inside a plural.
    const counted = isPlural(argument) ? argument : this.isLingui ? this.counted : undefined;
    this.open.push({ argument, counted, branchStart: this.at - 1 });
  }

  private endBranch({ argument, branchStart }: OpenChoice): void {
    const { sideBranches } = this.message;
    if (argument.keys.at(-1)!.name !== "other") {
      while (sideBranches.length > 0 && sideBranches.at(-1)![0] > branchStart) sideBranches.pop();
      sideBranches.push([branchStart, this.at]);
    }
    this.take(this.words.space);
    if (!this.eat("}")) this.startBranch(argument);
  }

  private mark(kind: Span["kind"], offset: number): void {
    this.message.spans.push({ kind, offset, end: this.at });
  }

  /** Takes a match of `pattern`, and the space round it. */
  private word(pattern: RegExp): Word | undefined {
    this.take(this.words.space);
    const offset = this.at, name = this.take(pattern);
    this.take(this.words.space);
    return name === "" ? undefined : { name: this.isLingui ? name.trimEnd() : name, offset };
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0] ?? "";
    this.at += match.length;
    return match;
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  private eat(char: string): boolean {
    if (this.text[this.at] !== char) return false;
    this.at++;
    return true;
  }

  private failExpecting(expected: string, start: number): void {
    if (this.at >= this.text.length) return this.failUnclosed(start);
    const found = String.fromCodePoint(this.text.codePointAt(this.at)!);
    const unseen = describeInvisible(found);
    this.fail(
      `has ${unseen ?? quote(found)} where ICU expects ${expected}`,
      unseen
        ? "remove it, or type a plain space in its place"
        : "write {name} or {name, plural, one {...} other {...}}; a literal brace is '{'",
      this.at,
    );
  }

  private failUnclosed(start: number): void {
    this.fail('has a "{" that is never closed', 'add the missing "}"', start);
  }

  private fail(problem: string, hint: string, offset: number): void {
    this.message.fault ??= { problem, hint, offset };
  }
}
