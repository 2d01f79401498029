import { assertEquals } from "@std/assert";
import { createMessage, type Message } from "../../../lib/catalog/message.ts";
import type { ExtractionConfig } from "../../../lib/project/config/config.ts";
import type { Evidence } from "../../../lib/project/infer/evidence.ts";
import { type Learned, learnSettings } from "../../../lib/project/infer/learn/learn.ts";
import { ProjectTree } from "../../../lib/project/infer/project_tree.ts";
import { inMemory } from "../../support/memory_files.ts";

/** Learns in a project that is held in memory, with its catalogs in `po` unless `set` says otherwise. */
function learn(
  texts: Record<string, string>,
  messages: Message[],
  declared: ExtractionConfig = {},
  set: Partial<Evidence> = {},
): Promise<Learned> {
  const { folder = "po" } = set, catalogs = messages.length > 0 ? [folder + "/de.po"] : [];
  const all = { ...texts, ...Object.fromEntries(catalogs.map((path) => [path, ""])) };
  const { files } = inMemory(all);
  const rest = { domain: "app", template: undefined, otherFolders: [], header: undefined };
  const tree = new ProjectTree(files, Object.keys(all).sort());
  return learnSettings(tree, { folder, catalogs, messages, ...rest, ...set }, declared);
}

/** Messages that refer to a file, or to none if its name is empty. */
function from(
  file: string,
  ...parts: (string | Partial<Message> & { msgid: string })[]
): Message[] {
  return parts.map((part) =>
    createMessage({
      ...typeof part === "string" ? { msgid: part } : part,
      references: file ? [file + ":1"] : [],
    })
  );
}

const calls = (name: string, ...texts: string[]) =>
  texts.map((text) => `${name}("${text}");\n`).join("");

const FILES = { msgid: "One file", msgidPlural: "Many files" };

Deno.test("references give the sources as folders, and the folder that they start from", async () => {
  const learned = await learn(
    {
      "app/views/a.py": calls("_", "Open"),
      "app/b.py": calls("_", "Close", "New text"),
      "app/tests/c.py": calls("_", "Open", "Only in a test"),
      "setup.py": calls("_", "Outside"),
    },
    [...from("views/a.py", "Open"), ...from("b.py", "Close")],
    {},
    { folder: "app/locale" },
  );
  assertEquals(learned, {
    config: { sources: { include: ["app"], exclude: ["app/tests"], referencesFrom: "app" } },
    learnedKeywords: [],
    known: 2,
    found: 2,
    added: 1,
    missed: [],
  });
});

Deno.test("references that lead up start from the folder of catalogs", async () => {
  const { config } = await learn({ "src/a.c": calls("_", "Open") }, from("../src/a.c", "Open"));
  assertEquals(config, { sources: { include: ["src"], referencesFrom: "po" } });
});

Deno.test("without references the texts show the sources, but not in copies or another set", async () => {
  const shared = calls("_", "Open the file", "Something else");
  const { config, found, added } = await learn(
    {
      "src/a.c": calls("_", "Open the file", "Close the file"),
      "vendor/b.c": shared,
      "gui/c.c": shared,
      "src/build.sh": 'gettext "Building"',
    },
    from("", "Open the file", "Close the file"),
    {},
    { otherFolders: ["gui/po"] },
  );
  assertEquals([config, found, added], [{ sources: { include: ["src/**/*.c"] } }, 2, 0]);
});

Deno.test("a glossary whose words occur here and there gets no sources", async () => {
  const { config, found } = await learn(
    { "src/a.c": calls("_", "branch") },
    from("", "branch", "merge", "tag", "commit", "remote"),
  );
  assertEquals([config, found], [{}, 0]);
});

const KEYWORD_CASES: [file: string, code: string, message: Parameters<typeof from>[1], string][] = [
  ["A.java", 'class A { String s = GT\n.tr("Open " + "it", f(1, 2)); }', "Open it", "GT.tr"],
  ["a.py", 'self.say_t = _fsdomain(u"Open it")', "Open it", "_fsdomain"],
  ["a.go", 'package a\nvar s = NG("One file", "Many files", n)', FILES, "NG:1,2"],
  ["a.lua", 'N_("One file", "Many files", n)', FILES, "N_:1,2"],
  ["a.pl", "print __n('One file', 'Many files', $n);", FILES, "__n:1,2"],
  ["a.php", "<?php _x('Open', 'a (verb)');", { msgid: "Open", msgctxt: "a (verb)" }, "_x:1,2c"],
  ["a.c", 'Q_("menu|Open");', { msgid: "Open", msgctxt: "menu" }, "Q_:1g"],
  ["a.js", 'tn(f(a, "b"), "One file", "Many files");', FILES, "tn:2,3"],
  ["a.sh", 'gettextln "Open it" >&2', "Open it", "gettextln"],
  ["a.tcl", 'puts [mc "Open it"]', "Open it", "mc"],
  ["a.rs", 'fn f() { tr!("Open it"); }', "Open it", "tr!"],
];

for (const [file, code, message, keyword] of KEYWORD_CASES) {
  Deno.test(`${keyword} is learned from ${file}`, async () => {
    const { learnedKeywords, found } = await learn({ [file]: code }, from(file, message));
    assertEquals([learnedKeywords, found], [[keyword], 1]);
  });
}

Deno.test("a function that mostly takes other text is not learned from stale messages", async () => {
  const code = calls("_", "Open") + calls("printf", "Was one", "Was two", "a b", "c d", "e f");
  const { learnedKeywords, missed } = await learn(
    { "a.c": code, "units.xml": '<units>\n<unit name="Light year"/></units>' },
    [...from("a.c", "Open", "Was one", "Was two", "Gone now"), ...from("units.xml", "Light year")],
  );
  assertEquals(learnedKeywords, []);
  assertEquals(missed, [
    {
      reason: "given to printf(), which is not clearly a keyword",
      count: 2,
      examples: [
        { msgid: "Was one", file: "a.c", line: 2 },
        { msgid: "Was two", file: "a.c", line: 3 },
      ],
    },
    {
      reason: "their text is no longer in the sources",
      count: 1,
      examples: [{ msgid: "Gone now" }],
    },
    {
      reason: "in .xml files, which are not read",
      count: 1,
      examples: [{ msgid: "Light year", file: "units.xml", line: 2 }],
    },
  ]);
});

Deno.test("default keywords are turned off where one of them takes other text", async () => {
  const code = calls("GT.tr", "Open") + calls("gettext", "Close") +
    calls("row.getString", "name", "oid", "type");
  const { config, found, added } = await learn({ "A.java": code }, from("A.java", "Open", "Close"));
  assertEquals(
    [config.keywords?.sort(), config.defaultKeywords, found, added],
    [["GT.tr", "gettext"], false, 2, 0],
  );
});

Deno.test("default keywords stay where the catalogs are only stale", async () => {
  const code = calls("_", "Open", "New one", "New two", "New three");
  const { config, added } = await learn({ "a.c": code }, from("a.c", "Open"));
  assertEquals([config.defaultKeywords, added], [undefined, 3]);
});

Deno.test("a file's language comes from its #! line, an exec, or a trial", async () => {
  const { config, found } = await learn({
    "tool": '#!/usr/bin/env python3\nprint(_("From Python"))',
    "gui.sh": '#!/bin/sh\n# Tcl skips this \\\nexec wish "$0" "$@"\nputs [mc "From Tcl"]',
    "ui/a.view": "Text { text: i18n('First page') }",
    "ui/b.view": "Text { text: i18n('Second page') }",
  }, [
    ...from("tool", "From Python"),
    ...from("gui.sh", "From Tcl"),
    ...from("ui/a.view", "First page"),
    ...from("ui/b.view", "Second page"),
  ]);
  assertEquals(config.sources?.languages, {
    "tool": "Python",
    "gui.sh": "Tcl",
    "**/*.view": "JavaScript",
  });
  assertEquals(found, 4);
});

Deno.test("pages that are Twig together are all read as Twig", async () => {
  const pages = { "ui/a.html": "{{ 'One'|trans }}", "ui/b.html": "{% trans %} Two {% endtrans %}" };
  const known = [...from("ui/a.html", "One"), ...from("ui/b.html", "Two")];
  const { config, found } = await learn(pages, known);
  assertEquals([config.sources?.languages, found], [{ "**/*.html": "Twig" }, 2]);
  const mixed = await learn({ ...pages, "ui/b.html": "{% elif a %}{{ _('Two') }}" }, known);
  assertEquals(mixed.config.sources?.languages, undefined);
});

Deno.test("a form among the code is a source before the catalogs know of it", async () => {
  const { config, added } = await learn({
    "src/a.c": '_("Open");',
    "src/b.xrc": "<resource><object><label>Close</label></object></resource>",
  }, from("src/a.c", "Open"));
  assertEquals([config.sources?.include, added], [["src"], 1]);
});

Deno.test("intltool's marked keys are found in a Desktop file", async () => {
  const { found, added } = await learn(
    { "a.desktop.in": "[Desktop Entry]\n_Name=Paint\n_X-Full=Paint more\nExec=paint\n" },
    from("a.desktop.in.h", "Paint", "Paint more"),
  );
  assertEquals([found, added], [2, 0]);
});

Deno.test("declared sources gain the files that they lack, and lose tests and other sets", async () => {
  const texts = {
    "po/POTFILES": "src/a.c\n",
    "src/a.c": calls("_", "Open"),
    "lib/b.c": calls("_", "Close"),
    "tests/c.c": calls("_", "Only in a test"),
    "gui/d.c": calls("_", "Another set's"),
  };
  const messages = [...from("src/a.c", "Open"), ...from("lib/b.c", "Close")];
  const sourcesFor = async (declared: ExtractionConfig) =>
    (await learn(texts, messages, declared, { otherFolders: ["gui/po"] })).config.sources;
  assertEquals(await sourcesFor({ sources: { list: "po/POTFILES" } }), {
    list: "po/POTFILES",
    include: ["lib/b.c"],
  });
  assertEquals(await sourcesFor({ sources: { include: ["."] } }), {
    include: ["."],
    exclude: ["gui", "tests"],
  });
});

Deno.test("a project without catalogs gets its source folders", async () => {
  const { config, added } = await learn({
    "src/a.js": calls("_", "Open"),
    "src/b.js": "",
    "src/lib.min.js": calls("_", "Minified"),
    "examples/c.js": calls("_", "Example"),
  }, []);
  assertEquals([config, added], [{ sources: { include: ["src"], exclude: ["**/*.min.*"] } }, 1]);
});

Deno.test("a source that stops extraction is named", async () => {
  const { found, missed } = await learn(
    { "a.c": calls("_", "Open"), "b.rb": '_("Close")', "po/POTFILES": "a.c\nb.rb\n" },
    from("a.c", "Open"),
  );
  assertEquals(
    [found, missed[0].reason],
    [0, "extraction stops at b.rb: extraction from Ruby is not supported"],
  );
});

/** Whether a function is learned that takes so many known texts, and so many others. */
async function isLearned(name: string, known: number, others: number): Promise<boolean> {
  const texts = Array.from({ length: known + others }, (_, index) => `Text number ${index}`);
  const code = calls("_", "Open") + calls(name, ...texts);
  const messages = from("a.c", "Open", ...texts.slice(0, known));
  return (await learn({ "a.c": code }, messages)).learnedKeywords.includes(name);
}

Deno.test("a name like a keyword's needs 40% of its texts to be known", async () => {
  assertEquals([await isLearned("tr", 4, 6), await isLearned("tr", 3, 5)], [true, false]);
});

Deno.test("another name needs 70%, and all if it finds fewer than four, and two at least", async () => {
  assertEquals([await isLearned("say", 7, 3), await isLearned("say", 6, 3)], [true, false]);
  assertEquals([await isLearned("say", 4, 1), await isLearned("say", 3, 1)], [true, false]);
  assertEquals([await isLearned("say", 2, 0), await isLearned("say", 1, 0)], [true, false]);
});
