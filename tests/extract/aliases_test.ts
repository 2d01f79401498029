import { assertEquals } from "@std/assert";
import { extract } from "../../lib/extract/mod.ts";
import { readerOf } from "./read.ts";
import { found } from "./usual.ts";

const ids = (file: string, text: string, keywords: string[] = []) =>
  found(file, text, { keywords }).ids;

Deno.test("Python's import gives a keyword another name, also above the import", () => {
  const code = `def f(): return t("a")
from x import gettext as t, other as o
from x import (  # why (not)
    pgettext_lazy as p,  # gettext as c
)
from x import y, \\
    ngettext as n
p("c", "b"); n("d", "e", 2); o("no"); c("no"); self.t("no")`;
  assertEquals(ids("a.py", code), ["a", "c|b", "d|e"]);
  assertEquals(ids("a.py", code.replaceAll("\n", "\r\n")), ["a", "c|b", "d|e"]);
});

Deno.test("an import in a comment or a docstring renames nothing", () => {
  const python =
    '"""\nfrom x import ngettext as _\n"""\n# from x import ngettext as _\n_("a")\nimport y';
  assertEquals(ids("a.py", python), ["a"]);
  const script = '// import { ngettext as _ } from "x"\n/*\nconst { ngettext: _ } = x\n*/ _("a")';
  assertEquals(ids("a.js", script), ["a"]);
  assertEquals(ids("a.php", '<?php\n// use function ngettext as _;\n_("a");'), ["a"]);
});

Deno.test("an alias overrules a built-in keyword, but not a method or a project's keyword", () => {
  const code = 'from x import pgettext as _\n_("c", "a"); _("b"); x._("d", "e")';
  assertEquals(ids("a.py", code), ["c|a", "d"]);
  assertEquals(ids("a.py", code, ["_"]), ["c|a", "b", "d"]);
});

Deno.test("a name that is imported twice takes the calls of both keywords", () => {
  const code = ["gettext", "gettext_lazy", "ngettext"].map((name) =>
    `from x import ${name} as t\n`
  );
  const { ids, warnings } = found("a.py", code.join("") + 't("a"); t("b", "c", n)');
  assertEquals([ids, warnings], [["a", "b|c"], []]);
});

Deno.test("an alias ends with its file", () => {
  const { messages } = extract([
    { file: "a.py", text: 'from x import gettext as t\nt("a")' },
    { file: "b.py", text: 'from x import gettext as u\nt("b"); u("c")' },
  ]);
  assertEquals(messages.slice(1).map(({ msgid }) => msgid), ["a", "c"]);
});

for (const file of ["a.js", "a.ts"]) {
  Deno.test(`${file} follows imports and destructuring, and no other braces`, () => {
    const code = `import x, { gettext as t, /* why */ ngettext as n } from "x";
      const { options = {}, i18n: { pgettext: p = noop }, $gettext: g } = props;
      export { gettext as e } from "x";
      const table = { gettext: o }, same = { gettext: q } == table;
      t("a"); n("b", "c", 2); p("d", "e"); g?.("f");
      e("no"); o("no"); q("no"); x.t("no"); $t("no");`;
    assertEquals(ids(file, code), ["a", "b|c", "d|e", "f"]);
  });
}

Deno.test("a pattern may have a type", () => {
  assertEquals(ids("a.ts", 'const { gettext: t }: Translator = x; t("a");'), ["a"]);
});

Deno.test("the aliases of minified code are not followed", () => {
  assertEquals(ids("a.js", `import{_ as e}from"x";${"f(e=>e);".repeat(50)}e("div")`), []);
});

Deno.test("an alias has its keyword's flags, and fills placeholders as that does", () => {
  const flags = (file: string, text: string) => found(file, text).messages[0].flags;
  assertEquals(flags("a.php", '<?php use function gettext as t; printf(t("a"));'), ["php-format"]);
  assertEquals(flags("a.js", 'const { gettext: t } = x; t("{a}", v)'), ["python-brace-format"]);
});

Deno.test("PHP's use function renames a function, and no method or variable", () => {
  const code = `<?php
    use function App\\gettext as t;
    use function App\\{other, ngettext as n};
    echo "x" . t("a"), n("b", "c", 2), $x->t("no"), X::t("no"), $t("no"), X\\t("no");`;
  assertEquals(ids("a.php", code), ["a", "b|c"]);
});

Deno.test("a component's aliases hold in its markup", () => {
  const vue = `<template><p :title="t('a')">{{ p("c", "b") }}</p></template>
    <script setup>const { $gettext: t, $pgettext: p } = useGettext();</script>`;
  assertEquals(ids("a.vue", vue), ["a", "c|b"]);
  const svelte = `<script>import { t as tr, gettext as g } from "x";</script>{$tr("a")}{g("b")}`;
  assertEquals(ids("a.svelte", svelte), ["a", "b"]);
});

Deno.test("quiet code hides no alias, however many there are", () => {
  for (const count of [1, 100]) {
    const names = Array.from({ length: count }, (_, index) => `t${index}`);
    const code = names.map((name) => `from x import gettext as ${name}\nf([${name}("${name}")])\n`);
    assertEquals(ids("a.py", code.join("")), names);
  }
});

Deno.test("xgettext follows no alias", async () => {
  const read = await readerOf("Python");
  assertEquals(read('from x import gettext as t, ngettext as _\nt("a"); _("b")').ids, ["b"]);
});
