import { type Argument, invalidFormat, quote } from "../arguments.ts";
import type { Dialect, FormatProblem } from "../language.ts";

export const LITERAL_HINT = 'for a literal percent sign, write "%%"';

type Style = "numbered" | "unnumbered" | "named";

/** A directive that awaits its closing partner, whose letter is the `key`. */
interface Group extends Argument {
  /** For a group with arguments of its own: where they begin, and the style around it. */
  outer?: { firstUse: number; style: Style | undefined };
}

/** The state of reading one string. The steps of a grammar advance it. */
export class Scan {
  /** The next character to read. */
  at = 0;
  problem: FormatProblem | undefined = undefined;
  readonly directives: number[] = [];
  readonly uses: Argument[] = [];
  /** The argument that the next unnumbered use takes. */
  cursor = 1;
  style: Style | undefined = undefined;
  /** Directives, such as GCC's `%m`, that take no argument but that a translation must keep. */
  markers: Argument[] | undefined = undefined;
  groups: Group[] | undefined = undefined;

  // What is known of the current directive.
  start = 0;
  key: number | string | undefined = undefined;
  movedCursor = false;
  flags = "";
  hasWidth = false;
  /** The digits after the period, or `*`. */
  precision: string | undefined = undefined;
  size = "";
  /** Set by a step that has read the directive to its end. */
  complete = false;

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
    private readonly mixesStyles: boolean,
  ) {}

  /** Begins the directive whose `%` is at `start`. */
  begin(start: number): void {
    this.start = start;
    this.at = start + 1;
    this.key = this.precision = undefined;
    this.flags = this.size = "";
    this.movedCursor = this.hasWidth = this.complete = false;
  }

  /** The next character, or "" at the end. */
  peek(): string {
    return this.text.charAt(this.at);
  }

  /** Whether the next character is one of `letters`. */
  sees(letters: string): boolean {
    return this.at < this.text.length && letters.includes(this.text[this.at]);
  }

  /** Reads `word`, if it comes next. */
  accept(word: string): boolean {
    const found = this.text.startsWith(word, this.at);
    if (found) this.at += word.length;
    return found;
  }

  /** Reads any number of `letters`. */
  run(letters: string): string {
    const from = this.at;
    while (this.sees(letters)) this.at++;
    return this.text.slice(from, this.at);
  }

  digits(): string {
    return this.run("0123456789");
  }

  /** Reads digits followed by `terminator`, or nothing at all. */
  numberBefore(terminator: string): number | undefined {
    const from = this.at, digits = this.digits();
    if (digits !== "" && this.accept(terminator)) return Number(digits);
    this.at = from;
    return undefined;
  }

  /** As {@link numberBefore}, for arguments that are counted from 1. */
  argumentNumber(terminator = "$"): number | undefined {
    const number = this.numberBefore(terminator);
    if (number === 0) this.fail("refers to argument 0", "arguments are numbered from 1");
    return number;
  }

  /** Refuses the current directive, quoting what has been read of it. The first reason stands. */
  fail(reason: string, hint = LITERAL_HINT): void {
    const directive = quote(this.text.slice(this.start, this.at));
    this.problem ??= invalidFormat(`${directive} ${reason}`, this.start, hint);
  }

  /** Refuses the current directive because of its next character. */
  failAtNext(): void {
    const next = this.text.codePointAt(this.at);
    if (next === undefined) return this.fail("is cut short by the end of the string");
    this.at += next > 0xffff ? 2 : 1;
    this.fail("is not a valid placeholder");
  }

  /** Refuses a way of referring to arguments that differs from the one used so far. */
  checkStyle(style: Style): void {
    if (this.style === undefined || this.style === style || this.mixesStyles) return;
    this.fail(
      `is ${style}, but it follows a placeholder that is ${this.style}`,
      `refer to all arguments in the same way; ${LITERAL_HINT}`,
    );
  }

  /** The current directive, as far as it has been read, as the use of an argument. */
  use(key: number | string, type: string): Argument {
    return { key, type, text: this.text, start: this.start, end: this.at };
  }

  /** Takes the argument `key`, or else the one at the cursor. */
  take(type: string, key?: number | string): void {
    const isNumbered = key !== undefined || this.movedCursor;
    const style = typeof key === "string" ? "named" : isNumbered ? "numbered" : "unnumbered";
    this.checkStyle(style);
    this.style = style;
    this.uses.push(this.use(key ?? this.cursor++, type));
  }
}
