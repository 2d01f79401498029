import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { extractProject } from "../../../lib/project/mod.ts";
import { entry, header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { at, config, msgidsOf, withClosed } from "../../support/projects.ts";

/** How many of the old messages stay, beside the one that is extracted. */
async function keptCount(old: string[], more: Record<string, string>): Promise<number> {
  const { files, text } = inMemory({
    "po/app.pot": header() + at("src/a.c:1", "Open") + old.join(""),
    "src/a.c": '_("Open");',
    ...more,
  });
  await extractProject(files, { sources: ["src"] });
  return msgidsOf(text("po/app.pot")).length - 1;
}

const numbered = (count: number, line: (word: string) => string) =>
  Array.from({ length: count }, (_, index) => line("word" + index));

Deno.test("eight messages whose markup an extractor rewrites stay, and seven count as reworded", async () => {
  const kept = (count: number) =>
    keptCount(numbered(count, (word) => at("src/tool.1:1", `Print B<${word}> and stop`)), {
      "src/tool.1": numbered(count, (word) => `Print\n.BR ${word} (1)\nand stop\n`).join(""),
    });
  assertEquals([await kept(8), await kept(7)], [8, 0]);
});

Deno.test("eight summaries that a build copies from documents stay, and seven are chance", async () => {
  const kept = (count: number) =>
    keptCount(numbered(count, (word) => at("list.h:1", `Show the ${word}`)), {
      "src/tools.adoc": numbered(count, (word) => `tool - Show the ${word}\n`).join(""),
    });
  assertEquals([await kept(8), await kept(7)], [8, 0]);
});

Deno.test("a message that moved stays in a call, but not in prose that looks like a command", async () => {
  const kept = (code: string) => keptCount([at("src/gone.c:1", "Ring twice")], { "src/b.c": code });
  assertEquals([await kept('say("Ring twice");'), await kept('x = see "Ring twice";')], [1, 0]);
});

Deno.test("a page stands for the compiled page that a reference names", async () => {
  const kept = (name: string) =>
    keptCount([at("cache/gate.a1b2.php:1", "Ring twice")], { [name]: "<p>Ring twice</p>" });
  assertEquals([await kept("src/gate.html"), await kept("src/other.html")], [1, 0]);
});

const dated = (day: string) => header("UTF-8", day && `POT-Creation-Date: ${day} 10:00+0000\\n`);

/** Extracts `Open` from `src`, and gives the other messages of the template, and the warnings. */
async function extract(more: Record<string, string>, closed?: string) {
  const { files, text } = inMemory({
    ...config({
      catalogs: "po/{language}.po",
      template: "po/app.pot",
      sources: { include: ["src"] },
    }),
    "src/a.c": '_("Open");',
    ...more,
  });
  const { diagnostics } = await extractProject(closed ? withClosed(files, closed) : files);
  return {
    kept: msgidsOf(text("po/app.pot")).filter((msgid) => msgid !== "Open"),
    named: diagnostics.map(({ file }) => file),
    diagnostics,
    text,
    files,
  };
}

const ringAt = (reference: string) => ({
  "po/de.po": header() + (reference ? at(reference, "Ring twice", "x") : entry("Ring twice", "x")),
});

Deno.test("a message whose file was not read is sought in the whole project, and the file is named", async () => {
  const places = [
    ["views/gate.tpl.c:2", "views/gate.tpl", "<b>Ring twice</b>"],
    ["cache/gate.a1b2.php:2", "views/gate.html", "<b>Ring twice</b>"],
    ["src/gone.fbp:2", "forms/new.fbp", "<label>Ring twice</label>"],
    ["src/gone.c:2", "lib/moved.c", '_("Ring twice");'],
    ["", "views/gate.tpl", "{t}Ring twice{/t}"],
  ];
  for (const [reference, path, text] of places) {
    const { kept, named } = await extract({ ...ringAt(reference), [path]: text });
    assertEquals([kept, named], [["Ring twice"], [path]]);
  }
});

Deno.test("a lone word between Smarty's tags stays", async () => {
  const { kept } = await extract({
    "po/de.po": header() + at("views/gate.tpl.c:2", "Ring", "x"),
    "views/gate.tpl": "{t}Ring{/t}",
  });
  assertEquals(kept, ["Ring"]);
});

Deno.test("a message whose files were read is not sought outside the source folders", async () => {
  const { kept } = await extract({ ...ringAt("src/a.c:2"), "other/b.c": '_("Ring twice");' });
  assertEquals(kept, []);
});

Deno.test("tests, copies, compiled catalogs and notes that quote a text do not keep it", async () => {
  const quoting = {
    "tests/ring.c": '_("Ring twice");',
    "vendor/lib/src/gone.c": '_("Ring twice");',
    "src/ring.test.erb": '_("Ring twice")',
    "src/examples/ring.c": 'puts("Ring twice");',
    "src/messages_de.java": 'table.put("Ring twice", "x");',
    "src/de/messages.json": '{"Ring twice": "x"}',
    "tools/log.c": 'puts("Ring twice");',
    "ChangeLog.pre-2-0": 'Use _("Ring twice").',
  };
  for (const reference of ["src/gone.c:1", "src/gone.json:1", ""]) {
    assertEquals((await extract({ ...ringAt(reference), ...quoting })).kept, [], reference);
  }
});

Deno.test("a file that another set reads does not keep a message", async () => {
  const set = (name: string, source: string) => ({
    catalogs: `${name}/{language}.po`,
    template: `${name}/app.pot`,
    sources: { include: [source] },
  });
  const { kept } = await extract({
    ...config(set("po", "src"), set("tool/po", "tool")),
    ...ringAt(""),
    "tool/po/de.po": header(),
    "tool/b.c": '_("Ring twice");',
  });
  assertEquals(kept, []);
});

Deno.test("a template's tag marks a text that is near it, and no other", async () => {
  const kept = async (gap: number) =>
    (await extract({
      ...ringAt(""),
      "views/a.tpl": `{t}Hello{/t}${" ".repeat(gap)}<b>Ring twice</b>`,
    })).kept.length;
  assertEquals([await kept(53), await kept(54)], [1, 0]);
});

Deno.test("a message stays if its file cannot be looked into", async () => {
  for (
    const [reference, folder] of [["src/sub/b.c:1", "src/sub"], ["", "src/sub"], ["ui/b.c:1", "ui"]]
  ) {
    const { kept, named } = await extract({ ...ringAt(reference), [folder + "/b.c"]: "" }, folder);
    assertEquals([kept, named], [["Ring twice"], [folder]]);
  }
  const kept = async (content: string) =>
    (await extract({ ...ringAt("form.bin:1"), "form.bin": content })).kept.length;
  assertEquals([await kept("\0\0\0\x01\x02"), await kept("")], [1, 0]);
});

Deno.test("a closed folder counts where a glob would go into it", async () => {
  const kept = async (glob: string) =>
    (await extract({
      ...config({
        catalogs: "po/{language}.po",
        template: "po/app.pot",
        sources: { include: [glob] },
      }),
      ...ringAt(""),
      "src/sub/b.c": "",
    }, "src/sub")).kept.length;
  assertEquals([await kept("src/**/*.c"), await kept("src/*.c")], [1, 0]);
});

Deno.test("an unread file that old messages refer to is named, though nothing is kept", async () => {
  const { kept, named, diagnostics } = await extract({
    ...ringAt("src/menu.fbp:1"),
    "src/menu.fbp": "<label>Ring three times</label>",
  });
  assertEquals([kept, named], [[], ["src/menu.fbp"]]);
  assert(!diagnostics[0].hint!.includes("--prune"));
});

Deno.test("a file whose messages come from a template among the sources is not named", async () => {
  const include = ["src", "forms.pot"];
  const { kept, named } = await extract({
    ...config({ catalogs: "po/{language}.po", template: "po/app.pot", sources: { include } }),
    ...ringAt("ui/menu.fbp:1"),
    "forms.pot": header() + at("ui/menu.fbp:1", "Ring twice"),
    "ui/menu.fbp": "<label>Ring twice</label>",
  });
  assertEquals([kept, named], [["Ring twice"], []]);
});

Deno.test("a dropped message that has moved returns from a call without brackets", async () => {
  const { kept } = await extract({
    "po/de.po": dated("2026-01-10") + entry("Open"),
    "po/sv.po": dated("2019-03-01") + at("src/gone.c:1", "Ring twice", "x"),
    "src/ring.moon": 'print _"Ring twice"',
  });
  assertEquals(kept, ["Ring twice"]);
});

Deno.test("a message that the newest catalog has dropped returns only if it is marked, and never against the template", async () => {
  const places: [path: string, text: string, returns: boolean][] = [
    ["src/b.c", 'property("Ring twice");', false],
    ["lib/b.c", 'property("Ring twice");', false],
    ["src/b.c", '_("Ring twice" " and wait");', false],
    ["src/b.c", '_("Ring, twice"); find("Ring twice");', false],
    ["src/b.c", 'tr("Ring twice");', true],
    ["lib/b.c", '_("Ring twice");', true],
    ["ui/b.fbp", "<label>Ring twice</label>", true],
  ];
  for (const newest of ["po/de.po", "po/app.pot"]) {
    for (const [path, text, returns] of places) {
      const { kept } = await extract({
        [newest]: dated("2026-01-10") + entry("Open"),
        "po/sv.po": dated("2019-03-01") + at(path + ":1", "Ring twice", "x"),
        [path]: text,
      });
      assertEquals(kept.includes("Ring twice"), returns && newest === "po/de.po", text);
    }
  }
});

Deno.test("a dropped message without references returns if it is marked as current ones are", async () => {
  const { kept } = await extract({
    "po/de.po": dated("2026-01-10") + entry("Knock once") + entry("Shut it"),
    "po/sv.po": dated("2019-03-01") +
      ["Ring twice", "Lock it", "Mow it", "Dig it"].map((one) => entry(one)).join(""),
    "src/b.c": 'say("Knock once");',
    "src/c.c": 'say("Ring twice"); find("Mow it");',
    "src/d.fbp": "<label>Shut it</label><label>Lock it</label>",
    "lib/e.c": '_("Dig it");',
  });
  assertEquals(kept, ["Knock once", "Shut it", "Ring twice", "Lock it", "Dig it"]);
});

Deno.test("no catalog is old if it has no date or the newest, or if the newer ones are empty", async () => {
  const kept = async (newer: string, day: string) =>
    (await extract({
      "po/de.po": newer,
      "po/sv.po": dated(day) + at("src/b.c:1", "Ring twice", "x"),
      "src/b.c": 'say("Ring twice");',
    })).kept.length;
  const newer = dated("2026-01-10") + entry("Open");
  assertEquals(await kept(newer, ""), 1);
  assertEquals(await kept(dated("") + entry("Open"), ""), 1);
  assertEquals(await kept(newer, "2026-01-10"), 1);
  assertEquals(await kept(dated("2026-01-10"), "2019-03-01"), 1);
  assertEquals(await kept(newer, "2026-01-09"), 0);
});

Deno.test("the advice to prune says how many finished translations that would cost", async () => {
  const catalog = (msgstr: string, flags = "") =>
    header() + entry("Open", "x") + flags + at("src/b.erb:1", "Ring twice", msgstr);
  const { diagnostics: [{ hint }] } = await extract({
    "po/de.po": catalog("x"),
    "po/fr.po": catalog("y"),
    "po/it.po": catalog("z", "#, fuzzy\n"),
    "po/sv.po": catalog(""),
    "src/b.erb": '_("Ring twice")',
  });
  assertStringIncludes(hint!, "--prune, which would make 2 finished translations obsolete");
});

Deno.test("a file name that is not UTF-8 is given as the cause", async () => {
  const { files } = await extract({ "po/de.po": header() });
  const readFolder = (path: string) =>
    files.readFolder(path).concat(path === "src" ? "caf\ufffd.c" : []);
  const { diagnostics } = await extractProject({ ...files, readFolder });
  assertStringIncludes(diagnostics[0].message, "its name is not valid UTF-8");
});

Deno.test("a pattern for dates gets no format flag", async () => {
  const { text } = await extract({
    "po/de.po": header(),
    "src/b.c": 'strftime(out, 64, _("%b %d"), t); printf(_("%d left"), n);',
    "src/c.py": 'day.strftime(_("%d.%e"))',
  });
  assertEquals(text("po/app.pot").match(/-format\n.*/g), ['-format\nmsgid "%d left"']);
});
