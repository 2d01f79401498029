// deno task bench [FOLDER] [--gnu GNU_BIN] [--sources FOLDER] [--project DIR] [--baseline BIN]
//   [--only PART,...] [--rounds N] [--languages de,ja]

import { parseArgs } from "@std/cli/parse-args";
import { resolve } from "@std/path";
import { generated, pickPairs } from "./catalogs.ts";
import { benchCheck } from "./check.ts";
import { benchFuzzy, benchLargeFuzzy, benchLinear } from "./commands.ts";
import { benchDiff } from "./diff.ts";
import { benchDjango } from "./django.ts";
import { benchImport } from "./import.ts";
import { HAS_GNU_TIME } from "./measure.ts";
import { benchNode } from "./node.ts";
import { sayMissing } from "./peers.ts";
import { benchProject } from "./project.ts";
import { benchScaling } from "./scaling.ts";
import type { Setting } from "./setting.ts";
import { benchSetup } from "./setup.ts";
import { benchExtraction } from "./sources.ts";
import { benchStart } from "./start.ts";

function fail(message: string): never {
  console.error(message);
  Deno.exit(1);
}

const args = parseArgs(Deno.args, {
  string: ["gnu", "only", "languages", "rounds", "sources", "project", "baseline"],
  default: { languages: "de,ja", rounds: "11", gnu: Deno.env.get("GNU_GETTEXT_BIN") },
  unknown: (word: string) => word.startsWith("-") ? fail(`unknown option ${word}`) : true,
});
const folder: string | undefined = args._.length > 0 ? resolve(String(args._[0])) : undefined;
const setting: Setting = {
  gnu: args.gnu ? resolve(args.gnu) : undefined,
  baseline: args.baseline ? resolve(args.baseline) : undefined,
  scratch: Deno.makeTempDirSync(),
  rounds: Number(args.rounds),
};
addEventListener("unload", () => Deno.removeSync(setting.scratch, { recursive: true }));

const pairs = folder
  ? pickPairs(folder, args.languages.split(","))
  : [generated(5000, setting.scratch)];
if (pairs.length === 0) fail(`${folder} has no .pot file with catalogs beside it`);
if (!setting.gnu) {
  console.log("Give --gnu, a folder with GNU gettext 1.0's commands, for ratios.");
  console.log("Debian has them in the package gettext, though perhaps in an older version.");
}
if (!HAS_GNU_TIME) sayMissing("GNU time, which measures peak memory,", "time");

/** For the parts that compare with GNU alone. */
const withoutBaseline: Setting = { ...setting, baseline: undefined };

const parts: Record<string, () => void | Promise<void>> = {
  fuzzy: () => benchFuzzy(withoutBaseline, pairs),
  linear: () => benchLinear(setting, pairs[0], [1, 10]),
  extract: () => benchExtraction(withoutBaseline, args.sources, 1),
  start: () => benchStart(setting, pairs[0]),
  library: async () => (await import("./library.ts")).benchLibrary(pairs[0], setting.rounds),
  runtime: async () => (await import("./runtime.ts")).benchRuntime(pairs[0], setting.rounds),
  project: () => benchProject(setting, folder),
  django: () => benchDjango(setting),
  check: () => benchCheck(setting, pairs[0], folder),
  diff: () => benchDiff(setting, pairs[0]),
  import: () => benchImport(setting, pairs[0]),
  node: () => benchNode(setting, pairs[0], folder),
  scaling: () => benchScaling(setting, pairs[0]),
  setup: () => benchSetup(setting, args.project && resolve(args.project)),
  huge: () => benchLinear(setting, pairs[0], [100]),
  "huge-extract": () => benchExtraction(withoutBaseline, args.sources, 10),
  "huge-fuzzy": () => benchLargeFuzzy(withoutBaseline),
};
for (const name of args.only?.split(",") ?? Object.keys(parts)) {
  if (!Object.hasOwn(parts, name)) fail(`--only takes ${Object.keys(parts).join(", ")}`);
  await parts[name]();
}
