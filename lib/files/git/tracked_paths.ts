import { UTF_8 } from "../../charset/utf8.ts";

/** An entry's times, device, inode, mode, owner and size. */
const STAT_BYTES = 40;
const EXTENDED = 0x4000;

/** The paths in git's index, versions 2 to 4. A damaged index gives those before the damage. */
export function trackedPaths(index: Uint8Array, hashBytes: number): string[] {
  if (UTF_8.decode(index.subarray(0, 4)) !== "DIRC" || index.length < 12) return [];
  const view = new DataView(index.buffer, index.byteOffset, index.length);
  const isCompressed = view.getUint32(4) === 4, count = view.getUint32(8);
  const paths: string[] = [];
  let path: number[] = [];
  for (let start = 12; paths.length < count;) {
    let at = start + STAT_BYTES + hashBytes;
    if (at + 2 > index.length) break;
    at += view.getUint16(at) & EXTENDED ? 4 : 2;
    // Version 4 says how much of the previous path to drop, seven bits in each byte.
    let dropped = isCompressed ? index[at] & 0x7f : path.length;
    while (isCompressed && index[at++] & 0x80) dropped = (dropped + 1) << 7 | index[at] & 0x7f;
    const end = index.indexOf(0, at);
    if (end < 0) break;
    path = path.slice(0, path.length - dropped).concat(Array.from(index.subarray(at, end)));
    paths.push(UTF_8.decode(Uint8Array.from(path)));
    start = isCompressed ? end + 1 : start + (end - start + 8 & ~7);
  }
  return paths;
}
