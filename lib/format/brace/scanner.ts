import { type Argument, invalidFormat, mergeUses, quote } from "../arguments.ts";
import type { FormatProblem, ParsedFormat } from "../language.ts";

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function isNameStart(code: number): boolean {
  return code === 0x5f || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a);
}

/** A cursor over a format string, with the directives and arguments found so far. */
export class Scanner<Use extends Argument = Argument> {
  at = 0;
  /** Where the placeholder that is being read starts. */
  start = 0;
  readonly directives: number[] = [];
  readonly uses: Use[] = [];

  constructor(readonly text: string) {}

  /** The character at the cursor, or "" at the end. */
  peek(ahead = 0): string {
    return this.text.charAt(this.at + ahead);
  }

  /** Steps over the next character if it is one of `choices`, and returns it; else "". */
  take(choices: string): string {
    const next = this.peek();
    if (next === "" || !choices.includes(next)) return "";
    this.at++;
    return next;
  }

  skip(choices: string): void {
    while (this.take(choices));
  }

  digits(): string {
    const from = this.at;
    while (isDigit(this.text.charCodeAt(this.at))) this.at++;
    return this.text.slice(from, this.at);
  }

  /** Reads an ASCII identifier, or returns "". */
  name(): string {
    const { text, at: from } = this;
    if (!isNameStart(text.charCodeAt(from))) return "";
    do this.at++; while (
      isNameStart(text.charCodeAt(this.at)) || isDigit(text.charCodeAt(this.at))
    );
    return text.slice(from, this.at);
  }

  /** Reads what a sticky pattern matches here, or returns "". */
  match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.at += found.length;
    return found;
  }

  /** Reads `[[fill]align]`. GNU takes one byte for the fill, so others need `anyFill`. */
  alignment(aligns: string, anyFill: boolean): void {
    const fill = this.text.codePointAt(this.at) ?? 0;
    const from = this.at;
    this.at += fill > 0xffff ? 2 : 1;
    if ((fill < 0x80 || anyFill) && this.take(aligns)) return;
    this.at = from;
    this.take(aligns);
  }

  /** Starts a placeholder at the next `marker` or `other`, and steps over that character. */
  seek(marker: string, other = marker): string {
    const { text } = this;
    for (let at = this.at; at < text.length; at++) {
      if (text[at] !== marker && text[at] !== other) continue;
      this.start = at;
      this.at = at + 1;
      return text[at];
    }
    return "";
  }

  /** The placeholder read so far, as a use of an argument. */
  argument(key: Argument["key"], type = "a value"): Argument {
    return { key, type, text: this.text, start: this.start, end: this.at };
  }

  endDirective(): void {
    this.directives.push(this.start, this.at);
  }

  /** The problem of a placeholder that cannot go on with what is at the cursor. */
  unexpected(expected: string, hint: string): FormatProblem {
    const code = this.text.codePointAt(this.at);
    const before = quote(this.text.slice(this.start, this.at));
    const found = code === undefined ? "the end of the string" : quote(String.fromCodePoint(code));
    return invalidFormat(`expected ${expected} after ${before}, found ${found}`, this.start, hint);
  }

  /** The result of the scan, with the uses made into a set. */
  finish(problem?: FormatProblem, unify?: Parameters<typeof mergeUses>[1]): ParsedFormat<Use[]> {
    problem ??= mergeUses(this.uses, unify);
    return { directives: this.directives, arguments: this.uses, problem };
  }
}
