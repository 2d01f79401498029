// Cases for msgfmt --java, --java2, --tcl and --qt.

import { findCatalogs } from "../../tools/support/files.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";
import { entry, header, latin1 } from "../support/catalogs.ts";
import { hasProgram } from "../support/workspace.ts";
import type { Case } from "./compare.ts";
import { STATISTICS } from "./corpus.ts";
import { generateCatalog } from "./generated.ts";

const words = (lines: string) => lines.split(/\s+\|\s+/).map((line) => line.split(" "));

const MODES = words(`--java --source -d . -l de | --java2 --source -d . -r a.b.Texts
  | --tcl -l pt_BR -d . | --qt -o de.qm`);

const plural = (msgid: string) =>
  `msgid "${msgid}"\nmsgid_plural "${msgid}s"\nmsgstr[0] "a"\nmsgstr[1] "b"\n\n`;
const withRule = (rule: string) =>
  header("UTF-8", `Plural-Forms: nplurals=2; plural=${rule};\\n`) + plural("file");

const FILES = {
  "a.po": header("UTF-8", "POT-Creation-Date: 2020\\n") + entry("draft", "x", "fuzzy") +
    entry('$a [b] {c} \\\\ \\" é', "é€😀\\t\\r\\a\\033\\177'\\n;#") + entry("empty"),
  "astral.po": header() + entry("😀", "a"),
  "context.po": header() + 'msgctxt "é"\n' + entry("a", "b") + 'msgctxt "c"\n' + entry("a", "d"),
  "plural.po": withRule("n==1 ? 0 : n%10>=2 && !(n/5-1) || (n ? 0 : n<3) ? (n>1)+0 : n*1"),
  "no-rule.po": plural("file"),
  "bad-rule.po": withRule("x"),
  "latin.po": latin1(header("ISO-8859-1") + entry("one", "é")),
  "bare.po": entry("two", "é"),
  "header.po": header(),
  "domains.po": header() + entry("a", "b") + 'domain "d"\n' + entry("c", "d"),
  "faulty.po": header() + entry("a\\n", "b"),
  "same-hash.po": ["AaAa", "BBBB", "AaBB", "BBAa"].map((key) => entry(key, "x")).join(""),
};

const INPUTS = words(`a | a -f --statistics | astral | context | plural | latin | latin a | a bare
  | header | /dev/null | domains | domains --check-domain | faulty`);

const LINES = words(`--tcl -d . a | --tcl -l x a | --tcl -l x -d . -o y a | --tcl -l x -d none a
  | --tcl -l De_DE.UTF-8@Euro -d . -r x --source a | --tcl -l sr@Latin -d . a | --tcl --qt a
  | --tcl -l C -d . | --qt domains | --qt --strict -o x a | --qt -o - a | --qt -l x a | -r x a
  | --source a | --desktop --qt a | -j --source a | -j --source -d . -o x a | -j --source -d none a
  | -j --java2 --source -d . same-hash | -j --source -d . -r a.1b a | -j --source -d . -l a.b@c a
  | -j --source -d . no-rule | -j --source -d . bad-rule | -j -d . -l sr@latin a
  | --java2 --source -d . --use-untranslated a | --tcl -l x -d . --no-convert latin`);

/** Fixed command lines, and then `count` rounds of seeded catalogs. Needs no outside files. */
export function* otherFormatCases(count: number, firstSeed: number): Generator<Case> {
  const lines = [...LINES, ...MODES.flatMap((mode) => INPUTS.map((input) => [...mode, ...input]))];
  if (hasProgram("javac", "-version")) {
    lines.push("--java2 -d new/dir -r a.B -l de plural".split(" "));
  }
  for (const line of lines) yield { argv: ["msgfmt", ...line], files: FILES, stderr: STATISTICS };
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const random = seededRandom(seed);
    for (const mode of MODES) {
      const isJava = mode[0].startsWith("--java");
      const catalog = random.chance(0.5)
        ? generateCatalog(random, { isFlat: !isJava })
        : manyKeys(random, isJava, mode[0] === "--qt");
      yield {
        argv: ["msgfmt", ...mode, "a.po"],
        files: { "a.po": catalog },
        label: `seed ${seed}:`,
      };
    }
  }
}

/** The hash tables and the methods of a class depend on the number of keys. */
function manyKeys(random: Random, hasPlurals: boolean, hasContexts: boolean): string {
  const length = random.pick([1, 2, 3, 8, 9, 17, 18, 35, 36, 73, 200, 999, 1000, 1500, 3100]);
  return header() + Array.from({ length }, (_, index) => {
    const key = `${random.below(1e6).toString(36)} ${index}`;
    if (hasContexts) return `msgctxt "${key}"\n` + entry(key.slice(0, 2), "x");
    return hasPlurals && random.chance(0.1) ? plural(key) : entry(key, "x");
  }).join("");
}

export function* otherFormatCorpusCases(folder: string): Generator<Case> {
  for (const { catalog } of findCatalogs(folder)) {
    for (const mode of MODES) yield { argv: ["msgfmt", ...mode, catalog] };
  }
}
