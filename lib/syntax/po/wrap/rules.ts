// Where a line may break: the rules of UAX #14 for Unicode 17, with GNU gettext's departures.
// They are asked about one place at a time, because only those near the end of a line matter.

import type { LineClass, Traits } from "./unicode/line_class.ts";
import { narrowTraits } from "./unicode/traits.ts";
import type { TraitsLookup } from "./traits.ts";

const EDGE = narrowTraits("BK"), LONE_MARK = narrowTraits("AL");
const DOTTED_CIRCLE = 0x25cc, LESS_THAN = 0x3c;

const isGeneralMark = (c: LineClass) => c === "CM" || c === "ZWJ";
const isMark = (c: LineClass) => isGeneralMark(c) || c === "SA";
const isLetter = (c: LineClass) => c === "AL" || c === "AI" || c === "HL";
const isHyphen = (c: LineClass) => c === "HY" || c === "HH";
const isAffix = (c: LineClass) => c === "PR" || c === "PO";
const isIdeograph = (c: LineClass) => c === "ID" || c === "EB" || c === "EM";
const isHangul = (c: LineClass) =>
  c === "H2" || c === "H3" || c === "JL" || c === "JV" || c === "JT";

const BEFORE_OPENING_QUOTE: readonly LineClass[] = ["BK", "OP", "QU", "GL", "SP", "ZW"];
// deno-fmt-ignore
const AFTER_CLOSING_QUOTE: readonly LineClass[] = [
  "SP", "GL", "WJ", "CL", "QU", "CP", "EX", "IS", "SY", "BK", "ZW",
];
const BEFORE_LEADING_HYPHEN: readonly LineClass[] = ["BK", "SP", "ZW", "GL"];

/** The break opportunities of one piece of text. Offsets count UTF-16 units. */
export class BreakRules {
  private readonly text: string;
  private readonly lookup: TraitsLookup;
  // The last findings about long runs, which would otherwise be walked again at every place.
  private knownFlagStart = -1;
  private knownAnchor = -1;
  private knownAnchorEnd = -1;

  constructor(text: string, lookup: TraitsLookup) {
    this.text = text;
    this.lookup = lookup;
  }

  /** Whether a line may start at `at`, which is inside the text. */
  allowsBreak(at: number): boolean {
    if (this.splitsPair(at)) return false;
    const next = this.traits(at), b = next.lineClass;
    if (b === "SP" || b === "ZW" || b === "BK") return false; // LB6, LB7
    const adjacent = this.class(this.previous(at));
    if (adjacent === "SP") return this.allowsAfterSpaces(at, next);
    if (adjacent === "ZW") return true; // LB8
    if (adjacent === "BK" || adjacent === "ZWJ" || isMark(b)) return false; // LB8a, LB9
    return !this.holdsTogether(this.base(at), at, next);
  }

  private allowsAfterSpaces(at: number, next: Traits): boolean {
    let spaces = at - 1;
    while (this.text.charCodeAt(spaces - 1) === 0x20) spaces--;
    const base = this.base(spaces), before = this.resolved(base);
    const a = before.lineClass, b = next.lineClass;
    if (a === "BK") return false; // GNU keeps indentation with its text.
    if (a === "ZW") return true; // LB8
    if (b === "IS") return this.class(this.following(at)) === "NU"; // LB15c, LB15d
    if (a === "OP" || this.neverStartsLine(at, next)) return false; // LB14
    if (this.opensQuote(base, before)) return false;
    if (b === "NS") return a !== "CL" && a !== "CP"; // LB16
    return a !== "B2" || b !== "B2"; // LB17, LB18
  }

  /** LB11, LB13 and LB15b, which hold even after spaces. */
  private neverStartsLine(at: number, { lineClass: b, quote }: Traits): boolean {
    return b === "WJ" || b === "CL" || b === "CP" || b === "EX" || b === "SY" ||
      (quote === "final" && AFTER_CLOSING_QUOTE.includes(this.class(this.following(at))));
  }

  /** LB15a. */
  private opensQuote(at: number, { quote }: Traits): boolean {
    return quote === "initial" && BEFORE_OPENING_QUOTE.includes(this.classBefore(at));
  }

  /** The rules for two characters with nothing but marks between them. */
  private holdsTogether(base: number, at: number, next: Traits): boolean {
    const before = this.resolved(base), a = before.lineClass, b = next.lineClass;
    const touches = this.neighbour(at) === base;
    if (a === "WJ" || a === "GL" || a === "OP" || a === "BB") return true; // LB11, 12, 14, 21
    if (b === "GL" && a !== "BA" && !isHyphen(a)) return true; // LB12a
    if (b === "IS" || this.neverStartsLine(at, next)) return true; // LB15d
    if (b === "BA" || b === "NS" || b === "IN" || isHyphen(b)) return true; // LB21, LB22
    if (b === "QU") { // LB19, LB19a
      const isEmbedded = touches && this.traits(base).eastAsian &&
        this.traits(this.following(at)).eastAsian;
      if (next.quote !== "initial" || !isEmbedded) return true;
    }
    if (a === "NU" && (b === "NU" || isAffix(b))) return this.endsNumber(at); // LB25
    if (isLetter(a) || a === "NU") { // LB23, LB24, LB28, LB30
      if (isLetter(b) || b === "NU" || isAffix(b) || (b === "OP" && !next.eastAsian)) return true;
    }
    if (isIdeograph(a)) return b === "PO" || (a === "EB" && b === "EM"); // LB23a, LB30b
    if (isHangul(a)) return b === "PO" || continuesSyllable(a, b); // LB26, LB27
    switch (a) {
      case "QU": // LB19, LB19a
        if (before.quote !== "final") return true;
        return touches && !(next.eastAsian && this.traits(this.neighbour(base)).eastAsian);
      case "B2": // LB17
        return b === "B2";
      case "HY":
      case "HH":
        if (a === "HY" && b === "NU") return true; // LB25
        return touches && this.hyphenHolds(base, b);
      case "PR":
      case "PO": // LB23a, LB24, LB25, LB27
        return isLetter(b) || b === "NU" || (b === "OP" && touches && this.startsNumber(at)) ||
          (a === "PR" && (isIdeograph(b) || isHangul(b)));
      case "IS": // LB25, LB29; GNU breaks between punctuation and a markup tag.
        if (isLetter(b)) return this.text.charCodeAt(at) !== LESS_THAN;
        return b === "NU" || (isAffix(b) && this.endsNumber(at));
      case "SY": // LB21b, LB25
        return b === "HL" || ((b === "NU" || isAffix(b)) && this.endsNumber(at));
      case "CL":
      case "CP": // LB25, LB30
        if (isAffix(b)) return touches && this.endsNumber(base);
        return a === "CP" && !before.eastAsian && (isLetter(b) || b === "NU");
      case "RI": // LB30a
        return b === "RI" && this.splitsFlag(at);
      default:
        return this.continuesAksara(base, at, touches);
    }
  }

  /** LB20a and LB21a. */
  private hyphenHolds(hyphen: number, b: LineClass): boolean {
    const before = this.classBefore(hyphen);
    return before === "HL" ? b !== "HL" : isLetter(b) && BEFORE_LEADING_HYPHEN.includes(before);
  }

  /** Whether `IS? NU` follows the bracket. */
  private startsNumber(bracket: number): boolean {
    const at = this.following(bracket);
    return this.class(this.class(at) === "IS" ? this.following(at) : at) === "NU";
  }

  /** Whether `NU (SY | IS)*` comes before `end`. */
  private endsNumber(end: number): boolean {
    for (let at = this.neighbour(end);; at = this.neighbour(at)) {
      const c = this.class(at);
      if (c !== "SY" && c !== "IS") return c === "NU";
    }
  }

  /** Whether an odd number of regional indicators comes directly before `end`. */
  private splitsFlag(end: number): boolean {
    let start = end;
    while (start !== this.knownFlagStart && this.class(this.previous(start)) === "RI") {
      start -= 2;
    }
    const splits = (end - start) % 4 !== 0;
    // One flag further back, as the next question may be about the place before this one.
    this.knownFlagStart = Math.max(start, end - (splits ? 6 : 4));
    return splits;
  }

  /** LB28a, the syllables of Brahmic scripts. */
  private continuesAksara(base: number, at: number, touches: boolean): boolean {
    const a = this.class(base), b = this.class(at);
    if (a === "AP") return this.isAksara(at);
    if (a === "VI") {
      return touches && b !== "AS" && this.isAksara(at) && this.isAksara(this.neighbour(base));
    }
    if (!this.isAksara(base)) return false;
    return b === "VF" || b === "VI" ||
      (touches && this.isAksara(at) && this.class(this.following(at)) === "VF");
  }

  private isAksara(at: number): boolean {
    const c = this.class(at);
    return c === "AK" || c === "AS" || this.text.charCodeAt(at) === DOTTED_CIRCLE;
  }

  /**
   * LB9: the character before `end`, not counting the marks attached to it. In GNU, marks attach
   * to an opening bracket or quote even across spaces.
   */
  private base(end: number): number {
    const base = this.skipMarks(end, isMark);
    if (!isMark(this.class(base))) return base;
    const anchor = this.anchor(base), traits = this.traits(anchor);
    return traits.lineClass === "OP" || this.opensQuote(anchor, traits) ? anchor : base;
  }

  /** The last character before `end` that is neither a mark nor a space. */
  private anchor(end: number): number {
    if (end > this.knownAnchor && end <= this.knownAnchorEnd) return this.knownAnchor;
    let at = this.previous(end);
    while (isMark(this.class(at)) || this.class(at) === "SP") {
      at = at === this.knownAnchorEnd ? this.knownAnchor : this.previous(at);
    }
    this.knownAnchorEnd = end;
    return this.knownAnchor = at;
  }

  /** The character before `end` for GNU's rules about context, which take SA marks as letters. */
  private neighbour(end: number): number {
    return this.skipMarks(end, isGeneralMark);
  }

  private skipMarks(end: number, skips: (c: LineClass) => boolean): number {
    let at = this.previous(end);
    while (skips(this.class(at))) {
      const earlier = this.previous(at), c = this.class(earlier);
      if (c === "BK" || c === "SP" || c === "ZW") break;
      at = earlier;
    }
    return at;
  }

  /** LB10: a mark with nothing to attach to is a letter. */
  private resolved(base: number): Traits {
    const traits = this.traits(base);
    return isMark(traits.lineClass) ? LONE_MARK : traits;
  }

  private classBefore(at: number): LineClass {
    return this.resolved(this.neighbour(at)).lineClass;
  }

  private class(at: number): LineClass {
    return this.traits(at).lineClass;
  }

  private traits(at: number): Traits {
    return at < 0 || at >= this.text.length ? EDGE : this.lookup(this.text.codePointAt(at)!);
  }

  private previous(at: number): number {
    return this.splitsPair(at - 1) ? at - 2 : at - 1;
  }

  private following(at: number): number {
    return this.splitsPair(at + 1) ? at + 2 : at + 1;
  }

  private splitsPair(at: number): boolean {
    return at > 0 && at < this.text.length && this.text.codePointAt(at - 1)! > 0xffff;
  }
}

function continuesSyllable(a: LineClass, b: LineClass): boolean {
  if (a === "JL") return isHangul(b) && b !== "JT";
  return b === "JT" || (b === "JV" && (a === "JV" || a === "H2"));
}
