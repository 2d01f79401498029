import { catalogError } from "../../catalog/diagnostic.ts";
import type { Charset } from "../../charset/charset.ts";
import { UTF_8 } from "../../charset/utf8.ts";

const SIZE_LIMIT = 2 ** 31;

export interface PlacedStrings {
  file: Uint8Array;
  /** The length and the offset of each string, as an MO file's tables have them. */
  places: Uint32Array;
}

/** The strings of an MO file. One call encodes them all, which is far quicker than one for each. */
export class StringPool {
  /** Room for the tables, and then each string. Those with plural forms hold NULs. */
  private readonly texts: string[];
  /** For each string, how many NULs it holds. */
  private readonly nulCounts: Int32Array;
  private count = 0;

  constructor(stringCount: number) {
    this.texts = new Array<string>(stringCount + 2);
    this.nulCounts = new Int32Array(stringCount);
  }

  add(text: string): void {
    this.texts[++this.count] = text;
  }

  /** Adds one string, with NULs between its pieces. */
  addPieces(pieces: string[]): void {
    if (pieces.length === 1) return this.add(pieces[0]);
    this.nulCounts[this.count] = Math.max(pieces.length - 1, 0);
    this.add(pieces.join("\0"));
  }

  /** Makes a file that has the strings from byte `start` on, and says where each one is. */
  place(start: number, charset: Charset, alignment: number): PlacedStrings {
    const { count, nulCounts, texts } = this;
    // With the tables' room in it, the encoded text is the file, and need not be copied.
    texts[0] = "\0".repeat(start - 1);
    texts[count + 1] = "";
    const file = charset.encode(texts.join("\0"));
    const places = new Uint32Array(2 * count);
    for (let i = 0, from = start; i < count; i++) {
      // UTF-8 takes at least a byte for each unit, so the search for the end can start there.
      const end = nulCounts[i] === 0
        ? nextNul(file, from + (charset === UTF_8 ? texts[i + 1].length : 0))
        : skipNuls(file, from, nulCounts[i]);
      places[2 * i] = end - from;
      places[2 * i + 1] = from;
      from = end + 1;
    }
    requireRoom(file.length);
    return { file: alignment === 1 ? file : spread(file, places, start, alignment), places };
  }
}

/** Moves each string to a multiple of `alignment`, and corrects `places`. */
function spread(
  packed: Uint8Array,
  places: Uint32Array,
  start: number,
  alignment: number,
): Uint8Array {
  let end = start;
  for (let i = 0; i < places.length; i += 2) {
    end = Math.ceil(end / alignment) * alignment;
    places[i + 1] = end;
    end += places[i] + 1;
  }
  requireRoom(end);
  const file = new Uint8Array(end);
  for (let i = 0, from = start; i < places.length; from += places[i] + 1, i += 2) {
    file.set(packed.subarray(from, from + places[i]), places[i + 1]);
  }
  return file;
}

function requireRoom(size: number): void {
  if (size >= SIZE_LIMIT) throw catalogError("too-large", "the MO file would exceed 2 GiB");
}

/** The NUL that comes after `count` others. */
function skipNuls(bytes: Uint8Array, from: number, count: number): number {
  let at = nextNul(bytes, from);
  for (let i = 0; i < count; i++) at = nextNul(bytes, at + 1);
  return at;
}

/** A plain loop beats `indexOf`, which is a slow call on typed arrays. */
function nextNul(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] > 0) at++;
  return at;
}
