import { assertEquals, assertRejects } from "@std/assert";
import {
  checkProject,
  compileProject,
  type CompileProjectOptions,
  projectStatus,
} from "../../../lib/project/mod.ts";
import { CatalogError, Translator } from "../../../mod.ts";
import { entry, header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { config } from "../../support/projects.ts";

const TEMPLATE = header() + entry("a"), GERMAN = header() + entry("a", "Ein");
const FLAT = { catalogs: "po/{language}.po", domain: "app" };

/** Each output with its translation of `msgid`, and then the diagnostics' codes. */
async function made(
  texts: Record<string, string>,
  options: CompileProjectOptions = {},
  msgid = "a",
) {
  const { files } = inMemory(texts);
  const { catalogs, diagnostics } = await compileProject(files, { pseudo: "ltr", ...options });
  return catalogs.map(({ output }) => {
    const bytes = files.readFile(output);
    if (!bytes) return output;
    const translator = output.endsWith(".json")
      ? Translator.fromJson(JSON.parse(new TextDecoder().decode(bytes)))
      : Translator.fromMo(bytes);
    return `${output} ${translator.gettext(msgid)}`;
  }).concat(diagnostics.map(({ code }) => code));
}

Deno.test("a pseudo-locale goes where a language would, even before there is one", async () => {
  const bare = { "po/app.pot": TEMPLATE }, both = { ...bare, "po/de.po": GERMAN };
  assertEquals(await made(bare), ["po/en_XA.mo [āā]"]);
  assertEquals(await made(both, { out: "o", format: "json" }), [
    "o/en_XA/LC_MESSAGES/app.json [āā]",
  ]);
  assertEquals(await made(both, { pseudo: "rtl", dryRun: true }), ["po/ar_XB.mo"]);
  assertEquals(await made(both, { frozen: true }), ["po/en_XA.mo", "out-of-date"]);
  assertEquals(await made({ ...both, ...config({ ...FLAT, output: "l/{language}.json" }) }), [
    "l/en_XA.json [āā]",
  ]);
  assertEquals(await made({ ...bare, "po/pt-BR.po": GERMAN }), ["po/en-XA.mo [āā]"]);
});

Deno.test("without a template, the source language's catalog or the newest one serves", async () => {
  const keys = {
    ...config({ ...FLAT, sourceLanguage: "en" }),
    "po/en.po": header() + entry("app.title", "e"),
    "po/de.po": GERMAN + entry("longer", "länger"),
  };
  assertEquals(await made(keys, {}, "app.title"), ["po/en_XA.mo [ēē]"]);
  const dated = (year: number) => `msgid ""\nmsgstr "POT-Creation-Date: ${year}-01-01\\n"\n`;
  assertEquals(
    await made({
      "po/de.po": dated(2001) + entry("older"),
      "po/fr.po": dated(2002) + entry("a", "un"),
    }),
    ["po/en_XA.mo [āā]"],
  );
  assertEquals(await made({ "po/de.po": header() }), ["project-layout"]);
});

Deno.test("a pseudo-locale never takes the place of a real catalog's output", async () => {
  const real = { "po/app.pot": TEMPLATE, "po/en_XA.po": GERMAN };
  const single = { ...config({ catalogs: "{domain}.po", language: "de" }), "app.po": GERMAN };
  for (const texts of [real, single]) {
    assertEquals(await made(texts), ["project-layout"]);
    assertEquals(await made(texts, { out: "o" }), ["o/en_XA/LC_MESSAGES/app.mo [āā]"]);
  }
});

Deno.test("what cannot go with a pseudo-locale is refused", async () => {
  const texts = { "po/de.po": GERMAN };
  for (const options of [{ min: 0 }, { exempt: ["de"] }, { useFuzzy: true }, { check: true }]) {
    await assertRejects(() => made(texts, options), CatalogError, "cannot go with pseudo");
  }
  const meson = { ...texts, ...config({ ...FLAT, compiler: "Meson" }) };
  await assertRejects(() => made(meson), CatalogError, "Meson compiles");
});

Deno.test("other commands do not see a pseudo-locale's output", async () => {
  for (const path of ["locale/de.po", "locale/de/LC_MESSAGES/app.po"]) {
    const { files } = inMemory({ "locale/app.pot": TEMPLATE, [path]: GERMAN });
    const results = async () => [
      await projectStatus(files),
      await checkProject(files),
      await compileProject(files, { dryRun: true }),
    ];
    const before = await results();
    for (const format of ["mo", "json"] as const) {
      await compileProject(files, { pseudo: "ltr", format });
    }
    assertEquals(await results(), before);
  }
});
