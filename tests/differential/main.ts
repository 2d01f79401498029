// Compares our commands with GNU's.
//
//   deno task differential --gnu GNU_BIN [--corpus FOLDER] [--mo FOLDER] [--sources FOLDER] [--full] [SUITE]...

import { parseArgs } from "@std/cli/parse-args";
import { resolve } from "@std/path";
import { inRepository } from "../../tools/support/repository.ts";
import { commandLineCases } from "./command_lines.ts";
import { compareCases, type Tally } from "./compare.ts";
import { corpusCases, installedCases } from "./corpus.ts";
import { comparePatterns, filteringCases, filteringCorpusCases } from "./filtering.ts";
import { compareFormatSpans } from "./format_spans.ts";
import { compareFormats } from "./formats.ts";
import { generatedCases } from "./generated.ts";
import { packagedCases, writtenCases } from "./languages/sample.ts";
import { SAMPLES } from "./languages/samples.ts";
import { mergingCases } from "./merging/cases.ts";
import { newLanguageCases } from "./new_languages.ts";
import { otherFormatCases, otherFormatCorpusCases } from "./other_formats.ts";
import { checkPseudoLocales } from "./pseudo_locales.ts";
import { compareRuntime } from "./python_runtime.ts";
import { combiningCases, combiningCorpusCases } from "./combining.ts";
import { javascriptCases } from "./javascript_sources.ts";
import { pythonSources } from "./python_sources.ts";
import { templateCases } from "./templates.ts";
import { realSourceCases, xgettextCases } from "./xgettext.ts";

const args = parseArgs(Deno.args, {
  string: ["gnu", "corpus", "mo", "sources", "seed"],
  boolean: ["full"],
});
if (!args.gnu) {
  console.error(
    "usage: --gnu GNU_BIN [--corpus FOLDER] [--mo FOLDER] [--sources FOLDER] [--seed N] [--full] [SUITE]...",
  );
  Deno.exit(2);
}
const gnu = resolve(args.gnu), seed = Number(args.seed ?? 1), { full } = args;
const folders = { gnu, ours: resolve(Deno.env.get("MSGKIT_BIN") ?? inRepository("dist", "bin")) };

/** A comparison that prints its own details counts as one case. */
function runScript(name: string): Tally {
  const args = ["run", "-A", inRepository("tests", "differential", name), gnu];
  const { success, stdout } = new Deno.Command(Deno.execPath(), { args }).outputSync();
  return { passed: +success, failures: success ? [] : [new TextDecoder().decode(stdout)] };
}

const suites: Record<string, (() => Tally | Promise<Tally>) | undefined> = {
  "command-lines": () => compareCases(folders, commandLineCases()),
  generated: () => compareCases(folders, generatedCases(full ? 300 : 40, seed)),
  merging: async () => compareCases(folders, await mergingCases(gnu, full ? 1000 : 50, seed)),
  msginit: () => compareCases(folders, newLanguageCases()),
  combining: () => compareCases(folders, combiningCases(full ? 200 : 10, seed)),
  filtering: () => compareCases(folders, filteringCases(full ? 150 : 10, seed)),
  patterns: () => comparePatterns(gnu, full ? 3000 : 500, seed),
  "other-formats": () => compareCases(folders, otherFormatCases(full ? 150 : 10, seed)),
  xgettext: () => compareCases(folders, xgettextCases(full ? 300 : 20, seed)),
  python: () => compareCases(folders, pythonSources(seed, full ? 300 : 20)),
  javascript: () => compareCases(folders, javascriptCases(full ? 200 : 20, seed)),
  templates: async () => compareCases(folders, await templateCases(full ? 50 : 5, seed)),
  sources: args.sources && (() => compareCases(folders, realSourceCases(resolve(args.sources)))),
  ...Object.fromEntries(SAMPLES.map((sample) => [
    sample.language.toLowerCase(),
    () =>
      compareCases(folders, [...writtenCases(sample, seed, full), ...packagedCases(sample, full)]),
  ])),
  "combining-corpus": args.corpus &&
    (() => compareCases(folders, combiningCorpusCases(resolve(args.corpus), full))),
  "filtering-corpus": args.corpus && full
    ? () => compareCases(folders, filteringCorpusCases(resolve(args.corpus)))
    : undefined,
  "other-formats-corpus": args.corpus && full
    ? () => compareCases(folders, otherFormatCorpusCases(resolve(args.corpus)))
    : undefined,
  formats: () => compareFormats(gnu, full ? 5000 : 1000, seed),
  "format-spans": () => compareFormatSpans(gnu, full ? 2000 : 200, seed),
  "pair-files": () => runScript("pair_files.ts"),
  charsets: full ? () => runScript("charsets.ts") : undefined,
  wrapping: full ? () => runScript("po_writer.ts") : undefined,
  runtime: args.mo && (() => compareRuntime(resolve(args.mo), full ? 1 : 10)),
  pseudo: args.corpus && (() => checkPseudoLocales(gnu, resolve(args.corpus))),
  corpus: args.corpus &&
    (() => compareCases(folders, corpusCases(resolve(args.corpus), gnu, full))),
  installed: args.mo &&
    (() => compareCases(folders, installedCases(resolve(args.mo), gnu, full ? 1 : 50))),
};

/**
 * The fewest cases of a suite that both sides must accept and agree on: about half of what a run
 * has. Without it, a generator that makes nothing, or only rubbish, would pass. The suites that are
 * left out read the user's folder, or count as one case, and need one.
 */
const FLOORS: Record<string, number> = {
  "command-lines": 80,
  generated: 70,
  merging: 90,
  msginit: 20,
  combining: 50,
  filtering: 60,
  patterns: 200,
  "other-formats": 30,
  xgettext: 40,
  python: 10,
  javascript: 10,
  templates: 50,
  formats: 25_000,
  "format-spans": 7000,
};

let passed = 0, failed = 0;
for (
  const name of args._.length > 0 ? args._ : Object.keys(suites).filter((name) => suites[name])
) {
  const suite = suites[name];
  if (!suite) throw new Error(`there is no suite ${name}, or it needs a folder or --full`);
  const start = performance.now();
  const tally = await suite();
  const accepted = tally.passed - (tally.refused ?? 0), floor = FLOORS[name] ?? 1;
  if (accepted < floor) {
    tally.failures.unshift(`${name}: only ${accepted} accepted cases agree; ${floor} are needed`);
  }
  for (const failure of tally.failures.slice(0, 30)) console.log("DIFFERS", failure);
  const skipped = tally.skipped ? `, ${tally.skipped} where GNU crashes or drops text` : "";
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  console.log(
    `${name}: ${tally.passed} agree (${accepted} accepted), ${tally.failures.length} differ${skipped} (${seconds} s)`,
  );
  passed += tally.passed;
  failed += tally.failures.length;
}
console.log(`comparisons: ${passed} agree, ${failed} differ`);
Deno.exit(failed > 0 ? 1 : 0);
