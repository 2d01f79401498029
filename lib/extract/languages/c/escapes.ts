import { replaceMatches, replaceText } from "../../../catalog/replace.ts";
import { type Charset, rawByte } from "../../../charset/charset.ts";
import { decodeBytes } from "../../core/source.ts";

const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u[\da-fA-F]{4}|U[\da-fA-F]{8}|([^xuU]))/g;
const LETTERS = "abfnrtv", CONTROLS = "\x07\b\f\n\r\t\v";

function byte(value: number): string {
  return value < 0x80 ? String.fromCharCode(value) : rawByte(value);
}

/** Resolves a string's escapes. Bytes above 0x7f become raw bytes. */
export function unescape(body: string, isWide: boolean, warn: (message: string) => void): string {
  if (!body.includes("\\")) return body;
  // Most strings with an escape have no other, and a replacement that calls back is slow.
  if (!/\\(?!n)/.test(body)) return replaceText(body, "\\n", "\n");
  return replaceMatches(body, ESCAPE, (escape, octal?: string, hex?: string, other = "") => {
    if (octal) return byte(parseInt(octal, 8) & 0xff);
    if (hex && !isWide) {
      const digits = hex.replace(/^0+(?=.)/, "");
      if (digits.length > 2) warn(`${escape} does not fit in a byte`);
      return byte(parseInt(digits.slice(0, 2), 16));
    }
    if (other) return CONTROLS[LETTERS.indexOf(other)] ?? other;
    const code = parseInt(escape.slice(2), 16);
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    warn(`${escape} is no Unicode character`);
    return escape;
  });
}

/** Reads the raw bytes of a whole string in the source's charset. */
export function decodeEscapedBytes(text: string, charset: Charset | undefined): string {
  if (text.isWellFormed()) return text;
  const whole = replaceMatches(text, /[\u{d800}-\u{dbff}\u{dd00}-\u{dfff}]/gu, () => "\ufffd");
  if (!charset) return whole;
  return replaceMatches(
    whole,
    /[\udc80-\udcff]+/gu,
    (run) => decodeBytes(Uint8Array.from(run, (unit) => unit.charCodeAt(0) & 0xff), charset),
  );
}
