// Whole processes, ours against GNU's.

import { join } from "@std/path";
import { launcherFiles } from "../../cli/install/launcher.ts";
import { type BuildRow, eachBuild, printWithBaseline, SHIPPED } from "./builds.ts";
import { generated, multiplied, type Pair } from "./catalogs.ts";
import { bytesOf } from "./evidence.ts";
import { peakMemory, ratio, run, sameBytes, timeInTurn } from "./measure.ts";
import type { Side, Work } from "./race.ts";
import type { Setting } from "./setting.ts";

export const WORK: Record<string, (pair: Pair) => string[]> = {
  "msgmerge": ({ catalog, template }) => ["msgmerge", "-q", catalog, template],
  "msgmerge -N": ({ catalog, template }) => ["msgmerge", "-qN", catalog, template],
  "msgen": ({ template }) => ["msgen", template],
  "msgfmt -c": ({ catalog }) => ["msgfmt", "-c", catalog],
};

/** A launcher like the commands', for a program that does nothing. */
export function emptyProgram(scratch: string): string[] {
  const module = join(scratch, "empty.js"), [[name, text]] = launcherFiles("empty", module);
  Deno.writeTextFileSync(module, "");
  Deno.writeTextFileSync(join(scratch, name), text, { mode: 0o755 });
  return [join(scratch, name)];
}

function commandLine(bin: string, [name, ...args]: string[], output: string): string[] {
  return [join(bin, name), ...args, "-o", output];
}

/** A row of `WORK`, for each build and for GNU. All must write the same bytes. */
export function commandWork(setting: Setting, name: string, pair: Pair): Work {
  const side = (bin: string): Side => ({
    commands: [commandLine(bin, WORK[name](pair), "output")],
  });
  return {
    title: `\`${name}\``,
    keepsInput: true,
    evidence: bytesOf(/^output$/),
    sides: { ...eachBuild(setting, side), GNU: setting.gnu ? side(setting.gnu) : undefined },
  };
}

/** Peak memory may be an empty program's, this many MiB more, and so many times the input. */
const MEMORY_ALLOWANCE = 32, MEMORY_PER_INPUT = 15;

/** Times one command line, in turn with GNU's, the baseline's and an empty program. */
export function compareLines(
  { gnu, baseline, scratch, rounds }: Setting,
  title: string,
  words: string[],
  inputSize: number,
): BuildRow {
  const bins = [SHIPPED, gnu, baseline].filter((bin) => bin !== undefined);
  const outputs = bins.map((_, index) => join(scratch, `output${index}`));
  const lines = [
    emptyProgram(scratch),
    ...bins.map((bin, index) => commandLine(bin, words, outputs[index])),
  ];
  const jobs = lines.map((line) => () => run(line));
  const first = timeInTurn(jobs, 1, 0), slowest = Math.max(...first);
  const [own, ...others] = outputs.map((path) => Deno.readFileSync(path));
  if (others.some((bytes) => !sameBytes(own, bytes))) {
    throw new Error(`the outputs differ: ${title}`);
  }
  const [empty, ...times] = slowest > 20_000
    ? first
    : timeInTurn(jobs, slowest > 2000 ? 3 : rounds, 0);
  const [ours] = times;
  const [theirs, before] = [gnu, baseline].map((bin) =>
    bin ? times[bins.lastIndexOf(bin)] : undefined
  );
  const [floor, peak] = lines.slice(0, 2).map(peakMemory);
  const bound = floor && floor + MEMORY_ALLOWANCE + MEMORY_PER_INPUT * inputSize / 2 ** 20;
  return {
    cells: [
      title,
      ours,
      empty,
      theirs,
      ratio(theirs, ours),
      ratio(theirs, ours - empty),
      peak,
      bound,
    ],
    sides: { ours: { ms: ours }, baseline: before === undefined ? undefined : { ms: before } },
  };
}

export function printComparisons(rows: BuildRow[]): void {
  printWithBaseline([
    "Work",
    "msgkit, ms",
    "Empty, ms",
    "GNU, ms",
    "Speed-up",
    "Net",
    "Peak, MiB",
    "Bound, MiB",
  ], rows);
}

function table(setting: Setting, rows: [work: string, pair: Pair][]): void {
  printComparisons(rows.map(([work, pair]) => {
    const words = WORK[work](pair),
      inputs = words.filter((word) => word === pair.catalog || word === pair.template);
    const size = inputs.reduce((sum, path) => sum + Deno.statSync(path).size, 0);
    return compareLines(setting, `\`${work}\`, ${pair.name}`, words, size);
  }));
}

export function benchFuzzy(setting: Setting, pairs: Pair[]): void {
  table(setting, pairs.map((pair) => ["msgmerge", pair]));
}

export function benchLinear(setting: Setting, pair: Pair, sizes: number[]): void {
  const pairs = sizes.map((times) => times === 1 ? pair : multiplied(pair, times, setting.scratch));
  const works = ["msgfmt -c", "msgen", "msgmerge -N"];
  table(setting, works.flatMap((work) => pairs.map((sized): [string, Pair] => [work, sized])));
}

export function benchLargeFuzzy(setting: Setting): void {
  table(setting, [["msgmerge", generated(50_000, setting.scratch)]]);
}
