export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  // Four at a time, as whole catalogs are compared before they are replaced.
  const [first, second] = [a, b].map((one) => new DataView(one.buffer, one.byteOffset, one.length));
  let at = 0;
  for (; at + 4 <= a.length; at += 4) {
    if (first.getInt32(at, true) !== second.getInt32(at, true)) return false;
  }
  return a.subarray(at).every((byte, index) => byte === b[at + index]);
}
