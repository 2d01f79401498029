import { existsSync } from "@std/fs";

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median milliseconds of each job. They take turns, so that a busy moment hits them alike. */
export function timeInTurn(jobs: (() => unknown)[], rounds: number, warmUps = 1): number[] {
  const times = jobs.map((): number[] => []);
  for (let round = -warmUps; round < rounds; round++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      job();
      if (round >= 0) times[index].push(performance.now() - start);
    });
  }
  return times.map(median);
}

/** Runs a program to its end. Status 1 is no failure here: a check may rightly give it. */
export function run(
  [program, ...args]: string[],
  cwd?: string,
  variables?: Record<string, string>,
): Deno.CommandOutput {
  const env = { LC_ALL: "C", ...variables };
  const output = new Deno.Command(program, { args, cwd, env }).outputSync();
  if (output.code <= 1) return output;
  throw new Error(`${program} failed: ${new TextDecoder().decode(output.stderr)}`);
}

const GNU_TIME = "/usr/bin/time";

/** BSD's `time` has the same path, but takes neither this option nor a format. */
export const HAS_GNU_TIME: boolean = existsSync(GNU_TIME) && run([GNU_TIME, "--version"]).success;

/** A command line that also prints its peak memory, where GNU `time` is installed to tell it. */
export function underTime(argv: string[]): string[] {
  return HAS_GNU_TIME ? [GNU_TIME, "-f", "\npeak %M", ...argv] : argv;
}

/** The MiB at the end of what such a command line printed. */
export function peakIn(printed: string): number | undefined {
  return Number(/\npeak (\d+)\n$/.exec(printed)?.[1]) / 1024 || undefined;
}

/** A program's peak resident memory in MiB. */
export function peakMemory(argv: string[]): number | undefined {
  return peakIn(new TextDecoder().decode(run(underTime(argv)).stderr));
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

export type Row = (string | number | undefined)[];

/** Such as `2.5 ×`: how many times as long the other took. */
export function ratio(theirs: number | undefined, ours: number): string | undefined {
  return theirs === undefined ? undefined : `${figure(theirs / ours)} ×`;
}

/** More digits would only show noise. */
function figure(value: number): string {
  return value.toFixed(Math.abs(value) >= 10 ? 0 : Math.abs(value) >= 1 ? 1 : 2);
}

/** Prints a table as `deno fmt` lays it out, so that it can be pasted into the docs. */
export function printTable(titles: string[], rows: Row[]): void {
  const lines = [titles, ...rows].map((row) =>
    row.map((cell) => typeof cell === "number" ? figure(cell) : cell ?? "")
  );
  const widths = titles.map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column === 0 ? "-" : ":"));
  console.log();
  for (const line of lines.toSpliced(1, 0, rule)) {
    const cells = line.map((cell, column) =>
      column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])
    );
    console.log(`| ${cells.join(" | ")} |`);
  }
}
