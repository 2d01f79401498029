import { catalogError } from "../../catalog/diagnostic.ts";
import { ByteSink } from "../../charset/byte_sink.ts";
import type { Charset } from "../../charset/charset.ts";
import { UTF_8 } from "../../charset/utf8.ts";

const SIZE_LIMIT = 2 ** 31;

export interface PlacedStrings {
  /** It may be a view of a larger buffer. */
  file: Uint8Array;
  /** The length and the offset of each string, as an MO file's tables have them. */
  places: Uint32Array;
}

/** Strings are encoded this many at a time: one by one is slow, and all at once takes memory. */
const BATCH = 256;

/** Far more bytes than most strings take. */
const STRING_ROOM = 256;

/** The strings of an MO file, laid out behind the room for its tables. */
export class StringPool {
  private readonly sink: ByteSink;
  private readonly batch: string[] = [];
  /** For each string, its length in characters; or, negated, how many NULs it holds. */
  private readonly shapes: Int32Array;
  private count = 0;

  /** @param start Where in the file the strings begin. */
  constructor(
    stringCount: number,
    private readonly start: number,
    private readonly charset: Charset,
  ) {
    this.sink = new ByteSink(STRING_ROOM * stringCount, start);
    this.shapes = new Int32Array(stringCount);
  }

  add(text: string): void {
    this.shapes[this.count] = text.length;
    this.batch[this.count++ % BATCH] = text;
    if (this.count % BATCH === 0) this.flush();
  }

  /** Adds one string, with NULs between its pieces. */
  addPieces(pieces: string[]): void {
    if (pieces.length < 2) return this.add(pieces[0] ?? "");
    this.add(pieces.join("\0"));
    this.shapes[this.count - 1] = 1 - pieces.length;
  }

  /** Ends the file, and says where each string is. */
  place(alignment: number): PlacedStrings {
    const { count, shapes, start } = this;
    this.batch.length = count % BATCH;
    if (this.batch.length > 0) this.flush();
    const file = this.sink.view(), places = new Uint32Array(2 * count);
    requireRoom(file.length);
    // UTF-8 takes at least a byte for each character, so the search for the end can start there.
    const leastBytes = this.charset === UTF_8 ? 1 : 0;
    for (let i = 0, from = start; i < count; i++) {
      const shape = shapes[i];
      const end = shape < 0
        ? skipNuls(file, from, -shape)
        : nextNul(file, from + leastBytes * shape);
      places[2 * i] = end - from;
      places[2 * i + 1] = from;
      from = end + 1;
    }
    return { file: alignment === 1 ? file : spread(file, places, start, alignment), places };
  }

  private flush(): void {
    this.sink.write(this.batch.join("\0"), this.charset);
    this.sink.write("\0", this.charset);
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
