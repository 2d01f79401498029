import { assert, assertEquals, fail } from "@std/assert";
import fs from "node:fs";
import { nodeFileSystem } from "../../../lib/project/mod.ts";
import type { ProjectCatalog } from "../../../lib/project/sets/catalog_set.ts";
import { countsOf } from "../../../lib/project/jobs/count.ts";
import { JobInputs } from "../../../lib/project/jobs/inputs.ts";
import { basesOf } from "../../../lib/project/status/bases.ts";
import { findSuppliers } from "../../../lib/project/status/inherit.ts";
import { Workspace } from "../../support/workspace.ts";
import { entry, header } from "../../support/catalogs.ts";

Deno.test("no base is implied across scripts", () => {
  const implied = (name: string) => basesOf(name, { fallback: true, named: new Map() });
  const alone = [
    "sr@latin",
    "sr@ijekavianlatin",
    "sr_Latn",
    "uz@cyrillic",
    "en@shaw",
    "zh_TW",
    "zh-hk",
    "zh_Hant",
    "pa_PK",
  ];
  for (const name of alone) assert(!implied(name).includes(name.slice(0, 2)), name);
  assertEquals(
    ["sr_RS@latin", "ca@valencia", "zh_CN", "es_419", "de_DE.UTF-8", "de", "x y"].map(implied),
    [["sr@latin"], ["ca"], ["zh"], ["es"], ["de_DE", "de"], [], []],
  );
});

function found(language: string, more: Partial<ProjectCatalog> = {}): ProjectCatalog {
  const path = language + ".po";
  return {
    language,
    domain: "app",
    path,
    exists: true,
    template: undefined,
    set: 0,
    isSource: false,
    ...more,
  };
}

Deno.test("a catalog in the source language is wholly translated, and supplies every message", () => {
  using folder = new Workspace({
    "en.po": header() + entry("a", "A") + entry("b", "B", "fuzzy") + entry("c") + entry("d"),
  });
  const source = {
    ...found("en", { path: folder.path("en.po"), isSource: true }),
    needsKeys: true,
  };
  const counts = countsOf(
    source,
    new JobInputs(nodeFileSystem(fs)),
    ({ message }) => fail(message),
  );
  assertEquals([counts.translated, counts.fuzzy, counts.missing], [4, 0, 0]);
  assertEquals(counts.keys?.translated, [..."abcd"]);
});

Deno.test("a base supplies only its own set", () => {
  const catalogs = [found("de"), found("de_AT"), found("de_CH", { set: 1 })];
  const suppliers = findSuppliers(catalogs, { fallback: true, named: new Map() });
  assertEquals([...suppliers], [[catalogs[1], [catalogs[0]]]]);
});
