import { assertEquals, assertStringIncludes } from "@std/assert";
import { runCheck } from "../../../lib/project/commands/check.ts";
import { onOneThread } from "../../../lib/project/jobs/run_jobs.ts";
import { checkProject, type FileSystem } from "../../../lib/project/mod.ts";
import { withFixHints } from "../../../lib/project/tidy/fix_hints.ts";
import { entry, latin1, utf8 } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";

const head = (...fields: string[]) =>
  `# Title\nmsgid ""\nmsgstr ""\n${fields.map((field) => `"${field}\\n"\n`).join("")}\n`;
const type = (charset = "UTF-8") => `Content-Type: text/plain; charset=${charset}`;
const DE = "Language: de", RULE = "Plural-Forms: nplurals=2; plural=(n != 1);";
const PLACEHOLDER = "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;";
const GOOD = head(DE, type());
/** Laid out as no writer would, to show that other lines keep their bytes. */
const BODY = 'msgid   "Open"\nmsgstr ""\n  "Öffnen"\n\n\n';
const plural = (count: number) =>
  'msgid "a"\nmsgid_plural "b"\n' +
  Array.from({ length: count }, (_, i) => `msgstr[${i}] "c"\n`).join("");
const conflict = (ours: string, theirs: string, base?: string) =>
  `<<<<<<< HEAD\n${ours}${
    base === undefined ? "" : "||||||| base\n" + base
  }=======\n${theirs}>>>>>>> topic\n`;
const translations = (...sides: [string, string, string?]) =>
  'msgid "a"\n' + conflict(...sides.map((text) => `msgstr "${text}"\n`) as typeof sides);

async function fixed(content: string | Uint8Array, path = "po/de.po", more = {}) {
  const { files, text } = inMemory(more), paths = [path];
  await files.writeFile(path, typeof content === "string" ? utf8(content) : content, {
    durable: false,
  });
  const result = await checkProject(files, { fix: true, paths });
  return { ...result, text: text(path), bytes: files.readFile(path) };
}

const MENDED: Record<string, [before: string, after: string]> = {
  "a placeholder charset": [head(DE, type("CHARSET")) + BODY, GOOD + BODY],
  "a missing charset": [head(DE, "Content-Type: text/plain") + BODY, GOOD + BODY],
  "a misspelled charset": [head(DE, type("utf8")) + BODY, GOOD + BODY],
  "UTF-8 called ASCII": [head(DE, type("ASCII")) + BODY, GOOD + BODY],
  "UTF-8 called Latin-1": [head(DE, type("ISO-8859-1")) + BODY, GOOD + BODY],
  "a charset against a mark": ["\ufeff" + head(DE, type("ASCII")) + BODY, "\ufeff" + GOOD + BODY],
  "header lines": [head(type(), DE).replaceAll("\\n", "") + BODY, head(type(), DE) + BODY],
  "a missing language": [head(type()) + BODY, GOOD + BODY],
  "an empty language": [head("Language: ", type()) + BODY, GOOD + BODY],
  "a missing rule": [GOOD + plural(2), head(DE, type(), RULE) + plural(2)],
  "a placeholder rule": [head(DE, type(), PLACEHOLDER) + BODY, head(DE, type(), RULE) + BODY],
  "duplicates": [
    GOOD + "#: a.c:1\n" + entry("a", "b") + "# note\n#: b.c:2\n" + entry("a", "b", "x") + BODY,
    GOOD + "# note\n#: a.c:1 b.c:2\n" + entry("a", "b", "x") + BODY,
  ],
  "an obsolete twin": [
    GOOD + '#~ msgid "a"\n#~ msgstr "b"\n\n' + entry("a", "b"),
    GOOD + entry("a", "b"),
  ],
  "a conflict with a blank side": [
    GOOD + translations("", "b") + "\n" + BODY,
    GOOD + entry("a", "b") + BODY,
  ],
  "a conflict that its base decides": [
    GOOD + translations("old", "new", "old"),
    GOOD + 'msgid "a"\nmsgstr "new"\n',
  ],
  "several faults at once": [
    head(type("CHARSET"), PLACEHOLDER).replaceAll("\\n", "") + plural(2) + "\n" + plural(2),
    head(DE, type(), RULE) + plural(2),
  ],
};

for (const [name, [before, after]] of Object.entries(MENDED)) {
  Deno.test(`--fix mends ${name}, and no other line`, async () => {
    for (const end of ["\n", "\r\n"]) {
      const { bytes, diagnostics } = await fixed(before.replaceAll("\n", end));
      const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
      assertEquals([text, diagnostics], [after.replaceAll("\n", end), []]);
      assertEquals((await fixed(bytes)).fixes, []);
    }
  });
}

const LEFT: Record<string, [content: string | Uint8Array, path?: string]> = {
  "a placeholder over other bytes": [latin1(head(DE, type("CHARSET")) + BODY)],
  "Latin-1 called UTF-8": [latin1(GOOD + BODY)],
  "real Latin-1": [latin1(head(DE, type("ISO-8859-1")) + BODY)],
  "bytes that are both GBK and UTF-8": [head(DE, type("GBK")) + BODY],
  "escaped bytes": [head(DE, type("CHARSET")) + entry("a", "\\351")],
  "a template": [head("Language: ", type("CHARSET"), PLACEHOLDER) + plural(2), "po/de.pot"],
  "a wrapped header field": [
    GOOD.replace('"Lang', '"X-A: b "\n"Note: c-"\n"Language: d\\n"\n"Lang'),
  ],
  "a mistyped line end": [GOOD.replace("de\\n", "de/n")],
  "a path without a language": [head(type()) + plural(2), "po/app.po"],
  "another number of forms": [GOOD + plural(3)],
  "two languages' rules": [head("Language: pt", type()) + plural(2), "po/pt_BR.po"],
  "Latvian plurals": [head("Language: lv", type()) + plural(3), "po/lv.po"],
  "a catalog that needs no rule": [GOOD + BODY],
  "different translations": [GOOD + entry("a", "b") + entry("a", "b") + entry("a", "c")],
  "a fuzzy and a finished copy": [GOOD + entry("a", "b") + entry("a", "b", "fuzzy")],
  "contradicting flags": [GOOD + entry("a", "b", "c-format") + entry("a", "b", "no-c-format")],
  "Lingui's two kinds of id": [
    GOOD + entry("a", "b") + "#. js-lingui-explicit-id\n" + entry("a", "b"),
  ],
  "duplicates on one line": [GOOD + 'msgid "a" msgstr "b" msgid "a" msgstr "b"\n'],
  "a real conflict": [GOOD + translations("b", "c")],
  "an unclosed conflict": [GOOD + translations("", "c").replace(/>.*/, "")],
};

for (const [name, [content, path]] of Object.entries(LEFT)) {
  Deno.test(`--fix leaves alone ${name}`, async () => {
    const { bytes, fixes } = await fixed(content, path);
    assertEquals([fixes, bytes], [[], typeof content === "string" ? utf8(content) : content]);
  });
}

Deno.test("--fix leaves a fault whose code is turned off", async () => {
  const sets = [{ catalogs: "po/{language}.po" }], checks = { "charset-spelling": "off" };
  const more = { "msgkit.json": JSON.stringify({ version: 1, sets, checks }) };
  assertEquals((await fixed(head(DE, type("utf8")), "po/de.po", more)).fixes, []);
});

Deno.test("a file that cannot be written is not called mended, and keeps its findings", async () => {
  const { files } = inMemory({ "locked/de.po": head(DE, type("utf8")) });
  const { fixes, diagnostics } = await checkProject(files, { fix: true, paths: ["locked/de.po"] });
  assertEquals([fixes, diagnostics.map(({ code }) => code)], [[], [
    "cannot-write",
    "charset-spelling",
  ]]);
});

const hinted = (files: FileSystem) => runCheck(onOneThread(files), {}, withFixHints);

Deno.test("the hint of each finding that --fix mends names it", async () => {
  for (const [name, [before]] of Object.entries(MENDED)) {
    const { diagnostics } = await hinted(inMemory({ "po/de.po": before }).files);
    assertEquals(diagnostics.length === 0, name.includes("language"), name);
    for (const { hint = "" } of diagnostics) assertStringIncludes(hint, "check --fix", name);
  }
});

Deno.test("no hint offers to declare the charset of a template, or of a file without a header", async () => {
  const { files } = inMemory({ "po/app.pot": head(type("CHARSET")) + BODY, "po/de.po": BODY });
  const found = (await hinted(files)).diagnostics.filter(({ code }) => code === "missing-charset");
  assertEquals(found.map(({ hint }) => hint?.includes("--fix")), [false, false]);
});

Deno.test("a catalog that links give two languages gets neither", async () => {
  const { files } = inMemory({ "po/nb.po": head(type()) + BODY, "po/nn.po": head(type()) + BODY });
  const realPath = (path: string) => files.realPath(path).replace("nn.po", "nb.po");
  assertEquals((await checkProject({ ...files, realPath }, { fix: true })).fixes, []);
});
