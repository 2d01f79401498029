// Runs a parsed pattern. JavaScript's engine is quick, but tries one way after the other, which can
// take exponential time, and it lets a reference to an unset group match. So it only gets the lines
// on which the ways are few.

import { lazy } from "../catalog/lazy.ts";
import { allWaysTest } from "./all_ways.ts";
import type { Pattern } from "./parse.ts";

export type LineTest = (line: string) => boolean;

/** JavaScript's engine may try this many ways on a line. Two stars get over 400 characters. */
const MOST_TRIES = 1e8;

/** Whether the pattern matches somewhere in a line. The test may throw `TooMuchWork`. */
export function patternTest(pattern: Pattern, ignoreCase: boolean): LineTest {
  const flags = ignoreCase ? "iu" : "u", source = plainSource(pattern);
  if (source === undefined) return allWaysTest(pattern, flags);
  const expression = new RegExp(source, flags), careful = lazy(() => allWaysTest(pattern, flags));
  let safeLength = safeLengthFor(pattern);
  return (line) => {
    try {
      if (line.length < safeLength) return expression.test(line);
    } catch {
      // JavaScript compiles a pattern on first use, and only then finds it too large.
      safeLength = 0;
    }
    return careful()(line);
  };
}

/** The pattern in JavaScript's syntax, if it has no reference and no repeated group. */
function plainSource(pattern: Pattern): string | undefined {
  switch (pattern.kind) {
    case "atom":
      return pattern.source;
    case "reference":
      return undefined;
    case "group":
      return plainSource(pattern.body);
    case "repeat": {
      const { body, min, max } = pattern;
      if (body.kind !== "atom") return undefined;
      return `(?:${body.source}){${min},${max === Infinity ? "" : max}}`;
    }
    default: {
      const parts = pattern.parts.map(plainSource);
      if (parts.includes(undefined)) return undefined;
      return `(?:${parts.join(pattern.kind === "choice" ? "|" : "")})`;
    }
  }
}

/** Shorter lines than this are safe for a plain pattern. */
function safeLengthFor(pattern: Pattern): number {
  let length = 2 ** 30;
  // A few ways from each place, as a list of words has, take linear time on any line.
  if (waysFromOnePlace(pattern, length) <= 1000) return Infinity;
  while (length > 0 && length * waysFromOnePlace(pattern, length) > MOST_TRIES) {
    length = Math.floor(length * 0.9);
  }
  return length;
}

/** An upper bound, for a plain pattern on a line shorter than `length`. */
function waysFromOnePlace(pattern: Pattern, length: number): number {
  switch (pattern.kind) {
    case "group":
      return waysFromOnePlace(pattern.body, length);
    case "repeat":
      return Math.min(pattern.max + 1, length);
    case "sequence":
      return pattern.parts.reduce((ways, part) => ways * waysFromOnePlace(part, length), 1);
    case "choice":
      return pattern.parts.reduce((ways, part) => ways + waysFromOnePlace(part, length), 0);
    default:
      return 1;
  }
}
