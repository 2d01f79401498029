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

function commandLine(bin: string, work: string, pair: Pair, output: string): string[] {
  const [name, ...args] = WORK[work](pair);
  return [join(bin, name), ...args, "-o", output];
}

function compare({ gnu, scratch, rounds }: Setting, work: string, pair: Pair): Row {
  const bins = [inRepository("dist", "bin"), ...gnu ? [gnu] : []];
  const outputs = bins.map((_, index) => join(scratch, `output${index}`));
  const lines = bins.map((bin, index) => commandLine(bin, work, pair, outputs[index]));
  const jobs = lines.map((line) => () => run(line));
  const first = timeInTurn(jobs, 1, 0), slowest = Math.max(...first);
  if (gnu && !sameBytes(Deno.readFileSync(outputs[0]), Deno.readFileSync(outputs[1]))) {
    throw new Error(`the outputs differ: ${work} on ${pair.name}`);
  }
  const [ours, theirs] = slowest > 20_000
    ? first
    : timeInTurn(jobs, slowest > 2000 ? 3 : rounds, 0);
  return [`\`${work}\`, ${pair.name}`, ours, theirs, ratio(theirs, ours), peakMemory(lines[0])];
}

function table(setting: Setting, rows: [work: string, pair: Pair][]): void {
  printTable(
    ["Work", "msgkit, ms", "GNU, ms", "Speed-up", "msgkit's peak, MiB"],
    rows.map(([work, pair]) => compare(setting, work, pair)),
  );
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
    works.map((work) => commandLine(bin, work, small, join(scratch, "output")))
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
