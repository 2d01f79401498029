import type { Charset } from "./charset.ts";
import { UTF_8 } from "./utf8.ts";

/** A guess at a huge catalog's size must not be what runs out of memory. */
const FIRST_CAPACITY_LIMIT = 2 ** 27;

/**
 * Collects encoded text in one buffer. Memory costs nothing until it is first touched, and much
 * then, so a generous buffer is quicker than exact pieces that have to be joined.
 */
export class ByteSink {
  private readonly encoder = new TextEncoder();
  private buffer: Uint8Array;
  private length: number;

  /** The sink starts with `zeros` bytes in it. Too small a `capacity` only costs a copy. */
  constructor(capacity: number, zeros = 0) {
    this.buffer = new Uint8Array(zeros + Math.min(capacity, FIRST_CAPACITY_LIMIT));
    this.length = zeros;
  }

  write(text: string, charset: Charset): void {
    if (charset === UTF_8 && text.isWellFormed()) {
      this.length += this.encoder.encodeInto(text, this.room(3 * text.length)).written;
    } else {
      const bytes = charset.encode(text);
      this.room(bytes.length).set(bytes);
      this.length += bytes.length;
    }
  }

  /** A view of a larger buffer: copy it before it is kept, or sent to another thread. */
  view(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  private room(size: number): Uint8Array {
    if (this.length + size > this.buffer.length) {
      const written = this.view();
      this.buffer = new Uint8Array(2 * (this.length + size));
      this.buffer.set(written);
    }
    return this.buffer.subarray(this.length);
  }
}
