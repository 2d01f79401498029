// Whole processes, ours against GNU's.

import { join } from "@std/path";
import { launcherFiles } from "../../cli/install/launcher.ts";
import { inRepository } from "../support/repository.ts";
import { generated, multiplied, type Pair, shortened } from "./catalogs.ts";
import { peakMemory, printTable, ratio, type Row, run, sameBytes, timeInTurn } from "./measure.ts";

export interface Setting {
  /** GNU's `bin` folder. Without it, only our times are shown. */
  gnu: string | undefined;
  scratch: string;
  rounds: number;
}

const WORK: Record<string, (pair: Pair) => string[]> = {
  "msgmerge": ({ catalog, template }) => ["msgmerge", "-q", catalog, template],
  "msgmerge -N": ({ catalog, template }) => ["msgmerge", "-qN", catalog, template],
  "msgen": ({ template }) => ["msgen", template],
  "msgfmt -c": ({ catalog }) => ["msgfmt", "-c", catalog],
};

/** A launcher like the commands', for a program that does nothing. */
function emptyProgram(scratch: string): string[] {
  const module = join(scratch, "empty.js"), [[name, text]] = launcherFiles("empty", module);
  Deno.writeTextFileSync(module, "");
  Deno.writeTextFileSync(join(scratch, name), text, { mode: 0o755 });
  return [join(scratch, name)];
}

function commandLine(bin: string, [name, ...args]: string[], output: string): string[] {
  return [join(bin, name), ...args, "-o", output];
}

/** Peak memory may be an empty program's, this many MiB more, and so many times the input. */
const MEMORY_ALLOWANCE = 32, MEMORY_PER_INPUT = 15;

/** Times one command line, in turn with GNU's and with an empty program. */
export function compareLines(
  { gnu, scratch, rounds }: Setting,
  title: string,
  words: string[],
  inputSize: number,
): Row {
  const bins = [inRepository("dist", "bin"), ...gnu ? [gnu] : []];
  const outputs = bins.map((_, index) => join(scratch, `output${index}`));
  const lines = [
    emptyProgram(scratch),
    ...bins.map((bin, index) => commandLine(bin, words, outputs[index])),
  ];
  const jobs = lines.map((line) => () => run(line));
  const first = timeInTurn(jobs, 1, 0), slowest = Math.max(...first);
  if (gnu && !sameBytes(Deno.readFileSync(outputs[0]), Deno.readFileSync(outputs[1]))) {
    throw new Error(`the outputs differ: ${title}`);
  }
  const [empty, ours, theirs] = slowest > 20_000
    ? first
    : timeInTurn(jobs, slowest > 2000 ? 3 : rounds, 0);
  const [floor, peak] = lines.slice(0, 2).map(peakMemory);
  const bound = floor && floor + MEMORY_ALLOWANCE + MEMORY_PER_INPUT * inputSize / 2 ** 20;
  return [
    title,
    ours,
    empty,
    theirs,
    ratio(theirs, ours),
    ratio(theirs, ours - empty),
    peak,
    bound,
  ];
}

export function printComparisons(rows: Row[]): void {
  printTable([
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

export function benchStart({ gnu, scratch, rounds }: Setting, pair: Pair): void {
  const small = shortened(pair, 20, scratch), works = Object.keys(WORK);
  const lines = [inRepository("dist", "bin"), ...gnu ? [gnu] : []].flatMap((bin) =>
    works.map((work) => commandLine(bin, WORK[work](small), join(scratch, "output")))
  );
  const [empty, ...times] = timeInTurn(
    [emptyProgram(scratch), ...lines].map((line) => () => run(line)),
    5 * rounds,
  );
  printTable(["On 20 entries", "msgkit, ms", "GNU, ms"], [
    ...works.map((work, index) => [`\`${work}\``, times[index], times[works.length + index]]),
    ["An empty Deno program", empty, undefined],
  ]);
}
