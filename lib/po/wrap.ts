import { BreakRules } from "./wrap_rules.ts";
import type { TraitsLookup } from "./wrap_traits.ts";

/** Matches a character that may not be one column wide. It spares common text the table. */
export const NOT_ONE_COLUMN = /[^ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027]/;
export const NOT_PRINTABLE_ASCII = /[^ -~]/;

const SPACE = 0x20, BACKSLASH = 0x5c;

function isAsciiLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

/** Says whether an offset of a segment is inside something that must stay on one line. */
export type Protection = (at: number) => boolean;

/** Fills lines with one segment: escaped text that has no `\n`, except at its end. */
export class LineFiller {
  readonly #text: string;
  readonly #lookup: TraitsLookup;
  readonly #isProtected: Protection | undefined;
  /** Whether columns can be counted as characters. */
  readonly #isNarrow: boolean;
  /** The last offset at which a line may start: a final `\n` stays with the text before it. */
  readonly #lastStart: number;
  #rules: BreakRules | undefined;

  constructor(
    text: string,
    endsInNewline: boolean,
    isNarrow: boolean,
    lookup: TraitsLookup,
    isProtected: Protection | undefined,
  ) {
    this.#text = text;
    this.#lookup = lookup;
    this.#isProtected = isProtected;
    this.#isNarrow = isNarrow;
    this.#lastStart = text.length - (endsInNewline ? 3 : 1);
  }

  /**
   * Where the line that begins at `start` ends, given `room` columns. That is the last break that
   * fits, or else the first one, or else the end of the text. `fullRoom` applies after a character
   * such as U+2028, which GNU takes to return to the margin.
   */
  lineEnd(start: number, room: number, fullRoom: number): number {
    const text = this.#text;
    if (this.#isNarrow) {
      const overflow = start + Math.max(room, 0);
      if (overflow >= text.length) return text.length;
      return this.#breakNear(overflow, start) ?? text.length;
    }
    for (let at = start; at < text.length;) {
      const code = text.codePointAt(at)!, traits = this.#lookup(code);
      if (traits.lineClass === "BK") {
        start = ++at;
        room = fullRoom;
      } else if ((room -= traits.width) >= 0) at += code > 0xffff ? 2 : 1;
      else {
        const end = this.#breakNear(at, start);
        if (end === undefined) break;
        if (!this.#isSeparator(end)) return end;
        at = end;
      }
    }
    return text.length;
  }

  /** The last break up to `overflow`, or else the first break or line separator after it. */
  #breakNear(overflow: number, start: number): number | undefined {
    for (let at = overflow; at > start; at--) if (this.#allowsBreak(at, start)) return at;
    for (let at = overflow + 1; at < this.#text.length; at++) {
      if (this.#isSeparator(at) || this.#allowsBreak(at, start)) return at;
    }
    return undefined;
  }

  #isSeparator(at: number): boolean {
    const code = this.#text.charCodeAt(at);
    return code === 0x85 || code === 0x2028 || code === 0x2029;
  }

  #allowsBreak(at: number, lineStart: number): boolean {
    const text = this.#text, code = text.charCodeAt(at), before = text.charCodeAt(at - 1);
    if (code === SPACE || at > this.#lastStart) return false;
    // Most places are inside a word or between two, which needs no look at the rules.
    const startsLetter = isAsciiLetter(code);
    if (startsLetter && isAsciiLetter(before)) return false;
    const betweenWords = startsLetter && before === SPACE && isAsciiLetter(text.charCodeAt(at - 2));
    if (!betweenWords && !(this.#rules ??= new BreakRules(text, this.#lookup)).allowsBreak(at)) {
      return false;
    }
    if (this.#isProtected?.(at)) return false;
    let backslashes = at;
    while (backslashes > lineStart && text.charCodeAt(backslashes - 1) === BACKSLASH) backslashes--;
    // After an odd number of backslashes, this is the middle of an escape sequence.
    return (at - backslashes) % 2 === 0;
  }
}
