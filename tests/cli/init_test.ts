import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { entry, header } from "../support/catalogs.ts";
import { commandPath, references, Workspace } from "../support/workspace.ts";

const german = (...entries: string[]) => header("UTF-8", "Language: de\\n") + entries.join("");
const at = (place: string, text: string) => `#: ${place}\n${text}`;
const setsOf = (folder: Workspace) => JSON.parse(folder.text("msgkit.json")).sets;
const msgids = (text: string) => [...text.matchAll(/^msgid "(.+)"/gm)].map(([, msgid]) => msgid);

const JAVA_PROJECT = {
  "core/src/Main.java":
    'class A { void f() { GT.tr("Open it"); GT.tr("Close it"); GT.tr("Quit"); } }',
  "core/i18n/de.po": german(
    at("src/Main.java:1", entry("Open it", "Öffnen")),
    at("src/Main.java:1", entry("Close it", "Schließen")),
    at("src/Main.java:9", entry("Long gone", "Weg")),
  ),
  "tests/data/de.po": "broken",
};

Deno.test("init learns a project, checks itself, and the commands then work from any folder", async () => {
  using folder = new Workspace(JAVA_PROJECT);
  const report = await folder.output("msgkit init");
  assertStringIncludes(report, "these settings find 2 of the catalogs' 3 messages, and 1 new");
  assertStringIncludes(report, "Left out: tests, with 1 catalog (test fixtures)");
  assertEquals(setsOf(folder)[0].keywords, ["GT.tr"]);
  const inCore = async (...args: string[]) => {
    const command = new Deno.Command(commandPath("msgkit"), { args, cwd: folder.path("core") });
    const { code, stdout, stderr } = await command.output();
    assertEquals(code, 0, new TextDecoder().decode(stderr));
    return new TextDecoder().decode(stdout);
  };
  assertEquals(await inCore("extract"), "i18n/core.pot: 3 messages\n");
  assertEquals(
    new Set(references(folder.text("core/i18n/core.pot"))),
    new Set(["src/Main.java:1"]),
  );
  await inCore("update");
  const [{ file, translated, missing }] = JSON.parse(await inCore("status", "--json")).catalogs;
  assertEquals([file, translated, missing], ["i18n/de.po", 2, 1]);
  await folder.output("msgkit extract --check");
  assertStringIncludes(await folder.output("msgkit check"), "1 catalog: 0 errors");
});

Deno.test("without a configuration, the commands use what init would find", async () => {
  using folder = new Workspace(JAVA_PROJECT);
  await folder.output("msgkit update");
  assertEquals(msgids(folder.text("core/i18n/de.po")), ["Open it", "Close it", "Quit"]);
  assertEquals(folder.list("core/i18n"), ["de.po"]);
});

Deno.test("init replaces a configuration only when forced, and refuses what it cannot use", async () => {
  using folder = new Workspace({ ...JAVA_PROJECT, "msgkit.json": "mine" });
  assertStringIncludes(await folder.failure("msgkit init"), "--force");
  assertStringIncludes(await folder.failure("msgkit init --force ja"), "has catalogs already");
  assertEquals(folder.text("msgkit.json"), "mine");
  await folder.output("msgkit init --force");
  assertEquals(setsOf(folder)[0].catalogs, "core/i18n/{language}.po");
});

Deno.test("init starts catalogs where the framework looks for them", async () => {
  const cases = [
    [{ "src/a.c": '_("Hello");' }, "po/ja.po", ["Hello"]],
    [{ "manage.py": "", "shop/views.py": '_("Hello")' }, "locale/ja/LC_MESSAGES/django.po", [
      "Hello",
    ]],
    [
      {
        "shop.php":
          "<?php\n/*\nPlugin Name: Shop\nText Domain: shop\n*/\nesc_html_e('Hello', 'shop');",
      },
      "languages/shop-ja.po",
      ["Shop", "Hello"],
    ],
  ];
  for (const [files, path, expected] of cases) {
    using folder = new Workspace(files);
    assertStringIncludes(await folder.failure("msgkit init"), "msgkit init de ja");
    assertStringIncludes(await folder.failure("msgkit init ../de"), "is no language");
    assertEquals(folder.list().length, Object.keys(files).length);
    await folder.output("msgkit init de ja");
    assertEquals(msgids(folder.text(path)), expected);
    assertStringIncludes(folder.text(path), "nplurals=1");
  }
});

Deno.test("a Django project needs no template", async () => {
  const path = "shop/locale/de/LC_MESSAGES/django.po";
  using folder = new Workspace({
    "shop/views.py": '_("Basket")',
    "shop/templates/a.html": '{% load i18n %}{% translate "Pay" %}',
    [path]: german(at("views.py:1", entry("Basket", "Korb"))),
  });
  await folder.output("msgkit init");
  assertStringIncludes(await folder.failure("msgkit extract --check"), "1 new");
  await folder.output("msgkit extract");
  assertEquals(msgids(folder.text(path)).sort(), ["Basket", "Pay"]);
  folder.write("shop/cart.py", '_("Empty")');
  await folder.output("msgkit update");
  assertEquals(msgids(folder.text(path)).sort(), ["Basket", "Empty", "Pay"]);
  assertStringIncludes(folder.text(path), "Korb");
  assertEquals(folder.list("shop/locale"), ["de"]);
});

Deno.test("another tool's set is not extracted, and follows its source language", async () => {
  const english = header("UTF-8", "Language: en\\n") + "# note\n" + entry("home.title", "Home") +
    entry("home.more", "More");
  using folder = new Workspace({
    "lingui.config.js":
      "export default { sourceLocale: 'en', catalogs: [{ path: 'src/locales/{locale}' }] }",
    "src/a.js": '_("Stray")',
    "src/locales/en.po": english,
    "src/locales/de.po": german(entry("home.title", "Start")),
  });
  await folder.output("msgkit init");
  assertEquals(
    await folder.output("msgkit extract"),
    "src/locales: left alone, as Lingui makes the template\n",
  );
  await folder.output("msgkit update -N");
  assertEquals(folder.text("src/locales/en.po"), english);
  assert(
    folder.text("src/locales/de.po").trimEnd().endsWith('"Start"\n\nmsgid "home.more"\nmsgstr ""'),
  );
});

Deno.test("settings that only the catalogs show are found by trial", async () => {
  using folder = new Workspace({
    "data/app.metainfo.xml":
      "<component><name>App</name><releases><release><description><p>Faster</p></description></release></releases></component>",
    "page.jinja": "{% trans %}\n  Two\n  lines\n{% endtrans %}",
    "po/POTFILES": "data/app.metainfo.xml\npage.jinja\n",
    "po/de.po": german(entry("App", "A"), entry("Faster", "S"), entry("Two lines", "Z")),
  });
  assertStringIncludes(await folder.output("msgkit init"), "find 3 of the catalogs' 3");
  const [{ metainfo, trimmed }] = setsOf(folder);
  assertEquals([metainfo, trimmed], ["appstream", true]);
});

Deno.test("a configuration steers sources, layout and output, and flags overrule it", async () => {
  const set = {
    catalogs: "po/{language}.po",
    template: "po/app.pot",
    sources: {
      include: ["src/**/*.js", "bin"],
      exclude: ["**/*.test.js"],
      languages: { "bin/*": "Python" },
    },
    keywords: ["tr"],
    references: "file",
    output: "out/{domain}.{language}.mo",
  };
  using folder = new Workspace({
    "msgkit.json": JSON.stringify({ version: 1, sets: [set] }),
    "src/a.js": 'tr("One"); say("Two")',
    "src/a.test.js": 'tr("No")',
    "src/a.c": '_("No");',
    "bin/tool": 'tr("Three")',
    "po/de.po": german(entry("One", "Eins")),
  });
  await folder.output("msgkit extract");
  assertEquals(references(folder.text("po/app.pot")), ["src/a.js", "bin/tool"]);
  await folder.output("msgkit extract -ksay --add-location=full");
  assertEquals(references(folder.text("po/app.pot")), ["src/a.js:1", "src/a.js:1", "bin/tool:1"]);
  await folder.output("msgkit update");
  assertEquals(references(folder.text("po/de.po")), ["src/a.js", "src/a.js", "bin/tool"]);
  await folder.output("msgkit compile");
  assertEquals(folder.list("out"), ["app.de.mo"]);
});

Deno.test("extract --check fails for a new message, and not for a moved one", async () => {
  using folder = new Workspace({ "po/POTFILES": "a.js", "a.js": '_("One")', "po/app.pot": "" });
  await folder.output("msgkit extract");
  const template = folder.text("po/app.pot");
  folder.write("a.js", '\n\n_("One")');
  await folder.output("msgkit extract --check");
  folder.write("a.js", '_("One"); _("Two")');
  assertStringIncludes(
    await folder.failure("msgkit extract --check"),
    "lags behind the sources: 1 new",
  );
  assertEquals(folder.text("po/app.pot"), template);
});

Deno.test("compile --frozen fails for other translations, and not for other bytes", async () => {
  using folder = new Workspace({ "po/de.po": german(entry("One", "Eins")) });
  assertStringIncludes(await folder.failure("msgkit compile --frozen"), "has not been compiled");
  await folder.output("msgfmt --no-hash --endianness=big -o po/de.mo po/de.po");
  const compiled = folder.bytes("po/de.mo");
  await folder.output("msgkit compile --frozen");
  folder.write("po/de.po", german(entry("One", "Ein")));
  assertStringIncludes(
    await folder.failure("msgkit compile --frozen"),
    "po/de.mo: this is out of date",
  );
  assertEquals(folder.bytes("po/de.mo"), compiled);
});

Deno.test("POTFILES and the sources are compared both ways", async () => {
  using folder = new Workspace({
    "po/POTFILES": "a.c\nmade.h\n",
    "po/POTFILES.skip": "skipped\n",
    "po/app.pot": header() + at("made.h:1", entry("Built")),
    "a.c": '_("One");',
    "b.c": '_("Two");',
    "plain.c": '/* _("No") */',
    "skipped/c.c": '_("No");',
  });
  const { code, stderr } = await folder.run("msgkit extract");
  assertEquals(code, 0);
  assertStringIncludes(stderr, "whose old messages are kept: made.h [");
  assertStringIncludes(stderr, "files that have messages: b.c [");
  assertEquals(msgids(folder.text("po/app.pot")).sort(), ["Built", "One"]);
});

Deno.test("messages that a build copies from documents are kept, and one that is only quoted is not", async () => {
  const summaries = [..."abcdefgh"].map((letter) => `Do thing ${letter}`);
  using folder = new Workspace({
    "po/POTFILES": "a.c",
    "po/de.po": german(
      ...["One", "An old one", "%<PRIuMAX> days ago", ...summaries].map((text) => entry(text, "x")),
    ),
    "a.c": '_("One"); _("%" PRItime " days ago");',
    "notes.md": "removed - An old one",
    ...Object.fromEntries(
      summaries.map((text, index) => [`doc/${index}.adoc`, `NAME\ntool-${index} - ${text}\n`]),
    ),
  });
  await folder.output("msgkit extract --domain app");
  const kept = msgids(folder.text("po/app.pot")).filter((text) => text !== "%");
  assertEquals(kept.sort(), ["%<PRIuMAX> days ago", ...summaries, "One"]);
});

Deno.test("catalogs with a prefix follow their folder's one template, if it has their messages", async () => {
  const template = header() + entry("One") + entry("Two");
  for (const more of [{}, { "po/fr.po": header() }]) {
    using folder = new Workspace({
      "po/messages.pot": template,
      "po/app_de.po": german(entry("One", "Eins")),
      ...more,
    });
    await folder.output("msgkit update");
    assertEquals(msgids(folder.text("po/app_de.po")), ["One", "Two"]);
  }
  const other = german(entry("Reply", "Antworten"));
  using folder = new Workspace({ "po/shop.pot": template, "po/forum-de.po": other });
  assertStringIncludes(
    await folder.failure("msgkit update"),
    "forum.pot: the template does not exist",
  );
  assertEquals(folder.text("po/forum-de.po"), other);
});
