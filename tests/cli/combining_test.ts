import { assertEquals, assertStringIncludes } from "@std/assert";
import { readFileList } from "../../cli/io/file_list.ts";
import { localeCharset } from "../../cli/gnu/msginit/locale_charset.ts";
import { entry, errorsOf, header, latin1 } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const written = (text) => text.slice(0, -1);

Deno.test("a file list skips comments, blanks and repeats, however it was saved", () => {
  using folder = new Workspace({ list: "\ufeffgröße.c \t\r\n# note\r\n\r\n a b.c\ngröße.c\nz.c" });
  assertEquals(readFileList(folder.path("list")), ["größe.c", " a b.c", "z.c"]);
});

Deno.test("the locale's charset comes from the first variable that is set", () => {
  const name = (env, windows = false) => localeCharset((key) => env[key], windows).name;
  assertEquals(name({}), "ASCII");
  assertEquals(name({ LC_ALL: "POSIX", LC_CTYPE: "C.UTF-8" }), "ASCII");
  assertEquals(name({ LC_ALL: "", LC_CTYPE: "de_DE.iso885915@euro", LANG: "C" }), "ISO-8859-15");
  assertEquals(name({ LANG: "ja_JP.eucJP" }), "EUC-JP");
  assertEquals(name({ LANG: "en_IN" }), "UTF-8");
  assertEquals(name({ LANG: "C" }, true), "UTF-8");
  assertEquals(errorsOf(() => name({ LANG: "xx.odd" }))[0].code, "unknown-charset");
});

Deno.test("msgcat reads the list first and each name once", async () => {
  using folder = new Workspace({
    "a.po": entry("a", "x") + entry("both", "x"),
    "b.po": header() + entry("both", "x") + entry("b", "x"),
    "list": "b.po\n",
  });
  assertEquals(
    await folder.output("msgcat a.po b.po -f list -u --lang=de"),
    'msgid ""\nmsgstr ""\n"Language: de\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n\n' +
      written(entry("b", "x") + entry("a", "x")),
  );
  assertStringIncludes(await folder.failure("msgcat a.po ->2 -<2"), "[command-line]");
});

Deno.test("msguniq writes the marker that Django looks for", async () => {
  const head = header("CHARSET", "Project-Id-Version: PACKAGE VERSION\\n");
  using folder = new Workspace({ "django.pot": head + "#. hint\n" + entry("a") + entry("a") });
  assertEquals(
    await folder.output("msguniq --to-code=utf-8 django.pot"),
    'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n' +
      '"Project-Id-Version: PACKAGE VERSION\\n"\n\n' +
      "#. #-#-#-#-#  django.pot (PACKAGE VERSION)  #-#-#-#-#\n#. hint\n" + written(entry("a")),
  );
  const stdin = header() + header();
  assertStringIncludes(await folder.failure("msguniq", { stdin }), "<stdin>:5: duplicate header");
});

Deno.test("msgattrib rewrites a file in place, and warns when it empties the header", async () => {
  using folder = new Workspace({ "de.po": entry("a", "x") + '#~ msgid "b"\n#~ msgstr "y"\n' });
  await folder.output("msgattrib --no-obsolete -o de.po de.po");
  assertEquals(folder.text("de.po"), written(entry("a", "x")));
  const stdin = "#, fuzzy\n" + header() + entry("a", "x");
  const { stdout, stderr } = await folder.run("msgattrib --clear-fuzzy --empty", { stdin });
  assertEquals(stdout, written(entry("") + entry("a", "x")));
  assertStringIncludes(stderr, "[header-emptied]");
});

Deno.test("msgconv converts to the given charset, or else the locale's", async () => {
  const legacy = latin1(written(header("ISO-8859-1") + entry("a", "é")));
  using folder = new Workspace({ "de.po": legacy });
  const stdin = await folder.output("msgconv de.po", { env: { LC_ALL: "C.UTF-8" } });
  assertEquals(stdin, written(header() + entry("a", "é")));
  assertEquals((await folder.run("msgconv -t iso-8859-1", { stdin })).bytes, legacy);
});

Deno.test("msgcmp fails for a missing message but not for a spare one", async () => {
  using folder = new Workspace({
    "a.po": entry("a", "x"),
    "b.po": entry("a", "x") + entry("b", "y"),
  });
  assertEquals(await folder.output("msgcmp b.po a.po"), "");
  assertStringIncludes(
    await folder.failure("msgcmp a.po b.po"),
    'b.po:5: "b" is missing from a.po',
  );
});

Deno.test("a plural conflict is msgcat's only error, whatever syntax it writes", async () => {
  using folder = new Workspace({
    "a.po": entry("a", ""),
    "b.po": 'msgid "a"\nmsgid_plural "as"\nmsgstr[0] "x"\nmsgstr[1] "y"\n',
  });
  for (const option of ["-p", "--stringtable-output"]) {
    const { stderr } = await folder.run(`msgcat ${option} a.po b.po`);
    assertEquals(stderr.match(/\[[\w-]+\]$/gm), ["[plural-conflict]"]);
  }
});
