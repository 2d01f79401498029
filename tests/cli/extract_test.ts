import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { encodeUtf16 } from "../../lib/charset/utf16.ts";
import { parsePo } from "../../mod.ts";
import { entry, header, latin1 } from "../support/catalogs.ts";
import { at } from "../support/projects.ts";
import { hasProgram, IS_WINDOWS, Workspace } from "../support/workspace.ts";

/** Runs extract, which must succeed, and gives the template's msgids and the warnings. */
async function extract(folder: Workspace, line = "po src", template = "po/app.pot") {
  const { code, stderr } = await folder.run("msgkit extract --domain=app " + line);
  assertEquals(code, 0, stderr);
  const msgids = parsePo(folder.bytes(template)).messages.slice(1).map(({ msgid }) => msgid);
  return { msgids, warnings: stderr.match(/^.*warning: .*/gm) ?? [] };
}

Deno.test("a message stays while its text is in an unread file, until --prune", async () => {
  using folder = new Workspace({
    "po/app.pot": header() + at("src/a.js:1", "Start") + at("src/p.erb:1", "Lobby") +
      at("src/p.erb:2", "Gone for good") + at("src/q.erb:1", "Ring twice"),
    "src/a.js": '_("Start"); _("New")',
    "src/p.erb": '<%= _("Lobby") %>\n<%= _("Gone for good reasons") %>',
    "src/q.erb": "<%= _('Ring ' \\\n 'twice') %>",
  });
  const { msgids, warnings } = await extract(folder);
  assertEquals(msgids, ["Start", "Lobby", "Ring twice", "New"]);
  assertEquals(warnings.length, 1);
  assertMatch(warnings[0], /^src\/p\.erb:1: .*src\/q\.erb.* 2 messages/);
  assertStringIncludes(await folder.output("msgkit extract po src"), "unchanged");
  assertEquals((await extract(folder, "--prune po src")).msgids, ["Start", "New"]);
});

Deno.test("without a template the catalogs say what to keep, and the warning names the keyword", async () => {
  using folder = new Workspace({
    "locale/de/LC_MESSAGES/app.po":
      header("UTF-8", "Project-Id-Version: Shelf 2.1\\nReport-Msgid-Bugs-To: bugs@example.org\\n") +
      at("a.py:1", "Title", "Titel") + at("a.py:2", "Late", "Spät") + "# note\n" +
      at("a.py:3", "Bye", "Tschüss") + entry("No reference", "Kein Verweis") +
      at("a.py:4", "Commented out", "Weg"),
    "src/a.py":
      'gettext_lazy("Title")\npgettext("loan", "Late")\nsay("Bye")\n# _("Commented out")\n',
    "src/b.data": "label: 'No reference'",
  });
  const { msgids, warnings } = await extract(folder, "locale src", "locale/app.pot");
  assertEquals(msgids, ["Title", "Bye", "No reference", "Late"]);
  assertMatch(
    warnings.join("\n"),
    /^src\/a\.py:3: warning: .* given to say.*\nsrc\/b\.data:1: .*$/,
  );
  assertMatch(folder.text("locale/app.pot"), /Version: Shelf\\n"\n"Report-Msgid-Bugs-To: bugs@ex/);
  assert(!/note|Tschüss/.test(folder.text("locale/app.pot")));
});

Deno.test("a message follows its text to another file, and keeps a plural that a keyword misses", async () => {
  using folder = new Workspace({
    "po/app.pot": header() + at("src/old.erb:1", "Moved") + at("src/a.c:9", "Name") +
      '#: src/a.c:1\nmsgid "one"\nmsgid_plural "many"\nmsgstr[0] ""\nmsgstr[1] ""\n',
    "src/a.c": 'N_("one", "many");',
    "src/b.c": 'lookup(table, "Name");',
    "src/new.erb": '\n<%= _("Moved") %>',
  });
  assertEquals((await extract(folder)).msgids, ["Moved", "one"]);
  assertMatch(folder.text("po/app.pot"), /#: src\/new\.erb:2\n[^]*msgid_plural "many"/);
});

Deno.test("a new template takes its header from Makevars", async () => {
  using folder = new Workspace({
    "po/Makevars":
      "DOMAIN = $(PACKAGE)\nCOPYRIGHT_HOLDER = The authors\nMSGID_BUGS_ADDRESS = b@example.org\n",
    "src/a.c": '_("a");',
  });
  await extract(folder);
  assertMatch(folder.text("po/app.pot"), /YEAR The authors[^]*Bugs-To: b@example\.org/);
});

Deno.test("an empty template is never written", async () => {
  using folder = new Workspace({ "po/de.po": header() + entry("a", "A"), "src/a.js": "t('a')" });
  assertMatch(await folder.failure("msgkit extract po src"), /given to t,[^]*no message was found/);
  assertEquals(folder.list("po"), ["de.po"]);
});

Deno.test("sources are read however they are named and saved, or else they are named", async () => {
  using folder = new Workspace({
    "po/LINGUAS": "",
    "src/A.PY": '_("capitals")',
    "src/b.pyw": '_("window")',
    "src/c.js": encodeUtf16('_("little")', true),
    "src/d.c": encodeUtf16('_("big");', false),
    "src/.hidden/e.js": '_("hidden")',
    "src/f.hbs": '{{ _("unknown") }}',
    "src/g.css": "a {}",
  });
  const { msgids, warnings } = await extract(folder);
  assertEquals(msgids, ["capitals", "window", "little", "big"]);
  assertEquals(warnings.map((line) => line.split(":")[0]), ["src/.hidden/e.js", "src/f.hbs"]);
});

Deno.test({
  name: "a linked folder is read once, and a broken link is named",
  ignore: IS_WINDOWS,
  async fn() {
    using folder = new Workspace({
      "po/LINGUAS": "",
      "src/z/a.c": '_("a");',
      "far/b.c": '_("b");',
    });
    const links = { "src/far": "../far", "src/again": "z", "src/up": "..", "src/x.c": "nowhere" };
    for (const [name, target] of Object.entries(links)) Deno.symlinkSync(target, folder.path(name));
    const { warnings } = await extract(folder);
    assertEquals(folder.text("po/app.pot").match(/^#: .*/gm), [
      "#: src/z/a.c:1",
      "#: src/far/b.c:1",
    ]);
    assertMatch(warnings.join(), /^src\/x\.c: warning: .*link is broken[^,]*,[^,]*$/);
  },
});

Deno.test({
  name: "a newline in a file's name does not put the template out of date",
  ignore: IS_WINDOWS,
  async fn() {
    using folder = new Workspace({ "po/LINGUAS": "", "src/new\nline.c": '_("Odd");' });
    await extract(folder);
    assertEquals(await extract(folder, "--check po src"), { msgids: ["Odd"], warnings: [] });
  },
});

const IGNORING = {
  "po/LINGUAS": "",
  ".gitignore": "build/\n*.gen.py\n",
  "src/.gitignore": "!kept.gen.py\n/local.py\n",
  "src/a.py": '_("own")',
  "src/kept.gen.py": '_("unignored")',
  "src/local.py": '_("local")',
  "src/x.gen.py": '_("generated")',
  "src/build/b.py": '_("built")',
  "src/build/forced.py": '_("forced")',
  "src/env/pyvenv.cfg": "",
  "src/env/lib/c.py": '_("foreign")',
};

Deno.test("what git ignores and virtual environments are left out, unless they are named", async () => {
  using folder = new Workspace(IGNORING);
  assertEquals(await extract(folder), { msgids: ["own", "unignored"], warnings: [] });
  assertEquals((await extract(folder, "--prune po src/build")).msgids, ["built", "forced"]);
});

Deno.test({
  name: "a file that git tracks is read, whatever the ignore rules say",
  ignore: !hasProgram("git"),
  async fn() {
    using folder = new Workspace(IGNORING);
    await folder.spawn("git", ["init", "-q"]);
    await folder.spawn("git", ["add", "-f", "src/a.py", "src/build/forced.py"]);
    for (const version of ["2", "4"]) {
      await folder.spawn("git", ["update-index", "--index-version", version]);
      assertEquals((await extract(folder, "--prune po src")).msgids, [
        "own",
        "forced",
        "unignored",
      ]);
    }
  },
});

Deno.test("every call of the runtime is extracted, in JavaScript and TypeScript alike", async () => {
  const code = 'this.gettext("a"); t?.ngettext("b", "bs", 2); make(_("c")).pgettext("x", "d");\n' +
    'npgettext("x", "e", "es", 2); $gettext("f");';
  for (const ending of ["js", "ts", "tsx"]) {
    using folder = new Workspace({ "po/LINGUAS": "", [`src/a.${ending}`]: code });
    assertEquals(await extract(folder), { msgids: [..."abcdef"], warnings: [] });
  }
});

Deno.test("a msgid that is built at run time draws a warning with its line", async () => {
  const script =
    '_("a" + "b");\n_(`Hi ${x}`);\n_("Room " + x);\n_(x + " rooms");\n_(x ? "a" : "b");\n' +
    '_(names["a"]); _(x); _("a") + x; ngettext("c", "d", n + "");\n';
  using folder = new Workspace({
    "po/LINGUAS": "",
    "src/a.c": '_("a" "b"); _(x);\n_("Run " PROGRAM);\n',
    "src/b.js": script,
    "src/c.ts": script,
    "src/d.py": '_("a") % x\n_(f"Hi {x}")\n_("%s" % x)\n_("{}".format(x))\n_(x + "a")\n_(f"a")\n',
  });
  const places = (await extract(folder)).warnings.map((line) => line.match(/^src\/(\S+):/)![1]);
  const lines = (name: string) => [2, 3, 4, 5].map((line) => `${name}:${line}`);
  assertEquals(places, ["a.c:2", ...lines("b.js"), ...lines("c.ts"), ...lines("d.py")]);
});

Deno.test("when nothing is extracted, no message is dropped", async () => {
  using folder = new Workspace({
    "po/app.pot": header() + entry("From a dependency") + at("src/a.ex:1", "Own"),
    "src/a.ex": 'gettext("Own")',
  });
  const { msgids, warnings } = await extract(folder);
  assertEquals(msgids, ["From a dependency", "Own"]);
  assertStringIncludes(warnings.join(), "so none is dropped");
});

Deno.test("a faulty script without messages in a folder is named, and stops nothing", async () => {
  using folder = new Workspace({
    "po/LINGUAS": "",
    "src/a.c": '_("a");',
    "src/tool.go": latin1("// Andr\xe9"),
  });
  const { msgids, warnings } = await extract(folder);
  assertEquals(msgids, ["a"]);
  assertMatch(warnings.join(), /^src\/tool\.go:1:8: warning: .*skipped/);
  assertStringIncludes(
    await folder.failure("msgkit extract po src/a.c src/tool.go"),
    "[invalid-bytes]",
  );
});
