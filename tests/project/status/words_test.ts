import { assertEquals } from "@std/assert";
import { projectStatus } from "../../../lib/project/mod.ts";
import { entry, header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { config } from "../../support/projects.ts";

async function words(texts: Record<string, string>, options = {}): Promise<number[]> {
  return (await projectStatus(inMemory(texts).files, options)).languages.map(({ words }) => words);
}

Deno.test("a word has a letter, and is no placeholder, tag or code", async () => {
  for (
    const [msgid, count, flags] of [
      ["Don't re-open 3 files - ever", 4],
      ["%s of %(all)d in `dir`", 2],
      ['<a href="x y">Read</a> {name}<br>now', 2],
      ["See https://example.org/ or --help", 2],
      ["don&apos;t&nbsp;E_xit &app;", 2],
      ["{n, plural, one {# file} other {they''re files}}", 3],
      ["~A of ~D", 1, "lisp-format"],
      ["Открыть файл", 2],
      ["PDFを開く。", 4],
    ] as const
  ) {
    const text = `#, ${flags ?? ""}\nmsgid ${JSON.stringify(msgid)}\nmsgstr ""\n`;
    assertEquals(await words({ "po/de.po": header() + text }), [count], msgid);
  }
});

Deno.test("fuzzy and missing messages count, and a plural's two sources once each", async () => {
  const plural = 'msgid "one file"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""\n';
  const template = header() + entry("done") + entry("a b") + entry("c d e f") + plural;
  const started = header() + entry("done", "x") + entry("a b", "x", "fuzzy") + entry("gone");
  assertEquals(await words({ "po/app.pot": template, "po/ar.po": started, "po/ja.po": started }), [
    9,
    9,
  ]);
});

Deno.test("a key counts as its text", async () => {
  const texts = {
    ...config({ catalogs: "po/{language}.po", sourceLanguage: "en" }),
    "po/en.po": header() + entry("app.title", "My own shop"),
    "po/de.po": header(),
  };
  assertEquals(await words(texts), [3, 0]);
});

Deno.test("what a base language supplies is not left to translate", async () => {
  const texts = {
    "po/de.po": header() + entry("a b", "x") + entry("c"),
    "po/de_AT.po": header() + entry("a b") + entry("c"),
  };
  assertEquals([await words(texts), await words(texts, { fallback: true })], [[1, 3], [1, 1]]);
});
