import { assertEquals, assertMatch, assertRejects } from "@std/assert";
import { CatalogError } from "../../../mod.ts";
import { addLanguages } from "../../../lib/project/mod.ts";
import { entry, header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { config, msgidsOf } from "../../support/projects.ts";

const TEMPLATE = header() + entry("Open", ""), GERMAN = header() + entry("Open", "Auf");
const SET = { catalogs: "po/{language}.po", template: "po/app.pot" };

Deno.test("each set spells a language as its runtime does", async () => {
  const cases: [keys: object, present: string, spelled: string][] = [
    [{}, "", "pt_BR zh_Hans sr_Latn sr_Cyrl zh_TW fr ja pt"],
    [{}, "zh_HK", "pt_BR zh_CN sr@latin sr zh_TW fr ja pt"],
    [{}, "LINGUAS", "pt_BR zh_CN sr@latin sr zh_TW fr ja pt"],
    [{ format: "json" }, "LINGUAS", "pt_BR zh_Hans sr_Latn sr_Cyrl zh_TW fr ja pt"],
    [{}, "LINGUAS uz_Latn", "pt_BR zh_Hans sr_Latn sr_Cyrl zh_TW fr ja pt"],
    [{ compiler: "Meson" }, "uz_Latn", "pt_BR zh_CN sr@latin sr zh_TW fr ja pt"],
    [{ domain: "django" }, "", "pt_BR zh_Hans sr_Latn sr_Cyrl zh_Hant fr ja pt"],
    [{ extractor: "Lingui" }, "", "pt-BR zh-Hans sr-Latn sr-Cyrl zh-TW fr ja pt"],
    [{}, "es-MX", "pt-BR zh-Hans sr-Latn sr-Cyrl zh-TW fr ja pt"],
    [{}, "es-mx", "pt-br zh-hans sr-latn sr-cyrl zh-tw fr ja pt"],
    [{ keywords: ["esc_html__"] }, "", "pt_BR zh_CN sr_RS zh_TW fr_FR ja pt_PT"],
  ];
  for (const [keys, present, spelled] of cases) {
    const others = (present.match(/\S+/g) ?? [])
      .map((name) => name === "LINGUAS" ? ["po/LINGUAS", "de"] : [`po/${name}.po`, GERMAN]);
    const { files } = inMemory({
      ...config({ ...SET, ...keys }),
      ...Object.fromEntries(others),
      "po/app.pot": TEMPLATE,
      "po/de.po": GERMAN,
    });
    const given = "PT-br zh-hans sr@latin sr_cyrl zh_TW fr ja pt".split(" ");
    const { catalogs } = await addLanguages(files, given);
    assertEquals(
      catalogs.map(({ language }) => language).join(" "),
      spelled,
      JSON.stringify([keys, present]),
    );
  }
});

Deno.test("a language starts in every set and domain, and no other file changes", async () => {
  const { files, text } = inMemory({
    ...config(SET, { catalogs: "l/{language}/{domain}.po", template: "l/{domain}.pot" }),
    "po/app.pot": TEMPLATE + entry("Shut", ""),
    "po/de.po": GERMAN,
    "l/a.pot": TEMPLATE,
    "l/b.pot": TEMPLATE,
    "l/pl/a.po": GERMAN,
  });
  const { catalogs, lists } = await addLanguages(files, ["pl"]);
  assertEquals(catalogs.map(({ file, outcome }) => `${file} ${outcome}`), [
    "po/pl.po written",
    "l/pl/b.po written",
    "l/pl/a.po unchanged",
  ]);
  assertMatch(text("po/pl.po"), /Language: pl\\n[^]*nplurals=3/);
  assertEquals([text("po/de.po"), text("l/pl/a.po"), lists], [GERMAN, GERMAN, []]);
  assertEquals(files.status("po/LINGUAS"), undefined);
});

Deno.test("a catalog under another spelling, or one that is ignored, is not started again", async () => {
  const { files, text } = inMemory({
    "msgkit.json": JSON.stringify({ version: 1, sets: [SET], ignore: ["po/fr.po"] }),
    "po/app.pot": TEMPLATE + entry("Shut", ""),
    "po/pt_br.po": GERMAN,
    "po/fr.po": GERMAN,
  });
  const { catalogs } = await addLanguages(files, ["pt-BR", "fr"]);
  assertEquals(catalogs.map(({ outcome }) => outcome), ["unchanged", "unchanged"]);
  assertEquals(text("po/fr.po"), GERMAN);
});

Deno.test("LINGUAS gains the language in its place and its style, but not in a dry run", async () => {
  const cases = [
    ["# sorted\nde\nsv\n", "# sorted\nde\nfr\nsv\n"],
    ["de\r\nes", "de\r\nes\r\nfr\r\n"],
    ["de sv\n", "de fr sv\n"],
    ["de es # both\n", "de es fr # both\n"],
    ["de # old one\nes\nsv\nuk\nca\n", "de # old one\nes\nfr\nsv\nuk\nca\n"],
    ["fr de\n", "fr de\n"],
  ];
  for (const [before, after] of cases) {
    const { files, text } = inMemory({ "po/app.pot": TEMPLATE, "po/LINGUAS": before });
    const forecast = await addLanguages(files, ["fr"], { dryRun: true });
    assertEquals([text("po/LINGUAS"), files.status("po/fr.po")], [before, undefined]);
    assertEquals(await addLanguages(files, ["fr"]), forecast);
    assertEquals([text("po/LINGUAS"), msgidsOf(text("po/fr.po"))], [after, ["Open"]]);
  }
});

Deno.test("a language whose catalog failed is not listed", async () => {
  const { files, text } = inMemory({ "po/app.pot": "msgid", "po/LINGUAS": "de\n" });
  const { catalogs } = await addLanguages(files, ["fr"]);
  assertEquals([catalogs[0].outcome, text("po/LINGUAS")], ["failed", "de\n"]);
});

Deno.test("without a template, the messages come from the sources or the newest catalog", async () => {
  const started = async (keys: object) => {
    const { files, text } = inMemory({
      ...config({ catalogs: "po/{language}.po", ...keys }),
      "po/de.po": "# Anna\n" + GERMAN,
      "src/a.c": '_("Shut");',
    });
    await addLanguages(files, ["fr"]);
    assertEquals(/Anna|Auf/.test(text("po/fr.po")), false);
    return msgidsOf(text("po/fr.po"));
  };
  assertEquals(await started({ sources: { include: ["src"] } }), ["Shut"]);
  assertEquals(await started({ extractor: "Sphinx" }), ["Open"]);
});

Deno.test("an unknown language, or a project with no place for one, is refused", async () => {
  const { files } = inMemory({ "po/app.pot": TEMPLATE, "po/de.po": GERMAN });
  for (const name of ["german", "../de", "xx"]) {
    await assertRejects(() => addLanguages(files, ["fr", name]), CatalogError, "no language");
  }
  assertEquals(files.status("po/fr.po"), undefined);
  const pages = inMemory({
    ...config({ catalogs: "{domain}.po", language: "de" }),
    "a.po": GERMAN,
  });
  await assertRejects(() => addLanguages(pages.files, ["fr"]), CatalogError, "no place");
});
