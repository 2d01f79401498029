import { assertEquals, assertRejects } from "@std/assert";
import { checkProject } from "../../../lib/project/mod.ts";
import { CatalogError } from "../../../mod.ts";
import { entry, header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";

const FAULTY = header() + entry("a\\n", "b");
const settings = (level: string) =>
  JSON.stringify({
    version: 1,
    checks: { "newline-mismatch": level },
    sets: [
      { catalogs: "po/{language}.po", domain: "app", template: "po/app.pot" },
      { catalogs: "strict/{language}.po", domain: "x", checks: { "newline-mismatch": "error" } },
    ],
  });
const { files } = inMemory({
  "msgkit.json": settings("warning"),
  "po/app.pot": entry("a"),
  "po/de.po": FAULTY,
  "po/fr.po": FAULTY,
  "strict/de.po": FAULTY,
  "loose/notes.po": FAULTY,
  "loose/notes.pot": entry("a"),
  "inner/msgkit.json": settings("off"),
  "inner/po/de.po": FAULTY,
});

async function found(paths: string[], options = {}, among = files) {
  const { diagnostics } = await checkProject(among, { paths, ...options });
  return diagnostics.map(({ severity, file }) => `${severity} ${file}`);
}

Deno.test("only the named files are checked, each with its set's levels", async () => {
  assertEquals(await found(["po/de.po", "strict/de.po"]), [
    "warning po/de.po",
    "error strict/de.po",
  ]);
  assertEquals(await found(["/app/strict/de.po"]), ["error /app/strict/de.po"]);
  assertEquals(await found(["po/de.po", "strict/de.po"], { domain: "app" }), ["warning po/de.po"]);
  assertEquals(await found([]), []);
});

Deno.test("each file has the nearest msgkit.json", async () => {
  assertEquals(await found(["inner/po/de.po", "po/de.po"]), ["warning po/de.po"]);
});

Deno.test("a file in no set has the project's levels, and a template is checked as one", async () => {
  const paths = ["loose/notes.po", "loose/notes.pot", "po/app.pot"];
  assertEquals(await found(paths), ["warning loose/notes.po"]);
  assertEquals((await checkProject(files, { paths })).catalogs, [
    { language: "", domain: "", file: "loose/notes.po" },
  ]);
});

Deno.test("a file needs no project, but a broken msgkit.json is not passed over", async () => {
  const bare = inMemory({ "notes.po": FAULTY, "../out/x.po": FAULTY }).files;
  assertEquals(await found(["notes.po", "../out/x.po"], {}, bare), [
    "error notes.po",
    "error ../out/x.po",
  ]);
  const broken = inMemory({ "notes.po": FAULTY, "msgkit.json": "{" }).files;
  await assertRejects(() => found(["notes.po"], {}, broken), CatalogError);
});

Deno.test("a folder is checked as with the option folder, and no file twice", async () => {
  assertEquals(
    await checkProject(files, { paths: ["po", "./po/de.po"] }),
    await checkProject(files, { folder: "po" }),
  );
  await assertRejects(() => found(["nowhere"]), CatalogError, "no such directory");
});
