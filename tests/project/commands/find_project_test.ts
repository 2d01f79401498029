import { assertEquals, assertThrows } from "@std/assert";
import fs from "node:fs";
import { checkProject, findProject, nodeFileSystem } from "../../../lib/project/mod.ts";
import { CatalogError } from "../../../mod.ts";
import { entry, header } from "../../support/catalogs.ts";
import { Workspace } from "../../support/workspace.ts";

const files = nodeFileSystem(fs);
const FAULTY = header() + entry("greeting.text", "Hallo {nom}") + entry("&Open", "Auf") +
  entry("a\\n", "b");
const PROJECT = {
  "msgkit.json": JSON.stringify({
    version: 1,
    accelerator: "&",
    checks: { "newline-mismatch": "warning" },
    sets: [{
      catalogs: "po/{language}.po",
      sourceLanguage: "en",
      checks: { "newline-mismatch": "off" },
    }],
  }),
  "po/en.po": header() + entry("greeting.text", "Hi {name}"),
  "po/de.po": FAULTY,
  "po/fr.po": "msgid",
  "other/de.po": FAULTY,
};

Deno.test("a found project gives a file the findings of msgkit check, in a set or not", async () => {
  using folder = new Workspace(PROJECT);
  const project = findProject(files, folder.path("other"))!;
  const codes = {
    "po/de.po": ["placeholder-mismatch", "accelerator-missing"],
    "other/de.po": ["accelerator-missing", "newline-mismatch"],
    "po/fr.po": undefined,
  };
  for (const [name, wanted] of Object.entries(codes)) {
    const path = folder.path(name), found = project.check(path, folder.bytes(name));
    assertEquals(found, (await checkProject(files, { paths: [path] })).diagnostics);
    if (wanted) assertEquals(found.map(({ code }) => code), wanted);
  }
});

Deno.test("levels go on top of a found project's", () => {
  using folder = new Workspace(PROJECT);
  const levels = { "accelerator-missing": "off", "newline-mismatch": "error" } as const;
  const found = findProject(files, folder.root)!
    .check(folder.path("po/de.po"), folder.bytes("po/de.po"), { levels });
  assertEquals(found.map(({ code }) => code), ["placeholder-mismatch", "newline-mismatch"]);
});

Deno.test("a found project is read once, when it is first asked", () => {
  using folder = new Workspace(PROJECT);
  const [early, late] = [0, 1].map(() => findProject(files, folder.root)!);
  assertEquals(early.sets()[0].catalogs.map(({ language }) => language), ["de", "en", "fr"]);
  folder.write("msgkit.json", "{");
  assertEquals(early.catalogAt(folder.path("po/de.po"))?.language, "de");
  assertThrows(() => late.sets(), CatalogError, "not valid JSON");
});

Deno.test({
  name: "a catalog keeps its language when another language is a link to it",
  ignore: Deno.build.os === "windows",
  fn() {
    using folder = new Workspace(PROJECT);
    for (const name of ["bar", "de_AT"]) Deno.symlinkSync("de.po", folder.path(`po/${name}.po`));
    assertEquals(
      findProject(files, folder.root)!.catalogAt(folder.path("po/de.po"))?.language,
      "de",
    );
  },
});
