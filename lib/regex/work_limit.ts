/** A few seconds. */
const STEPS_PER_LINE = 10_000_000;
/** Without this, a file of short lines could take the most for each of them. */
const STEPS_PER_CHARACTER = 10_000;

/** Each takes about 100 bytes. */
const MOST_WAYS = 1_000_000;

export class TooMuchWork extends Error {}

export function checkWays(count: number): void {
  if (count > MOST_WAYS) throw new TooMuchWork(`more than ${MOST_WAYS} possible matches at once`);
}

/** The steps that one pattern may still take. Each line adds to them, up to the most for a line. */
export class WorkLimit {
  private left = STEPS_PER_LINE;
  private isFull = true;

  startLine(line: string): void {
    this.left = Math.min(this.left + STEPS_PER_CHARACTER * (line.length + 1), STEPS_PER_LINE);
    this.isFull = this.left === STEPS_PER_LINE;
  }

  spend(steps: number): void {
    if ((this.left -= steps) >= 0) return;
    throw new TooMuchWork(
      this.isFull
        ? `more than ${STEPS_PER_LINE} steps on one line`
        : `more than ${STEPS_PER_CHARACTER} steps for each character searched`,
    );
  }
}
