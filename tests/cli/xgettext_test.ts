import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { IS_WINDOWS, Workspace } from "../support/workspace.ts";

const SOURCE = { "a.c": 'gettext("one");\n' };
const entry = (reference: string, msgid: string) =>
  `#: ${reference}\nmsgid "${msgid}"\nmsgstr ""\n`;

Deno.test("xgettext finds listed files in folders, and names the output after the domain", async () => {
  using folder = new Workspace({
    "src/a.c": '_("one");',
    "po/list": "\ufeff# files\r\n\r\na.c\r\n",
  });
  await folder.output("xgettext -D none -D src -f po/list -k_ -p po -d app --omit-header");
  assertEquals(folder.text("po/app.po"), entry("a.c:1", "one"));
});

Deno.test("xgettext fills in the header, which says UTF-8 and plurals only if needed", async () => {
  using folder = new Workspace({ ...SOURCE, "b.c": 'ngettext("é", "és", n);' });
  const plain = await folder.output("xgettext -o- --package-name=P --package-version=2 a.c");
  assertStringIncludes(plain, '"Project-Id-Version: P 2\\n"');
  assertMatch(plain, /charset=CHARSET.*\n.*8bit.*\n\n/);
  const full = await folder.output("xgettext -o- --from-code=UTF-8 b.c");
  assertMatch(full, /charset=UTF-8.*\n.*8bit.*\n"Plural-Forms: nplurals=INTEGER/);
});

Deno.test("xgettext dates a template in local time", { ignore: IS_WINDOWS }, async () => {
  using folder = new Workspace(SOURCE);
  Deno.utimeSync(folder.path("a.c"), 86400, 86400);
  const run = (SOURCE_DATE_EPOCH: string) =>
    folder.output("xgettext -o- a.c", { env: { TZ: "America/St_Johns", SOURCE_DATE_EPOCH } });
  assertStringIncludes(await run(""), "POT-Creation-Date: 1970-01-01 20:30-0330");
  assertStringIncludes(await run("1000000000"), "POT-Creation-Date: 2001-09-08 23:16-0230");
  const bare = await folder.output("xgettext --force-po -o- /dev/null", { env: { TZ: "UTC" } });
  const changed = Deno.statSync("/dev/null").mtime!.toISOString().slice(0, 16).replace("T", " ");
  assertStringIncludes(bare, "POT-Creation-Date: " + changed);
});

Deno.test("xgettext writes no file when it finds nothing", async () => {
  using folder = new Workspace();
  await folder.output("xgettext --omit-header --copyright-holder= --msgid-bugs-address= /dev/null");
  assertEquals(folder.list(), []);
});

Deno.test("xgettext joins an existing catalog and leaves out excluded messages", async () => {
  using folder = new Workspace({
    "a.c": 'gettext("one"); gettext("two");',
    "out.po": entry("z.c:9", "one"),
    "skip.po": entry("z.c:1", "two"),
  });
  await folder.output("xgettext --omit-header -j -o out.po -x skip.po a.c");
  assertEquals(folder.text("out.po"), entry("z.c:9 a.c:1", "one"));
});

Deno.test("xgettext reads each file in the language of its name", async () => {
  const files = {
    "a.py": "_('one')",
    "b.tsx": "<p>{_('one')}</p>",
    "c.desktop.in": "[Desktop Entry]\nName=one\n",
    "d.ui": '<interface><p translatable="yes">one</p></interface>',
  };
  using folder = new Workspace(files);
  const output = await folder.output(["xgettext", "--omit-header", "-o-", ...Object.keys(files)]);
  assertEquals(output, entry("a.py:1 b.tsx:1 c.desktop.in:2 d.ui:1", "one"));
});

Deno.test("xgettext refuses by name what it lacks, and writes nothing after an error", async () => {
  using folder = new Workspace({ ...SOURCE, "b.rb": "", "c.c": 'gettext("Wait...");' });
  assertMatch(await folder.failure("xgettext a.c b.rb"), /^b\.rb: .*Ruby.*unsupported-language/);
  assertMatch(await folder.failure("xgettext -L awk a.c"), /awk is not supported/);
  assertMatch(await folder.failure("xgettext --check=ellipsis-unicode c.c"), /^c\.c:1: /);
  assertEquals(folder.list(), ["a.c", "b.rb", "c.c"]);
});
