import { catalogError } from "../../catalog/diagnostic.ts";
import type { Charset } from "../../charset/charset.ts";
import type { Entry } from "./system_dependent.ts";

const SIZE_LIMIT = 2 ** 31;

/** The strings of an MO file. One call encodes them all, which is far quicker than one for each. */
export class StringPool {
  /** The text between NULs. */
  private readonly pieces: string[] = [];
  /** For each string, the index of its last piece. */
  private readonly lastPieces: Int32Array;
  private count = 0;

  constructor(stringCount: number) {
    this.lastPieces = new Int32Array(stringCount);
  }

  add(pieces: string[]): void {
    for (let i = 0; i < pieces.length; i++) this.pieces.push(pieces[i]);
    this.lastPieces[this.count++] = this.pieces.length - 1;
  }

  addOriginal({ key, plural }: Entry): void {
    this.pieces.push(key);
    if (plural !== undefined) this.pieces.push(plural);
    this.lastPieces[this.count++] = this.pieces.length - 1;
  }

  /** Makes a file that has the strings from byte `start` on, and says where each one is. */
  place(
    start: number,
    charset: Charset,
    alignment: number,
  ): { file: Uint8Array; offsets: Uint32Array; lengths: Uint32Array } {
    const { count, lastPieces, pieces } = this;
    const nuls = new Int32Array(pieces.length);
    pieces.push("");
    const bytes = charset.encode(pieces.join("\0"));
    findNuls(bytes, nuls);
    const offsets = new Uint32Array(count), lengths = new Uint32Array(count);
    let end = start;
    for (let i = 0, from = 0; i < count; i++) {
      const length = lengths[i] = nuls[lastPieces[i]] - from;
      if (alignment > 1) end = Math.ceil(end / alignment) * alignment;
      offsets[i] = end;
      end += length + 1;
      from += length + 1;
    }
    if (end >= SIZE_LIMIT) throw catalogError("too-large", "the MO file would exceed 2 GiB");
    const file = new Uint8Array(end);
    if (alignment === 1) file.set(bytes, start);
    else {
      for (let i = 0, from = 0; i < count; from += lengths[i++] + 1) {
        file.set(bytes.subarray(from, from + lengths[i]), offsets[i]);
      }
    }
    return { file, offsets, lengths };
  }
}

/** A plain loop beats `indexOf`, which is a slow call on typed arrays. */
function findNuls(bytes: Uint8Array, nuls: Int32Array): void {
  for (let i = 0, from = 0; i < nuls.length; i++) from = (nuls[i] = nextNul(bytes, from)) + 1;
}

/** A function of its own is optimised after a few calls; a loop in its caller only much later. */
function nextNul(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] > 0) at++;
  return at;
}
