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
export function run([program, ...args]: string[], cwd?: string): Deno.CommandOutput {
  const output = new Deno.Command(program, { args, cwd, env: { LC_ALL: "C" } }).outputSync();
  if (output.code <= 1) return output;
  throw new Error(`${program} failed: ${new TextDecoder().decode(output.stderr)}`);
}

/** A program's peak resident memory in MiB, where GNU `time` is installed to tell it. */
export function peakMemory(argv: string[]): number | undefined {
  try {
    const { stderr } = run(["/usr/bin/time", "-f", "\n%M", ...argv]);
    return Number(new TextDecoder().decode(stderr).trimEnd().split("\n").at(-1)) / 1024 ||
      undefined;
  } catch {
    return undefined;
  }
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

export function printRow(...cells: (string | number | undefined)[]): void {
  const show = (cell: string | number | undefined) =>
    typeof cell === "number" ? cell.toFixed(cell >= 100 ? 0 : cell >= 10 ? 1 : 2) : cell ?? "";
  console.log(`| ${cells.map(show).join(" | ")} |`);
}

export function printHead(...titles: string[]): void {
  console.log();
  printRow(...titles);
  printRow(...titles.map((_, index) => index === 0 ? "---" : "---:"));
}
