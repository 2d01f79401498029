import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { parsePo } from "../../mod.ts";
import { Workspace } from "../support/workspace.ts";

const msgids = (text: string) => parsePo(text).messages.map(({ msgid }) => msgid).filter(Boolean);

async function extract(folder: Workspace, line = "msgkit extract po src") {
  const { code, stderr } = await folder.run(line);
  assertEquals(code, 0, stderr);
  return { found: msgids(folder.text("po/app.pot")), stderr };
}

const PAGES = {
  "po/Makevars": "DOMAIN = app\n",
  "src/a.html": '{% load i18n %}{% trans "Django" %}',
  "src/b.txt": "{% trans %}Jinja{% endtrans %}",
  "src/c.xml": '<feed>{{ _("Either") }}',
  "src/plain.html": "<p>It's plain",
  "src/script.html": "<p>{{ user.name }} {{#if a}}it's{{/if}}",
};

Deno.test("templates are found in folders and in POTFILES, and other pages do no harm", async () => {
  const listed = Object.keys(PAGES).slice(1).join("\n");
  using folder = new Workspace({ ...PAGES, "po/POTFILES": listed });
  for (const line of ["msgkit extract po src", "msgkit extract"]) {
    assertEquals(await extract(folder, line), { found: ["Django", "Jinja", "Either"], stderr: "" });
  }
});

Deno.test("a message leaves when it is removed, commented out or has its variable renamed", async () => {
  const pages = (name: string, wrap: (text: string, open: string, close: string) => string) => ({
    "src/a.html": `{% blocktrans %}Hello {{ ${name} }}, come in{% endblocktrans %}\n` +
      wrap('{% trans "Short one" %}', "{#", "#}") +
      wrap(
        "{% blocktrans %}Long {{ a }} one{% endblocktrans %}",
        "{% comment %}",
        "{% endcomment %}",
      ),
    "src/b.html": `{% trans %}Goodbye {{ ${name} }}, go well{% endtrans %}\n` +
      wrap('{{ _("Third one") }}', "{#", "#}"),
    "src/c.html": "{% load i18n %}" + wrap('{% trans "The only one" %}', "{#", "#}"),
  });
  using folder = new Workspace({ ...PAGES, ...pages("a", (text) => text) });
  assertEquals((await extract(folder)).found.length, 8);
  const changed = pages("b", (text, open, close) => open + text + close);
  for (const [name, text] of Object.entries(changed)) folder.write(name, text);
  folder.write("src/b.txt", "{% load i18n %}Nothing");
  assertEquals(await extract(folder), {
    found: ["Hello %(b)s, come in", "Goodbye %(b)s, go well", "Either"],
    stderr: "",
  });
});

Deno.test("marked strings that no tag holds are named, and their messages kept", async () => {
  using folder = new Workspace({
    ...PAGES,
    "po/app.pot": '#: src/gone.html:1\nmsgid "Of Vue"\nmsgstr ""\n',
    "src/vue.html": "<p v-translate>Of Vue</p>",
    "src/mixed.html": '{% extends "a.html" %}<script>gettext("Inline")</script>',
  });
  const { found, stderr } = await extract(folder);
  assertEquals(found, ["Of Vue", "Django", "Jinja", "Either"]);
  assertMatch(stderr, /src\/vue.html:1: warning: plain .html files are not read; 1 message/);
  assertMatch(stderr, /src\/mixed.html: warning: .* outside its tags/);
});

Deno.test("Babel's mapping file can trim every block", async () => {
  using folder = new Workspace({
    "po/Makevars": "DOMAIN = app\n",
    "babel.cfg": "[python: **.py]\n[jinja2: **.html]\ntrimmed = true\nnewstyle_gettext = true\n",
    "src/a.html": "{% trans %} a\n 5% {% endtrans %}{% trans notrimmed %} b {% endtrans %}",
  });
  assertEquals((await extract(folder)).found, ["a 5%%", " b "]);
});

Deno.test("a KDE project needs no options, and its translators keep their credit", async () => {
  const credit = 'msgctxt "NAME OF TRANSLATORS"\nmsgid "Your names"\nmsgstr "Team"\n';
  using folder = new Workspace({
    "CMakeLists.txt": "ki18n_install(po)\n",
    "po/de/app.po": credit,
    "src/a.h": '// i18n: a verb\ni18nc("@action", "Open"); kli18n("Lazy"); xi18n("<b>Rich</b>");',
    "src/b.ui": "<ui><string>Form</string></ui>",
    "src/c.kcfg": "<kcfg><label>Setting</label></kcfg>",
    "src/d.rc": "<gui><text>Menu</text></gui>",
    "src/windows.rc": 'CAPTION "No"',
    "src/e.appdata.xml": '<component><name xml:lang="de">Nein</name></component>',
  });
  const { found, stderr } = await extract(folder);
  assertEquals(found, ["Your names", "Open", "Lazy", "<b>Rich</b>", "Form", "Setting", "Menu"]);
  assertMatch(stderr, /^src\/e.appdata.xml: warning: .*\n.*\n$/);
  const template = folder.text("po/app.pot");
  assertStringIncludes(template, "#. i18n: a verb\n#: src/a.h:2\n#, kde-format\n");
  assertStringIncludes(template, '#, kde-format\nmsgid "Lazy"');
  assertStringIncludes(template, '#, kde-kuit-format\nmsgid "<b>Rich</b>"');
  await folder.output("msgkit update");
  assertStringIncludes(folder.text("po/de/app.po"), credit);
});

Deno.test("xgettext reads a page as a template only when it is told to", async () => {
  using folder = new Workspace({ ...PAGES, "a.j2": "{{ _('é') }}", "a.blp": "a: _('b');" });
  const { stdout, stderr } = await folder.run("xgettext -o - src/a.html");
  assertEquals(stdout, "");
  assertMatch(stderr, /read as C[^]*Django or Jinja/);
  assertEquals(msgids(await folder.output("xgettext -o - -L django src/a.html")), ["Django"]);
  assertEquals(msgids(await folder.output("xgettext -o - a.j2 a.blp")), ["é", "b"]);
});
