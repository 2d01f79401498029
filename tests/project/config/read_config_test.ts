import { assertEquals } from "@std/assert";
import { projectStatus } from "../../../lib/project/mod.ts";
import { utf8 } from "../../support/catalogs.ts";
import { project } from "../../support/projects.ts";

async function faults(text: string | Uint8Array) {
  const { files } = project(["po/de.po"]);
  files.writeFile("msgkit.json", typeof text === "string" ? utf8(text) : text, { durable: false });
  try {
    return void await projectStatus(files);
  } catch (error) {
    return error.diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`)
      .join("\n");
  }
}

Deno.test("a fault in msgkit.json names its key and place", async () => {
  const withSet = (more: string) =>
    `{"version": 1, "sets": [{\n"catalogs": "po/{language}.po",\n${more}}]}`;
  const cases = [
    [withSet('"keyword": []'), "3:1 sets[0].keyword is no setting"],
    [withSet('"keywords": ["a", 2]'), "3:19 sets[0].keywords[1] must be a string"],
    [withSet('"sources": {"include": "src"}'), "3:13 sets[0].sources.include must be a list"],
    [withSet('"references": "no"'), '3:1 sets[0].references must be "full", "file" or "never"'],
    [withSet('"output": "x.mo"'), "3:1 sets[0].output must hold {language}"],
    [withSet('"template": "{lang}.pot"'), '3:1 sets[0].template cannot hold "{lang}"'],
    [
      withSet('"sources": {"languages": {"a": "Cobol"}}'),
      '3:27 sets[0].sources.languages.a is refused: unknown language "Cobol"',
    ],
    [withSet(""), "3:1 this is not valid JSON"],
    ['{"version": 1, // why\n}', "1:16 this is not valid JSON"],
    ['{"version": 2}', "1:2 version is 2, and this msgkit knows only 1"],
    ['{"version": 1, "sets": [{}]}', "1:25 sets[0].catalogs is missing"],
    ["[]", "1:1 the file must be an object"],
    ["", "1:1 this is not valid JSON"],
  ];
  for (const [text, expected] of cases) assertEquals(await faults(text), expected);
});

Deno.test("msgkit.json is read as Windows saves it", async () => {
  const text = '\ufeff{"version": 1,\r\n"sets": [{"catalogs": "./po/{language}.po"}]}\r\n';
  assertEquals(await faults(text), undefined);
  assertEquals(
    await faults(new Uint8Array(Uint16Array.from(text, (char) => char.charCodeAt(0)).buffer)),
    undefined,
  );
});
