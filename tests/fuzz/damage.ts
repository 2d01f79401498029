import type { Random } from "../../tools/support/random.ts";

/** The bytes with at most `most` changes, some of which bring in one of `pieces`. */
export function damage(
  original: Uint8Array,
  pieces: Uint8Array[],
  random: Random,
  most = 4,
): Uint8Array {
  let bytes = Array.from(original);
  for (let left = 1 + random.below(most); left > 0; left--) {
    const at = random.below(bytes.length + 1), length = random.pick([1, 1, 4, 30]);
    const from = random.below(bytes.length + 1), piece = random.pick(pieces);
    const kind = random.below(11);
    if (kind < 3) bytes.splice(at, 0, ...piece);
    else if (kind < 5) bytes.splice(at, piece.length, ...piece);
    else if (kind < 7) bytes.splice(at, 1, random.below(256));
    else if (kind < 8) bytes.splice(at, length);
    else if (kind < 10) bytes.splice(at, 0, ...bytes.slice(from, from + length));
    else bytes = bytes.slice(0, at);
  }
  return Uint8Array.from(bytes);
}

/** The text with a short stretch of it repeated, which makes for deep nesting and long runs. */
export function stuttered(text: string, times: number, random: Random): string {
  const start = random.below(text.length), end = start + random.pick([1, 1, 2, 2, 3, 4, 6, 9, 15]);
  return text.slice(0, start) + text.slice(start, end).repeat(times) + text.slice(end);
}
