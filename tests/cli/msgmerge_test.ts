import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { sample, sampleText } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const FILES = { "de.po": sample("de.po"), "app.pot": sample("app.pot") };
const MERGED = sampleText("expected/merged.po");

Deno.test("msgmerge prints GNU's bytes and progress", async () => {
  using folder = new Workspace(FILES);
  const { stdout, stderr } = await folder.run("msgmerge de.po app.pot --prev");
  assertEquals([stdout, stderr], [MERGED, ".. done.\n"]);
  assertEquals(
    (await folder.run("msgmerge -qv de.po app.pot")).stderr,
    "Read 1 old + 1 reference, merged 4, fuzzied 1, missing 1, obsolete 1.\n",
  );
});

Deno.test("--update makes a backup, and then leaves an up-to-date file alone", async () => {
  using folder = new Workspace(FILES);
  await folder.output("msgmerge -U --previous de.po app.pot");
  assertEquals([folder.text("de.po"), folder.text("de.po~")], [MERGED, sampleText("de.po")]);
  folder.write("de.po", MERGED + "\n\n");
  await folder.output("msgmerge -U --previous --backup=numbered de.po app.pot");
  assertEquals([folder.text("de.po"), folder.list()], [MERGED + "\n\n", [
    "app.pot",
    "de.po",
    "de.po~",
  ]]);
});

Deno.test("backups follow the options, then the environment", async () => {
  const cases: [string, Record<string, string>, string[]][] = [
    ["--backup=off", {}, []],
    ["--suffix=.bak", { SIMPLE_BACKUP_SUFFIX: ".no" }, ["de.po.bak"]],
    ["-q", { SIMPLE_BACKUP_SUFFIX: ".orig" }, ["de.po.orig"]],
    ["-q", { VERSION_CONTROL: "t" }, ["de.po.~1~"]],
  ];
  for (const [option, env, backups] of cases) {
    using folder = new Workspace(FILES);
    await folder.output(`msgmerge -U ${option} de.po app.pot`, { env });
    assertEquals(folder.list().slice(2), backups);
  }
  using folder = new Workspace({ ...FILES, "de.po.~9~": "" });
  await folder.output("msgmerge -U de.po app.pot");
  assertEquals(folder.text("de.po.~10~"), sampleText("de.po"));
});

Deno.test("options that clash are refused before anything is written", async () => {
  using folder = new Workspace(FILES);
  for (
    const options of [
      "-U -o x",
      "--backup=t",
      "-s -F",
      "-U --color",
      "-U --backup=n",
      "--color=pink",
    ]
  ) {
    assertStringIncludes(
      await folder.failure(`msgmerge ${options} de.po app.pot`),
      "[command-line]",
    );
  }
  assertEquals([folder.list(), folder.bytes("de.po")], [["app.pot", "de.po"], sample("de.po")]);
});

Deno.test("--for-msgfmt keeps only usable translations", async () => {
  using folder = new Workspace(FILES);
  const output = await folder.output("msgmerge --for-msgfmt de.po app.pot");
  assertEquals(output.match(/^#.*|^msgid .*/gm), [
    'msgid ""',
    'msgid "Hello, world!"',
    'msgid "Open"',
    "#, c-format",
    'msgid "%d file"',
  ]);
});

Deno.test("a .properties file is updated as one", async () => {
  using folder = new Workspace({
    "de.properties": "a=\\u00e4\nb=x\n",
    "new.properties": "a=\nc=\n",
  });
  await folder.output("msgmerge -UP de.properties new.properties");
  assertEquals(folder.text("de.properties"), "a=\\u00e4\n\n!c=\n");
});

Deno.test("colour is written when asked for, in the given style", async () => {
  using folder = new Workspace({ ...FILES, "s.css": ".keyword { font-weight: bold }" });
  const colored = await folder.output("msgmerge --previous --color --style=s.css de.po app.pot");
  assertStringIncludes(colored, "\x1b[1mmsgid");
  // deno-lint-ignore no-control-regex
  assertEquals(colored.replace(/\x1b\[[\d;]*m/g, ""), MERGED);
  const page = await folder.output("msgmerge --color=html de.po app.pot");
  assert(page.includes("&lt;PRIu64&gt;") && !page.includes("<PRIu64>"));
});

Deno.test("msgen gives GNU's bytes, and sets the language", async () => {
  using folder = new Workspace(FILES);
  assertEquals(await folder.output("msgen app.pot"), sampleText("expected/en.po"));
  assertStringIncludes(
    await folder.output("msgen --lang=en_GB app"),
    '"Language: en_GB\\n"\n"MIME',
  );
});

Deno.test("msgen keeps non-ASCII names and spaces in references", async () => {
  const po = sampleText("de.po").replace("Ö", "Oe");
  for (const reference of ["größe.c:10", "\u2068my app.c\u2069:10"]) {
    using folder = new Workspace({ "a.po": po.replace("app.c:10", reference) });
    assertStringIncludes(await folder.output("msgen a.po"), `#: ${reference}\n`);
  }
});

Deno.test("--update with sorting leaves a file alone whose obsolete entries stand last", async () => {
  const catalog = (date: string) =>
    `msgid ""\nmsgstr "POT-Creation-Date: ${date}\\n"\n\n#: z.c\nmsgid "z"\nmsgstr "y"\n`;
  const old = catalog("2020") + '\n#~ msgid "a"\n#~ msgstr "b"\n';
  for (const option of ["--sort-output", "--sort-by-file"]) {
    using folder = new Workspace({ "de.po": old, "app.pot": catalog("2021") });
    await folder.output(`msgmerge -U ${option} de.po app.pot`);
    assertEquals([folder.text("de.po"), folder.list()], [old, ["app.pot", "de.po"]]);
  }
});

Deno.test("--for-msgfmt drops a plural without its first form, and counts nothing obsolete", async () => {
  const plural = 'msgid "a"\nmsgid_plural "as"\nmsgstr[0] ""\n';
  const old = plural + 'msgstr[1] "b"\n\nmsgid "gone"\nmsgstr "weg"\n';
  using folder = new Workspace({ "de.po": old, "app.pot": plural });
  const { stdout, stderr } = await folder.run("msgmerge --for-msgfmt -v de.po app.pot");
  assertEquals(stdout, "");
  assertStringIncludes(stderr, "merged 1, fuzzied 0, missing 0, obsolete 0.");
});

Deno.test("a domain of the template is named even if no entry is left in it", async () => {
  const first = 'msgid "a"\nmsgstr "b"\n';
  const template = first + 'domain "other"\nmsgid "c"\nmsgstr ""\n';
  using folder = new Workspace({ "de.po": first, "app.pot": template });
  const { stdout } = await folder.run("msgmerge --for-msgfmt de.po app.pot");
  assertEquals(stdout, first + '\ndomain "other"\n');
});
