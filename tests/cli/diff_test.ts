import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import type { DiffProjectResult } from "../../lib/project/mod.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { entry, header } from "../support/catalogs.ts";
import { commandPath, hasProgram, IS_WINDOWS, Workspace } from "../support/workspace.ts";

const ignore = !hasProgram("git");
const OLD = header() + entry("Open the file", "Datei öffnen") + entry("Save", "Sichern");
const NEW = header() + entry("Open the recent file", "Datei öffnen", "fuzzy") +
  entry("Save", "Speichern");

async function pairReport(before: string, after: string, ...options: string[]): Promise<string> {
  using folder = new Workspace({ "old.po": before, "po/de.po": after });
  return await folder.output(["msgkit", "diff", ...options, "old.po", "po/de.po"]);
}

/** A repository with one commit, and the diff driver as the guide sets it up. */
async function repository(files: Record<string, string>) {
  const guide = Deno.readTextFileSync(inRepository("docs", "guides", "merging-in-git.md"));
  const driver = /diff\.po\.command 'msgkit(.*)'/.exec(guide)![1];
  const folder = new Workspace({ ...files, ".gitattributes": "*.po diff=po -text\n" });
  const settings = [
    "user.name=test",
    "user.email=test@example.org",
    "commit.gpgsign=false",
    `diff.po.command='${commandPath("msgkit").replaceAll("\\", "/")}'${driver}`,
  ].flatMap((setting) => ["-c", setting]);
  const git = async (...lines: string[]) => {
    let output = "";
    for (const line of lines) {
      const { code, stdout, stderr } = await folder.spawn("git", [...settings, ...line.split(" ")]);
      assertEquals(code, 0, stderr);
      output = stdout;
    }
    return output;
  };
  await git("init -b main", "add .", "commit -m first");
  return Object.assign(folder, { git });
}

Deno.test("the report is the one that the manual shows", async () => {
  const page = Deno.readTextFileSync(inRepository("docs", "reference", "diff.md"));
  const withoutLines = (text: string) => text.replace(/line \d+/g, "line");
  assertEquals(
    withoutLines(await pairReport(OLD, NEW)),
    withoutLines(/```text\n([^]*?)```/.exec(page)![1]),
  );
  assertEquals(await pairReport(OLD, OLD), "No message changed.\n");
  assertStringIncludes(await pairReport(OLD, NEW, "--color=always"), "\x1b[7mSpeichern\x1b[27m");
});

Deno.test("a fuzzy entry shows what changed in its source, also when it is approved", async () => {
  const fuzzy = header() + '#, fuzzy\n#| msgid "Delete file"\n' + entry("Keep file", "A");
  const expected = '- source msgid "[-Delete-] file"\n+ source msgid "{+Keep+} file"\n';
  assertStringIncludes(await pairReport(header(), fuzzy), expected);
  assertStringIncludes(await pairReport(fuzzy, header() + entry("Keep file", "A")), expected);
});

Deno.test("the header, references, obsolete entries and invisible characters are seen", async () => {
  const report = await pairReport(
    header("UTF-8", "Language: de\\n") + entry("a", "x y") + "#: a.c:1\n" + entry("b") +
      '#~ msgid "c"\n#~ msgstr "C"\n',
    header("UTF-8", "Language: fr\\n") + entry("a", "x\u00a0y") + "#: b.c:1\n" + entry("b"),
  );
  for (
    const part of [
      '+ Language     "{+fr+}"',
      "x{+\\u00a0+}y",
      "1 message annotated only",
      "1 obsolete message removed",
      "== New findings ==",
    ]
  ) {
    assertStringIncludes(report, part);
  }
});

Deno.test("a stranger's text has no control characters, and stays text in Markdown", async () => {
  const text = "\x1b[2J\x9b\u202e</pre><img src=x> @me [a](b) |\\n\\n# b";
  using folder = new Workspace({
    "a": header(),
    "b": header("UTF-8", "Language: @me|<b>\x1b\\n<i>\x1b: x\\n") + "# \x1b<i>\n" +
      entry(text, text),
  });
  for (const format of ["text", "markdown", "json"]) {
    const report = await folder.output(`msgkit diff --format=${format} a b`);
    for (const control of "\x1b\x9b\u202e") assert(!report.includes(control), format);
    if (format !== "markdown") continue;
    assert(!/<(?:img|i)\b/.test(report), report);
    const blocks = /<pre>\n(?:.+\n)+?<\/pre>/g;
    assert(!/@|\[a\]|<b>|<pre>/.test(report.replace(blocks, "")), report);
  }
});

Deno.test("Markdown fits a comment, and keeps the losses", async () => {
  const many = Array.from({ length: 2000 }, (_, n) => entry("message " + n, "A")).join("");
  const report = await pairReport(
    header() + entry("lost", "A"),
    header() + many,
    "--format=markdown",
  );
  assert(report.length > 59_000 && report.length < 60_200, String(report.length));
  assertMatch(report, /<details open>.*Lost in[^]*"lost"[^]*Left out for length: \d+ items/);
});

Deno.test("in Markdown, many losses leave room for the other changes", async () => {
  const many = Array.from({ length: 2000 }, (_, n) => entry("message " + n, "A")).join("");
  const report = await pairReport(
    header() + many + entry("Open", "Auf"),
    header() + entry("Open", "Offen"),
    "--format=markdown",
  );
  assert(report.length > 59_000 && report.length < 60_200, String(report.length));
  assertMatch(report, /Lost in[^]*<ins>Offen<\/ins>/);
});

Deno.test("--fail-on fails for its kinds alone, and options without effect are refused", async () => {
  using folder = new Workspace({ "a.po": OLD, "b.po": NEW });
  await folder.output("msgkit diff --fail-on=demoted,approved a.po b.po");
  for (
    const [line, cause] of [
      ["--fail-on=demoted,added a.po b.po", 'first by "Open the recent file" [forbidden-change]'],
      ["--fail-on=new a.po b.po", 'not "new"'],
      ["--fail-on= a.po b.po", 'not ""'],
      ["--domain=x a.po b.po", "--domain"],
      ["--format=json --color=always a.po b.po", "--color"],
      ["--driver --fail-on=added a.po", "together"],
      ["--driver a.po b.po", "git config"],
      ["a.po c.po", "c.po: cannot read"],
      ["main", "use --base"],
    ]
  ) assertStringIncludes(await folder.failure("msgkit diff " + line), cause);
});

Deno.test("a project is compared with a revision, with added, deleted and renamed files", {
  ignore,
}, async () => {
  const of = (text: string) => header() + entry("Save", text);
  using folder = await repository({
    "po/de.po": OLD,
    "po/fr.po": of("Sauver"),
    "po/no.po": of("Lagre"),
    "po/es.po": of("Guardar"),
    ".gitignore": "*.pot\n",
  });
  await folder.git("tag v1", "rm po/fr.po", "mv po/no.po po/nb.po", "commit -m second");
  folder.write("po/de.po", NEW);
  folder.write("po/it.po", of("Salva"));
  folder.write("po/app.pot", entry("Save"));
  const states = async (options: string) => {
    const result: DiffProjectResult = JSON.parse(
      await folder.output("msgkit diff --format=json" + options),
    );
    return result.catalogs.map(({ language, state }) => `${language} ${state}`);
  };
  assertEquals(await states(""), ["de modified", "it added"]);
  assertEquals(await states(" --base v1"), ["de modified", "it added", "nb renamed", "fr deleted"]);
  assertEquals(await states(" --base v1 po/es.po po/fr.po"), ["fr deleted"]);
  assertStringIncludes(
    (await folder.run("msgkit diff")).stderr,
    "app.pot: warning: not compared, as git ignores it",
  );
  await folder.git("update-index --skip-worktree po/es.po");
  Deno.removeSync(folder.path("po/es.po"));
  assertEquals(await states(""), ["de modified", "it added"]);
});

Deno.test("a change that all languages share is shown once", { ignore }, async () => {
  using folder = await repository({ "po/de.po": OLD, "po/fr.po": OLD });
  for (const name of ["de", "fr"]) folder.write(`po/${name}.po`, OLD + entry("Quit"));
  assertMatch(
    await folder.output("msgkit diff"),
    /1\n\n== po\/de.po, po\/fr.po ==\n\nadded\n\+ msgid +"Quit"\n$/,
  );
});

Deno.test(
  "a new flag from the source is shown once, whatever the translations",
  { ignore },
  async () => {
    const of = (text: string, flags = "") => header() + entry("Save", text, flags);
    using folder = await repository({ "po/de.po": of("A"), "po/fr.po": of("B", "fuzzy") });
    folder.write("po/de.po", of("A", "c-format"));
    folder.write("po/fr.po", of("B", "fuzzy, c-format"));
    assertEquals((await folder.output("msgkit diff")).match(/c-format/g)?.length, 1);
  },
);

Deno.test("a bad revision, or no repository, is a clear error", { ignore }, async () => {
  using folder = await repository({ "po/de.po": OLD });
  for (const revision of ["nope", "--output=x", "-h", "HEAD:po/de.po", "HEAD..main", ""]) {
    assertStringIncludes(
      await folder.failure(["msgkit", "diff", "--base=" + revision]),
      `git knows no revision "${revision}"`,
    );
  }
  using bare = new Workspace({ "po/de.po": OLD });
  assertStringIncludes(await bare.failure("msgkit diff"), "git finds no working tree");
  assertStringIncludes(
    await folder.failure(["msgkit", "diff", "--base=HEAD", "po", bare.path("po")]),
    "outside the repository",
  );
});

Deno.test("git diff, show and log use the driver, whatever became of a file", {
  ignore: ignore || IS_WINDOWS,
}, async () => {
  using folder = await repository({ "-de.po": OLD });
  folder.write("-de.po", NEW);
  assertMatch(await folder.git("diff"), /^msgkit diff -de.po\n[^]*\{\+Speichern\+\}/);
  assertStringIncludes(await folder.git("commit -am second", "show --ext-diff"), "{+Speichern+}");
  await folder.git("mv -- -de.po de.po", "commit -m renamed");
  folder.write("de.po", NEW + "broken \x1b\n");
  await folder.git("commit -am broken");
  folder.write("de.po", NEW);
  const log = await folder.git(
    "commit -am mended",
    "rm de.po",
    "commit -m deleted",
    "log -p --ext-diff",
  );
  assertMatch(
    log,
    /was deleted[^]*de.po \(old\):\d+[^]*\n-broken \\x1b[^]*\n\+broken \\x1b[^]*-de.po -> de.po\nNo message changed[^]*Speichern[^]*was added/,
  );
});
