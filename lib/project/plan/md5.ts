// RFC 1321. Web Crypto lacks MD5, and `lib/` cannot ask Node for it.

import { UTF_8 } from "../../charset/utf8.ts";

const SHIFTS = [[7, 12, 17, 22], [5, 9, 14, 20], [4, 11, 16, 23], [6, 10, 15, 21]];

/** In hexadecimal, of the text's UTF-8. */
export function md5(text: string): string {
  const bytes = UTF_8.encode(text);
  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64);
  const view = new DataView(padded.buffer);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  view.setBigUint64(padded.length - 8, BigInt(bytes.length * 8), true);
  let state = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];
  for (let block = 0; block < padded.length; block += 64) {
    let [a, b, c, d] = state;
    for (let step = 0; step < 64; step++) {
      const round = step >> 4, shift = SHIFTS[round][step % 4];
      const mixed = [b & c | ~b & d, d & b | ~d & c, b ^ c ^ d, c ^ (b | ~d)][round];
      const word = [step, 5 * step + 1, 3 * step + 5, 7 * step][round] % 16;
      const sine = Math.floor(Math.abs(Math.sin(step + 1)) * 2 ** 32);
      const sum = a + mixed + sine + view.getUint32(block + 4 * word, true) | 0;
      [a, b, c, d] = [d, b + (sum << shift | sum >>> 32 - shift) | 0, b, c];
    }
    state = [a, b, c, d].map((part, index) => part + state[index] | 0);
  }
  const digest = state.flatMap((word) => [0, 8, 16, 24].map((bits) => word >>> bits & 0xff));
  return digest.map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
