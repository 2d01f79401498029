/**
 * Tables know a code of one or two bytes by its big-endian value. Longer codes are numbered from
 * here on, in a way that depends on the charset.
 */
export const FIRST_LONG_CODE = 0x10000;

/** How a charset spells its codes of more than two bytes. */
export interface LongCodes {
  readonly length: number;
  /** The number of the code at `start`, or 0 when the bytes have another shape. */
  read(bytes: Uint8Array, start: number): number;
  write(code: number, bytes: Uint8Array, start: number): void;
  /** The code of U+10000, if the code points from there on all follow it in order. */
  readonly firstAstral?: number;
}

/** JIS X 0212, behind the byte 0x8F. */
const EUC_JP: LongCodes = {
  length: 3,
  read: (bytes, start) =>
    bytes[start] === 0x8f ? FIRST_LONG_CODE + (bytes[start + 1] << 8 | bytes[start + 2]) : 0,
  write(code, bytes, start) {
    bytes[start] = 0x8f;
    bytes[start + 1] = code >> 8;
    bytes[start + 2] = code;
  },
};

/** Four digits, from 0x81-0xFE and 0x30-0x39 in turn. */
const GB18030: LongCodes = {
  length: 4,
  read(bytes, start) {
    let index = 0;
    for (let i = start; i < start + 4; i += 2) {
      const high = bytes[i] - 0x81, low = bytes[i + 1] - 0x30;
      if (high < 0 || high >= 126 || low < 0 || low >= 10) return 0;
      index = index * 1260 + high * 10 + low;
    }
    return FIRST_LONG_CODE + index;
  },
  write(code, bytes, start) {
    const index = code - FIRST_LONG_CODE;
    bytes[start] = 0x81 + Math.floor(index / 12600);
    bytes[start + 1] = 0x30 + Math.floor(index / 1260) % 10;
    bytes[start + 2] = 0x81 + Math.floor(index / 10) % 126;
    bytes[start + 3] = 0x30 + index % 10;
  },
  firstAstral: FIRST_LONG_CODE + (0x90 - 0x81) * 12600,
};

export function longCodesOf(charsetName: string): LongCodes | undefined {
  return charsetName === "EUC-JP" ? EUC_JP : charsetName === "GB18030" ? GB18030 : undefined;
}
