// What `init` takes from Babel, Django, Meson, vue3-gettext and Poedit, and what is then extracted.

import { assert, assertEquals, assertMatch } from "@std/assert";
import * as fc from "fast-check";
import { initProject } from "../../../lib/project/commands/init.ts";
import { pathsOf, readAssignments } from "../../../lib/project/infer/reading/python_paths.ts";
import { addLanguages, extractProject } from "../../../lib/project/mod.ts";
import { header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { at, msgidsOf } from "../../support/projects.ts";

type Texts = Record<string, string>;

/** Runs `init` and `extract`. A project without catalogs is started in German. */
async function started(texts: Texts, ...languages: string[]) {
  const { files, text } = inMemory(texts);
  const isNew = !Object.keys(texts).some((path) => path.endsWith(".po"));
  const { sets } = await initProject(files, {
    top: ".",
    force: false,
    languages: isNew && languages.length === 0 ? ["de"] : languages,
    domain: undefined,
    itsFolders: [],
    askForLanguages: () => [],
  });
  const { diagnostics } = await extractProject(files);
  assertEquals(diagnostics.filter(({ severity }) => severity === "error"), []);
  const [{ config, notes }] = sets;
  const msgids = (path = config.template!) => msgidsOf(text(path)).sort();
  return { files, text, sets, config, notes, msgids, diagnostics };
}

/** Each file has its own path as its message. */
const marked = (...paths: string[]): Texts =>
  Object.fromEntries(paths.map((path) => [
    path,
    /\.(?:py|js)$/.test(path) ? `gettext("${path}")` : `{% load i18n %}{% trans "${path}" %}`,
  ]));

const catalogOf = (...paths: string[]) =>
  header() + paths.map((path) => at(path + ":1", path)).join("");

const BLOCK = "{% trans %}\n 100%\n sure\n{% endtrans %}";

Deno.test("Jinja's options count in each kind of mapping file, also under an alias", async () => {
  const ini = "[extractors]\nown = jinja2.ext:babel_extract\n" +
    "[own: **.html]\nTrimmed = yes\nnewstyle_gettext = 1\n";
  const toml = (prefix: string) =>
    `[${prefix}extractors]\nown = "jinja2.ext:babel_extract"\n[[${prefix}mappings]]\n` +
    'method = "own"\npattern = ["**.html"]\ntrimmed = "true"\nnewstyle_gettext = "true"\n';
  const named = "[extract_messages]\nmapping_file = conf/map.ini\n[compile_catalog]\n" +
    "directory = translations\n";
  const projects: Texts[] = [
    { "babel.cfg": ini },
    { "babel.toml": toml("") },
    { "pyproject.toml": toml("tool.babel.") },
    { "conf/map.ini": ini, "setup.cfg": named },
  ];
  for (const texts of projects) {
    const { msgids, notes } = await started({ ...texts, "a.html": BLOCK });
    assertEquals([msgids("translations/messages.pot"), notes], [["100%% sure"], []]);
  }
});

Deno.test("a mapping's keywords, comment tags, encoding and languages count", async () => {
  const { text, msgids, config } = await started({
    "babel.cfg": "[python: **.tac]\nkeywords = _l tr:1c,2\nadd_comments = NOTE:\nencoding = latin1",
    "a.tac": "# NOTE: a verb\n_l('Lazy')\ntr('menu', 'Open')",
  });
  assertEquals([msgids(), config.charset], [["Lazy", "Open"], "LATIN1"]);
  assertMatch(text(config.template!), /#\. NOTE: a verb[^]*msgctxt "menu"/);
});

Deno.test("what a mapping asks for in vain is said", async () => {
  const { notes, config } = await started({
    "babel.cfg": "[python: **.py]\nencoding = latin1\n[genshi: **.xml]\n[jinja2: **.html]\n" +
      "trimmed = 1\nblock_end_string = %}\nline_statement_prefix = %\n[jinja2: **.txt]",
    ...marked("a.py"),
  });
  assertMatch(
    notes.join("\n"),
    /^.*genshi.*\n.*trimmed.*\n.*line_statement_prefix.*\n.*encoding.*$/,
  );
  assertEquals(config.charset, undefined);
});

Deno.test("Babel's skipped folders are left out, unless the catalogs refer to them", async () => {
  const texts = {
    "babel.cfg": "[python: **.py]",
    ...marked("a/__init__.py", "a/_b/c.py", "d/e.py"),
  };
  assertEquals((await started(texts)).msgids(), ["a/__init__.py", "d/e.py"]);
  const Makefile = "pot:\n\tpybabel extract -F babel.cfg --ignore-dirs '.* d' -o messages.pot .";
  assertEquals((await started({ ...texts, Makefile })).msgids(), ["a/__init__.py", "a/_b/c.py"]);
  const { config } = await started({ ...texts, "po/de.po": catalogOf("a/_b/c.py") });
  assertEquals(config.sources?.exclude, undefined);
});

Deno.test("Babel's first catalogs go where it compiles them, or beside Flask's app", async () => {
  const texts = {
    "babel.cfg": "[python: **.py]",
    "manage.py": "from flask_script import Manager",
    "tests/app.py": "Flask(__name__)",
    "web/__init__.py": "app = Flask(__name__)\n_('a')",
  };
  const catalogs = async (more: Texts) => (await started({ ...texts, ...more })).config.catalogs;
  assertEquals(await catalogs({}), "web/translations/{language}/LC_MESSAGES/messages.po");
  assertEquals(
    await catalogs({ "setup.cfg": "[compile_catalog]\ndirectory = web/i18n\ndomain = tea" }),
    "web/i18n/{language}/LC_MESSAGES/tea.po",
  );
});

const DJANGO = {
  "manage.py": 'import django\nos.environ.setdefault("DJANGO_SETTINGS_MODULE", "site.conf.dev")',
  "site/conf/dev.py": "from .base import *\nMEDIA_ROOT = BASE / 'media'",
  "site/conf/base.py": "BASE = Path(__file__).resolve().parents[2]\n" +
    "LOCALE_PATHS = [\n  BASE / 'site' / 'texts',\n]\nSTATIC_ROOT = BASE / 'collected'",
  ...marked("blog/a.py", "blog/a.js", "shop/a.py", "media/a.html", "collected/a.js"),
};

Deno.test("Django gets a set for each domain and locale folder that has messages", async () => {
  const { sets, msgids, notes } = await started({
    ...DJANGO,
    "shop/locale/.gitkeep": "",
    "quiet/locale/.gitkeep": "",
    "quiet/a.py": "",
  });
  const paths = sets.map(({ config }) => config.catalogs.replace("{language}", "de"));
  assertEquals(Object.fromEntries(paths.map((path) => [path, msgids(path)])), {
    "site/texts/de/LC_MESSAGES/django.po": ["blog/a.py"],
    "shop/locale/de/LC_MESSAGES/django.po": ["shop/a.py"],
    "site/texts/de/LC_MESSAGES/djangojs.po": ["blog/a.js"],
  });
  assertEquals([sets[0].config.sources?.exclude, notes], [["shop", "media", "collected"], []]);
});

Deno.test("Django's roots are left out of old catalogs too, unless those refer to them", async () => {
  const path = "site/texts/de/LC_MESSAGES/django.po";
  const { config } = await started({ ...DJANGO, [path]: catalogOf("blog/a.py", "media/a.html") });
  assertEquals(config.sources?.exclude, ["collected"]);
});

Deno.test("Django is found in a subfolder, and its settings without manage.py's help", async () => {
  const { config, notes } = await started({
    "src/manage.py": "import django",
    "src/site/settings/base.py": "INSTALLED_APPS = []\nMEDIA_ROOT = 'media'",
    ...marked("src/a.py"),
  });
  assertEquals(config.catalogs, "src/locale/{language}/LC_MESSAGES/django.po");
  assertEquals(config.sources?.exclude, ["src/media"]);
  assertMatch(notes[0], /src\/locale to LOCALE_PATHS/);
});

Deno.test("the endings and ignored paths of a call of makemessages count", async () => {
  const { msgids } = await started({
    "manage.py": "",
    Makefile: "po:\n\t./manage.py makemessages -e py,.mail -i 'old*' --ignore=a/*/gen/*",
    ...marked("a.py", "a.mail", "a.html", "a/older/b.py", "a/b/c/gen/d.py"),
  });
  assertEquals(msgids("locale/de/LC_MESSAGES/django.po"), ["a.mail", "a.py"]);
});

function pathsIn(code: string): string[] {
  const variables = new Map();
  readAssignments("a/b/settings.py", code, variables, () => {});
  return pathsOf(variables, "X", "top");
}

Deno.test("Python's paths are worked out as far as they are literal", () => {
  const base = "B = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))  # a\n";
  const cases: [string, ...string[]][] = [
    ["X = os.path.join(B, 'c', \"d\")", "a/c/d"],
    ["X: Path = Path(__file__).parent.joinpath('c')", "a/b/c"],
    ["X = (str(B / 'c'),)\nX += [B + '/d']", "a/c", "a/d"],
    ["X = os.environ.get('X', B / 'c')", "a/c"],
    ["X = env.str('X', default='c')", "top/c"],
    ["X = env.str('X')"],
    ["X = B / '/var/c'"],
    ["X = B / f'{c}'"],
    ["X = 'c' if DEBUG else 'd'"],
    ["X = B.parent.parent / 'c'"],
    ["'''\nX = 'c'\n'''"],
  ];
  for (const [code, ...expected] of cases) assertEquals(pathsIn(base + code), expected, code);
  const unit = fc.constantFrom(
    ..."X ( ) [ ] = + += / . , 'a' __file__ parents join 1 \n".split(" "),
  );
  const damaged = fc.string({ unit, maxLength: 300, size: "max" });
  fc.assert(fc.property(damaged, (code) => void pathsIn("X = " + code)), { seed: 1 });
});

Deno.test("init spells a language as add does, and says so", async () => {
  const plugin = "<?php\n/*\nPlugin Name: Tea\nText Domain: tea\n*/\n__('a', 'tea');";
  const cases: [Texts, string, string][] = [
    [{ "tea.php": plugin }, "de", "de_DE"],
    [{ "manage.py": "" }, "pt-br", "pt_BR"],
    [{ "manage.py": "" }, "zh_CN", "zh_Hans"],
    [{ "babel.cfg": "[python: **.py]" }, "sr-latn", "sr_Latn"],
    [{}, "sr-Latn", "sr@latin"],
  ];
  for (const [framework, given, name] of cases) {
    const texts = { ...framework, ...marked("a.py") },
      { sets, notes } = await started(texts, given);
    assertEquals(sets[0].languages, [name]);
    assert(notes.some((note) => note.includes(`${given} is spelled ${name}`)));
    const { catalogs } = await addLanguages((await started(texts, "ja")).files, [given]);
    assertEquals(catalogs[0].language, name);
  }
  const listed = await started({ "po/LINGUAS": "pt-BR\n", ...marked("a.py") }, "pt_BR", "de");
  assertEquals(listed.text("po/LINGUAS"), "de\npt-BR\n");
});

Deno.test("the ITS rules in Meson's data_dirs are used", async () => {
  const ways = [
    "meson.project_source_root() / 'data'",
    "[join_paths(meson.current_source_dir(), '..', 'data')]",
    "'data'",
  ];
  for (const way of ways) {
    const { msgids, config } = await started({
      "meson.build": "project('app')",
      "po/meson.build": `i18n.gettext('app', data_dirs: ${way})`,
      "po/POTFILES": "tips.xml",
      "po/de.po": header() + at("tips.xml:1", "Drag"),
      "tips.xml": "<tips><tip>Drag</tip><tip>Drop</tip></tips>",
      "data/its/a.loc":
        '<locatingRules><locatingRule pattern="*.xml" target="a.its"/></locatingRules>',
      "data/its/a.its": '<rules xmlns="http://www.w3.org/2005/11/its" version="2.0">' +
        '<translateRule selector="//tip" translate="yes"/></rules>',
    });
    assertEquals([msgids(), config.itsFolders], [["Drag", "Drop"], ["data/its"]]);
  }
});

Deno.test("vue3-gettext's configuration gives the first catalogs and the keywords", async () => {
  const vue = (settings: string) =>
    started({
      "gettext.config.js": `export default { ${settings} }`,
      "src/a.js": "$gettext('usual'); tr('own'); trn('menu', 'one', 'many', 2)",
    });
  const mapping = "mapping: { simple: ['tr'], ctxPlural: ['trn'] }";
  const flat = await vue(`input: { parserOptions: { ${mapping} } }, output: { locales: ['fr'] }`);
  assertEquals(flat.config.catalogs, "src/language/{language}.po");
  assertEquals([flat.msgids(), flat.sets[0].languages], [["one", "own", "usual"], ["fr", "de"]]);
  const only = await vue(`input: { parserOptions: { ${mapping}, overrideDefaultKeywords: true } }`);
  assertEquals([only.msgids(), only.config.defaultKeywords], [["one", "own"], false]);
  const older = await vue(
    "input: { jsExtractorOpts: [{ keyword: 'tr' }, { keyword: 'trn', options: { arguments: " +
      "{ text: 1, textPlural: 2, context: 0 } } }] }, output: { path: './l10n', flat: false }",
  );
  assertEquals(older.config.catalogs, "l10n/{language}/app.po");
  assertEquals(older.config.keywords?.slice(-2), ["tr", "trn:1c,2,3"]);
});

Deno.test("Poedit's options count, and its charset unless the sources are UTF-8", async () => {
  const fields = "X-Poedit-SourceCharset: ISO-8859-1\\nX-Poedit-Flags-xgettext: -cNOTE -k'say'\\n";
  const poedit = async (code: string) =>
    (await started({ "po/de.po": header("UTF-8", fields) + at("a.c:1", "a"), "a.c": code })).config;
  const { charset, keywords, commentTags } = await poedit('_("a");');
  assertEquals([charset, keywords], ["ISO-8859-1", ["say"]]);
  assertEquals(commentTags?.slice(-2), ["translators:", "NOTE"]);
  assertEquals((await poedit('_("a"); _("é");')).charset, undefined);
});

Deno.test("DocBook among a project's sources is named, and its old messages stay", async () => {
  const { msgids, diagnostics } = await started({
    "po/POTFILES": "a.py\nbook.xml",
    "po/de.po": catalogOf("a.py") + at("book.xml:1", "They purr."),
    "book.xml": "<book><para>They purr.</para></book>",
    ...marked("a.py"),
  });
  assertEquals(msgids(), ["They purr.", "a.py"]);
  assert(diagnostics.some(({ code }) => code === "unsupported-language"));
});

Deno.test("a declared source with a few new messages stays a source", async () => {
  const calls = (...texts: string[]) => texts.map((text) => `_("${text}")\n`).join("");
  const { text } = await started({
    "manage.py": "import django",
    "shop/views.py": calls("Open"),
    "sms/views.py": calls("One", "Two", "Three"),
    "locale/de/LC_MESSAGES/django.po": header("UTF-8") + at("shop/views.py:1", "Open"),
  });
  assertEquals(msgidsOf(text("locale/de/LC_MESSAGES/django.po")), ["Open", "One", "Two", "Three"]);
});
