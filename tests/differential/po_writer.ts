// Compares the PO writer with GNU gettext 1.0, on the given files or else on random strings.
// Run: deno run -A tests/differential/po_writer.ts GNU_BIN_DIRECTORY [FILE.po ...]

import { createMessage, type Message } from "../../lib/catalog/message.ts";
import { charsetOf, resolveCharset } from "../../lib/charset/catalog_charset.ts";
import type { StringifyOptions } from "../../lib/syntax/po/write/options.ts";
import { parsePo } from "../../lib/syntax/po/read/parse.ts";
import { encodePo } from "../../lib/syntax/po/write/stringify.ts";
import { traitsOf } from "../../lib/syntax/po/wrap/unicode/traits.ts";
import { SAMPLES } from "./formats.ts";
import { seededRandom } from "../../tools/support/random.ts";

const [gnuBin, ...files] = Deno.args;

const STYLES: [string, StringifyOptions][] = [
  ["--width=79", {}],
  ["--width=-1", { width: -1 }],
  ["--width=20", { width: 20 }],
  ["--width=33 --indent", { width: 33, indent: true }],
  ["--width=40 --escape --strict", { width: 40, escape: true, strict: true }],
  ["--no-wrap --add-location=file", { wrap: false, references: "file" }],
];

let failures = 0;

function compare(file: string): void {
  const catalog = parsePo(Deno.readFileSync(file));
  const charset = charsetOf(catalog.messages), { name } = charset;
  for (const [flags, options] of STYLES) {
    // Unlike msgcat, msgattrib takes unknown charsets and never converts.
    const args = [...flags.split(" "), "--force-po", file];
    const gnu = new Deno.Command(`${gnuBin}/msgattrib`, { args }).outputSync();
    if (!gnu.success) {
      failures++;
      console.log(`${file} ${flags}: GNU failed (${gnu.signal ?? gnu.code})`);
      continue;
    }
    const ours = encodePo(catalog, { ...options, unknownFlags: "drop" });
    const [expected, actual] = [gnu.stdout, ours].map((bytes) =>
      charset.decode(bytes).split(options.strict ? "\n#\n" : "\n\n")
    );
    const differing = [...actual.keys()].filter((i) => expected[i] !== actual[i]);
    if (differing.length === 0 && expected.length === actual.length) continue;
    failures++;
    console.log(`${name} ${file} ${flags}: ${differing.length} of ${actual.length} entries differ`);
    differing.sort((a, b) => actual[a].length - actual[b].length);
    for (const i of differing.slice(0, 6)) {
      console.log(`  GNU  ${show(expected[i])}\n  ours ${show(actual[i])}`);
    }
  }
}

function show(entry = ""): string {
  return entry.replaceAll('"\n"', "¦").replaceAll("\n", " ").replace(/[^ -~¦]/gu, (char) => {
    const code = char.codePointAt(0)!;
    return `<${code.toString(16)} ${traitsOf(code).lineClass}>`;
  });
}

const random = seededRandom(Number(Deno.env.get("SEED") ?? 1)), { pick } = random;

/** Characters of the charset, grouped so that each combination of traits is as likely. */
function characterGroups(name: string): string[][] {
  const charset = resolveCharset(name), chars: string[] = [];
  for (let code = 0x80; code < (name === "UTF-8" ? 0x20000 : 0x10000); code++) {
    const char = String.fromCodePoint(code);
    if (
      (char.isWellFormed() || (name === "UNKNOWN" && code >= 0xdc80)) && charset.canEncode(char)
    ) chars.push(char);
  }
  return [...Map.groupBy(chars, (char) => traitsOf(char.codePointAt(0)!)).values()];
}

function randomMessages(name: string, count: number): Message[] {
  const groups = characterGroups(name);
  const ascii = [..."ab1 .,:;?+=_~-/()[]{}<%$\\\"'!|\t\n\x01", "word", "% d", "%-5s", "%%"];
  return Array.from({ length: count }, (_, i) => {
    // A small alphabet for each string makes the rules that span several characters come up.
    const alphabet = Array.from(
      { length: 5 },
      () => pick(pick([true, false]) ? pick(groups) : ascii),
    );
    alphabet.push(" ");
    const text = () => Array.from({ length: pick([3, 5, 8, 30]) }, () => pick(alphabet)).join("");
    return createMessage({
      msgid: String(i),
      msgstr: [text()],
      flags: pick([[], [], ["c-format"]]),
      previous: i % 8 === 0 ? { msgid: text() } : undefined,
      obsolete: i > count * 0.9,
    });
  });
}

/** Strings of every format language, with breakable text in and around their directives. */
function formatMessages(): Message[] {
  return Object.entries(SAMPLES).flatMap(([name, sample]) => {
    // GNU aborts on some of the first, and protects other parts of invalid OCaml formats.
    if (name === "object-pascal" || name === "ocaml") return [];
    const text = () =>
      sample.tokens(random).map((token) => token + pick(["", "", " ", " é-b ", "\n", '"'])).join(
        "",
      );
    return Array.from({ length: 200 }, (_, i) =>
      createMessage({
        msgctxt: `${text()} ${name} ${i}`,
        msgid: text(),
        msgstr: [text()],
        flags: [`${name}-format`],
        references: ["é.c:1", "./src/b.c:22", "name"].slice(i % 4),
      }));
  });
}

for (const file of files) compare(file);
if (files.length === 0) {
  const file = Deno.makeTempFileSync({ suffix: ".po" });
  const legacy = [
    "EUC-JP",
    "SHIFT_JIS",
    "BIG5",
    "EUC-KR",
    "GB18030",
    "ISO-8859-8",
    "CP874",
    "UNKNOWN",
  ];
  for (const name of ["UTF-8", ...legacy]) {
    const header = createMessage({ msgid: "", msgstr: [`charset=${name}\n`] });
    const entries = name === "UTF-8"
      ? [...formatMessages(), ...randomMessages(name, 30000)]
      : randomMessages(name, 2000);
    const messages = [header, ...entries];
    Deno.writeFileSync(file, encodePo({ messages }, { wrap: false }));
    compare(file);
  }
  Deno.removeSync(file);
}
console.log(`${failures} comparisons differ`);
Deno.exit(failures === 0 ? 0 : 1);
