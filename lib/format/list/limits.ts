import type { FormatProblem } from "../language.ts";

/** How deep directives may be nested. This bounds every recursion over strings and lists. */
export const MAX_NESTING = 100;

const BASE_STEPS = 10_000;
const STEPS_PER_CHARACTER = 500;
const MAX_STEPS = 2_000_000;

/** Ends the reading of a string. {@link problemOf} turns it back into a value. */
export class Refusal {
  constructor(readonly problem: FormatProblem) {}
}

/** Runs `work`, and gives the problem that it returns or is stopped by. */
export function problemOf(work: () => FormatProblem | void): FormatProblem | undefined {
  try {
    return work() ?? undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.problem;
    throw error;
  }
}

export function nestedTooDeeply(offset: number): FormatProblem {
  const message = `directives are nested more than ${MAX_NESTING} deep`;
  return { code: "format-too-complex", message, hint: "split the message", offset };
}

/** Bounds the number of slots that are built or visited, and with it both time and memory. */
export class Budget {
  #steps: number;

  constructor(textLength: number) {
    this.#steps = Math.min(BASE_STEPS + STEPS_PER_CHARACTER * textLength, MAX_STEPS);
  }

  spend(steps: number): void {
    this.#steps -= steps;
    if (this.#steps >= 0) return;
    throw new Refusal({
      code: "format-too-complex",
      message: "the directives describe too many arguments to check",
      hint: "use fewer arguments, smaller argument numbers or simpler loops",
    });
  }
}
