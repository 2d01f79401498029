import { hashKey } from "../mo/hash.ts";

/** A number's bytes, the highest first. */
export function bigEndian(value: number, size: 2 | 4): number[] {
  return [value >>> 24, value >>> 16 & 0xff, value >>> 8 & 0xff, value & 0xff].slice(-size);
}

/** Qt hashes as MO files do, but never to 0. */
export function qtHash(text: Iterable<number>): number {
  return hashKey(Uint8Array.from(text), 0) || 1;
}
