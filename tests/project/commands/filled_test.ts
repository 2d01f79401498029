import { assertEquals } from "@std/assert";
import { checkProject, extractProject } from "../../../lib/project/mod.ts";
import { encodePo, parsePo } from "../../../mod.ts";
import { inMemory } from "../../support/memory_files.ts";
import { Workspace } from "../../support/workspace.ts";

const CATALOG = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n' +
  '"Plural-Forms: nplurals=2; plural=n != 1;\\n"\n';

async function extracted(name: string, code: string) {
  const { files, text } = inMemory({ "po/de.po": CATALOG, [`src/${name}`]: code });
  const options = { sources: ["src"], keywords: ["t"] };
  assertEquals((await extractProject(files, options)).diagnostics, [], code);
  return { files, message: parsePo(text("po/app.pot")).messages[1] };
}

const FLAGS: [call: string, flags: string][] = [
  ['gettext("Hi {name}", { name })', "python-brace-format"],
  ['i18n.pgettext("c", "Hi {name}", user)', "python-brace-format"],
  ['npgettext("c", "A file", "{n} files", n, { n })', "python-brace-format"],
  ['format(_("Hi {name}"), user)', "python-brace-format"],
  ['t("Hi {name}", { name })', "python-brace-format"],
  ['_("%(n)d%% done", { n })', "python-format"],
  ['_("%(a)s {b}", all)', "python-format python-brace-format"],
  ['_("Type { or {key}", all)', "perl-brace-format"],
  ['ngettext("Only {name}", "{n} people", n, all)', "perl-brace-format"],
  ['_("Hi {name}")', ""],
  ['_("Hi {name}",)', ""],
  ['_("Hi {name}", "domain")', ""],
  ['t("Hi {name}", DOMAIN)', ""],
  ['ngettext("{n} file", "{n} files", n)', ""],
  ['format(date, _("Hi {name}"))', ""],
  ['format(escape(_("Hi {name}")))', ""],
  ['util.format(_("Hi {name}"), x)', ""],
  ['_("${a} %{b} {{c}} {0}", all)', ""],
  ['_("{n, plural, one {file} other {files}}", { n })', ""],
  ['_("100% of %(what)s", all)', ""],
];

Deno.test("a message is flagged for the named placeholders that its call fills", async () => {
  for (const [call, flags] of FLAGS) {
    const sources = {
      "a.js": call,
      "a.ts": call,
      "a.vue": `<template><p :title='${call}'></p></template>`,
      "a.svelte": `<p>{${call}}</p>`,
    };
    for (const [name, code] of Object.entries(sources)) {
      assertEquals((await extracted(name, code)).message.flags.join(" "), flags, `${name} ${code}`);
    }
  }
});

Deno.test("a comment overrules that flag, wherever else the message is", async () => {
  const code = '// xgettext: no-python-brace-format\n_("{a}", all);\n_("{a}", all);';
  assertEquals((await extracted("a.js", code)).message.flags, ["no-python-brace-format"]);
});

Deno.test("check fails on a lost or renamed placeholder, and passes a right one", async () => {
  const plural = 'ngettext("A file", "{n} files", n, { n })';
  const cases: [call: string, forms: string[], fails: boolean][] = [
    ['_("{share}% of {all}", v)', ["{all} %{share}"], false],
    ['_("Hi {name}", v)', ["Hallo"], true],
    ['_("Hi {name}", v)', ["Hallo {Name}"], true],
    ['_("Hi %(name)s", v)', ["Hallo %(name)s"], false],
    ['_("Hi %(name)s", v)', ["Hallo %(Name)s"], true],
    ['_("Type { or {key}", v)', ["{key} oder {"], false],
    ['_("Type { or {key}", v)', ["{Taste} oder {"], true],
    [plural, ["Eine Datei", "{n} Dateien"], false],
    [plural, ["Eine Datei", "Dateien"], true],
    [plural, ["{z} Datei", "{n} Dateien"], true],
  ];
  for (const [call, msgstr, fails] of cases) {
    const { files, message } = await extracted("a.ts", call);
    const messages = [...parsePo(CATALOG).messages, { ...message, msgstr }];
    await files.writeFile("po/de.po", encodePo({ messages }), { durable: false });
    const { diagnostics } = await checkProject(files);
    assertEquals(diagnostics.map(({ severity }) => severity), fails ? ["error"] : [], `${msgstr}`);
  }
});

Deno.test("xgettext gives no such flag", async () => {
  using workspace = new Workspace({ "a.js": 'format(_("Hi {name}", { name }));' });
  assertEquals(
    await workspace.output("xgettext --omit-header -o - a.js"),
    '#: a.js:1\nmsgid "Hi {name}"\nmsgstr ""\n',
  );
});
