import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { findHeader } from "../../../lib/catalog/header.ts";
import { isLive } from "../../../lib/catalog/message.ts";
import type { FileSystem } from "../../../lib/files/file_system.ts";
import type { Declared } from "../../../lib/project/infer/conventions/convention.ts";
import { declaredSettings } from "../../../lib/project/infer/conventions/conventions.ts";
import type { Evidence } from "../../../lib/project/infer/evidence.ts";
import { ProjectTree } from "../../../lib/project/infer/project_tree.ts";
import { parsePo } from "../../../mod.ts";
import { utf8 } from "../../support/catalogs.ts";

type Texts = Record<string, string>;

/** What the files declare for a set, which by default is `po/de.po`. */
function declared(texts: Texts, given: Partial<Evidence> = {}): Declared {
  const { folder = "po", template, catalogs = [`${folder}/de.po`] } = given;
  const all = new Map(Object.entries({ [catalogs[0]]: "", ...texts }));
  const files: FileSystem = {
    status: (path) => all.has(path) ? { kind: "file", size: all.get(path)!.length } : undefined,
    readFile: (path) => utf8(all.get(path)!),
    readFolder: () => [],
    realPath: (path) => "/" + path,
    writeFile() {},
  };
  const { messages } = parsePo(all.get(template ?? catalogs[0])!);
  return declaredSettings(
    new ProjectTree(files, [...all.keys()].filter((path) => path[0] !== ".")),
    {
      folder,
      template,
      catalogs,
      domain: undefined,
      otherFolders: [],
      messages: messages.filter(isLive),
      header: findHeader(messages),
      ...given,
    },
  );
}

/** A catalog with a message below each of these comments. */
function catalog(...comments: string[]): string {
  return comments.map((comment, at) => `${comment}\nmsgid "m${at}"\nmsgstr ""\n`).join("\n");
}

function headed(...fields: string[]): string {
  return `msgid ""\nmsgstr ""\n${fields.map((field) => `"${field}\\n"\n`).join("")}`;
}

const AUTOTOOLS = {
  "configure.ac":
    "dnl AC_INIT([old], [0])\nAC_INIT([GNU Tea Pot], m4_esyscmd([v a,b]),\n [bugs@example.org])",
  "po/Makevars": "DOMAIN = $(PACKAGE)\nXGETTEXT_OPTIONS = --keyword=tr\nMSGID_BUGS_ADDRESS =\n",
  "po/POTFILES.in": "src/a.c\n",
  "src/a.c": "",
};

const MESON = {
  "meson.build": "project(\n  'tea', 'c',\n)\nid = 'org.' + meson.project_name() # it's ours\n",
  "po/meson.build": "more = ['--bogus']\nmore += ['-k' + 'tr:1,2', '--package-name=' + f()]\n" +
    "i18n.gettext(id,\n  args: more + ['--from-code=ISO-8859-1'],\n  preset: 'glib')\n",
};

const BABEL = {
  "babel.cfg": "[ignore: tests/**]\n[python: **.py]\n[jinja2: **/templates/**.html]\ntrimmed = 1",
  "tox.ini":
    "[testenv]\ncommands =\n  pybabel extract --version 1.0 -F babel.cfg -k 'tr _n:1,2' \\\n" +
    "    -c NOTE,TIP --project=Tea -o po/tea.pot app\n",
  "app/a.py": "",
};

const KDE = {
  "src/Messages.sh": "#!/bin/sh\n$EXTRACTRC `find . -name \\*.ui` >> rc.cpp\n" +
    `FILES=$(find . -name "*.cpp" -o -name '*.qml' | grep -v '/tests/')\n` +
    "$XGETTEXT $FILES -o $podir/tea.pot\nrm -f rc.cpp\n",
  "lib/Messages.sh": "$EXTRACT_TR_STRINGS *.cpp -o $podir/tea_qt.pot\n",
};

const MAKE = {
  "Makefile": "FLAGS = -ktr \\\n\t--add-comments=NOTE\npo/tea.pot: x\n" +
    "\t$(XGETTEXT) $(FLAGS) -L Tcl -o $@ bin/tea lib/*.tcl # one\n" +
    "web:\n\tcd web && find . -name '*.js' | xargs xgettext -kweb -o po/web.pot\n",
  "bin/tea": "",
};

const VUE = {
  "gettext.config.cjs":
    "module.exports = {\n input: { path: './src', include: ['**/*.{ts,vue}'],\n" +
    "  // exclude: ['no'],\n exclude: ['gen/**'] },\n output: { path: './po', potPath: '../t.pot' } }",
};

Deno.test("a project that declares nothing gets nothing", () => {
  assertEquals(declared({ "src/a.c": "" }), { config: {}, readFrom: [] });
});

Deno.test("autotools give the list and the names, and the options stay in Makevars", () => {
  assertEquals(declared(AUTOTOOLS), {
    domain: "tea-pot",
    compiler: "autotools",
    config: {
      sources: { list: "po/POTFILES.in" },
      packageName: "tea-pot",
      bugsAddress: "bugs@example.org",
    },
    readFrom: ["po/POTFILES.in", "po/Makevars", "configure.ac"],
  });
});

Deno.test("intltool has keywords of its own, and refers from the catalogs' folder", () => {
  const { domain, config } = declared({
    "configure.ac": "AC_INIT(tea, 1)\nIT_PROG_INTLTOOL\nGETTEXT_PACKAGE=$PACKAGE-2\n",
    "po/POTFILES.in": "[encoding: UTF-8]\na.c\n",
    "po/de.po": catalog("#: ../a.c:1"),
    "a.c": "",
  });
  assertEquals([domain, config.sources?.referencesFrom], ["tea-2", "po"]);
  assert(config.keywords?.includes("Q_:1g"));
});

Deno.test("Meson's variables, arguments and preset are worked out as far as they are literal", () => {
  const { domain, config } = declared(MESON);
  assertEquals([domain, config.packageName, config.charset], ["org.tea", "org.tea", "ISO-8859-1"]);
  assertEquals(config.keywords?.slice(-2), ["g_dpgettext2:2c,3", "tr:1,2"]);
  assertEquals(config.commentTags, [""]);
  assert(config.flags?.includes("g_set_error:4:c-format"));
});

Deno.test("Babel's mapping applies to the folders that its command names", () => {
  assertEquals(declared(BABEL), {
    template: "po/tea.pot",
    config: {
      keywords: ["tr", "_n:1,2"],
      commentTags: ["NOTE", "TIP"],
      packageName: "Tea",
      sources: {
        include: ["app/**/*.py", "app/**/templates/**/*.html"],
        exclude: ["app/tests/**", "app/**/_*/**"],
        languages: { "app/**/templates/**/*.html": "Jinja" },
      },
    },
    readFrom: ["tox.ini", "babel.cfg"],
  });
  assertEquals(declared(BABEL, { folder: "docs/po", otherFolders: ["po"] }).config, {});
});

Deno.test("Babel's settings are read from setup.cfg and pyproject.toml", () => {
  const { config } = declared({
    "setup.cfg":
      "[extract_messages]\nkeywords = _ tr\n  l_\nno_wrap = true\noutput_file = po/a.pot",
    "pyproject.toml": '[[tool.babel.mappings]]\nmethod = "python"\npattern = [\n "a/**.py",\n]',
  });
  assertEquals(config, {
    keywords: ["tr", "l_"],
    sources: { include: ["a/**/*.py"], exclude: ["**/_*/**"] },
    wrap: false,
  });
});

Deno.test("each xgettext command goes to the set whose template it writes", () => {
  assertEquals(declared(MAKE, { otherFolders: ["web/po"] }).config, {
    keywords: ["tr"],
    commentTags: ["NOTE"],
    sources: { include: ["bin/tea", "lib/*.tcl"], languages: { "bin/tea": "Tcl" } },
  });
  assertEquals(declared(MAKE, { folder: "web/po", otherFolders: ["po"] }).config, {
    keywords: ["web"],
    sources: { include: ["web/**/*.js"], referencesFrom: "web" },
  });
  assertEquals(declared(MAKE, { folder: "doc", otherFolders: ["po", "web/po"] }).config, {});
});

Deno.test("sources that only a script could tell are not guessed", () => {
  const scripts = { pot: "xgettext -k -k'$t' -o po/a.pot a.js $(git ls-files)" };
  const { config } = declared({ "package.json": JSON.stringify({ scripts }), "a.js": "" });
  assertEquals(config, { keywords: ["$t"], defaultKeywords: false });
});

Deno.test("Messages.sh is found by the template that it writes", () => {
  assertEquals(declared(KDE, { domain: "tea" }).config, {
    library: "kde",
    sources: {
      include: ["src/**/*.ui", "src/**/*.cpp", "src/**/*.qml"],
      exclude: ["src/**/tests"],
      referencesFrom: "src",
    },
  });
  assertEquals(declared(KDE, { domain: "tea_qt" }).extractor, "Qt Linguist");
});

Deno.test("the scripts of Messages.sh are read as QML", () => {
  const files = { "Messages.sh": "$XGETTEXT *.qml *.js -o $podir/tea.pot\n" };
  assertEquals(declared(files, { domain: "tea" }).config.sources?.languages, { "*.js": "QML" });
});

Deno.test("Poedit's paths start from its base path, and count only inside the project", () => {
  const fields = ["KeywordsList: t;tn:1,2;", "SearchPath-0: src", "SearchPathExcluded-0: *.min.js"];
  const from = (base: string) =>
    declared({
      "po/de.po": headed(...[...fields, "Basepath: " + base].map((field) => "X-Poedit-" + field)),
      "src/a.js": "",
    }).config;
  assertEquals(from("..").sources, { include: ["src"], exclude: ["**/*.min.js"] });
  assertEquals(from("/home/ann/tea"), { keywords: ["t", "tn:1,2"] });
});

Deno.test("a Django project leaves out the apps that have their own catalogs", () => {
  const otherFolders = ["site/locale", "site/shop/locale"], folder = "site/locale";
  assertEquals(declared({}, { folder, domain: "django", otherFolders }), {
    keepsNoTemplate: true,
    config: {
      sources: {
        include: ["site/**/*.{py,html,txt}"],
        exclude: ["site/shop"],
        referencesFrom: "site",
      },
    },
    readFrom: [],
  });
  const { sources } = declared({}, { folder, domain: "djangojs" }).config;
  assertEquals(sources?.include, ["site/**/*.js"]);
});

Deno.test("a WordPress plug-in is known by its header", () => {
  const { domain, config } = declared({
    "tea.php": "<?php\n/**\n * Plugin Name: Tea Pot\n * Text Domain: tea\n */",
    "vendor/a.php": "",
  });
  assertEquals([domain, config.packageName], ["tea", "Tea Pot"]);
  assertEquals(config.sources?.exclude, ["**/vendor", "**/*.min.js", "**/*.l10n.php"]);
  assert(config.keywords?.includes("_nx:1,2,4c,5d"));
});

Deno.test("vue3-gettext's configuration applies to the set that it writes", () => {
  const { template, config } = declared(VUE);
  assertEquals(template, "t.pot");
  assertEquals(config.sources, { include: ["src/**/*.{ts,vue}"], exclude: ["src/gen/**"] });
  assertEquals(declared(VUE, { folder: "server/po" }).config, {});
});

Deno.test("another tool is recorded only for the set that it makes", () => {
  const texts = {
    "lingui.config.ts": "export default { sourceLocale: 'en', path: '<rootDir>/ui/{locale}' }",
    "docs/conf.py": "locale_dirs = ['locale']",
    "po4a/po4a.conf": "",
    "game/de.po": catalog("#: a.gd:1", "#: b.tscn:2", "#: c.cs:3"),
    "priv/de.po": catalog("#, elixir-autogen"),
    "po/de.po": catalog("#: a.py:1", "#: b.py:1", "#: c.rst:1"),
  };
  const folders = ["ui", "docs/locale", "po4a", "game", "priv", "po"];
  assertEquals(
    folders.map((folder) => declared(texts, { folder }).extractor),
    ["Lingui", "Sphinx", "po4a", "Godot", "Elixir", undefined],
  );
  assertEquals(declared(texts, { folder: "ui" }).sourceLanguage, "en");
});

Deno.test("the layout of lines is told only where it is not the default", () => {
  const layoutOf = (text: string) => declared({ "po/de.po": text }).config;
  const wrapped = (width: number) =>
    Array.from(
      { length: 12 },
      (_, at) =>
        `#: a.c:1\nmsgid ""\n"${"some words ".padStart(width - 2, "x")}"\n"${at}"\nmsgstr ""\n`,
    )
      .join("\n");
  assertEquals([79, 76, 100].map((width) => layoutOf(wrapped(width))), [
    {},
    { width: 76 },
    { width: 100 },
  ]);
  assertEquals(layoutOf(`#: a.c\nmsgid "${"long words ".repeat(9)}"\nmsgstr ""`), {
    wrap: false,
    references: "file",
  });
  assertEquals(layoutOf(catalog(...Array(6).fill(""))), { references: "never" });
});

Deno.test("comment tags are learnt from the comments of code", () => {
  const tagsOf = (file: string, ...comments: string[]) =>
    declared({ "po/de.po": catalog(...comments.map((text) => `#. ${text}\n#: ${file}:1`)) })
      .config.commentTags;
  assertEquals(tagsOf("a.c", "TRANSLATORS: a verb"), undefined);
  assertEquals(tagsOf("a.c", "L10N: a verb")?.at(-1), "L10N:");
  assertEquals(tagsOf("a.c", "one", "two", "three"), [""]);
  assertEquals(tagsOf("a.ui", "one", "two", "three"), undefined);
});

/** What several catalogs without a template declare. */
function ofCatalogs(texts: string[], more: Texts = {}): Declared["config"] {
  const catalogs = texts.map((_, at) => `po/${at}.po`);
  const all = Object.fromEntries(texts.map((text, at) => [catalogs[at], text]));
  return declared({ ...all, ...more }, { catalogs }).config;
}

const PLAIN = catalog("#: a.c:1");
const TAGGED = catalog("#. L10N: a verb\n#: a.c:1");
const UNWRAPPED = `#: a.c:1\nmsgid "${"long words ".repeat(9)}"\nmsgstr ""`;

Deno.test("a comment tag counts if half of the catalogs show it", () => {
  assertEquals(ofCatalogs([TAGGED, PLAIN, PLAIN]), {});
  assertEquals(ofCatalogs([PLAIN, TAGGED]).commentTags?.at(-1), "L10N:");
  assertEquals(ofCatalogs([headed(), headed(), TAGGED]).commentTags?.at(-1), "L10N:");
});

Deno.test("the layout is that of more than half of the catalogs that have messages", () => {
  const everyOther = Array.from({ length: 9 }, (_, at) => at % 2 || at === 0 ? UNWRAPPED : PLAIN);
  assertEquals(ofCatalogs(everyOther), { wrap: false });
  assertEquals(ofCatalogs([UNWRAPPED, PLAIN]), {});
  assertEquals(ofCatalogs([headed(), headed(), UNWRAPPED]), { wrap: false });
});

Deno.test("what a build file says beats what the catalogs show", () => {
  const call = (options: string) => ({ Makefile: `pot:\n\txgettext ${options} -o po/a.pot $^` });
  const byFile = catalog("#: a.c");
  assertEquals(ofCatalogs([TAGGED], call("-cTRANSLATORS")), { commentTags: ["TRANSLATORS"] });
  assertEquals(ofCatalogs([UNWRAPPED], call("--width=100")), { width: 100 });
  for (const variable of ["XGETTEXT_OPTIONS", "MSGMERGE_OPTIONS"]) {
    const makevars = { "po/Makevars": variable + " = --no-location" };
    assertEquals(ofCatalogs([byFile], makevars), { references: "never" });
  }
  assertEquals(ofCatalogs([byFile], { "po/Makevars": "XGETTEXT_OPTIONS = -n" }), {});

  const script = { "Messages.sh": "$XGETTEXT -cNOTE --no-location *.cpp -o $podir/tea.pot" };
  const kde = declared(script, { domain: "tea" }).config;
  assertEquals([kde.commentTags, kde.references], [["NOTE"], "never"]);
  const make = { Makefile: "po:\n\t./manage.py makemessages -a --no-location" };
  assertEquals(
    ["django", "djangojs"].map((domain) => declared(make, { domain }).config.references),
    ["never", undefined],
  );
});

Deno.test("a tag that the project names beats those of Meson's preset and of WordPress", () => {
  const meson = (args: string) => ({
    "po/meson.build": `i18n.gettext('a', preset: 'glib'${args})`,
  });
  assertEquals(declared(meson(", args: ['-ci18n']")).config.commentTags, ["i18n"]);
  const makevars = { "po/Makevars": "XGETTEXT_OPTIONS = --add-comments=i18n" };
  assertEquals(declared({ ...meson(""), ...makevars }).config.commentTags, undefined);
  const plugin = { "tea.php": "<?php\n/* Plugin Name: Tea\n*/" };
  assertEquals(declared(plugin).config.commentTags, undefined);
  const script = { "pot.sh": "xgettext -ci18n -o po/tea.pot tea.php" };
  assertEquals(declared({ ...plugin, ...script }).config.commentTags, ["i18n"]);
});

Deno.test("line numbers count as dropped only if most references name a file without one", () => {
  const referencesOf = (...places: string[]) =>
    ofCatalogs([catalog(...places.map((place) => "#: " + place))]).references;
  assertEquals(referencesOf("a.c", "bin/b", "model:shop.name"), "file");
  assertEquals(referencesOf("a.c", "model:shop.name"), undefined);
  assertEquals(referencesOf("a.c", "b.c", "c.c:1"), undefined);
});

Deno.test("another tool's set gets references only if it has no template and no references", () => {
  const lingui = { "lingui.config.js": "" }, bare = catalog(...Array(6).fill(""));
  assertEquals(ofCatalogs([catalog("#: a.js")], lingui), {});
  assertEquals(ofCatalogs([bare], lingui), { references: "never" });
  assertEquals(declared({ ...lingui, "po/a.pot": bare }, { template: "po/a.pot" }).config, {});
});

Deno.test("a compiler is named where nothing loads MO files from beside the catalogs", () => {
  const cmake = { "CMakeLists.txt": "GETTEXT_PROCESS_PO_FILES(de ALL PO_FILES po/de.po)" };
  const tree = { folder: "locale", catalogs: ["locale/de/LC_MESSAGES/django.po"] };
  const cases: [string | undefined, Texts, Partial<Evidence>?][] = [
    ["Meson", MESON],
    ["CMake", cmake],
    ["CMake", KDE, { domain: "tea" }],
    ["Lingui", { "lingui.config.js": "" }],
    ["vue3-gettext", VUE],
    ["Elixir", { "mix.exs": "" }, { folder: "priv/gettext" }],
    ["Odoo", { "shop/__manifest__.py": "" }, { folder: "shop/i18n" }],
    ["Godot", { "project.godot": 'locale/translations=PackedStringArray("res://a/po/de.po")' }, {
      folder: "a/po",
    }],
    ["po4a", { "po/po4a.conf": "" }],
    [undefined, { "CMakeLists.txt": "# ki18n_install(po)" }],
    [undefined, cmake, { ...tree, domain: "django" }],
    [undefined, { "conf.py": "locale_dirs = []" }, tree],
    [undefined, BABEL],
    [undefined, { "tea.php": "<?php\n/* Plugin Name: Tea\n*/" }],
  ];
  for (const [tool, texts, set] of cases) assertEquals(declared(texts, set).compiler, tool);
});

Deno.test("damaged files never make it throw", () => {
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(20),
    fc.string({ unit: fc.constantFrom(..."()[]{}'\"`$\\\n=+-,*|# \0") }),
  );
  const projects: Texts[] = [AUTOTOOLS, MESON, BABEL, KDE, MAKE, VUE];
  fc.assert(
    fc.property(fc.constantFrom(...projects), damage, (texts, [place, cut, added]) => {
      const damaged = Object.entries(texts).map(([path, text]) => {
        const at = place % (text.length + 1);
        return [path, text.slice(0, at) + added + text.slice(at + cut)];
      });
      const { readFrom } = declared(Object.fromEntries(damaged), { domain: "tea" });
      assert(readFrom.every((path) => path in texts));
    }),
    { seed: 1, numRuns: 500 },
  );
});
