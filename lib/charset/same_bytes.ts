export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  // Four at a time where they are aligned, as whole catalogs are compared before they are replaced.
  if (a.byteOffset % 4 !== 0 || b.byteOffset % 4 !== 0) return sameNumbers(a, b);
  const words = ({ buffer, byteOffset }: Uint8Array) =>
    new Int32Array(buffer, byteOffset, a.length >>> 2);
  const rest = a.length - a.length % 4;
  return sameNumbers(words(a), words(b)) && sameNumbers(a.subarray(rest), b.subarray(rest));
}

function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}
