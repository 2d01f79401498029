import { TextBuilder } from "../catalog/text_builder.ts";
import { type Charset, rawByte } from "./charset.ts";
import { unencodable } from "./unencodable.ts";

/** A lone surrogate that does not stand for a raw byte. */
const BROKEN_PAIR = /[\u{d800}-\u{dbff}\u{dd00}-\u{dfff}]/u;

let decoder: TextDecoder | undefined;
let encoder: TextEncoder | undefined;

function decodeValid(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes);
}

/** The text, with any byte order mark, or undefined when the bytes are not valid UTF-8. */
export function decodeStrictUtf8(bytes: Uint8Array): string | undefined {
  // A decoder that checks is five times slower, so it runs only when there is cause.
  const text = decodeValid(bytes);
  if (!text.includes("\ufffd")) return text;
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** The length of the valid sequence at `start`, or 0. */
function sequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (start + length > bytes.length) return 0;
  // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
  const min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[start + 1] < min || bytes[start + 1] > max) return 0;
  for (let i = 2; i < length; i++) if ((bytes[start + i] & 0xc0) !== 0x80) return 0;
  return length;
}

function decodeWithRawBytes(bytes: Uint8Array): string {
  const text = new TextBuilder();
  let start = 0;
  for (let i = 0; i < bytes.length;) {
    const length = sequenceLength(bytes, i);
    if (length > 0) {
      i += length;
      continue;
    }
    if (start < i) text.add(decodeValid(bytes.subarray(start, i)));
    text.add(rawByte(bytes[i]));
    start = ++i;
  }
  return text.add(decodeValid(bytes.subarray(start))).text;
}

function encodeWithRawBytes(text: string, encoder: TextEncoder): Uint8Array {
  const bytes = new Uint8Array(utf8Length(text));
  let start = 0, length = 0;
  for (const { index } of text.matchAll(/[\ud800-\udfff]/gu)) {
    const unit = text.charCodeAt(index);
    if (unit >> 8 !== 0xdc) throw unencodable(unit, "UTF-8");
    if (start < index) {
      length += encoder.encodeInto(text.slice(start, index), bytes.subarray(length)).written;
    }
    bytes[length++] = unit & 0xff;
    start = index + 1;
  }
  encoder.encodeInto(text.slice(start), bytes.subarray(length));
  return bytes;
}

/** How many bytes the text takes in UTF-8. A raw byte takes one. */
export function utf8Length(text: string): number {
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80 || unit >> 8 === 0xdc) length += 1;
    else if (unit < 0x800) length += 2;
    else if (unit >> 10 === 0x36 && text.charCodeAt(i + 1) >> 10 === 0x37) {
      length += 4;
      i++;
    } else length += 3;
  }
  return length;
}

export const UTF_8: Charset = {
  name: "UTF-8",
  isLegacyCjk: false,
  decode: (bytes) => decodeStrictUtf8(bytes) ?? decodeWithRawBytes(bytes),
  encode(text) {
    encoder ??= new TextEncoder();
    return text.isWellFormed() ? encoder.encode(text) : encodeWithRawBytes(text, encoder);
  },
  canEncode: (text) => text.isWellFormed() || !BROKEN_PAIR.test(text),
  toUnicode: undefined,
};
