import { assertEquals, assertMatch } from "@std/assert";
import { extractProject, updateProject } from "../../../lib/project/mod.ts";
import { entry, header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { at, config, msgidsOf } from "../../support/projects.ts";

const KEEP = { order: "keep", lineNumbers: "keep", style: "keep" };
const SET = { catalogs: "po/{language}.po", template: "po/app.pot", sources: { include: ["src"] } };

async function updated(catalog: string, template: string, keys: object = KEEP, options = {}) {
  const { files, text } = inMemory({
    ...config({ ...SET, ...keys }),
    "po/de.po": header() + catalog,
    "po/app.pot": template,
  });
  await updateProject(files, { fuzzy: false, ...options });
  return text("po/de.po").slice(header().length);
}

const entries = (ids: string, msgstr = "") =>
  ids.split(" ").map((id) => entry(id, msgstr)).join("");
const order = async (old: string, fresh: string, keys?: object) =>
  msgidsOf(await updated(entries(old, "x"), entries(fresh), keys)).join(" ");

Deno.test("messages stay where they are, and a new one follows its neighbour in the template", async () => {
  assertEquals(await order("m b z c", "b n1 n2 c z m"), "m b n1 n2 z c");
  assertEquals(await order("m b z c", "n z c b m"), "m b n z c");
  assertEquals(await order("m b z c", "b n c z m", {}), "b n c z m");
});

Deno.test("a new message goes into its sorted place, however the file is sorted", async () => {
  assertEquals(await order("B D a c", "c a C D B"), "B C D a c");
  assertEquals(await order("a B c D", "D c C2 B a"), "a B c C2 D");
  assertEquals(await order("a é f g", "g f è2 é a"), "a é è2 f g");
  // Two entries are sorted by chance.
  assertEquals(await order("a c", "a c b"), "a c b");
  const byFile = at("a.c:1", "z") + at("b.c:1", "x") + at("c.c:1", "y");
  const fresh = at("c.c:1", "y") + at("b.c:9", "new") + at("a.c:1", "z") + at("b.c:2", "x");
  assertEquals(msgidsOf(await updated(byFile, fresh)), ["z", "x", "new", "y"]);
});

Deno.test("one entry in twenty may be out of place in a sorted file", async () => {
  const placeOfNew = async (count: number) => {
    const ids = Array.from({ length: count - 1 }, (_, index) => "m" + (10 + index)).concat("a");
    return (await order(ids.join(" "), [...ids.toReversed(), "m15b"].join(" "))).split(" ").indexOf(
      "m15b",
    );
  };
  assertEquals([await placeOfNew(20), await placeOfNew(19)], [6, 1]);
});

Deno.test("an obsolete entry goes to the end, unless the file has them in between", async () => {
  const gone = (id: string) => `#~ msgid "${id}"\n#~ msgstr "x"\n\n`;
  assertEquals(
    await updated(entries("a b c", "x"), entries("a c")),
    entries("a c", "x") + gone("b"),
  );
  assertEquals(
    await updated(gone("a") + entries("b c", "x"), entries("c")),
    gone("a") + gone("b") + entries("c", "x"),
  );
});

Deno.test("line numbers stay while the file is right, until they are refreshed", async () => {
  const old = at("a.c:1", "a", "A") + at("a.c:2 b.c:2", "b", "B");
  assertEquals(await updated(old, at("b.c:8 a.c:7", "b") + at("a.c:5", "a")), old);
  const fresh = at("a.c:5", "a") + at("c.c:1 a.c:7", "b");
  assertEquals(await updated(old, fresh), at("a.c:1", "a", "A") + at("a.c:2 c.c:1", "b", "B"));
  const refreshed = at("a.c:5", "a", "A") + at("c.c:1 a.c:7", "b", "B");
  assertEquals(await updated(old, fresh, KEEP, { refresh: true }), refreshed);
  assertEquals(await updated(old, fresh, {}), refreshed);
});

Deno.test("comments that differ only in order, blanks or line breaks stay", async () => {
  const old = "#. Two \n#. One\n" + entry("a", "A") + "#. A long\n#. note\n" + entry("b", "B");
  assertEquals(
    await updated(old, "#. One\n#. Two\n" + entry("a") + "#. A long note\n" + entry("b")),
    old,
  );
});

Deno.test("a catalog keeps its own kind of references", async () => {
  const fresh = at("src/a.c:5", "a") + at("src/b.c:6 src/c.c:7", "b");
  const added = async (old: string, template = fresh, options = {}) =>
    (await updated(old, template, KEEP, options)).slice(old.length);
  assertEquals(await added(entry("a", "A")), entry("b"));
  assertEquals(await added(at("src/a.c", "a", "A")), at("src/b.c src/c.c", "b"));
  assertEquals(await added(at("..\\src\\a.c:1", "a", "A")), at("src/b.c:6 src/c.c:7", "b"));
  assertEquals(await added(at("src/a.c:1", "a", "A"), entries("a b")), entry("b"));
  const perLine = "#: src/a.c:1\n" + at("src/a.c:2", "a", "A");
  assertEquals(await added(perLine), "#: src/b.c:6\n" + at("src/c.c:7", "b"));
  assertEquals(
    await updated(entry("a", "A"), at("a.c:5", "a"), KEEP, { references: "full" }),
    at("a.c:5", "a", "A"),
  );
});

Deno.test("a catalog keeps its wrapping and its header, and a new one follows the others", async () => {
  const long = (word: string) => `${word} words `.repeat(12).trim();
  const top = header("UTF-8", "X-Tool: mine\\nLanguage: de\\nProject-Id-Version: app\\n");
  const { files, text } = inMemory({
    ...config({ ...SET, ...KEEP }),
    "po/LINGUAS": "de fr",
    "po/de.po": top + entry(long("old"), "x") + entries("a b c d e f", "x"),
    "po/app.pot": at("a.c:1", long("old")) + at("a.c:2", long("new")),
  });
  await updateProject(files, { fuzzy: false });
  assertEquals(text("po/de.po").split("#~")[0], top + entry(long("old"), "x") + entry(long("new")));
  assertEquals([text("po/fr.po").includes("#:"), msgidsOf(text("po/fr.po")).length], [false, 2]);
});

Deno.test("a template keeps its order and lines too", async () => {
  const old = header() + at("src/a.c:3", "Apple") + at("src/a.c:2", "Cherry") +
    at("src/a.c:1", "Date");
  const extracted = async (code: string) => {
    const { files, text } = inMemory({
      ...config({ ...SET, ...KEEP }),
      "po/app.pot": old,
      "src/a.c": code,
    });
    await extractProject(files);
    return text("po/app.pot");
  };
  const code = '\n\n_("Date");\n_("Cherry");\n_("Apple");\n';
  assertEquals(await extracted(code), old);
  assertMatch(
    await extracted(code + '_("Banana");'),
    /a\.c:3\nmsgid "Apple"[^#]*#: src\/a\.c:6\nmsgid "Banana"[^#]*#: src\/a\.c:2\n/,
  );
});

Deno.test("a reference stays while the text stands in its file, and so do the comments", async () => {
  const old = "#. From the menu\n" + at("src/a.c:1 ui/menu.fbp:4 ui/old.fbp:2", "Ring twice");
  const extracted = async (keys: object, options = {}) => {
    const { files, text } = inMemory({
      ...config({ ...SET, ...keys }),
      "po/app.pot": header() + old,
      "src/a.c": '_("Ring twice");',
      "ui/menu.fbp": "<label>Ring twice</label>",
      "ui/old.fbp": "<label>Knock</label>",
    });
    await extractProject(files, options);
    return text("po/app.pot").slice(header().length).match(/^#.*/gm);
  };
  assertEquals(await extracted(KEEP), ["#. From the menu", "#: src/a.c:1 ui/menu.fbp:4"]);
  assertEquals(await extracted(KEEP, { refresh: true }), ["#: src/a.c:1"]);
  assertEquals(await extracted(KEEP, { prune: true }), ["#: src/a.c:1"]);
  assertEquals(await extracted({}), ["#: src/a.c:1"]);
});

Deno.test("the line ends of a source do not show in the template", async () => {
  const { files, text } = inMemory({
    ...config(SET),
    "src/a.php": '<?php\r\n// translators: a verb\r\n_("Open");\r\n',
  });
  await extractProject(files);
  assertMatch(text("po/app.pot"), /^#\. translators: a verb\n#: src/m);
});

Deno.test("a reference to the code that intltool makes of a source names the right file", async () => {
  const old = at("ui/a.ui.h:1", "a", "A");
  assertEquals(await updated(old, at("ui/a.ui:30", "a")), old);
});

Deno.test("references stay on one line where none is ever broken", async () => {
  const [a, b, c] = ["a", "b", "c"].map((name) => `src/${name.repeat(40)}.c:1`);
  const lines = async (first: string) =>
    (await updated(at(first, "a", "A"), at(`${a} ${b}`, "a") + at(`${b} ${c}`, "b")))
      .match(/^#:/gm)?.length;
  assertEquals([await lines(`${a} ${b}`), await lines(`${a} ${b}\n#: ${a}2`)], [2, 4]);
});

Deno.test("without a template, update dates what it extracts as it is told", async () => {
  const { files, text } = inMemory({
    ...config({ ...SET, template: undefined }),
    "po/de.po": header("UTF-8", "POT-Creation-Date: 2001-01-01 00:00+0000\\n"),
    "src/a.c": '_("Open");',
  });
  await updateProject(files, { date: new Date(2020, 5, 15, 12) });
  assertMatch(text("po/de.po"), /POT-Creation-Date: 2020-06-15/);
});
