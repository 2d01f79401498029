// Runs so short that they show what it costs to start.

import { eachBuild, printWithBaseline, sideIn } from "./builds.ts";
import { type Pair, shortened } from "./catalogs.ts";
import { commandWork, emptyProgram, WORK } from "./commands.ts";
import { printedMatches } from "./evidence.ts";
import { projectOfCopies } from "./folders.ts";
import { race, type Work } from "./race.ts";
import type { Setting } from "./setting.ts";

export const TINY = 20;

export function statusWork(setting: Setting, pair: Pair): Work {
  return {
    title: "`msgkit status`",
    input: projectOfCopies(pair, ["de"], setting.scratch),
    keepsInput: true,
    evidence: printedMatches(/\d+%/g),
    sides: eachBuild(setting, (bin) => sideIn(bin, ["msgkit", "status"])),
  };
}

export function benchStart(setting: Setting, pair: Pair): void {
  const small = shortened(pair, TINY, setting.scratch);
  const results = race({ ...setting, rounds: 5 * setting.rounds }, [
    ...Object.keys(WORK).map((name) => commandWork(setting, name, small)),
    statusWork(setting, small),
    {
      title: "`msgkit --version`",
      keepsInput: true,
      evidence: printedMatches(/^msgkit/g),
      sides: eachBuild(setting, (bin) => sideIn(bin, ["msgkit", "--version"])),
    },
    {
      title: "An empty Deno program",
      keepsInput: true,
      evidence: printedMatches(/^$/g),
      sides: { ours: { commands: [emptyProgram(setting.scratch)] } },
    },
  ]);
  printWithBaseline(
    [`On ${small.name}`, "msgkit, ms", "GNU, ms"],
    results.map(({ title, sides }) => ({ cells: [title, sides.ours.ms, sides.GNU?.ms], sides })),
  );
}
