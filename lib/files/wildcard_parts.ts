// Matches wildcards of any syntax. A regular expression tries every way to share a path among the
// stars, which takes exponential time. So it only gets the paths for which those ways are few.

/** Any number of what a JavaScript pattern matches. */
interface Run {
  each: string;
}

/** A JavaScript pattern that can match in one way only, a run, or a choice among lists of parts. */
export type Part = string | Run | Part[][];

export const WITHIN_NAME: Run = { each: "[^/]" };
export const ACROSS_NAMES: Run = { each: "[^]" };
export const FOLDERS: Run = { each: "(?:[^/]+/)" };

/** This many take milliseconds at worst, and allow three stars on a path of 255 characters. */
const MOST_WAYS = 2 ** 24;

/** Whether the parts fit the start of a path. Throws a `SyntaxError` if one is invalid. */
export function partsTest(parts: Part[], flags = ""): (path: string) => boolean {
  const expression = new RegExp("^" + sourceOf(parts), flags);
  const { runs, choices } = freedomOf(parts);
  const safeLength = choices >= MOST_WAYS ? 0 : (MOST_WAYS / choices) ** (1 / runs);
  let step: Step | undefined;
  return (path) =>
    path.length < safeLength
      ? expression.test(path)
      : (step ??= compile(parts, flags + "y"))(new Set([0]), path).size > 0;
}

function sourceOf(parts: Part[]): string {
  let source = "";
  for (const part of parts) {
    if (typeof part === "string") source += part;
    else source += Array.isArray(part) ? `(?:${part.map(sourceOf).join("|")})` : part.each + "*";
  }
  return source;
}

/** A path can be shared out in no more ways than `choices` times its length to the power of `runs`. */
function freedomOf(parts: Part[]): { runs: number; choices: number } {
  let runs = 0, choices = 1, previous: Part | undefined;
  for (const part of parts) {
    if (Array.isArray(part)) {
      const inner = part.map(freedomOf);
      runs += inner.reduce((most, one) => Math.max(most, one.runs), 0);
      choices *= inner.reduce((sum, one) => sum + one.choices, 0);
    } else if (typeof part !== "string") {
      // The common `**/*` has only one way to reach each place.
      if (part !== WITHIN_NAME || previous !== FOLDERS) runs++;
    }
    previous = part;
  }
  return { runs, choices };
}

/** From the places in a path that have been reached, to those after one more part. */
type Step = (places: Set<number>, path: string) => Set<number>;

function compile(parts: Part[], flags: string): Step {
  const steps = parts.map((part): Step => {
    if (Array.isArray(part)) {
      const choices = part.map((choice) => compile(choice, flags));
      return (places, path) => new Set(choices.flatMap((step) => [...step(places, path)]));
    }
    const isRun = typeof part !== "string", sticky = new RegExp(isRun ? part.each : part, flags);
    return (places, path) => {
      const reached = new Set(isRun ? places : []);
      // A run goes on from the places that it adds.
      for (const at of isRun ? reached : places) {
        sticky.lastIndex = at;
        if (sticky.test(path)) reached.add(sticky.lastIndex);
      }
      return reached;
    };
  });
  return (places, path) => {
    for (let at = 0; at < steps.length && places.size > 0; at++) places = steps[at](places, path);
    return places;
  };
}
