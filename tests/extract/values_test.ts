import { assertEquals, assertMatch } from "@std/assert";
import { extract } from "../../lib/extract/mod.ts";
import { initProject } from "../../lib/project/commands/init.ts";
import { extractProject } from "../../lib/project/mod.ts";
import { type Message, parsePo } from "../../mod.ts";
import { header } from "../support/catalogs.ts";
import { inMemory } from "../support/memory_files.ts";
import { at, config } from "../support/projects.ts";

const brief = (messages: Message[]) =>
  messages.slice(1).map(({ msgctxt, msgid, references, extractedComments }) =>
    [msgctxt, msgid, ...references, ...extractedComments].filter(Boolean).join("|")
  );

async function valuesOf(sources: Record<string, string>, ...values: object[]) {
  const set = { catalogs: "po/{language}.po", template: "po/app.pot", sources: { values } };
  const { files } = inMemory({ ...sources, "po/de.po": header("UTF-8"), ...config(set) });
  const { diagnostics } = await extractProject(files);
  if (diagnostics.length > 0) {
    return diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  }
  return brief(parsePo(files.readFile("po/app.pot")).messages);
}

Deno.test("values of a JSON file are chosen by path, and the first rule counts", async () => {
  const json = `\ufeff{ "name": "Sh\\u00e9lf", "id": "x", "count": 3,
    "menu": [{ "label": "Open", "icon": "door" },
      { "label": " " }], "tags": ["one", ["two"]] }`;
  assertEquals(
    await valuesOf(
      { "app.json": json },
      { files: "app.json", paths: ["menu/*/label"], context: "menu", comment: "A verb" },
      { files: "*.json", paths: ["name", "count", "tags", "**/label"] },
    ),
    ["Shélf|app.json:1", "menu|Open|app.json:2|A verb", "one|app.json:3", "two|app.json:3"],
  );
});

Deno.test("an attribute of XML is taken only by a path that names it", async () => {
  const xml = '<list>\n<item id="a" title="Tea &amp; cake">\n<note> Hot </note></item>\n</list>';
  const found = (path: string) => valuesOf({ "a.xml": xml }, { files: "a.xml", paths: [path] });
  assertEquals(await found("**/item/@title"), ["Tea & cake|a.xml:2"]);
  assertEquals(await found("list/item"), ["Hot|a.xml:3"]);
});

Deno.test("a data file that is broken, too deep or missing is an error with its place", async () => {
  const faultOf = async (text: string) =>
    (await valuesOf({ "a.json": text }, { files: "*.json", paths: ["a"] }))[0];
  assertEquals(await faultOf('{\n"a": "b",\n}'), "a.json:3: this is not valid JSON");
  assertEquals(
    await faultOf("[".repeat(200) + "]".repeat(200)),
    "a.json:1: it is nested over 100 deep",
  );
  assertMatch((await valuesOf({}, { files: "b.json", paths: ["a"] }))[0], /^b\.json.*no such file/);
});

Deno.test("WordPress's files are read with its contexts, and namesakes are not", () => {
  const read = (file: string, value: object, domain?: string) =>
    brief(extract([{ file, text: JSON.stringify(value) }], { domain }).messages);
  const block = { name: "a/b", title: "Bed", keywords: ["soil"], textdomain: "a" };
  assertEquals(read("block.json", block, "a"), [
    "block title|Bed|block.json:1",
    "block keyword|soil|block.json:1",
  ]);
  assertEquals(read("block.json", block, "other"), []);
  assertEquals(read("block.json", { name: "stone", title: "Stone" }), []);
  const color = { palette: [{ name: "Moss", slug: "moss" }] };
  assertEquals(read("theme.json", { settings: { blocks: { "core/list": { color } } } }), [
    "Color name|Moss|theme.json:1",
  ]);
  assertEquals(read("theme.json", { title: "Dark" }), []);
});

Deno.test("init makes a rule of KDE's $EXTRACTATTR", async () => {
  const { files } = inMemory({
    "Messages.sh":
      "$EXTRACTATTR --attr=unit,name,length units.xml >>rc.cpp\n$XGETTEXT *.cpp -o $podir/app.pot",
    "a.cpp": 'i18n("Open");',
    "units.xml": '<units><unit name="Metre"/></units>',
    "po/de/app.po": header("UTF-8") + at("a.cpp:1", "Open"),
  });
  await initProject(files, { top: ".", languages: [], force: false, itsFolders: [] });
  await extractProject(files);
  const { messages } = parsePo(files.readFile("po/app.pot"));
  assertEquals(brief(messages)[1], "length|Metre|units.xml:1|i18n: tag unit attribute name");
  assertEquals(messages[2].flags, ["kde-format"]);
});
