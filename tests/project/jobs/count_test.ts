import { assertEquals } from "@std/assert";
import { projectStatus } from "../../../lib/project/mod.ts";
import { entry, header, latin1, utf8 } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { config } from "../../support/projects.ts";

const TEMPLATE = header() + ["a", "b", "c", "d"].map((msgid) => entry(msgid)).join("");
const GERMAN = header() + entry("a", "A") + entry("b", "B", "fuzzy") + entry("gone", "G");

/** Each catalog's translated, fuzzy and missing messages, and then the diagnostics. */
async function counts(contents: Record<string, string | Uint8Array>, options = {}) {
  const { files } = inMemory({});
  for (const [path, content] of Object.entries(contents)) {
    files.writeFile(path, typeof content === "string" ? utf8(content) : content, {
      durable: false,
    });
  }
  const { catalogs, diagnostics } = await projectStatus(files, options);
  return catalogs.map((one) => `${one.language} ${one.translated} ${one.fuzzy} ${one.missing}`)
    .concat(diagnostics.map(({ severity, code, file }) => `${severity} ${code} ${file}`));
}

Deno.test("the total is the template's, or without one the catalog's", async () => {
  assertEquals(await counts({ "po/app.pot": TEMPLATE, "po/de.po": GERMAN }), ["de 1 1 2"]);
  assertEquals(await counts({ "po/de.po": GERMAN }), ["de 2 1 0"]);
});

Deno.test("an obsolete entry, or one in another context, translates nothing", async () => {
  const german = header() + 'msgctxt "x"\n' + entry("a", "A") + '#~ msgid "b"\n#~ msgstr "B"\n';
  assertEquals(await counts({ "po/app.pot": TEMPLATE, "po/de.po": german }), ["de 0 0 4"]);
});

Deno.test("the source language's catalog stands for a template", async () => {
  const set = config({ catalogs: "po/{language}.po", sourceLanguage: "en" });
  assertEquals(
    await counts({ ...set, "po/en.po": TEMPLATE, "po/de.po": GERMAN }),
    ["de 1 1 2", "en 4 0 0"],
  );
});

Deno.test("a base supplies what a regional catalog has no entry for", async () => {
  const contents = { "po/app.pot": TEMPLATE, "po/de.po": GERMAN };
  assertEquals(
    await counts({ ...contents, "po/de_AT.po": header() + entry("c", "C") }, { fallback: true }),
    ["de 1 1 2", "de_AT 2 0 2"],
  );
});

Deno.test("messages match whatever the charsets are", async () => {
  const inUtf8 = header() + entry("café", "x");
  for (
    const other of [
      latin1(header("ISO-8859-1") + entry("café", "x")),
      latin1(header("ISO-8859-1") + entry("caf\\351", "x")),
      header("no-such") + entry("café", "x"),
    ]
  ) {
    assertEquals((await counts({ "po/app.pot": inUtf8, "po/de.po": other }))[0], "de 1 0 0");
    assertEquals((await counts({ "po/app.pot": other, "po/de.po": inUtf8 }))[0], "de 1 0 0");
  }
});

Deno.test("a template that is of no use is reported once, and the catalogs count alone", async () => {
  for (
    const [template, expected] of [
      ['msgid "a', "error unterminated-string po/app.pot"],
      ["", "warning empty-catalog po/app.pot"],
      [header(), "warning empty-catalog po/app.pot"],
    ]
  ) {
    assertEquals(
      await counts({ "po/app.pot": template, "po/de.po": GERMAN, "po/fr.po": GERMAN }),
      ["de 2 1 0", "fr 2 1 0", expected],
    );
  }
});

Deno.test("a message that the template has twice counts once", async () => {
  const template = TEMPLATE + entry("a");
  assertEquals(await counts({ "po/app.pot": template, "po/de.po": GERMAN }), ["de 1 1 2"]);
});
