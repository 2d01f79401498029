import type { DirectiveGuard } from "./directives.ts";
import { BreakRules } from "./rules.ts";
import { obviousBreak } from "./shortcuts.ts";
import type { TraitsLookup } from "./traits.ts";

const BACKSLASH = 0x5c;

/** Characters such as U+2028 start no line of the file, but GNU takes them to reset the column. */
function isLineSeparator(code: number): boolean {
  return code === 0x85 || code === 0x2028 || code === 0x2029;
}

/** Fills lines with one segment: escaped text that has no `\n`, except at its end. */
export class LineFiller {
  private rules: BreakRules | undefined = undefined;

  /**
   * @param isNarrow Whether columns can be counted as characters.
   * @param offset Where the segment starts in the escaped string that `guard` knows.
   */
  constructor(
    private readonly text: string,
    private readonly endsInNewline: boolean,
    private readonly isNarrow: boolean,
    private readonly lookup: TraitsLookup,
    private readonly guard: DirectiveGuard | undefined,
    private readonly offset: number,
  ) {}

  /**
   * Where the line that begins at `start` ends, given `room` columns, or `fullRoom` after a line
   * separator. That is the last break that fits, or else the first one, or else the text's end.
   */
  lineEnd(start: number, room: number, fullRoom: number): number {
    const { text, lookup } = this;
    if (this.isNarrow) {
      const overflow = start + Math.max(room, 0);
      return overflow < text.length ? this.breakNear(overflow, start) : text.length;
    }
    for (let at = start; at < text.length;) {
      const code = text.codePointAt(at)!;
      if (isLineSeparator(code)) {
        start = ++at;
        room = fullRoom;
      } else if ((room -= lookup(code).width) >= 0) at += code > 0xffff ? 2 : 1;
      else {
        at = this.breakNear(at, start);
        if (!isLineSeparator(text.charCodeAt(at))) return at;
      }
    }
    return text.length;
  }

  /** The last break up to `overflow`, or else the first break or line separator after it. */
  private breakNear(overflow: number, start: number): number {
    const { text } = this;
    // A final "\n" stays with the text before it.
    const last = text.length - (this.endsInNewline ? 3 : 1);
    for (let at = Math.min(overflow, last); at > start; at--) {
      if (this.allowsBreak(at, start)) return at;
    }
    for (let at = overflow + 1; at <= last; at++) {
      if (isLineSeparator(text.charCodeAt(at)) || this.allowsBreak(at, start)) return at;
    }
    return text.length;
  }

  private allowsBreak(at: number, lineStart: number): boolean {
    const { text } = this;
    const isAllowed = obviousBreak(text, at) ??
      (this.rules ??= new BreakRules(text, this.lookup)).allowsBreak(at);
    if (!isAllowed || this.guard?.protects(text, at, this.offset)) return false;
    let backslashes = at;
    while (backslashes > lineStart && text.charCodeAt(backslashes - 1) === BACKSLASH) backslashes--;
    // After an odd number of backslashes, this is the middle of an escape sequence.
    return (at - backslashes) % 2 === 0;
  }
}
