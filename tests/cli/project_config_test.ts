import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { entry, header } from "../support/catalogs.ts";
import { references, Workspace } from "../support/workspace.ts";

const german = (...entries: string[]) => header("UTF-8", "Language: de\\n") + entries.join("");
const at = (place: string, text: string) => `#: ${place}\n${text}`;
const config = (...sets: object[]) => JSON.stringify({ version: 1, sets });
const setsOf = (folder: Workspace) => JSON.parse(folder.text("msgkit.json")).sets;
const msgids = (text: string) => [...text.matchAll(/^msgid "(.+)"/gm)].map(([, msgid]) => msgid);

const APP = {
  "src/a.c": '_("Hello");',
  "i18n/de.po": german(at("src/a.c:1", entry("Hello", "Hallo"))),
};
const SET = { catalogs: "i18n/{language}.po", template: "i18n/app.pot" };

Deno.test("extract takes a folder without catalogs for a source, where the project has its own", async () => {
  using configured = new Workspace({ ...APP, "lib/b.c": '_("Bye");', "msgkit.json": config(SET) });
  await configured.output("msgkit extract src lib");
  assertEquals(msgids(configured.text("i18n/app.pot")), ["Hello", "Bye"]);
  assertEquals(configured.list("src"), ["a.c"]);

  using bare = new Workspace(APP);
  assertStringIncludes(await bare.output("msgkit extract src"), "i18n/");
  assertEquals(bare.list("src"), ["a.c"]);
});

Deno.test("a leading ./ in the sources changes neither what is excluded nor the references", async () => {
  const sources = { include: ["./src/"], exclude: ["./src/*.test.c"] };
  using folder = new Workspace({
    ...APP,
    "src/a.test.c": '_("Test");',
    "msgkit.json": config({ ...SET, sources }),
  });
  await folder.output("msgkit extract");
  assertEquals(references(folder.text("i18n/app.pot")), ["src/a.c:1"]);
});

Deno.test("a set that no file fits draws a warning", async () => {
  using folder = new Workspace({
    ...APP,
    "msgkit.json": config(SET, { catalogs: "typo/{language}.po" }),
  });
  const { stderr } = await folder.run("msgkit check");
  assertStringIncludes(stderr, "typo/{language}.po: warning: no catalog fits");
});

Deno.test("braces in a folder's name are no placeholder", async () => {
  using folder = new Workspace({
    "{{name}}/a.c": '_("Hello");',
    "{{name}}/po/de.po": german(at("a.c:1", entry("Hello", "Hallo"))),
  });
  await folder.output("msgkit init");
  await folder.output("msgkit extract");
  assertEquals(msgids(folder.text("{{name}}/po/name.pot")), ["Hello"]);
  folder.write("msgkit.json", config({ catalogs: "{{name}}/po/{lang}.po" }));
  assertStringIncludes(await folder.failure("msgkit status"), 'cannot hold "{lang}"');
});

Deno.test("a set whose folder is a link is the same set by either name", {
  ignore: Deno.build.os === "windows",
}, async () => {
  using folder = new Workspace({
    ...APP,
    "msgkit.json": config({ catalogs: "po/{language}.po", domain: "shop" }),
  });
  Deno.symlinkSync("i18n", folder.path("po"));
  for (const operand of ["", " po", " i18n"]) {
    const { stdout, stderr } = await folder.run("msgkit status --json" + operand);
    assertEquals([JSON.parse(stdout).catalogs[0].domain, stderr], ["shop", ""]);
  }
});

Deno.test("messages stay whose references lead to pages that were compiled", async () => {
  using folder = new Workspace({
    "a.php": '<?php _("Hello");',
    "tpl/filtered.html": "<h1>{'Add a link'|t}</h1>",
    "tpl/list.html": "<h1 i18n>All links</h1>",
    "tpl/other.html": "<p>Long gone</p>",
    "po/de.po": german(
      at("a.php:1", entry("Hello", "Hallo")),
      at("tmp/0a1b.php:1", entry("Add a link", "Link anlegen")),
      at("tmp/list.0a1b.php:1", entry("All links", "Alle Links")),
      at("tmp/gone.0a1b.php:1", entry("Long gone", "Weg")),
    ),
    "msgkit.json": config({ catalogs: "po/{language}.po", sources: { include: ["."] } }),
  });
  assertEquals((await folder.run("msgkit update")).code, 0);
  assertEquals(msgids(folder.text("po/de.po")), ["Hello", "Add a link", "All links"]);
});

Deno.test("a Sphinx manual with Markdown pages is one set, updated despite a twin in its source", async () => {
  const english = header("UTF-8", "Language: en\\n");
  using folder = new Workspace({
    "docs/conf.py": "",
    "docs/locale/en/LC_MESSAGES/a.po": english + at("../../a.rst:1", entry("One", "")),
    "docs/locale/en/LC_MESSAGES/b.po": english + at("../../b.md:1", entry("Two", "")) +
      '#~ msgid "Two"\n#~ msgstr ""\n',
    "docs/locale/de/LC_MESSAGES/b.po": german(at("../../b.md:1", entry("Old", "Alt"))),
  });
  await folder.output("msgkit init");
  assertEquals(setsOf(folder).map(({ extractor }: { extractor: string }) => extractor), ["Sphinx"]);
  assertEquals((await folder.run("msgkit update")).code, 0);
  assertEquals(msgids(folder.text("docs/locale/de/LC_MESSAGES/b.po")), ["Two"]);
});

Deno.test("many sets of one other tool are summed up", async () => {
  const page = german(at("lib/a.ex:1", entry("Hello", "Hallo")));
  using folder = new Workspace(
    Object.fromEntries(["a", "b", "c", "d"].map((name) => [`${name}/i18n/de.po`, page])),
  );
  assertStringIncludes(await folder.output("msgkit init"), "4 sets: 4 catalogs in 1 language");
  assertEquals(
    await folder.output("msgkit extract"),
    "4 sets are left alone, as Elixir makes their templates\n",
  );
});

Deno.test("init does not call a keyword unclear when its call is commented out", async () => {
  using folder = new Workspace({
    "src/a.c": 'tr("Open it");\ntr("Close it");\n// tr("Old one");',
    "po/de.po": german(
      ...["Open it", "Close it", "Old one"].map((text, line) =>
        at(`src/a.c:${line + 1}`, entry(text, "x"))
      ),
    ),
  });
  assertStringIncludes(await folder.output("msgkit init"), "given to tr(), but in a comment");
});

Deno.test("Babel's **/**.html becomes a plain glob", async () => {
  using folder = new Workspace({
    "babel.cfg": "[jinja2: **/**.html]\n",
    "app/a.html": '{{ _("Hello") }}',
    "app/locale/de/LC_MESSAGES/messages.po": german(at("app/a.html:1", entry("Hello", "Hallo"))),
  });
  await folder.output("msgkit init");
  assert(setsOf(folder)[0].sources.include.includes("**/*.html"));
});

Deno.test("a subfolder of catalogs is not taken for a language", async () => {
  const catalog = german(entry("Hello", "Hallo"));
  using folder = new Workspace({ "po/de/app.po": catalog, "po/old/de.po": catalog });
  const { stdout, stderr } = await folder.run("msgkit status --json");
  assertEquals(JSON.parse(stdout).catalogs.length, 1);
  assertStringIncludes(stderr, "left out: po/old/de.po");
});
