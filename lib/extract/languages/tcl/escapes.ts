import { replaceMatches, replaceText } from "../../../catalog/replace.ts";
import { letters } from "../../lexing/escapes.ts";
import type { Input } from "./input.ts";

const LETTERS = letters("abfnrtv");
const HEXADECIMAL = /x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}/y;
const LOW_SURROGATE = /\\u([dD][c-fC-F][\da-fA-F]{2})/y;

/** Reads what follows a backslash. Numbers are characters, never bytes. */
export function readEscape(input: Input): string {
  const { cursor } = input, start = cursor.at - 1;
  const octal = cursor.match(/[0-7]{1,3}/y)?.[0];
  if (octal) return String.fromCharCode(parseInt(octal, 8) & 0xff);
  let digits = cursor.match(HEXADECIMAL)?.[0].slice(1);
  if (digits === undefined) {
    // gettext finds a line continuation in `\\` at the end of a line.
    if (!input.mends && input.skip(" ")) return " ";
    if (cursor.isDone) return "\\";
    const char = cursor.text[cursor.at++];
    return LETTERS[char] ?? char;
  }
  // `\U` takes no digit that would lead past the last character.
  for (; parseInt(digits, 16) > 0x10ffff; cursor.at--) digits = digits.slice(0, -1);
  const code = parseInt(digits, 16);
  if (code < 0xd800 || code > 0xdfff) return String.fromCodePoint(code);
  const low = code < 0xdc00 && cursor.match(LOW_SURROGATE)?.[1];
  if (low) return String.fromCharCode(code, parseInt(low, 16));
  const message = "this escape is no whole character, and is left out";
  cursor.warn("lone-surrogate", message, start, "write the character itself");
  return "";
}

/** The value of a word in braces, given what stands between them. */
export function bracedText(source: string): string {
  return replaceMatches(
    replaceText(source, "\r\n", "\n"),
    /\\(?:(\n)[ \t]*|.)/gs,
    (escape, lineEnd) => lineEnd ? " " : escape,
  );
}
