import { replaceMatches } from "../../../catalog/replace.ts";
import { TextBuilder } from "../../../catalog/text_builder.ts";
import { rawByte } from "../../../charset/charset.ts";
import { type Escapes, letters, readEscape } from "../../lexing/escapes.ts";
import { CLOSING_BACKQUOTE, END, type Input } from "./input.ts";

const ESCAPES: Escapes = {
  letters: { ...letters("abefnrtv\\'\""), E: "\x1b" },
  numbers: [
    { pattern: /([0-7]{1,3})/y, radix: 8, gives: "byte" },
    { pattern: /x([\da-fA-F]{1,2})/y, radix: 16, gives: "byte" },
  ],
  nothing: /\n/y,
  keepsBackslash: true,
};

/** Reads `$'…'` from after its opening at `start`. */
export function readDollarQuoted(input: Input, start: number): string {
  const { cursor } = input;
  const text = new TextBuilder();
  while (!input.isDone) {
    const char = cursor.text[cursor.at++];
    if (char === "'") return text.text;
    text.add(char === "\\" ? readDollarEscape(input) : char + input.readRun(/[^'\\\n]+/y));
  }
  input.warnUnclosed("string", start, "'");
  return text.text;
}

function readDollarEscape({ cursor, mends }: Input): string {
  if (mends && cursor.skip("?")) return "?";
  if (cursor.skip("c")) {
    const char = cursor.match(/[A-Za-z[\]^_?]|\\\\/y)?.[0];
    if (char === undefined) return "c";
    return char === "?" ? "\x7f" : String.fromCharCode(char.charCodeAt(0) & 0x1f);
  }
  const unicode = cursor.match(/u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}/y);
  if (!unicode) return readEscape(cursor, ESCAPES);
  const code = parseInt(unicode[0].slice(1), 16);
  if (code < 0xd800 || code > 0xdfff && code <= 0x10ffff) return String.fromCodePoint(code);
  const message = "this escape is no whole character, and stays as it is written";
  cursor.warn("invalid-escape", message, unicode.index - 1, "write the character itself");
  return "\\" + unicode[0];
}

/** Reads Bash's `$"…"` from after its opening at `start`. Bash looks it up as it is written. */
export function readTranslated(input: Input, start: number): string {
  /** What ends each substitution that is open. A quote within one does not end the string. */
  const closers: string[] = [];
  const text = new TextBuilder();
  for (let char, previous; (char = input.next()) !== END; previous = char) {
    if (char === '"' && closers.length === 0) return text.text;
    if (char === CLOSING_BACKQUOTE) char = "`";
    else if (input.mends) {
      if (char === "\\") char += asText(input.next(true));
      else if (char === closers.at(-1)) closers.pop();
      else if (char === "`") closers.push(char);
      else if (char === "{" && previous === "$") closers.push("}");
      else if (char === "(" && (previous === "$" || closers.at(-1) === ")")) closers.push(")");
    }
    text.add(char);
  }
  input.warnUnclosed("string", start, '"');
  return text.text;
}

/** For places where no backquote closes anything. */
export function asText(char: string): string {
  return char === CLOSING_BACKQUOTE ? "`" : char;
}

const OPTION_LETTERS: Record<string, string> = { ...letters("abfnrtv\\"), c: "" };

/** The text as `gettext -e` takes it. */
export function expandEscapes(text: string): string {
  return replaceMatches(text, /\\(?:([abcfnrtv\\])|([0-7]{1,3}))/g, (_, letter, digits) => {
    if (letter) return OPTION_LETTERS[letter];
    const byte = parseInt(digits, 8) & 0xff;
    return byte < 0x80 ? String.fromCharCode(byte) : rawByte(byte);
  });
}
