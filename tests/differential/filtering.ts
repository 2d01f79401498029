// Cases for msggrep, msgcomm, msgfilter and msgexec.

import { join } from "@std/path";
import { CatalogError, parsePo } from "../../mod.ts";
import { lineTest } from "../../lib/regex/line_test.ts";
import { findCatalogs } from "../../tools/support/files.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";
import { entry, header, latin1 } from "../support/catalogs.ts";
import type { Case, Tally } from "./compare.ts";
import { generateCatalog } from "./generated.ts";

const words = (lines: string) => lines.split(/\s+\|\s+/).map((line) => line.split(" "));

/** GNU matches characters, as we always do, only in a locale with the catalog's charset. */
const env = { LC_ALL: "C.UTF-8" };

const LAYOUTS = words(`--no-wrap | -w40 | --indent | --strict | --sort-output | --sort-by-file
  | --no-location | --force-po | --escape | -p | --stringtable-output`);
const SEARCHES = words(`-K -e file | -K -E -e ^(open|save).*s$ | -T -F -i -e OPEN -e %D | -J -e .
  | -C -e ^$ | -X -e hint | -N a.c | -N [b-d].? -N ./* | -W fuzzy | -S c-format | -S no-c-format
  | -S no-wrap | -M messages | -T -e \\<the\\> -K -e ^% | -T -e ^$ | -T -e \\(e\\).*\\1`);
const COUNTS = words("-u | ->0 | ->2 | -<3 | ->1 -<3 | ->0 -t UTF-8");
const FILTERS = words(`quot | boldquot | recode-sr-latin | cat | --keep-header tr a-m A-M
  | sed -e s/file/"&"/g | --keep-header --newline sed -n -e p -e p | --keep-header sed d`);
const SHOW_VARIABLES = ["sh", "-c", "env | grep -a '^MSG[EF]' | sort; cat"];

/** Fixed command lines, and then `count` rounds of seeded catalogs. Needs no outside files. */
export function* filteringCases(count: number, firstSeed: number): Generator<Case> {
  yield* fixedCases();
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    for (const test of seededCases(seededRandom(seed))) yield { ...test, label: `seed ${seed}:` };
  }
}

function* seededCases(random: Random): Generator<Case> {
  const maybe = (sets: string[][]) => random.chance(0.6) ? random.pick(sets) : [];
  const layout = maybe(LAYOUTS), isFlat = /^-p|stringtable/.test(layout.join());
  const first = generateCatalog(random, { isFlat, charset: "UTF-8" });
  const files = {
    "a.po": first,
    "b.po": generateCatalog(random, { isFlat }),
    "c.pot": generateCatalog(random, { isFlat, isTemplate: true }),
    "copy.po": first,
  };
  const inputs = random.pick(words("a b | b a c | c a copy | a copy"));
  const lines = [
    ["msggrep", "a", ...random.pick(SEARCHES), ...maybe(SEARCHES), ...maybe([["-v"]]), ...layout],
    ["msgcomm", ...inputs, ...maybe(COUNTS), ...layout],
    ["msgfilter", "-i", random.pick("ab"), ...layout, ...random.pick(FILTERS)],
    [
      "msgexec",
      "-i",
      ...random.pick([["b", "0"], ["b", "--newline", "cat"], ["a", ...SHOW_VARIABLES]]),
    ],
  ];
  for (const argv of lines) yield { argv, files, env };
}

/** Every text of up to `length` of these characters, each as a translation. */
function everyText(characters: string[], length: number): string {
  const texts = [""];
  for (const text of texts) {
    if (text.length < length) texts.push(...characters.map((char) => text + char));
  }
  return header() +
    texts.map((text, index) => entry(`m${index}`, JSON.stringify(text).slice(1, -1))).join("");
}

const CYRILLIC = Array.from({ length: 256 }, (_, index) => String.fromCharCode(0x400 + index));

const FILES = {
  "a.po": header() + "# note\n#: src/a.c:1 b[1].c\n" + entry("one", "eins\\n\\nzwei", "wrap") +
    '#, fuzzy\n#| msgctxt "c"\n#| msgid "p"\n#| msgid_plural "ps"\nmsgctxt ""\nmsgid "file"\n' +
    'msgid_plural "files"\nmsgstr[0] "Datei"\nmsgstr[1] ""\n\n#~ msgid "old"\n#~ msgstr "alt"\n',
  "b.po": header() + "# other\n" + entry("one", "", "no-wrap, c-format") + entry("two", "zwei") +
    '#~ msgid "old"\n#~ msgstr "älter"\n',
  "domains.po": header() + entry("one", "eins") + 'domain "d"\n' + entry("two", "zwei"),
  "unknown.po": header("foo") + "#: a.c\n" + entry("one", "1"),
  "twice.po": header() + entry("one", "1") + entry("one", "2"),
  "sub/latin.po": latin1(header("ISO-8859-1") + "# é\n" + entry("one", 'é \\"a\\"')),
  "a.properties": 'one=\\u00e9 "a"\ntwo=zwei\n',
  "list": "a.po\nb.po\n",
  "patterns": "^one\nold\n",
  "unended": "^one",
  "script.sed": "s/eins/EINS/\n",
};

const FIXED = words(`msggrep a.po | msggrep a.po -v | msggrep a.po -e x | msggrep a.po -K
  | msggrep a b -K -e x | msggrep a -K -f patterns -e files | msggrep a -K -f unended -f unended
  | msggrep a -K -f /dev/null | msggrep a -K -f /dev/null -e one | msggrep a -K -f none
  | msggrep a -K -e one -T -e alt -K -F | msggrep a -J --regexp= | msggrep a -T -e ^$
  | msggrep a -K -e one --regexp= | msggrep a -K --regexp= -e one | msggrep a -N *a.c
  | msggrep a -N */* | msggrep a -N b[1].c | msggrep a -N b\\[?].c | msggrep a -N src[/]a.c
  | msggrep a -N [!a]* | msggrep a -S wrap -W other -S fuzzy | msggrep domains -M d
  | msggrep domains -M d -v | msggrep domains -K -e one | msggrep a -s | msggrep a -K -e \\(
  | msggrep -P a.properties -K -e two -o out | msggrep -D sub latin -K -e one
  | msgcomm a | msgcomm a.po a.po | msgcomm -f list | msgcomm b a --output=out | msgcomm a b -<1
  | msgcomm a b -u ->1 | msgcomm a twice | msgcomm a domains | msgcomm domains b -u
  | msgcomm sub/latin a | msgcomm a b --omit-header | msgcomm a b -t ISO-8859-1 | msgcomm a b ->x
  | msgfilter -i a | msgfilter -i a sed | msgfilter -i a -o out sed -f script.sed
  | msgfilter -i a -i b cat | msgfilter -i a -o out false | msgfilter -i a no-such-program
  | msgfilter -i a quot x | msgfilter -i a -- sed -- s/e/E/ | msgfilter -i a sed -n -- /^C/p
  | msgfilter -i a --newline tr -d \\n | msgfilter -i a --keep-header tr e \\0 | msgfilter -i a -e cat
  | msgfilter -i sub/latin quot | msgfilter -i sub/latin sed s/ISO-8859-1/KOI8-R/
  | msgfilter -Pp -i a.properties boldquot | msgfilter -P -i a.properties cat
  | msgfilter -i domains -sE cat | msgexec | msgexec -i a --newline 0 | msgexec -i a 0 x
  | msgexec -i a no-such-program | msgexec -i a grep -c -- -*eins | msgexec -D sub -i latin cat
  | msgexec -P -i a.properties 0 | msgexec -i a -i b 0 | msgexec -i a echo --help
  | msggrep unknown -K -e one | msggrep unknown -N a.c | msgfilter -i unknown cat
  | msgexec -i unknown cat | msgexec -i unknown 0 | msgfilter -i b sed s/UTF-8/foo/`);

function* fixedCases(): Generator<Case> {
  const lines = [
    ...FIXED,
    ["msgexec", "-i", "a", ...SHOW_VARIABLES],
    ["msgexec", "-D", "sub", "-i", "latin", ...SHOW_VARIABLES],
    ["msgfilter", "-i", "a", "--keep-header", ...SHOW_VARIABLES],
    ["msgexec", "-i", "a", "sh", "-c", "cat; exit $((7 * ${MSGEXEC_PLURAL_FORM:-0}))"],
    ["msgexec", "-i", "a", "sh", "-c", "cat; kill $$"],
  ];
  for (const argv of lines) yield { argv, files: FILES, env: { ...env, MSGEXEC_MSGCTXT: "stale" } };
  const texts = {
    "quot": everyText([..."a \n\"'`"], 5),
    "boldquot": everyText([..."a \"'`"], 4),
    "recode-sr-latin": everyText([..."ЉЊЏAaЫŠ "], 3) +
      CYRILLIC.map((char, index) => entry(`c${index}`, `${char} Љ${char} ${char}Џ`)).join(""),
  };
  for (const [filter, text] of Object.entries(texts)) {
    yield { argv: ["msgfilter", "-i", "a.po", filter], files: { "a.po": text } };
  }
}

export function* filteringCorpusCases(folder: string): Generator<Case> {
  const catalogs = findCatalogs(folder).map(({ catalog }) => catalog);
  for (const [index, catalog] of catalogs.entries()) {
    const turn = (sets: string[][]) => sets[index % sets.length];
    const charset = /charset=([\w-]*)/.exec(Deno.readTextFileSync(catalog))?.[1].toUpperCase();
    // GNU does not search the text of a template.
    const plain = charset === "CHARSET" ? ["-N", "*.c"] : ["-K", "-e", "file"];
    yield { argv: ["msggrep", catalog, ...charset === "UTF-8" ? turn(SEARCHES) : plain], env };
    yield { argv: ["msgcomm", catalog, catalogs.at(index - 1)!, ...turn([[], ...COUNTS])] };
    yield { argv: ["msgfilter", "-i", catalog, ...turn(FILTERS.slice(0, 3))] };
    yield { argv: ["msgexec", "-i", catalog, "0"] };
  }
}

const PIECES = String.raw`a a a b b é . * * + ? ^ $ | ( ) ( ) { } , 1 - _ \ \( \) \( \) \| \+ \? \{
  \} {2} {1,} {,1} \{2\} \{1,2\} \1 \w \W \s \S \< \> \b \B \' \. [ ] [ab] [^a] []a] [a-] [+-a]
  [[:alpha:]] [^[:punct:]] [[:space:]1] [[.a.]-b] [[=a=]] (a|b) \(a*\) (ab?)`.split(/\s+/);

/** Seeded regular expressions. Ours run in this process, which is many times quicker. */
export function comparePatterns(gnu: string, count: number, seed: number): Tally {
  const random = seededRandom(seed), tally = { passed: 0, refused: 0, failures: [] as string[] };
  const some = (from: ArrayLike<string>, most: number) =>
    Array.from({ length: 1 + random.below(most) }, () => random.pick(from)).join("");
  const lines = [...new Set(Array.from({ length: 300 }, () => some("aaaabbbé 1_-*+{}()^$|,.", 5)))];
  const path = Deno.makeTempFileSync();
  Deno.writeTextFileSync(path, header() + lines.map((line) => entry(line)).join(""));
  for (let round = 0; round < count; round++) {
    const pattern = some(PIECES, 5), syntax = random.pick(["basic", "extended"] as const);
    // In this locale GNU refuses a range that is not ASCII.
    if (/é-|-é/.test(pattern)) continue;
    const args = [path, "-K", ...syntax === "extended" ? ["-E"] : [], "-e", pattern];
    const run = new Deno.Command(join(gnu, "msggrep"), { args, env }).outputSync();
    if (run.signal) continue;
    const theirs = run.success
      ? parsePo(run.stdout).messages.slice(1).map((m) => m.msgid)
      : "refused";
    let ours: string[] | string = "refused";
    try {
      ours = lines.filter(lineTest([pattern], { syntax, ignoreCase: false }));
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
    }
    const [a, b] = [ours, theirs].map((found) => JSON.stringify(found));
    if (a !== b) {
      tally.failures.push(`${syntax} ${pattern}: ours ${a.slice(0, 70)}, GNU ${b.slice(0, 70)}`);
    } else {
      tally.passed++;
      if (!run.success) tally.refused++;
    }
  }
  Deno.removeSync(path);
  return tally;
}
