/**
 * Compares reading and writing of .properties and .strings files with GNU msgcat, on generated
 * input. The generators stay clear of the departures in docs/reference/compatibility.md.
 *
 *     deno run -A tests/differential/pair_files.ts GNU_BIN [FILES [SEED]]
 */
import type { Catalog } from "../../lib/catalog/catalog.ts";
import { CatalogError } from "../../lib/catalog/diagnostic.ts";
import { createMessage } from "../../lib/catalog/message.ts";
import { parsePo } from "../../lib/syntax/po/read/parse.ts";
import { stringifyPo } from "../../lib/syntax/po/write/stringify.ts";
import { parseProperties } from "../../lib/syntax/properties/parse.ts";
import { stringifyProperties } from "../../lib/syntax/properties/stringify.ts";
import { parseStringTable } from "../../lib/syntax/stringtable/parse.ts";
import { stringifyStringTable } from "../../lib/syntax/stringtable/stringify.ts";
import { seededRandom } from "../../tools/support/random.ts";

const [gnuBin, fileCount = "50", seed = "1"] = Deno.args;
const random = seededRandom(Number(seed));
const HEADER = "Content-Type: text/plain; charset=UTF-8";
const ENTRIES = 30;
const OPTIONS = { unknownFlags: "drop" } as const;

const times = <T>(limit: number, make: () => T) =>
  Array.from({ length: random.below(limit) }, make);
const some = (pieces: string[], limit = 6) => times(limit, () => random.pick(pieces)).join("");
const entries = <T>(make: (index: number) => T) =>
  Array.from({ length: ENTRIES }, (_, i) => make(i));

const TEXT = [..."ab  =:#!/*;'é中😀\t"];
const ESCAPES = ["\\n", "\\t", "\\ ", "\\q", "\\\\x", '\\"', "\\u00e9", "\\u4E2D", "\\101", "\\="];
const FLAGS = ["fuzzy", "c-format", "no-java-format", "no-wrap", "range: 1..4", "range: 2..9", "x"];

function poFile(): string {
  const text = () => some([...TEXT, ...'\\"\n\r\f\v\x01\x7f', "*/"]);
  const comment = () => some([...TEXT, "*/", "\\u"]);
  const messages = entries((i) =>
    createMessage({
      msgid: text() + `<${i}>` + text(),
      msgstr: [text()],
      comments: times(3, comment),
      extractedComments: times(3, comment),
      references: times(12, () => some(["./", "dir/", "é"]) + "f.c" + some([":1", ":27"], 2)),
      flags: times(3, () => random.pick(FLAGS)),
      obsolete: random.chance(0.1),
    })
  );
  return stringifyPo({ messages: [createMessage({ msgid: "", msgstr: [HEADER] }), ...messages] });
}

function propertiesFile(): string {
  const pieces = [...TEXT, ...ESCAPES, "\\\n", "\\\n  ", "\\ud83d\\ude00", "\f"];
  const comment = () =>
    random.pick(["#", "# ", "! ", "#.", "#: a:1 ", "#, " + random.pick(FLAGS) + " "]) +
    some([...TEXT, ...ESCAPES, "\\ud83d"]).replaceAll(/[:!=]/g, "") + ".\n";
  return `=${HEADER}\n` +
    entries((i) =>
      times(3, comment).join("") + random.pick(["", "", "!", " ", "\n", "!\t"]) + `k${i}k` +
      some(pieces, 12) + "\n"
    ).join("");
}

function stringsFile(): string {
  const string = (start = "") => `"${start}${some([...TEXT, ...ESCAPES, "\n", "\\U41x"])}"`;
  const label = () =>
    random.pick([
      "Flag: untranslated",
      "Flag: untranslated",
      "Flag: " + random.pick([...FLAGS, "unmatched"]),
      "File: a.c:" + random.pick(["1", "07", "-1", ""]),
      "Comment:" + some(TEXT),
      "= " + string().replaceAll("\n", "") + some([";", " "]),
      some(TEXT),
    ]);
  const block = () =>
    (some([" ", "*", "\n", "\t"], 3) + label() + some([" ", "*", "\n"], 3)).replaceAll("*/", "* /");
  const gap = () =>
    times(3, () => random.pick([" ", "\n", `/*${block()}*/`, `// ${label()}\n`])).join("");
  return `\ufeff"" = "${HEADER}";\n` + entries((i) => {
    const key = random.chance(0.2) ? `k${i}.x ` : string(`k${i}k`);
    const value = random.pick([key, key, string(), "w:1 "]);
    return gap() + key + gap() + (random.chance(0.9) ? "=" + gap() + value + gap() : "") + ";";
  }).join("");
}

type Case = [
  option: string,
  generate: () => string,
  read: (text: string) => Catalog,
  write: (catalog: Catalog, options: typeof OPTIONS) => string,
];

const CASES: Case[] = [
  ["--properties-output", poFile, parsePo, stringifyProperties],
  ["--stringtable-output", poFile, parsePo, stringifyStringTable],
  ["--properties-input", propertiesFile, parseProperties, stringifyPo],
  ["--stringtable-input", stringsFile, parseStringTable, stringifyPo],
];

function attempt(convert: () => string): string {
  try {
    return convert();
  } catch (error) {
    if (error instanceof CatalogError) return "refused";
    throw error;
  }
}

const path = Deno.makeTempFileSync();
for (const [option, generate, read, write] of CASES) {
  let same = 0, refused = 0;
  for (let i = 0; i < Number(fileCount); i++) {
    const input = generate();
    Deno.writeTextFileSync(path, input);
    const gnu = new Deno.Command(`${gnuBin}/msgcat`, { args: [option, path] }).outputSync();
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    const expected = gnu.success ? decoder.decode(gnu.stdout) : "refused";
    const actual = attempt(() => write(read(input), OPTIONS));
    if (!gnu.success) refused++;
    if (actual === expected) same++;
    else if (i - same < 3) {
      const theirs = expected.split("\n\n"), ours = actual.split("\n\n");
      const at = theirs.findIndex((entry, index) => entry !== ours[index]);
      console.log({ option, file: i, gnu: theirs[at], ours: ours[at] });
      Deno.exitCode = 1;
    }
  }
  console.log(`${option}: ${same} of ${fileCount} files agree; GNU refused ${refused}`);
  // Files that both sides refuse compare no output.
  if (same - refused < Number(fileCount) / 4) Deno.exitCode = 1;
}
Deno.removeSync(path);
