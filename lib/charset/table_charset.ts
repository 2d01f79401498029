import { NON_ASCII } from "../catalog/text.ts";
import type { Charset } from "./charset.ts";
import { FIRST_LONG_CODE, type LongCodes, longCodesOf } from "./long_codes.ts";
import { forEachRun, type UnpackedMap } from "./packed.ts";
import { unencodable } from "./unencodable.ts";
import { unitsToString } from "./units.ts";

/** Above every code that a table lists. */
const CODE_LIMIT = 0x20000;
const FIRST_ASTRAL = 0x10000;
const CODE_POINT_LIMIT = 0x110000;

/** Both directions use flat arrays where 0 means none. Pages that stay zero cost no memory. */
function codePointsByCode(map: UnpackedMap): Int32Array {
  const codePoints = new Int32Array(CODE_LIMIT);
  forEachRun(map, (firstCode, values) => codePoints.set(values, firstCode));
  return codePoints;
}

function codesByCodePoint(map: UnpackedMap): Int32Array {
  const codes = new Int32Array(CODE_POINT_LIMIT);
  for (let byte = 0; byte < 0x100; byte++) codes[0xdc00 + byte] = byte;
  forEachRun(map, (firstCode, values) => {
    for (let i = 0; i < values.length; i++) codes[values[i]] = firstCode + i;
  });
  return codes;
}

function longCodePoint(code: number, codePoints: Int32Array, long: LongCodes): number {
  if (code < CODE_LIMIT) return codePoints[code];
  const codePoint = FIRST_ASTRAL + code - (long.firstAstral ?? Infinity);
  return codePoint >= FIRST_ASTRAL && codePoint < CODE_POINT_LIMIT ? codePoint : 0;
}

/** Fills `units` and gives their count. No code yields more units than it has bytes. */
function decodeInto(
  units: Uint16Array,
  bytes: Uint8Array,
  codePoints: Int32Array,
  long: LongCodes | undefined,
): number {
  const end = bytes.length;
  let length = 0;
  for (let i = 0; i < end;) {
    const byte = bytes[i];
    let codePoint = byte < 0x80 ? byte : codePoints[byte];
    let size = 1;
    if (codePoint === 0 && byte !== 0) {
      if (i + 1 < end) codePoint = codePoints[byte << 8 | bytes[i + 1]];
      size = 2;
      if (codePoint === 0 && long && i + long.length <= end) {
        codePoint = longCodePoint(long.read(bytes, i), codePoints, long);
        size = long.length;
      }
      if (codePoint === 0) {
        codePoint = 0xdc00 + byte;
        size = 1;
      } else if (codePoint >= FIRST_ASTRAL) {
        units[length++] = 0xd7c0 + (codePoint >> 10);
        codePoint = 0xdc00 + (codePoint & 0x3ff);
      }
    }
    units[length++] = codePoint;
    i += size;
  }
  return length;
}

/** The code of a character, or -1. */
function codeOf(codePoint: number, codes: Int32Array, long: LongCodes | undefined): number {
  if (codePoint < 0x80) return codePoint;
  if (codePoint >= FIRST_ASTRAL && long?.firstAstral !== undefined) {
    return codes[codePoint] || long.firstAstral + codePoint - FIRST_ASTRAL;
  }
  return codes[codePoint] || -1;
}

/** Encodes and decodes by a table of non-ASCII codes, which `load` gives on first use. */
export function tableCodec(
  name: string,
  load: () => UnpackedMap,
): Pick<Charset, "decode" | "encode" | "canEncode"> {
  const long = longCodesOf(name);
  let map: UnpackedMap | undefined;
  let decoding: Int32Array | undefined, encoding: Int32Array | undefined;
  return {
    decode(bytes) {
      decoding ??= codePointsByCode(map ??= load());
      const units = new Uint16Array(bytes.length);
      return unitsToString(units.subarray(0, decodeInto(units, bytes, decoding, long)));
    },
    encode(text) {
      if (!NON_ASCII.test(text)) return new TextEncoder().encode(text);
      const codes = encoding ??= codesByCodePoint(map ??= load());
      const bytes = new Uint8Array(text.length * (long?.length ?? 2));
      let length = 0;
      for (let i = 0; i < text.length; i++) {
        const codePoint = text.codePointAt(i)!;
        if (codePoint >= FIRST_ASTRAL) i++;
        const code = codeOf(codePoint, codes, long);
        if (code < 0) throw unencodable(codePoint, name);
        if (long && code >= FIRST_LONG_CODE) {
          long.write(code, bytes, length);
          length += long.length;
        } else {
          if (code > 0xff) bytes[length++] = code >> 8;
          bytes[length++] = code;
        }
      }
      return bytes.slice(0, length);
    },
    canEncode(text) {
      if (!NON_ASCII.test(text)) return true;
      const codes = encoding ??= codesByCodePoint(map ??= load());
      for (let i = 0; i < text.length; i++) {
        const codePoint = text.codePointAt(i)!;
        if (codePoint >= FIRST_ASTRAL) i++;
        if (codeOf(codePoint, codes, long) < 0) return false;
      }
      return true;
    },
  };
}
