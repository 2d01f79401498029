import { assertEquals, assertRejects } from "@std/assert";
import { checkProject, compileProject, extractProject } from "../../../lib/project/mod.ts";
import { initProject } from "../../../lib/project/commands/init.ts";
import { CatalogError } from "../../../mod.ts";
import { header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { at, config, msgidsOf, project, seen } from "../../support/projects.ts";

Deno.test("a usual folder keeps its place, and the catalogs elsewhere are named", async () => {
  const paths = [
    "po/de.po",
    "po/extra/de.po",
    "gui/po/de.po",
    "gui/po/fr.po",
    "vendor/x/de.po",
    "old/de.po",
  ];
  assertEquals(await seen(paths, { ".gitignore": "old/" }), [
    "de app",
    "3 catalogs are left out: 2 in gui/po, po/extra/de.po",
  ]);
});

Deno.test("a configuration takes any pattern, and says what is in none", async () => {
  const paths = ["t/strings_de.txt.po", "po/de.po", "tests/de.po"];
  const sets = config({ catalogs: "t/strings_{language}.txt.po", domain: "s" });
  assertEquals(await seen(paths, sets), ["de s", "2 catalogs are left out: po/de.po, tests/de.po"]);
  const all = config({ catalogs: "po/{language}.po", domain: "z" }, {
    catalogs: "tests/{language}.po",
    domain: "a",
  });
  assertEquals(await seen(paths.slice(1), all), ["de a", "de z"]);
  assertEquals(await seen(paths.slice(1), all, { folder: "po" }), ["de z"]);
  assertEquals(await seen(paths.slice(1), all, { domain: "a" }), ["de a"]);
});

Deno.test("LINGUAS and the catalogs are compared both ways", async () => {
  const { diagnostics } = await checkProject(
    project(["po/de.po", "po/fr.po"], { "po/LINGUAS": "de ja" }).files,
  );
  assertEquals(
    diagnostics.filter(({ code }) => code.startsWith("catalog")).map((
      { code, file },
    ) => [code, file]),
    [
      ["catalog-unlisted", "po/LINGUAS"],
      ["catalog-missing", "po/ja.po"],
    ],
  );
});

Deno.test("two catalogs are never compiled to one file", async () => {
  const sets = ["a", "b"].map((name) => ({ catalogs: name + "/{language}/django.po" }));
  const { files } = project(["a/de/django.po", "b/de/django.po"], config(...sets));
  await assertRejects(
    () => compileProject(files, { out: "out" }),
    CatalogError,
    "would be compiled to this file",
  );
  assertEquals(files.status("out"), undefined);
});

Deno.test("what a build declares counts with and without msgkit.json, and for named sources", async () => {
  const texts = {
    "meson.build": "project('app', 'c')",
    "po/meson.build": "i18n.gettext('app', preset: 'glib')",
    "po/POTFILES": "src/a.c\n",
    "po/de.po": header() + at("src/a.c:1", "Open"),
    "src/a.c": '_("Open");\n// A note\ng_dngettext(0, "One", "Many", n);',
  };
  const extracted = async (more: object, options = {}, runsInit = false) => {
    const { files, text } = inMemory({ ...texts, ...more });
    const settings = { top: ".", force: false, languages: [], itsFolders: [] };
    if (runsInit) await initProject(files, settings as never);
    await extractProject(files, { ...options, date: new Date(0) });
    return text("po/app.pot");
  };
  const afterInit = await extracted({}, {}, true);
  assertEquals([msgidsOf(afterInit), afterInit.includes("#. A note")], [["Open", "One"], true]);
  assertEquals(await extracted({}), afterInit);
  assertEquals(await extracted({}, { sources: ["src"] }), afterInit);
  assertEquals(
    await extracted(config({ catalogs: "po/{language}.po", template: "po/app.pot" })),
    afterInit,
  );
});
