import { replaceMatches } from "../../catalog/replace.ts";
import { type Charset, rawByte } from "../../charset/charset.ts";
import { decodeBytes } from "../core/source.ts";
import type { Cursor } from "./cursor.ts";

/** An escape that is a number. Its sticky pattern starts after the backslash, and captures the digits. */
export interface NumberEscape {
  pattern: RegExp;
  radix: number;
  /** A byte in the source's charset, a code point, or a UTF-16 unit that may be half of a pair. */
  gives: "byte" | "character" | "unit";
}

/** What a backslash means in one kind of string. */
export interface Escapes {
  /** What each character after it stands for. */
  letters: Readonly<Record<string, string>>;
  numbers?: readonly NumberEscape[];
  /** A sticky pattern for what stands for nothing after it, such as a line end and its indentation. */
  nothing?: RegExp;
  /** Whether it stays before any other character. */
  keepsBackslash?: boolean;
}

const C_LETTERS: Record<string, string> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** The meanings that these characters have in C. One that has none there stands for itself. */
export function letters(characters: string): Record<string, string> {
  return Object.fromEntries(Array.from(characters, (char) => [char, C_LETTERS[char] ?? char]));
}

/** Reads what follows a backslash. Bytes and halves of pairs are left for {@link settleText}. */
export function readEscape(cursor: Cursor, escapes: Escapes): string {
  const start = cursor.at - 1;
  if (escapes.nothing && cursor.match(escapes.nothing)) return "";
  for (const { pattern, radix, gives } of escapes.numbers ?? []) {
    const digits = cursor.match(pattern)?.[1];
    if (digits === undefined) continue;
    const code = parseInt(digits, radix);
    if (gives === "byte") {
      return code & 0x80 ? rawByte(code & 0xff) : String.fromCharCode(code & 0xff);
    }
    if (code < 0xd800 || code > 0xdfff && code <= 0x10ffff) return String.fromCodePoint(code);
    return (gives === "unit" ? readPair(cursor, code, escapes) : undefined) ??
      replace(cursor, start);
  }
  const char = cursor.text[cursor.at] ?? "";
  if (Object.hasOwn(escapes.letters, char)) return escapes.letters[cursor.text[cursor.at++]];
  if (escapes.keepsBackslash) return "\\";
  cursor.at += char.length;
  return char;
}

/** The halves need not be written alike: C# has `\u`, `\U` and `\x`. */
function readPair(cursor: Cursor, high: number, { numbers = [] }: Escapes): string | undefined {
  if (high >= 0xdc00) return undefined;
  const start = cursor.at;
  for (const { pattern, radix, gives } of numbers) {
    const digits = gives === "unit" && cursor.skip("\\") && cursor.match(pattern)?.[1];
    const low = digits ? parseInt(digits, radix) : 0;
    if (low >= 0xdc00 && low <= 0xdfff) return String.fromCharCode(high, low);
    cursor.at = start;
  }
  return undefined;
}

function replace(cursor: Cursor, start: number): string {
  const message = "this escape is no whole character, and becomes U+FFFD";
  cursor.warn("lone-surrogate", message, start, "write the character itself");
  return "\ufffd";
}

/** A whole string, after concatenation, with its escaped bytes read in the source's charset. */
export function settleText(text: string, charset: Charset | undefined): string {
  if (!charset || text.isWellFormed()) return text;
  return replaceMatches(
    text,
    /[\udc80-\udcff]+/gu,
    (run) => decodeBytes(Uint8Array.from(run, (char) => char.charCodeAt(0) & 0xff), charset),
  );
}
