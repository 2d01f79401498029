import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const plural = (msgid: string, ...forms: string[]) =>
  `msgid "${msgid}"\nmsgid_plural "${msgid}s"\n${
    forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join("")
  }\n`;

Deno.test("update refuses a template without messages", async () => {
  const catalog = header() + entry("a", "A");
  for (const template of ["", header(), header() + '#~ msgid "a"\n#~ msgstr "a"\n']) {
    using folder = new Workspace({ "po/app.pot": template, "po/de.po": catalog });
    assertStringIncludes(
      await folder.failure("msgkit update"),
      "app.pot: the template has no messages",
    );
    assertEquals(folder.text("po/de.po"), catalog);
  }
});

Deno.test("update warns when more than a quarter of the translations become obsolete", async () => {
  const entries = (ids: string, text = "") => [...ids].map((id) => entry(id, text)).join("");
  using folder = new Workspace({
    "po/app.pot": entries("abc"),
    "po/de.po": header() + entries("abcd", "x"),
  });
  assertEquals((await folder.run("msgkit update")).stderr, "");
  folder.write("po/app.pot", entries("abe"));
  const { code, stdout, stderr } = await folder.run("msgkit update");
  assertEquals([code, stdout.split("\n")[0]], [
    0,
    "po/de.po: 1 new, 0 guessed, 1 translation obsolete",
  ]);
  assertStringIncludes(stderr, "po/de.po: warning: 1 of 3 translations became obsolete");
});

Deno.test("an empty catalog draws a warning, and one without messages is never complete", async () => {
  using folder = new Workspace({ "po/app.pot": entry("a"), "po/de.po": "\n" });
  assertStringIncludes(
    (await folder.run("msgkit update")).stderr,
    "de.po: warning: the file is empty",
  );
  using other = new Workspace({
    "locale/de/LC_MESSAGES/a.po": header() + entry("a", "A"),
    "locale/de/LC_MESSAGES/b.po": header() + '#~ msgid "b"\n#~ msgstr "B"\n',
  });
  assertStringIncludes(await other.failure("msgkit status --min 100"), "de is 99.9%");
  assertStringIncludes(await other.failure("msgkit status --min 1 --domain b"), "de is 0%");
});

Deno.test("notes and plural forms survive their message", async () => {
  using folder = new Workspace({
    "po/app.pot": entry("file") + entry("the green folder"),
    "po/de.po": header() + "# formal?\n" + entry("Untranslated") + plural("half", "", "halbe") +
      plural("file", "Datei", "Dateien") + plural("the green folders", "Ordner", "Ordnern"),
  });
  await folder.output("msgkit update");
  const text = folder.text("po/de.po");
  assertMatch(text, /# formal\?\n#~ msgid "Untranslated"/);
  assertMatch(text, /# Obsolete translation: "Datei", "Dateien"\n/);
  for (const form of ["halbe", "Ordnern"]) assertStringIncludes(text, `#~ msgstr[1] "${form}"`);
  assertEquals(await folder.output("msgkit update"), "0 updated, 1 unchanged\n");
});

Deno.test("conflict markers that would be compiled are an error", async () => {
  using folder = new Workspace({
    "po/de.po": header() + entry("a", "#-#-#-#-#  ours  #-#-#-#-#\\nb"),
  });
  for (const line of ["msgkit check", "msgkit compile --check"]) {
    assertMatch(await folder.failure(line), /^po\/de.po:\d+:\d+: (?!warning).*\[merge-conflict\]/m);
  }
  assert(!folder.list("po").includes("de.mo"));
});

const WAITING = {
  "po/app.pot": entry("Wait 7 days"),
  "po/de.po": header() + entry("Wait 5 days", "5 Tage warten"),
};

Deno.test("a flag overrules a set's way to guess, and a set the file's", async () => {
  for (
    const [top, own, flags, days] of [
      [undefined, undefined, "", 5],
      [undefined, undefined, " --guess=words", 7],
      ["words", undefined, "", 7],
      ["words", "gnu", "", 5],
      ["words", "words", " --guess=gnu", 5],
    ]
  ) {
    const sets = [{ catalogs: "po/{language}.po", template: "po/app.pot", guess: own }];
    using folder = new Workspace({
      ...WAITING,
      "msgkit.json": JSON.stringify({ version: 1, guess: top, sets }),
    });
    await folder.run("msgkit update" + flags);
    assertStringIncludes(
      folder.text("po/de.po"),
      `#| msgid "Wait 5 days"\nmsgid "Wait 7 days"\nmsgstr "${days} Tage warten"`,
    );
  }
});

Deno.test("extract guesses as configured where it merges into catalogs", async () => {
  const sets = [{ catalogs: "po/{language}.po", domain: "app", sources: { include: ["a.c"] } }];
  using folder = new Workspace({
    "a.c": '_("Wait 7 days");',
    "po/de.po": WAITING["po/de.po"],
    "msgkit.json": JSON.stringify({ version: 1, guess: "words", sets }),
  });
  await folder.run("msgkit extract");
  assertStringIncludes(folder.text("po/de.po"), 'msgstr "7 Tage warten"');
});

Deno.test("a guess by words can be a comment, and is refused beside -N", async () => {
  using folder = new Workspace(WAITING);
  assertStringIncludes(await folder.failure("msgkit update --guess=words -N"), "--guess");
  assertStringIncludes(await folder.failure("msgkit update --guess=best"), "gnu or words");
  await folder.run("msgkit update --guess=words --fuzzy-as-comments");
  assertStringIncludes(
    folder.text("po/de.po"),
    '# Translated as: "5 Tage warten"\n# Repaired to: "7 Tage warten"\n',
  );
});
