import { quote } from "../../catalog/diagnostic.ts";

/** A word of a message, and where it starts. */
export interface Word {
  name: string;
  offset: number;
}

export interface Argument extends Word {
  /** Such as `number` or `plural`. */
  type: Word | undefined;
  /** The keys of its branches. */
  keys: Word[];
  /** Whether users see the value. A choice may only pick a branch by it. */
  isShown: boolean;
}

export interface IcuFault {
  problem: string;
  hint: string;
  offset: number;
}

export type Span = [start: number, end: number];

export interface IcuMessage {
  arguments: Argument[];
  /** The text that apostrophes make literal. */
  quoted: Span[];
  /** The outermost branches but `other`, in order. A translation need not have them. */
  sideBranches: Span[];
  /** The first fault of syntax. The other fields hold what came before it. */
  fault?: IcuFault;
}

/** A choice, while one of its branches is read. */
interface OpenChoice {
  argument: Argument;
  /** The argument that `#` stands for. */
  counted: Argument | undefined;
  branchStart: number;
}

const SPACE = /[\s\u0085\u200e\u200f]*/y;
const NAME = /[^\p{Pattern_Syntax}\p{Pattern_White_Space}\s]+/uy;
const KEY = /[^\s\u200e\u200f{},]+/y;
const OFFSET = /offset\s*:\s*\d+/y;
/** What follows the type of a choice, whatever that type was turned into. */
const FIRST_BRANCH = /(?:offset\s*:\s*\d+\s*)?[^\s{},'#|]+\s*\{/y;

export function isPlural({ type }: Argument): boolean {
  return type?.name === "plural" || type?.name === "selectordinal";
}

/**
 * Reads an ICU message. An apostrophe before a brace starts literal text; if no second one ends it,
 * ICU takes all the rest as literal, while Lingui takes the apostrophe as a letter.
 */
export function parseIcu(text: string, isLingui: boolean): IcuMessage {
  return new Parser(text, isLingui).read();
}

/** Keeps its own stack, so that nesting has no limit. */
class Parser {
  private at = 0;
  private readonly open: OpenChoice[] = [];
  private readonly message: IcuMessage = { arguments: [], quoted: [], sideBranches: [] };

  constructor(private readonly text: string, private readonly isLingui: boolean) {}

  read(): IcuMessage {
    const { text, open, message } = this;
    while (this.at < text.length && !message.fault) {
      const char = text[this.at++], counted = open.at(-1)?.counted;
      if (char === "{") this.readArgument();
      else if (char === "}") this.endBranch();
      else if (char === "'") this.skipQuoted(counted !== undefined);
      else if (char === "#" && counted) counted.isShown = true;
    }
    if (open.length > 0) this.failUnclosed(open.at(-1)!.branchStart);
    return message;
  }

  private skipQuoted(isCounting: boolean): void {
    const { text } = this, start = this.at - 1;
    if (this.eat("'") || !(isCounting ? /[{}#]/ : /[{}]/).test(text.charAt(this.at))) return;
    let end = text.indexOf("'", this.at);
    while (end >= 0 && text[end + 1] === "'") end = text.indexOf("'", end + 2);
    if (end < 0 && this.isLingui) return;
    this.at = end < 0 ? text.length : end + 1;
    this.message.quoted.push([start, this.at]);
  }

  private readArgument(): void {
    const start = this.at - 1, name = this.word(NAME);
    if (!name) return this.failExpecting("an argument's name", start);
    const argument: Argument = { ...name, type: undefined, keys: [], isShown: true };
    this.message.arguments.push(argument);
    if (this.eat("}")) return;
    if (!this.eat(",")) return this.failExpecting('"}" or ","', start);
    const type = argument.type = this.word(NAME);
    if (!type) return this.failExpecting("a type such as plural", start);
    const isChoice = isPlural(argument) || type.name === "select";
    if (!isChoice && this.eat("}")) return;
    if (!this.eat(",")) return this.failExpecting('","', start);
    this.take(SPACE);
    FIRST_BRANCH.lastIndex = this.at;
    if (!isChoice && !FIRST_BRANCH.test(this.text)) return this.skipStyle(start);
    argument.isShown = false;
    if (type.name !== "select") this.word(OFFSET);
    this.startBranch(argument);
  }

  private skipStyle(start: number): void {
    let depth = 1, isQuoted = false;
    while (depth > 0 && this.at < this.text.length) {
      const char = this.text[this.at++];
      if (char === "'") isQuoted = !isQuoted;
      else if (!isQuoted && char === "{") depth++;
      else if (!isQuoted && char === "}") depth--;
    }
    if (depth > 0) this.failUnclosed(start);
  }

  private startBranch(argument: Argument): void {
    const key = this.word(KEY), start = argument.offset - 1;
    if (!key) return this.failExpecting("a branch such as other {...}", start);
    if (!this.eat("{")) return this.failExpecting(`"{" after ${quote(key.name)}`, start);
    argument.keys.push(key);
    const counted = isPlural(argument) ? argument : this.open.at(-1)?.counted;
    this.open.push({ argument, counted, branchStart: this.at - 1 });
  }

  private endBranch(): void {
    const choice = this.open.pop(), { sideBranches } = this.message;
    if (!choice) return this.fail('has a "}" that closes nothing', "remove it", this.at - 1);
    const { argument, branchStart } = choice;
    if (argument.keys.at(-1)!.name !== "other") {
      while (sideBranches.length > 0 && sideBranches.at(-1)![0] > branchStart) sideBranches.pop();
      sideBranches.push([branchStart, this.at]);
    }
    this.take(SPACE);
    if (!this.eat("}")) this.startBranch(argument);
  }

  /** Takes a match of `pattern`, and the space round it. */
  private word(pattern: RegExp): Word | undefined {
    this.take(SPACE);
    const offset = this.at, name = this.take(pattern);
    this.take(SPACE);
    return name === "" ? undefined : { name, offset };
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0] ?? "";
    this.at += match.length;
    return match;
  }

  private eat(char: string): boolean {
    if (this.text[this.at] !== char) return false;
    this.at++;
    return true;
  }

  private failExpecting(expected: string, start: number): void {
    if (this.at >= this.text.length) return this.failUnclosed(start);
    const found = String.fromCodePoint(this.text.codePointAt(this.at)!);
    this.fail(
      `has ${quote(found)} where ICU expects ${expected}`,
      "write {name} or {name, plural, one {...} other {...}}; a literal brace is '{'",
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
