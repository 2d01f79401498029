// The builds of msgkit that are timed: the shipped one, and the one that --baseline names.

import { join } from "@std/path";
import { inRepository } from "../support/repository.ts";
import { printTable, ratio, type Row } from "./measure.ts";
import type { Figures, Side } from "./race.ts";
import type { Setting } from "./setting.ts";

export const SHIPPED: string = inRepository("dist", "bin");

/** Runs each command from the folder `bin`. */
export function sideIn(bin: string, ...commands: string[][]): Side {
  return { commands: commands.map(([name, ...args]) => [join(bin, name), ...args]) };
}

/** What `make` gives for the `bin` folder of each build. */
export function eachBuild<T>(
  { baseline }: Setting,
  make: (bin: string) => T,
): { ours: T; baseline: T | undefined } {
  return { ours: make(SHIPPED), baseline: baseline === undefined ? undefined : make(baseline) };
}

export interface BuildRow {
  cells: Row;
  sides: { ours: Figures; baseline?: Figures };
}

/** Prints the rows, with further columns for what was measured of the baseline. */
export function printWithBaseline(titles: string[], rows: BuildRow[]): void {
  const columns: [string, (sides: BuildRow["sides"]) => Row[number]][] = [
    ["Baseline, ms", ({ baseline }) => baseline?.ms],
    ["Over baseline", ({ ours, baseline }) => ratio(baseline?.ms, ours.ms)],
    ["Baseline, MiB", ({ baseline }) => baseline?.peak],
  ];
  const filled = columns.filter(([, cell]) => rows.some(({ sides }) => cell(sides) !== undefined));
  printTable(
    [...titles, ...filled.map(([title]) => title)],
    rows.map(({ cells, sides }) => [...cells, ...filled.map(([, cell]) => cell(sides))]),
  );
}
