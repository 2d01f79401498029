import { assertEquals } from "@std/assert";
import { extract } from "../../lib/extract/mod.ts";
import { PARTS_NOTE } from "../../lib/format/pieces/part_tags.ts";
import { found } from "./usual.ts";

const RUNTIME = 'import { msg, pmsg } from "@msgkit/gettext/runtime";\n';

/** The same script as each kind of file. */
function inEveryKind(code: string): [file: string, text: string][] {
  return [
    ...["js", "jsx", "ts", "tsx"].map((ending): [string, string] => [`a.${ending}`, code]),
    ["a.vue", `<script setup lang="ts">${code}</script>`],
    ["a.svelte", `<script>${code}</script>`],
  ];
}

function assertFinds(code: string, ids: string[], warnings: string[] = []): void {
  for (const [file, text] of inEveryKind(code)) {
    const result = found(file, text);
    assertEquals([result.ids, result.warnings], [ids, warnings], `${file}: ${code}`);
  }
}

Deno.test("descriptors are extracted in all four forms", () => {
  assertFinds(
    RUNTIME + 'f(msg("a"), msg("b", "bs"), pmsg("c", "d"), pmsg("c", "e", "es"), log.msg("no"));',
    ["a", "b|bs", "c|d", "c|e|es"],
  );
});

Deno.test("descriptors count however they are imported from a translation module", () => {
  assertFinds('import t, {\n  a, // b\n  msg as m,\n} from "../i18n.ts"; m("a"); msg("no");', [
    "a",
  ]);
  assertFinds('const { pmsg: p } = require("./l10n"); p("c", "a");', ["c|a"]);
  assertFinds('const { msg } = await import("./translation.js"); msg("a");', ["a"]);
  assertFinds('import * as rt from "$lib/locale"; x = 1; rt.msg("a"); b.rt.msg("no");', ["a"]);
});

Deno.test("another module's msg is no keyword", () => {
  const modules = ["./log", "./localStorage", "@lit/localize", "lit-localize", "@lingui/runtime"];
  for (const module of modules) assertFinds(`import { msg } from "${module}"; msg("a");`, []);
  assertFinds('msg("a"); pmsg("b", "c");', []);
  assertFinds(`// ${RUNTIME}msg("a");`, []);
  assertEquals(found("a.js", 'import { msg } from "./i18n"; msg`a`; parts`b`;').warnings, []);
  assertEquals(found("a.py", 'parts("<a>b</a>", c)').ids, []);
});

Deno.test("descriptors count in the markup of components", () => {
  const script = `<script>${RUNTIME}</script>`;
  const vue = `<template><p :a="msg('a')">{{ t.parts('<b>c</b>', v) }}</p></template>${script}`;
  assertEquals(found("a.vue", vue).ids, ["a", "<b>c</b>"]);
  const { ids, warnings } = found("a.svelte", `${script}<p>{_(msg("a"))}</p>`);
  assertEquals([ids, warnings], [["a"], []]);
});

Deno.test("keywords that name the runtime's functions need no import, and can be the only ones", () => {
  const keywords = ["msg", "parts"], code = 'msg("Hi {a}"); parts("plain");';
  assertEquals(
    found("a.js", code, { keywords }).messages.map(({ msgid, flags }) => [msgid, ...flags]),
    [["Hi {a}", "python-brace-format"], ["plain"]],
  );
  assertEquals(found("a.js", RUNTIME + 'msg("a", "b");', { keywords }).ids, ["a|b"]);
  const others = RUNTIME + 'msg("a"); parts("<b>c</b>", v);';
  assertEquals(found("a.js", others, { keywords: ["t"], defaultKeywords: false }).ids, []);
});

Deno.test("parts counts where its text has a tag or a placeholder", () => {
  assertFinds(
    'parts("<a>b</a>", v); t.parts("Hi {c}", v); const { parts: p } = t; p("d<br/>", v);',
    ["<a>b</a>", "Hi {c}", "d<br/>"],
  );
  assertFinds('parts("year"); u.parts("/users/{id}", v); parts("<file>"); parts("a" + b);', []);
  assertFinds('const { parts: _, ...rest } = a; _("b");', ["b"]);
  assertFinds(RUNTIME + "parts(`<a>${b}</a>`, v);", [], ["2 computed-msgid"]);
});

Deno.test("what parts may render is marked once, and placeholders are flagged", () => {
  const code = RUNTIME + `parts("<a>{n}</a>", v); parts("<a>{n}</a>", v); parts("Hi {n}", v);
    msg("%(n)s b", "<b>%(n)s</b> bs"); msg("c {n}"); _("<b>d</b>");`;
  for (const [file, text] of inEveryKind(code)) {
    assertEquals(
      found(file, text).messages.map((one) => [...one.flags, ...one.extractedComments]),
      [
        ["python-brace-format", PARTS_NOTE],
        ["python-brace-format", PARTS_NOTE],
        ["python-format", PARTS_NOTE],
        ["python-brace-format"],
        [],
      ],
      file,
    );
  }
});

function assertWarns(codes: string[], warnings: string[]): void {
  for (const code of codes) {
    const kinds = code.includes("<p")
      ? [["a.jsx", RUNTIME + code], ["a.tsx", RUNTIME + code]]
      : inEveryKind(RUNTIME + code);
    for (const [file, text] of kinds) {
      assertEquals(found(file, text).warnings, warnings, `${file}: ${code}`);
    }
  }
}

Deno.test("a placeholder that nothing fills draws a warning", () => {
  assertWarns([
    'console.log(ngettext("{n} book", "{n} books", 3));',
    'this.t.gettext("Hi %(name)s");',
    'show(1, _("Hi {name}"),);',
    'node.textContent = _("Hi {name}");',
    'a = <p>{_("Hi {name}")}</p>;',
    'a = <p title={_("Hi {name}")} />;',
    'alert(_("Hi {name}", { nome: a }));',
    'a = parts("<b>{name}</b>", { b });',
    'a = _("Hi {user.name}", { user });',
    'a = msg("Hi {user.name}");',
  ], ["2 unfilled-placeholder"]);
  const vue = `<script>${RUNTIME}</script>\n<template>{{ $gettext("Hi {a}") }}</template>`;
  assertEquals(found("a.vue", vue).warnings, ["3 unfilled-placeholder"]);
});

Deno.test("a text that is filled, or may be later, draws none", () => {
  assertWarns([
    'alert(_("Hi {name}", { name }));',
    'alert(_("Hi {name}", values), parts("Hi {name}", values));',
    'alert(_("Hi {name}", { ...user }));',
    'alert(_("Hi {name}", { [key]: 1 }));',
    'alert(format(_("Hi {name}"), { name }));',
    'alert(own(_("Hi {user.name}"), { user }));',
    'alert(interpolate(values, _("Hi %(name)s")));',
    'a = new MessageFormat(_("Hi {name}"));',
    'alert(_("Hi {name}")\n  .replace("{name}", name));',
    'alert(_("%{a} {{b}} ${c} {0} %%(d)s"));',
    'alert(_("{n, plural, one {book} other {books}}"));',
    'const later = _("Hi {name}");',
    'const later = (_("Hi {name}"));',
    'a = { b: _("Hi {name}") }; c = [_("Hi {name}")]; d = () => _("Hi {name}");',
    'function f() { return _("Hi {name}"); }',
    'a = <p text={_("Hi {name}")} />;',
    'alert(N_("Hi {name}")); alert(msg("Hi {name}"));',
  ], []);
});

Deno.test("only a project that imports the runtime, in any file, is warned", () => {
  const warnedOf = (module: string) => {
    const files: (string | undefined)[] = [];
    extract([
      { file: "a.js", text: 'alert(_("Hi {name}"));' },
      { file: "b.js", text: `import { a } from "${module}";` },
    ], { onWarning: ({ file }) => files.push(file) });
    return files;
  };
  assertEquals(warnedOf("npm:@msgkit/gettext@1/runtime"), ["a.js"]);
  assertEquals(warnedOf("@msgkit/gettext/vite"), []);
  assertEquals(warnedOf("./gettext.js"), []);
});
