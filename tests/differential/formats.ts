/**
 * Compares the format checks with those of GNU msgfmt, on generated pairs of strings.
 *
 *     deno run -A tests/differential/formats.ts GNU_BIN [PAIRS [SEED [LANGUAGE...]]]
 */
import type { FormatName } from "../../lib/catalog/flags.ts";
import { checkFormatPair } from "../../lib/format/compare_strings.ts";
import { formatLanguage } from "../../lib/format/registry.ts";
import { braceSamples } from "./format_samples/brace.ts";
import { listSamples } from "./format_samples/list.ts";
import { printfSamples } from "./format_samples/printf.ts";
import type { FormatSample, FormatSamples } from "./format_samples/sample.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";

export const SAMPLES: FormatSamples = {
  ...printfSamples,
  ...listSamples,
  ...braceSamples,
};

export type Pair = [source: string, translation: string];

const HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n' +
  'Plural-Forms: nplurals=2; plural=n != 1;\\n"\n';
const HEADER_LINES = 2;
const ENTRY_LINES = 6;

function mutate(tokens: string[], sample: FormatSample, random: Random): string[] {
  const result = [...tokens];
  const at = random.below(tokens.length), token = tokens[at] ?? "";
  const cut = random.below(token.length + 1);
  const other = sample.tokens(random);
  const letter = random.pick(sample.alphabet);
  random.pick([
    () => result.pop(),
    () => result.splice(at, 1),
    () => result.reverse(),
    () => result.push(token),
    () => result.splice(at, 0, other[at] ?? letter),
    () => result[at] = other[at] ?? letter,
    () => result[at] = token.slice(0, -1) + (other.at(-1)?.at(-1) ?? letter),
    () => result[at] = token.slice(0, cut) + letter + token.slice(cut),
    () => result[at] = token.slice(0, cut) + letter + token.slice(cut + 1),
    () => result[at] = token.slice(0, cut) + token.slice(cut + 1),
  ])();
  return result;
}

/** A source, and a translation that is the same, slightly changed or unrelated. */
export function generatePair(sample: FormatSample, random: Random): Pair {
  let source = sample.tokens(random);
  if (random.chance(0.1)) source = mutate(source, sample, random);
  let translation = random.chance(0.1) ? sample.tokens(random) : source;
  for (let n = random.pick([0, 1, 1, 1, 2]); n > 0; n--) {
    translation = mutate(translation, sample, random);
  }
  if (random.chance(0.2)) [source, translation] = [translation, source];
  // The leading letter keeps the strings from being empty, which would mean untranslated.
  // A final newline would bring in another check.
  const join = (tokens: string[]) => ("x" + tokens.join("")).replace(/\n$/, "\nx");
  return [join(source), join(translation)];
}

/** Runs a GNU command on a catalog with the given entries. */
export function runGnu(program: string, args: string[], entries: string[]) {
  const folder = Deno.makeTempDirSync();
  try {
    Deno.writeTextFileSync(`${folder}/in.po`, HEADER + entries.join(""));
    const options = { args: [...args, "in.po"], cwd: folder, env: { LC_ALL: "C" } };
    const { stdout, stderr, signal } = new Deno.Command(program, options).outputSync();
    const decoder = new TextDecoder();
    return { stdout: decoder.decode(stdout), stderr: decoder.decode(stderr), signal };
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** Stands for the answer about an input on which GNU crashes. */
export const CRASHED = "crashed";

/** Maps a batch through `run`, which returns nothing if GNU crashed: then each half is tried. */
export function isolateCrashes<Input, Output>(
  inputs: Input[],
  run: (batch: Input[]) => Output[] | undefined,
): (Output | typeof CRASHED)[] {
  const outputs = run(inputs);
  if (outputs || inputs.length === 1) return outputs ?? [CRASHED];
  const half = inputs.length >> 1;
  return [inputs.slice(0, half), inputs.slice(half)].flatMap((part) => isolateCrashes(part, run));
}

/** GNU's complaint about each pair, if any. Without --check-header, plural forms are lenient. */
export function gnuVerdicts(
  gnuBin: string,
  name: FormatName,
  pairs: Pair[],
  strict: boolean,
): (string | undefined)[] | undefined {
  const entries = pairs.map((pair, i) => {
    const [source, translation] = pair.map((text) => JSON.stringify(text));
    const rest = strict
      ? `msgstr ${translation}\n\n`
      : `msgid_plural ${source}\nmsgstr[0] ${translation}\nmsgstr[1] ${translation}`;
    return `#, ${name}-format\nmsgctxt "${i}"\nmsgid ${source}\n${rest}\n`;
  });
  const { stderr, signal } = runGnu(`${gnuBin}/msgfmt`, ["--check-format", "-oout.mo"], entries);
  if (signal) return undefined;
  const verdicts = new Array<string | undefined>(pairs.length).fill(undefined);
  for (const [, line, complaint] of stderr.matchAll(/^in\.po:(\d+):(?:\d+:)? (.*)/gm)) {
    if (complaint.startsWith("warning")) continue;
    verdicts[Math.floor((Number(line) - 1 - HEADER_LINES) / ENTRY_LINES)] ??= complaint;
  }
  return verdicts;
}

/** Once an earlier argument is left out, GNU looks for JavaScript's `%j` at the wrong place. */
function isKnownDeparture(name: FormatName, [, translation]: Pair, strict: boolean): boolean {
  return name === "javascript" && !strict && /%0*[2-9]\$[^%]*j/.test(translation);
}

/**
 * Checks `count` pairs for each language, strictly and leniently: two verdicts for each pair,
 * unless GNU crashes on it.
 */
export function compareFormats(
  gnuBin: string,
  count: number,
  seed: number,
  names = Object.keys(SAMPLES) as FormatName[],
): { passed: number; failures: string[]; refused: number } {
  const failures: string[] = [];
  let passed = 0, refused = 0;
  for (const name of names) {
    const sample = SAMPLES[name];
    if (!sample) throw new Error(`no samples for ${name}`);
    const random = seededRandom(seed);
    const pairs = Array.from({ length: count }, () => generatePair(sample, random));
    for (const strict of [true, false]) {
      const verdicts = isolateCrashes(pairs, (batch) => gnuVerdicts(gnuBin, name, batch, strict));
      verdicts.forEach((theirs, i) => {
        if (theirs === CRASHED) return;
        const options = { strict, tolerant: false };
        const ours = checkFormatPair(formatLanguage(name), ...pairs[i], options)?.message;
        if (theirs && !ours && isKnownDeparture(name, pairs[i], strict)) return;
        if (theirs) refused++;
        if (!ours === !theirs) return passed++;
        failures.push(
          `${name} ${strict ? "strict" : "lenient"} ${JSON.stringify(pairs[i])}: ` +
            `GNU: ${theirs ?? "passes"}; msgkit: ${ours ?? "passes"}`,
        );
      });
    }
  }
  return { passed, failures, refused };
}

type Comparison = (
  gnuBin: string,
  count: number,
  seed: number,
  names: FormatName[],
) => { passed: number; failures: string[]; refused?: number };

/** Runs a comparison as the command line asks, and prints each language's shortest failures. */
export function report(compare: Comparison): void {
  const [gnuBin, count = "1000", seed = "1", ...chosen] = Deno.args;
  for (const name of (chosen.length > 0 ? chosen : Object.keys(SAMPLES)) as FormatName[]) {
    const { passed, failures, refused } = compare(gnuBin, +count, +seed, [name]);
    const refusals = refused === undefined ? "" : `; GNU refused ${refused}`;
    console.log(`${name}: ${passed} agree, ${failures.length} differ${refusals}`);
    const shortest = failures.sort((a, b) => a.indexOf("]: GNU") - b.indexOf("]: GNU"));
    for (const failure of shortest.slice(0, 8)) console.log("  " + failure);
    if (failures.length > 0) Deno.exitCode = 1;
  }
}

if (import.meta.main) report(compareFormats);
