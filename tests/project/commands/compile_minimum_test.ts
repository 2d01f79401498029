import { assertEquals, assertRejects } from "@std/assert";
import { CatalogError } from "../../../mod.ts";
import { compileProject } from "../../../lib/project/mod.ts";
import { entry, header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { config } from "../../support/projects.ts";

const SET = { catalogs: "l/{language}/{domain}.po", template: "l/{domain}.pot" };
const catalog = (...texts: string[]) =>
  header() + texts.map((text, at) => entry("m" + at, text)).join("");

/** French is at 75% over both domains, and Swedish at 25%, as the template has more messages. */
const FILES = {
  ...config(SET),
  "l/a.pot": catalog("", ""),
  "l/b.pot": catalog("", ""),
  "l/fr/a.po": catalog("x", "x"),
  "l/fr/b.po": catalog("x", ""),
  "l/sv/a.po": catalog("x"),
  "l/sv/b.po": catalog("", ""),
};

Deno.test("a language below the minimum is left out whole, unless it is exempt", async () => {
  const run = async (options: object) => {
    const { catalogs, leftOut } = await compileProject(inMemory(FILES).files, options);
    return [
      catalogs.map(({ language }) => language).join(),
      leftOut?.map(({ language, percent }) => language + percent).join(),
    ];
  };
  assertEquals(await run({ min: 75 }), ["fr,fr", "sv25"]);
  assertEquals(await run({ min: 75.1 }), ["", "fr75,sv25"]);
  assertEquals(await run({ min: 80, exempt: ["sv"] }), ["sv,sv", "fr75"]);
  assertEquals(await run({}), ["fr,fr,sv,sv", undefined]);
});

Deno.test("an old compiled file of a language that is left out is named", async () => {
  const { files } = inMemory(FILES);
  await compileProject(files);
  for (const [frozen, severity] of [[false, "warning"], [true, "error"]] as const) {
    const { diagnostics } = await compileProject(files, { min: 50, frozen });
    assertEquals(diagnostics.map((one) => [one.severity, one.code, one.file]), [
      [severity, "stale-output", "l/sv/a.mo"],
      [severity, "stale-output", "l/sv/b.mo"],
    ]);
  }
});

Deno.test("a minimum is refused where another tool compiles", async () => {
  const { files } = inMemory({ ...FILES, ...config({ ...SET, compiler: "Meson" }) });
  await assertRejects(() => compileProject(files, { min: 50 }), CatalogError, "Meson");
  assertEquals((await compileProject(files, { min: 50, out: "o" })).catalogs.length, 2);
});
