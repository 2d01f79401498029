import { assertEquals } from "@std/assert";
import { inferExtraction } from "../../../lib/project/infer/infer_extraction.ts";
import { ProjectTree } from "../../../lib/project/infer/project_tree.ts";
import { proposeSets } from "../../../lib/project/infer/propose_sets.ts";
import { entry, header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { at } from "../../support/projects.ts";

type Texts = Record<string, string>;

const propose = (texts: Texts) => proposeSets(new ProjectTree(inMemory(texts).files));
const configs = (texts: Texts) => propose(texts).proposals.map(({ config }) => config);
const places = (texts: Texts) =>
  configs(texts).map(({ catalogs, template }) => [catalogs, template]);
const templates = (texts: Texts) => configs(texts).map(({ template }) => template);

/** A file with a message for each letter. */
const holding = (letters: string, msgstr = "") =>
  header() + [...letters].map((letter) => entry(letter, msgstr)).join("");
const TRANSLATED = holding("abcd", "x"), TEMPLATE = holding("abcd");

Deno.test("a file that is no PO file forms no set, and joins none", () => {
  const ini = "# Colours\n[styles]\nmsgid=keyword\n";
  const strangers = ["data/colours.po", "it/colours.po", "po/colours.po"];
  const { proposals, leftOut } = propose({
    "po/de.po": TRANSLATED,
    ...Object.fromEntries(strangers.map((path) => [path, ini])),
  });
  assertEquals(proposals.flatMap(({ catalogs }) => catalogs.map(({ path }) => path)), ["po/de.po"]);
  assertEquals(
    leftOut.map(({ path, catalogCount }) => [path, catalogCount]),
    strangers.map((path) => [path, 0]),
  );
});

Deno.test("a faulty, empty or ruined catalog stays a catalog", () => {
  for (const text of ['<<<<<<< ours\nmsgid "a\nmsgstr', "", "# Nothing yet\n"]) {
    assertEquals(configs({ "texts/pirate.po": text }).length, 1);
  }
  assertEquals(propose({ "po/de.po": TRANSLATED, "po/fr.po": "<h1>404</h1>" }).leftOut, []);
});

Deno.test("translations may be named .pot, and their template is no language", () => {
  const texts = { "l10n/de.pot": TRANSLATED, "l10n/fr.pot": TEMPLATE };
  for (const template of ["l10n/messages.pot", "l10n/en.pot", "app.pot"]) {
    const [{ config, catalogs }] = propose({ ...texts, [template]: TEMPLATE }).proposals;
    assertEquals([config.catalogs, config.template], ["l10n/{language}.pot", template]);
    assertEquals(catalogs.map(({ language }) => language), ["de", "fr"]);
  }
  const english = TEMPLATE.replace("\\n", "\\nLanguage: en\\n");
  const [config] = configs({ ...texts, "l10n/en.pot": english });
  assertEquals([config.sourceLanguage, config.template], ["en", undefined]);
  assertEquals(places({ "l/de/app.pot": TRANSLATED, "l/templates/app.pot": TEMPLATE }), [
    ["l/{language}/{domain}.pot", "l/templates/app.pot"],
  ]);
});

Deno.test("templates that are named like languages form no set", () => {
  assertEquals(
    configs({ "po/post-it.pot": header() + entry("a", "a"), "a/en.pot": TRANSLATED }),
    [],
  );
  assertEquals(configs({ "po/de.po": TRANSLATED, "po/de.pot": TRANSLATED }).length, 1);
});

Deno.test("a template is found anywhere and under any name, if it shares half of the messages", () => {
  const found = (path: string, letters: string, catalog = "src/po/de.po") =>
    templates({ [catalog]: TRANSLATED, [path]: holding(letters) })[0] === path;
  assertEquals(
    [
      found("all.pot", "ab"),
      found("etc/x/all.pot", "abcdefgh"),
      found("all.pot", "a"),
      found("all.pot", "abcdefghi"),
    ],
    [true, true, false, false],
  );
  assertEquals(found("tests/all.pot", "abcd"), false);
  const inTree = "src/locale/de/LC_MESSAGES/shop.po";
  assertEquals([found("shop.pot", "abefghijk", inTree), found("shop.pot", "aefghijk", inTree)], [
    true,
    false,
  ]);
});

Deno.test("another set's template is not taken", () => {
  const sets = { "a/po/de.po": TRANSLATED, "b/po/de.po": holding("abce", "x") };
  assertEquals(templates({ ...sets, "b/po/x.pot": TEMPLATE }), ["a/po/a.pot", "b/po/x.pot"]);
  assertEquals(templates({ ...sets, "x.pot": holding("abce") }), ["a/po/a.pot", "x.pot"]);
  const nested = {
    "l/de/LC_MESSAGES/m.po": TRANSLATED,
    "l/more/de/LC_MESSAGES/m.po": holding("z", "x"),
    "l/more/m.pot": holding("z"),
  };
  assertEquals(templates(nested), ["l/m.pot", "l/more/m.pot"]);
});

Deno.test("references start where those of most catalogs do, and in a tie the newest decides", async () => {
  const dated = (year: number, reference: string) =>
    header("UTF-8", `POT-Creation-Date: ${year}-01-01\\n`) + at(reference, "Hello");
  const startWith = async (...older: string[]) => {
    const tree = new ProjectTree(
      inMemory({
        "src/a.c": '_("Hello");',
        "po/POTFILES": "src/a.c",
        "po/sv.po": dated(2026, "../src/a.c:1"),
        ...Object.fromEntries(
          older.map((one, index) => [`po/${["de", "fr"][index]}.po`, dated(2025, one)]),
        ),
      }).files,
    );
    const { config } = await inferExtraction(tree, proposeSets(tree).proposals[0]);
    return config.sources?.referencesFrom;
  };
  assertEquals(await startWith("src/a.c:1", "src/a.c:1"), undefined);
  assertEquals(await startWith("src/a.c:1"), "po");
  assertEquals(await startWith("gone.c:1", "gone.c:1"), "po");
});

Deno.test("committed MO files show a place, so no compiler is named", () => {
  const texts = { "po/de.po": TRANSLATED, "po/meson.build": "i18n.gettext('tea')" };
  const compilerWith = (path: string) => configs({ ...texts, [path]: "" })[0].compiler;
  assertEquals(["README", "po/de.mo", "mo/de/tea.mo"].map(compilerWith), [
    "Meson",
    undefined,
    undefined,
  ]);
});
