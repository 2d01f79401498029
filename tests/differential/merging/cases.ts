// Merges of generated files with random options, and then the commands that take up the result.

import { type Random, seededRandom } from "../../../tools/support/random.ts";
import { type Case, observe } from "../compare.ts";
import { COMPILE_OPTIONS, PROGRESS, STATISTICS } from "../corpus.ts";
import { generateFiles, type MergeFiles } from "./catalogs.ts";

/** A probability, and the choices of which one is then given. */
type Chance = [number, ...string[]];

const MERGING: Chance[] = [
  [0.4, "-C one.po", "-C one.po", "-C one.po -C two.po", "-C /dev/null -C two.po"],
  [0.4, "--previous"],
  [0.2, "-N"],
  [0.1, "-m"],
  [0.1, "--lang=pt_BR", "--lang="],
  [0.3, "-q", "-v"],
];
const LAYOUT: Chance[] = [
  [0.4, "-s", "-F"],
  [0.2, "--no-wrap", "-w 30", "-w 0", "-w 120"],
  [0.15, "--no-location", "--add-location=file"],
  [0.08, "-i"],
  [0.08, "-E"],
  [0.1, "--force-po"],
];
const UPDATING: Chance[] = [[1, "-U"], [0.2, "--backup=off", "--backup=t", "--suffix=.bak"]];

function choose(random: Random, chances: Chance[]): string[] {
  return chances.flatMap(([probability, ...choices]) =>
    random.chance(probability) ? random.pick(choices).split(" ") : []
  );
}

/** Whether non-ASCII text has no charset declared above it. GNU writes such files, and refuses them. */
function lacksCharset(catalog: Uint8Array): boolean {
  return new TextDecoder().decode(catalog).split(/^domain .*/m).some((domain) => {
    const first = domain.trimStart().split("\n\n")[0].replace(/^#.*\n?/gm, "");
    const declares = /^msgid +""\nmsgstr[^]*charset=(?!CHARSET)/.test(first);
    return !declares && /[^\0-\x7f]|\\[23]\d\d/.test(domain);
  });
}

/** A merge of the same files as .properties or .strings. */
async function flatCases(
  gnu: string,
  random: Random,
  inputs: MergeFiles,
  label: string,
): Promise<Case[]> {
  const syntax = random.pick(["properties", "stringtable"]), files: Case["files"] = {};
  for (const name of ["old.po", "new.pot"]) {
    const argv = ["msgcat", `--${syntax}-output`, name, "-o", "flat"];
    const flat = (await observe(gnu, { argv, files: inputs })).bytes.get("flat");
    // GNU misreads a line that ends in an escaped backslash.
    if (!flat || new TextDecoder().decode(flat).includes("\\\n")) return [];
    files[name] = flat;
  }
  const options = choose(random, [[1, "-U", `--${syntax}-output`], ...MERGING.slice(1), ...LAYOUT]);
  return [{
    argv: ["msgmerge", `--${syntax}-input`, "old.po", "new.pot", ...options],
    files,
    label,
  }];
}

async function casesOfSeed(gnu: string, seed: number): Promise<Case[]> {
  const random = seededRandom(seed), isFlat = random.chance(0.1);
  const inputs = generateFiles(random, isFlat), label = `seed ${seed}:`;
  const syntax = choose(random, [[isFlat ? 1 : 0, "-p", "--stringtable-output"]]);
  const stderr = isFlat ? undefined : PROGRESS;
  const options = () => choose(random, [...MERGING, ...LAYOUT]);
  const merge = (old: string, argv: string[], files: Case["files"] = inputs): Case => (
    { argv: ["msgmerge", old, "new.pot", ...argv], files, label, stderr }
  );
  const kept = options();
  const cases = [
    merge("old.po", [...kept, ...syntax, ...choose(random, [[0.2, "--strict", "--for-msgfmt"]])]),
    random.chance(0.3)
      ? merge("/dev/null", ["-C", "old.po", ...options()])
      : merge("old.po", [...choose(random, UPDATING), ...options()]),
  ];

  if (isFlat) cases.push(...await flatCases(gnu, random, inputs, label));

  const { bytes } = await observe(gnu, merge("old.po", [...kept, "-o", "merged.po"]));
  const merged = bytes.get("merged.po");
  if (!merged || lacksCharset(merged)) return cases;
  // A build runs the same merge again and again, with a template of which only the date is new.
  const redated = new TextDecoder().decode(inputs["new.pot"]).replace("Date: 202", "Date: 203");
  const files = { ...inputs, "merged.po": merged, "new.pot": redated };
  const compiling = [
    ...random.chance(0.6) ? random.pick(COMPILE_OPTIONS) : [],
    ...choose(random, [[0.4, "-c", "--check-format"], [0.5, "--statistics"]]),
  ];
  const filling = [...choose(random, [...LAYOUT, [0.2, "--lang=en"]]), ...syntax];
  return cases.concat(
    merge("merged.po", [...choose(random, UPDATING), ...random.pick([kept, options()])], files),
    random.chance(0.7)
      ? { argv: ["msgfmt", "merged.po", ...compiling], files, label, stderr: STATISTICS }
      : { argv: ["msgen", "merged.po", ...filling], files, label },
  );
}

export async function mergingCases(gnu: string, count: number, firstSeed: number): Promise<Case[]> {
  const cases: Case[] = [];
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    cases.push(...await casesOfSeed(gnu, seed));
  }
  return cases;
}
