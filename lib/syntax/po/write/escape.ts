// deno-lint-ignore-file no-control-regex

import { replaceMatches } from "../../../catalog/replace.ts";
import { TextBuilder } from "../../../catalog/text_builder.ts";
import type { Charset } from "../../../charset/charset.ts";

/** Spells text as it stands between quotes. */
export type Escaper = (text: string) => string;

const LETTER_ESCAPES: Readonly<Record<string, string>> = {
  "\x07": "\\a",
  "\b": "\\b",
  "\t": "\\t",
  "\n": "\\n",
  "\v": "\\v",
  "\f": "\\f",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
};

const SPECIAL = /["\\\x07-\r]/g;
const SPECIAL_OR_RAW_BYTE = /["\\\x07-\r\udc00-\udcff]/gu;
const SPECIAL_OR_UNPRINTABLE = /["\\]|[^ -~]+/g;

/** A special character, or one that stands for a byte. */
function escapeUnit(char: string): string {
  return LETTER_ESCAPES[char] ?? "\\" + (char.charCodeAt(0) & 0xff).toString(8).padStart(3, "0");
}

/** Leaves raw bytes as they are, since in an unknown charset they may well be text. */
export function escapeSpecials(text: string): string {
  return replaceMatches(text, SPECIAL, escapeUnit);
}

/** A byte that is invalid in the charset can be read back only from an escape. */
export function escapeSpecialsAndRawBytes(text: string): string {
  return replaceMatches(text, text.isWellFormed() ? SPECIAL : SPECIAL_OR_RAW_BYTE, escapeUnit);
}

/** Escapes every byte that is not printable ASCII. */
export function bytewiseEscaper(charset: Charset): Escaper {
  const spellings = Array.from({ length: 0x100 }, (_, byte) => {
    const char = String.fromCharCode(byte);
    return char.replace(SPECIAL_OR_UNPRINTABLE, escapeUnit);
  });
  const escapeRun = (run: string) => {
    const escaped = new TextBuilder();
    for (const byte of charset.encode(run)) escaped.add(spellings[byte]);
    return escaped.text;
  };
  return (text) =>
    replaceMatches(text, SPECIAL_OR_UNPRINTABLE, (run) => LETTER_ESCAPES[run] ?? escapeRun(run));
}
