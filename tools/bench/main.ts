// deno task bench [FOLDER] [--gnu GNU_BIN] [--sources FOLDER] [--only PART,...] [--rounds N] [--languages de,ja]

import { parseArgs } from "@std/cli/parse-args";
import { resolve } from "@std/path";
import { generated, pickPairs } from "./catalogs.ts";
import { benchFuzzy, benchLargeFuzzy, benchLinear, benchStart, type Setting } from "./commands.ts";
import { benchProject } from "./project.ts";
import { benchExtraction } from "./sources.ts";

function fail(message: string): never {
  console.error(message);
  Deno.exit(1);
}

const args = parseArgs(Deno.args, {
  string: ["gnu", "only", "languages", "rounds", "sources"],
  default: { languages: "de,ja", rounds: "11", gnu: Deno.env.get("GNU_GETTEXT_BIN") },
  unknown: (word: string) => word.startsWith("-") ? fail(`unknown option ${word}`) : true,
});
const folder: string | undefined = args._.length > 0 ? resolve(String(args._[0])) : undefined;
const setting: Setting = {
  gnu: args.gnu && resolve(args.gnu),
  scratch: Deno.makeTempDirSync(),
  rounds: Number(args.rounds),
};
addEventListener("unload", () => Deno.removeSync(setting.scratch, { recursive: true }));

const pairs = folder
  ? pickPairs(folder, args.languages.split(","))
  : [generated(5000, setting.scratch)];
if (pairs.length === 0) fail(`${folder} has no .pot file with catalogs beside it`);
if (!setting.gnu) console.log("Give --gnu, a folder with GNU gettext 1.0's commands, for ratios.");

const parts: Record<string, () => void | Promise<void>> = {
  fuzzy: () => benchFuzzy(setting, pairs),
  linear: () => benchLinear(setting, pairs[0], [1, 10]),
  extract: () => benchExtraction(setting, args.sources, 1),
  start: () => benchStart(setting, pairs[0]),
  library: async () => (await import("./library.ts")).benchLibrary(pairs[0], setting.rounds),
  runtime: async () => (await import("./runtime.ts")).benchRuntime(pairs[0], setting.rounds),
  project: () => benchProject(setting, folder),
  huge: () => benchLinear(setting, pairs[0], [100]),
  "huge-extract": () => benchExtraction(setting, args.sources, 10),
  "huge-fuzzy": () => benchLargeFuzzy(setting),
};
for (const name of args.only?.split(",") ?? Object.keys(parts)) {
  if (!Object.hasOwn(parts, name)) fail(`--only takes ${Object.keys(parts).join(", ")}`);
  await parts[name]();
}
