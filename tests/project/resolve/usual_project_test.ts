import { assertEquals } from "@std/assert";
import {
  checkProject,
  compileProject,
  extractProject,
  updateProject,
} from "../../../lib/project/mod.ts";
import { resolveProject } from "../../../lib/project/resolve/resolve_project.ts";
import { header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { at, config, msgidsOf, seen } from "../../support/projects.ts";

const TEMPLATE = header() + at("src/a.c:1", "One");
const GERMAN = header("UTF-8", "Language: de\\n") + at("src/a.c:1", "One", "Eins");
const SOURCE = { "src/a.c": '_("One");\n_("Two");' };

Deno.test("a file that is no PO file is left out, with a warning only among catalogs", async () => {
  assertEquals(await seen(["po/de.po"], { "data/colours.po": "[styles]" }), ["de app"]);
  assertEquals(await seen(["po/de.po"], { "po/colours.po": "[styles]" }), [
    "de app",
    "1 catalog is left out: po/colours.po",
  ]);
});

Deno.test("the commands work on translations that are named .pot", async () => {
  const set = { catalogs: "po/{language}.pot", template: "po/messages.pot" };
  for (const more of [{}, { "po/LINGUAS": "de" }, config(set)] as Record<string, string>[]) {
    const { files, text } = inMemory({
      ...SOURCE,
      ...more,
      "po/de.pot": GERMAN,
      "po/messages.pot": TEMPLATE,
    });
    await extractProject(files);
    await updateProject(files);
    assertEquals(msgidsOf(text("po/de.pot")), ["One", "Two"]);
    assertEquals(
      (await checkProject(files)).diagnostics.filter(({ severity }) => severity === "error"),
      [],
    );
    assertEquals((await compileProject(files)).catalogs.map(({ output }) => output), ["po/de.mo"]);
  }
});

Deno.test("a template outside the usual folder is used, and no second one is written", async () => {
  for (const more of [{}, { "po/POTFILES": "src/a.c" }] as Record<string, string>[]) {
    for (const options of [{}, { folder: "po" }]) {
      const { files, text } = inMemory({
        ...SOURCE,
        ...more,
        "po/de.po": GERMAN,
        "all.pot": TEMPLATE,
      });
      await extractProject(files, options);
      assertEquals(msgidsOf(text("all.pot")), ["One", "Two"]);
      assertEquals(files.readFolder("po").filter((name) => name.endsWith(".pot")), []);
    }
  }
});

Deno.test("before there are catalogs, the one template above counts, unless another domain is meant", async () => {
  const templateWith = async (path: string, domain?: string) => {
    const { files } = inMemory({ "po/LINGUAS": "de", [path]: TEMPLATE });
    return (await resolveProject(files, { domain })).sets[0].template;
  };
  assertEquals(await templateWith("all.pot"), "all.pot");
  assertEquals(await templateWith("all.pot", "new"), "po/new.pot");
  assertEquals(await templateWith("demo/all.pot"), "po/app.pot");
});

Deno.test("names with misplaced capitals are languages of one domain, and get a warning", async () => {
  const paths = ["po/de.po=de", "po/PL_pl.po=pl_PL", "po/pt_br.po", "po/AR_es.po=es_AR"];
  assertEquals(await seen(paths), [
    ...["AR_es", "PL_pl", "de", "pt_br"].map((language) => language + " app"),
    ...["es_AR", "pl_PL", "pt_BR"].map((name) => `this catalog should be named ${name}.po`),
  ]);
  assertEquals(await seen(["po/ID_de.po=de"]), ["de ID"]);
});

Deno.test("names that frameworks want get no warning", async () => {
  const names = ["es_419", "pt-BR", "pt-br", "sr@latin", "sr_RS@latin", "zh_Hans"];
  assertEquals(
    await seen(names.map((name) => `po/${name}.po`)),
    names.map((name) => name + " app"),
  );
});

Deno.test("without catalogs, a template elsewhere counts only if it has the name in Makevars", async () => {
  for (const [name, written] of [["app.pot", "app.pot"], ["other.pot", "po/app.pot"]]) {
    const { files } = inMemory({ ...SOURCE, "po/Makevars": "DOMAIN = app", [name]: TEMPLATE });
    const { templates } = await extractProject(files, { folder: "po", sources: ["src"] });
    assertEquals(templates[0].file, written);
  }
});
