// Matches a pattern by following all ways at once, so that ways which meet go on as one. Back-references
// and nested counts can still make that costly, so every step is counted.

import { literal } from "./bracket.ts";
import type { Pattern } from "./parse.ts";
import { checkWays, WorkLimit } from "./work_limit.ts";

/** Where the groups that are referred to have matched. */
interface Groups {
  /** A start and an end for each number. */
  spans: (number | undefined)[];
  /** The spans as text, once they have been compared. */
  key?: string;
}

/** How far a match has come. */
interface Way {
  at: number;
  groups: Groups;
}

/** Where these ways can be after one more part of the pattern. */
type Step = (ways: Way[], line: string) => Way[];

interface Context {
  flags: string;
  referenced: Set<number>;
  work: WorkLimit;
}

const NO_GROUPS: Groups = { spans: [], key: "" };

/** Ways with different groups never meet. Taking few starts at a time keeps them few. */
const STARTS_WITH_REFERENCES = 16;

/** Whether the pattern matches somewhere in a line. The test may throw `TooMuchWork`. */
export function allWaysTest(pattern: Pattern, flags: string): (line: string) => boolean {
  const referenced = new Set(referencedGroups(pattern)), work = new WorkLimit();
  const step = compile(pattern, { flags: flags + "y", referenced, work });
  const mostStarts = referenced.size > 0 ? STARTS_WITH_REFERENCES : Infinity;
  return (line) => {
    work.startLine(line);
    for (let at = 0; at <= line.length;) {
      const starts: Way[] = [];
      for (; at <= line.length && starts.length < mostStarts; at += widthAt(line, at)) {
        checkWays(starts.push({ at, groups: NO_GROUPS }));
      }
      if (step(starts, line).length > 0) return true;
    }
    return false;
  };
}

function widthAt(line: string, at: number): number {
  return (line.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
}

function referencedGroups(pattern: Pattern): number[] {
  if (pattern.kind === "reference") return [pattern.number];
  if ("body" in pattern) return referencedGroups(pattern.body);
  return "parts" in pattern ? pattern.parts.flatMap(referencedGroups) : [];
}

function compile(pattern: Pattern, context: Context): Step {
  // The parser wraps each part in a choice and a sequence, which are no work.
  if ("parts" in pattern && pattern.parts.length === 1) return compile(pattern.parts[0], context);
  const step = stepFor(pattern, context);
  return (ways, line) => {
    context.work.spend(ways.length + 1);
    return ways.length > 0 ? step(ways, line) : ways;
  };
}

function stepFor(pattern: Pattern, context: Context): Step {
  const inner = (part: Pattern) => compile(part, context);
  switch (pattern.kind) {
    case "atom": {
      const sticky = new RegExp(pattern.source, context.flags);
      return advance(({ at }, line) => endOfMatch(sticky, line, at));
    }
    case "reference":
      return reference(pattern.number, context);
    case "sequence": {
      const steps = pattern.parts.map(inner);
      return (ways, line) => steps.reduce((reached, step) => step(reached, line), ways);
    }
    case "choice": {
      const steps = pattern.parts.map(inner);
      return (ways, line) => {
        const reached = new Reached();
        for (const step of steps) reached.add(step(ways, line));
        return reached.ways;
      };
    }
    case "group": {
      const body = inner(pattern.body), { number } = pattern;
      return context.referenced.has(number) ? capture(body, number, context.work) : body;
    }
    case "repeat":
      return repeat(inner(pattern.body), pattern);
  }
}

/** -1 if it does not match. */
function endOfMatch(sticky: RegExp, line: string, at: number): number {
  sticky.lastIndex = at;
  return sticky.test(line) ? sticky.lastIndex : -1;
}

/** Moves each way to the end that is given for it, and drops it for -1. */
function advance(endOf: (way: Way, line: string) => number): Step {
  return (ways, line) => {
    const moved: Way[] = [];
    for (const way of ways) {
      const at = endOf(way, line);
      if (at >= 0) moved.push({ at, groups: way.groups });
    }
    return moved;
  };
}

function reference(number: number, { flags, work }: Context): Step {
  // A pattern for each character knows how to ignore case. One for each text is slow to make.
  const patterns = new Map<number, RegExp>();
  return advance(({ at, groups: { spans } }, line) => {
    const start = spans[2 * number], end = spans[2 * number + 1];
    if (start === undefined || end === undefined) return -1;
    for (let from = start; from < end && at >= 0; from += widthAt(line, from)) {
      const code = line.codePointAt(from)!;
      if (!patterns.has(code)) {
        patterns.set(code, RegExp(literal(String.fromCodePoint(code)), flags));
      }
      at = endOfMatch(patterns.get(code)!, line, at);
      if (at >= 0) work.spend(1);
    }
    return at;
  });
}

function capture(body: Step, number: number, work: WorkLimit): Step {
  return (ways, line) =>
    ways.flatMap((start) =>
      body([start], line).map(({ at, groups }) => {
        const spans = groups.spans.slice();
        spans[2 * number] = start.at;
        spans[2 * number + 1] = at;
        // These are copied here, and later made into a key.
        work.spend(spans.length);
        return { at, groups: { spans } };
      })
    );
}

function repeat(body: Step, { min, max, body: { kind } }: Pattern & { kind: "repeat" }): Step {
  return (ways, line) => {
    for (let count = 0; count < min && ways.length > 0; count++) {
      // Over a single character, no two ways meet.
      ways = kind === "atom" ? body(ways, line) : new Reached().add(body(ways, line));
    }
    const reached = new Reached();
    ways = reached.add(ways);
    for (let count = min; count < max && ways.length > 0; count++) {
      ways = reached.add(body(ways, line));
    }
    return reached.ways;
  };
}

/** Ways, each of them once. */
class Reached {
  readonly ways: Way[] = [];
  private readonly places = new Map<string, Set<number>>();

  /** Gives those that are new. */
  add(ways: Way[]): Way[] {
    return ways.filter((way) => {
      const key = way.groups.key ??= way.groups.spans.join();
      let places = this.places.get(key);
      if (!places) this.places.set(key, places = new Set());
      if (places.has(way.at)) return false;
      places.add(way.at);
      checkWays(this.ways.push(way));
      return true;
    });
  }
}
