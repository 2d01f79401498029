import type { Charset } from "./charset.ts";
import { unencodable } from "./unencodable.ts";
import { unitsToString } from "./units.ts";

/** A charset of one byte for each character. `mapping` gives each valid non-ASCII byte's value. */
export function singleByteCharset(
  name: string,
  mapping: Iterable<[byte: number, codePoint: number]>,
): Charset {
  const units = new Uint16Array(256);
  for (let byte = 0; byte < 256; byte++) units[byte] = byte < 0x80 ? byte : 0xdc00 + byte;
  const byteOf = new Map<number, number>();
  for (const [byte, codePoint] of mapping) byteOf.set(units[byte] = codePoint, byte);

  const encodeCharacter = (codePoint: number) =>
    codePoint < 0x80 || codePoint >> 8 === 0xdc ? codePoint & 0xff : byteOf.get(codePoint);

  return {
    name,
    isLegacyCjk: false,
    decode(bytes) {
      const text = new Uint16Array(bytes.length);
      for (let i = 0; i < bytes.length; i++) text[i] = units[bytes[i]];
      return unitsToString(text);
    },
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) {
        const byte = encodeCharacter(text.charCodeAt(i));
        if (byte === undefined) throw unencodable(text.codePointAt(i)!, name);
        bytes[i] = byte;
      }
      return bytes;
    },
    canEncode(text) {
      for (let i = 0; i < text.length; i++) {
        if (encodeCharacter(text.charCodeAt(i)) === undefined) return false;
      }
      return true;
    },
    toUnicode: undefined,
  };
}
