import type { Charset } from "../../../charset/charset.ts";
import type { Traits } from "./unicode/line_class.ts";
import { traitsOf } from "./unicode/traits.ts";

/** Gives the traits that a character has in some charset. */
export type TraitsLookup = (code: number) => Traits;

const QUESTION_MARK = 0x3f, WON_SIGN = 0x20a9, FIRST_ALIAS = 0x100000;

/** A byte of an unknown charset acts as a question mark. */
function opaqueTraits(code: number): Traits {
  return traitsOf(code >> 8 === 0xdc ? QUESTION_MARK : code);
}

/** On old CJK terminals, Greek, Cyrillic and symbols were set like ideographs. */
function legacyCjkLookup(): TraitsLookup {
  const widened = new Map<Traits, Traits>();
  return (code) => {
    const traits = traitsOf(code);
    if (code < 0xa1 || code === WON_SIGN) return traits;
    const lineClass = traits.lineClass === "AI" ? "ID" : traits.lineClass;
    if (code > 0xff60) return { ...traits, lineClass };
    let wide = widened.get(traits);
    if (!wide) widened.set(traits, wide = { ...traits, lineClass, width: traits.width && 2 });
    return wide;
  };
}

export function traitsLookup(charset: Charset, isOpaque: boolean): TraitsLookup {
  if (isOpaque) return opaqueTraits;
  const lookup = charset.isLegacyCjk ? legacyCjkLookup() : traitsOf;
  const { toUnicode } = charset;
  if (!toUnicode) return lookup;
  return (code) =>
    lookup(code < FIRST_ALIAS ? code : toUnicode(String.fromCodePoint(code)).codePointAt(0)!);
}
