/** Gives UTF-16 that lacks a byte order mark one. Code starts with ASCII, so every other byte is 0. */
export function markUtf16(bytes: Uint8Array): Uint8Array {
  const a = bytes[0], b = bytes[1], c = bytes[2], d = bytes[3];
  const isLittle = a > 0 && c > 0 && b === 0 && d === 0, isBig = b > 0 && d > 0 && a + c === 0;
  if (!isLittle && !isBig) return bytes;
  const marked = new Uint8Array(bytes.length + 2);
  marked.set(isLittle ? [0xff, 0xfe] : [0xfe, 0xff]);
  marked.set(bytes, 2);
  return marked;
}
