import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { compileProject } from "../../../lib/project/mod.ts";
import { CatalogError, compileJson, parsePo } from "../../../mod.ts";
import { entry } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";

const RULE = "nplurals=2; plural=n>1;";
const head = (fields: string) => `msgid ""\nmsgstr "${fields}\\n"\n\n`;
const PO = head(`Language: xx\\nContent-Type: text/plain; charset=UTF-8\\nPlural-Forms: ${RULE}`) +
  'msgid "z"\nmsgid_plural "zs"\nmsgstr[0] "un"\nmsgstr[1] "des"\n\n' +
  'msgctxt "c"\nmsgid "a"\nmsgstr "à"\n\n#, fuzzy\nmsgid "f"\nmsgstr "flou"\n\n' +
  'msgid "none"\nmsgstr ""\n\n#~ msgid "old"\n#~ msgstr "vieux"\n';
const config = (set: object) =>
  JSON.stringify({ version: 1, sets: [{ catalogs: "po/{language}.po", domain: "app", ...set }] });

Deno.test("compileJson gives Unicode, keeps __proto__, and finds a misplaced rule", () => {
  const text = head(`Content-Type: text/plain; charset=ISO-8859-1\\nplural-forms: ${RULE}`) +
    'msgid "__proto__"\nmsgstr "\xe9"\n';
  const bytes = Uint8Array.from(text, (char) => char.charCodeAt(0));
  assertEquals(
    JSON.stringify(compileJson(parsePo(bytes))),
    `{"version":1,"pluralForms":"${RULE}","messages":{"__proto__":"é"}}`,
  );
  const twice = parsePo(entry("a", "b") + entry("a", "c"), { allowDuplicates: true });
  assertThrows(() => compileJson(twice), CatalogError);
});

Deno.test("JSON is compact, has the path's language, and is kept current", async () => {
  const { files, text } = inMemory({ "po/fr.po": PO });
  const run = async (options: object) => {
    const { catalogs, diagnostics } = await compileProject(files, { format: "json", ...options });
    return diagnostics[0]?.code ?? catalogs[0].outcome;
  };
  assertEquals([await run({ frozen: true }), await run({})], ["out-of-date", "written"]);
  assertEquals(
    text("po/fr.json"),
    `{"version":1,"language":"fr","pluralForms":"${RULE}",` +
      '"messages":{"c\\u0004a":"à","z":["un","des"]}}\n',
  );
  assertEquals([await run({ frozen: true }), await run({})], ["unchanged", "unchanged"]);
  assertEquals(await run({ frozen: true, useFuzzy: true }), "out-of-date");
  assertEquals(await run({ format: "jed" }), "written");
  assertEquals(JSON.parse(text("po/fr.json")).locale_data.messages, {
    "": { domain: "messages", lang: "fr", "plural-forms": RULE },
    "c\x04a": ["à"],
    z: ["un", "des"],
  });
  assertEquals(await run({}), "written");
});

Deno.test("the output's name follows the format and the handle", async () => {
  const mo = { output: "l/{language}.mo" }, json = { output: "l/{language}.json" };
  for (
    const [set, options, output] of [
      [{ format: "jed" }, {}, "po/fr.json"],
      [mo, { format: "json" }, "l/fr.json"],
      [json, {}, "l/fr.json"],
      [json, { format: "mo" }, "l/fr.mo"],
      [json, { out: "o" }, "o/fr/LC_MESSAGES/app.json"],
      [mo, { format: "jed", handle: "edit" }, "l/app-fr-edit.json"],
      [{ format: "jed" }, { out: "o", handle: "edit" }, "o/app-fr-edit.json"],
    ] as const
  ) {
    const { files, text } = inMemory({ "po/fr.po": PO, "msgkit.json": config(set) });
    assertEquals((await compileProject(files, options)).catalogs[0].output, output);
    assertEquals(text(output).startsWith("{"), output.endsWith(".json"));
  }
  const { files } = inMemory({ "po/fr.po": PO });
  await assertRejects(() => compileProject(files, { handle: "edit" }), CatalogError);
  await assertRejects(() => compileProject(files, { format: "jed", handle: "a/b" }), CatalogError);
});

Deno.test("a JSON file that is not ours stays", async () => {
  for (const other of ['{"a":"b"}', '{"version":1,"sets":[]}', '{"locale_data":{}}', "null", "{"]) {
    const { files, text } = inMemory({ "po/fr.po": PO, "po/fr.json": other });
    const { diagnostics } = await compileProject(files, { format: "json" });
    assertEquals([diagnostics[0].code, text("po/fr.json")], ["foreign-output", other]);
  }
});
