// Runs a parsed pattern. JavaScript's engine takes exponential time on a repeated group such as
// (a+ ?)*, and lets a reference to an unset group match. So such patterns follow all ways at once.

import { literal } from "./bracket.ts";
import type { Pattern } from "./parse.ts";

export type LineTest = (line: string) => boolean;

/** Whether the pattern matches somewhere in a line. */
export function patternTest(pattern: Pattern, ignoreCase: boolean): LineTest {
  const flags = ignoreCase ? "iu" : "u", source = plainSource(pattern);
  if (source !== undefined) {
    const expression = new RegExp(source, flags);
    return (line) => expression.test(line);
  }
  const step = compile(pattern, flags + "y", new Set(referencedGroups(pattern)));
  return (line) => {
    const starts: Way[] = [{ at: 0, groups: [] }];
    for (const char of line) starts.push({ at: starts.at(-1)!.at + char.length, groups: [] });
    return step(starts, line).length > 0;
  };
}

/** The pattern in JavaScript's syntax, if that engine is safe for it. */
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

function referencedGroups(pattern: Pattern): number[] {
  if (pattern.kind === "reference") return [pattern.number];
  if ("body" in pattern) return referencedGroups(pattern.body);
  return "parts" in pattern ? pattern.parts.flatMap(referencedGroups) : [];
}

/** How far a match has come, and the text of those groups that are referred to. */
interface Way {
  at: number;
  groups: (string | undefined)[];
}

/** Where these ways can be after one more part of the pattern. */
type Step = (ways: Way[], line: string) => Way[];

function compile(pattern: Pattern, flags: string, referenced: Set<number>): Step {
  const inner = (part: Pattern) => compile(part, flags, referenced);
  switch (pattern.kind) {
    case "atom": {
      const expression = new RegExp(pattern.source, flags);
      return (ways, line) => ways.flatMap((way) => advance(way, expression, line));
    }
    case "reference":
      return (ways, line) =>
        ways.flatMap((way) => {
          const text = way.groups[pattern.number];
          return text === undefined ? [] : advance(way, new RegExp(literal(text), flags), line);
        });
    case "sequence": {
      const steps = pattern.parts.map(inner);
      return (ways, line) => steps.reduce((reached, step) => step(reached, line), ways);
    }
    case "choice": {
      const steps = pattern.parts.map(inner);
      return (ways, line) => unseen(steps.flatMap((step) => step(ways, line)), new Set());
    }
    case "group": {
      const body = inner(pattern.body);
      return referenced.has(pattern.number) ? capture(body, pattern.number) : body;
    }
    case "repeat":
      return repeat(inner(pattern.body), pattern.min, pattern.max);
  }
}

function advance({ at, groups }: Way, sticky: RegExp, line: string): Way[] {
  sticky.lastIndex = at;
  return sticky.test(line) ? [{ at: sticky.lastIndex, groups }] : [];
}

function capture(body: Step, number: number): Step {
  return (ways, line) =>
    ways.flatMap((start) =>
      body([start], line).map((end) => {
        const groups = end.groups.slice();
        groups[number] = line.slice(start.at, end.at);
        return { at: end.at, groups };
      })
    );
}

function repeat(body: Step, min: number, max: number): Step {
  return (ways, line) => {
    for (let count = 0; count < min && ways.length > 0; count++) {
      ways = unseen(body(ways, line), new Set());
    }
    const seen = new Set<string | number>(), rounds = [unseen(ways, seen)];
    for (let count = min; count < max && rounds.at(-1)!.length > 0; count++) {
      rounds.push(unseen(body(rounds.at(-1)!, line), seen));
    }
    return rounds.flat();
  };
}

/** The ways that are not in `seen`, to which they are added. */
function unseen(ways: Way[], seen: Set<string | number>): Way[] {
  return ways.filter(({ at, groups }) => {
    const key = groups.length === 0 ? at : at + JSON.stringify(groups);
    return !seen.has(key) && seen.add(key);
  });
}
