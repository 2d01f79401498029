export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  // Whole catalogs are compared before they are replaced, so aligned ones go four bytes at a time.
  const count = a.byteOffset % 4 === 0 && b.byteOffset % 4 === 0 ? a.length >>> 2 : 0;
  const words = ({ buffer, byteOffset }: Uint8Array) => new Int32Array(buffer, byteOffset, count);
  if (count > 0 && !sameWords(words(a), words(b), count)) return false;
  for (let at = 4 * count; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** A loop of its own, which is optimised for this one kind of array. */
function sameWords(a: Int32Array, b: Int32Array, count: number): boolean {
  for (let at = 0; at < count; at++) if (a[at] !== b[at]) return false;
  return true;
}
