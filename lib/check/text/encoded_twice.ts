// Finds UTF-8 that was read as a code page and saved again, as `Ã¼` for `ü`.

import { lazy } from "../../catalog/lazy.ts";
import { findCharset } from "../../charset/registry.ts";
import { decodeStrictUtf8 } from "../../charset/utf8.ts";

export interface EncodedTwice {
  offset: number;
  found: string;
  meant: string;
}

/** Roughly what the bytes 0x80 to 0xBF become in the Latin code pages. */
const TAIL = "[\\x80-\\xbf\\u0104-\\u02dd\\u2013-\\u2122]";

/** The source of a cheap pattern that fits every such text, and little else. */
export const MAY_BE_ENCODED_TWICE =
  `[Â-ßĂĹ]${TAIL}|[à-ô]${TAIL}{2}|[РС][^\\0-\\x7fА-я][РС][^\\0-\\x7fА-я]`;

/** In each code page, the runs that may be characters of UTF-8. `_` stands for a later byte. */
const RUNS: [charset: string, run: string][] = [
  ["CP1252", "(?:[Â-ß]_|[à-ï]__|[ð-ô]___)+"],
  // These two have everyday letters among the later bytes, so only their own alphabets are sought.
  ["CP1250", "(?:[ĂÄĹ]_)+"],
  ["CP1251", "(?:[РС]_){3,}"],
];

interface CodePage {
  /** The characters of the bytes from 0x80 on. */
  upperHalf: string;
  run: RegExp;
}

let codePages: CodePage[] | undefined;

function codePage([name, run]: typeof RUNS[number]): CodePage {
  const upperHalf = findCharset(name)!.decode(Uint8Array.from({ length: 128 }, (_, i) => 128 + i));
  // Latin-1 gives control characters for these bytes, as Windows does for those that it lacks.
  const tail = `[\\x80-\\x9f${upperHalf.slice(0, 64)}]`;
  return { upperHalf, run: new RegExp(run.replaceAll("_", tail), "g") };
}

export function findEncodedTwice(text: string): EncodedTwice | undefined {
  for (const { upperHalf, run } of codePages ??= RUNS.map(codePage)) {
    const byteOf = (one: string) => one < "\xa0" ? one.charCodeAt(0) : 128 + upperHalf.indexOf(one);
    for (const { 0: found, index: offset } of text.matchAll(run)) {
      const meant = decodeStrictUtf8(Uint8Array.from(found, byteOf));
      if (meant === undefined || meant.length === 1 && isOrdinary(text, offset, found)) continue;
      return { offset, found, meant };
    }
  }
  return undefined;
}

/** What may follow an accented letter in sound text. */
const afterLetter = lazy(() =>
  /^[\p{Lu}\p{Ll}\xa0\xad\u00ab\u00bb\u2039\u203a\u2018\u2019\u201c\u201d\u2026\u2013\u2014\u00b7\u00ae\u2122]+$/u
);

/** What accented Latin letters and punctuation start with, once they are garbled. */
const USUAL_LEAD =
  /^(?:[\u00c2\u00c3\u00c4\u00c5\u0102\u0139\u00e2]|\u00e1[\u00ba\u00bb]|\u00c8[\u2122\u203a])/;

/** Whether what passes for one garbled character is sound text, as in `„groß“` or `”KYLLÄ”`. */
function isOrdinary(text: string, offset: number, found: string): boolean {
  if (!afterLetter().test(found.slice(1))) return false;
  if (!USUAL_LEAD.test(found)) return true;
  if (/\p{Ll}/u.test(text.slice(Math.max(0, offset - 1), offset + found.length + 1))) return false;
  // These two end alphabets, and so stand alone, as in `Å–A`.
  return /^[\u00c4\u00c5]/.test(found) ||
    /[\p{Lu}\p{Pi}\p{Pf}\u201e]/u.test(text.charAt(offset - 1));
}
