import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { NAMESPACES } from "../templates/its/support.ts";
import { Workspace } from "../support/workspace.ts";

const FILES = {
  "po/LINGUAS": "\ufeff# Languages\r\nfr de # and no more\r\nfr\r\n",
  "po/de.po": 'msgid "a"\nmsgstr "de"\n',
  "po/fr.po": 'msgid "a"\nmsgstr "fr"\n\n#, fuzzy\nmsgid "b"\nmsgstr "x"\n',
  "t": "[A]\nName=a\nComment=b\nOwn=a\n",
  "a.metainfo.xml": "<component><name>a</name><id>a</id></component>",
};

/** Hides the rules that are installed on the machine. */
const env = { GETTEXTDATADIR: "none", GETTEXTDATADIRS: "", XDG_DATA_DIRS: "" };

Deno.test("-d follows LINGUAS, which the variable narrows, and -k picks the keys", async () => {
  using work = new Workspace(FILES);
  const line = "msgfmt --desktop --template t -d po -o -";
  assertEquals(
    await work.output(line),
    "[A]\nName[fr]=fr\nName[de]=de\nName=a\nComment=b\nOwn=a\n",
  );
  assertEquals(
    await work.output(line + " -k -kOwn", { env: { LINGUAS: "de it" } }),
    "[A]\nName=a\nComment=b\nOwn[de]=de\nOwn=a\n",
  );
});

Deno.test("a failed check stops the output with -d, but not with -l", async () => {
  using work = new Workspace({ ...FILES, "po/de.po": 'msgid "a"\nmsgstr "de\\n"\n' });
  await work.failure("msgfmt --desktop --template t -d po -o all");
  await work.failure("msgfmt --desktop --template t -l de po/de.po -o one");
  assertEquals([work.list().includes("all"), work.list().includes("one")], [false, true]);
});

Deno.test("installed rules come before the built-in ones, in both kinds of bundle", async () => {
  using work = new Workspace({
    ...FILES,
    "own/its/a.loc":
      '<locatingRules><locatingRule pattern="*.xml" target="a.its"/></locatingRules>',
    "own/its/a.its":
      `<its:rules ${NAMESPACES}><its:translateRule selector="/*/*[1]" translate="no"/></its:rules>`,
  });
  const args = "--xml --template a.metainfo.xml -d po -o -".split(" ");
  assertStringIncludes(
    await work.output(["msgfmt", ...args], { env }),
    '<name>a</name>\n  <name xml:lang="de">de</name>\n  <name xml:lang="fr">fr</name>\n  <id>a</id>\n<',
  );
  const own = { env: { ...env, GETTEXTDATADIRS: "own" } };
  const merged = await work.output(["msgfmt", ...args], own);
  assert(merged.includes("<id xml:lang") && !merged.includes("<name xml:lang"), merged);
});

Deno.test("a template that is malformed or has no rules is reported", async () => {
  using work = new Workspace({ ...FILES, "a.ui": "<interface>\n<a></interface>" });
  const failure = (name: string) =>
    work.failure(`msgfmt --xml --template ${name} -d po -o out`, { env });
  assertStringIncludes(await failure("a.ui"), "a.ui:2:4: malformed XML");
  assertStringIncludes(await failure("t"), "[its-rules-missing]");
});

Deno.test("options that do not fit the mode are refused", async () => {
  using work = new Workspace(FILES);
  for (
    const options of [
      "po/de.po -l de",
      "--desktop --template t po/de.po",
      "--desktop --template t -d po po/de.po",
      "--xml --template t -d po --replace-text",
    ]
  ) assertStringIncludes(await work.failure(`msgfmt -o out ${options}`), "[command-line]");
});
