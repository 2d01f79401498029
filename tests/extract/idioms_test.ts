import { assertEquals } from "@std/assert";
import { readerOf } from "./read.ts";
import { found } from "./usual.ts";

function outcome(file: string, text: string, keywords: string[] = []): string[] {
  const { ids, warnings } = found(file, text, { keywords });
  return ids.concat(warnings);
}

Deno.test("named arguments are matched by their names", () => {
  assertEquals(outcome("a.py", 'pgettext(message="a", context="c")'), ["c|a"]);
  assertEquals(outcome("a.py", 'ngettext("a", number=n, plural="b")'), ["a|b"]);
  assertEquals(outcome("a.php", '<?php dgettext(message: "a", domain: "d");'), ["a"]);
  assertEquals(outcome("a.cs", 'c.GetPluralString(n: 2, pluralText: "b", text: "a");'), ["a|b"]);
});

Deno.test("a named domain is the domain", () => {
  const code = '<?php __(domain: "own", text: "a"); __(domain: "other", text: "b");';
  const options = { keywords: ["__:1,2d"], domain: "own" };
  assertEquals(found("a.php", code, options).ids, ["a"]);
});

Deno.test("a named argument has the flags of its parameter", () => {
  const code = '<?php printf(ngettext(count: $n, plural: "b", singular: "a"));';
  assertEquals(found("a.php", code).messages[0].flags, ["php-format"]);
});

Deno.test("a value with a parameter's name does not displace an argument without one", () => {
  assertEquals(outcome("a.py", '_("%(message)s", message="no")'), ["%(message)s"]);
});

Deno.test("a comparison or a class constant names no argument", () => {
  assertEquals(outcome("a.py", 'dgettext(d, a == b and "a")'), ["a"]);
  assertEquals(outcome("a.php", '<?php dgettext($d, A::B ?? "a");'), ["a"]);
});

Deno.test("unknown names draw a warning, unless the argument is the only one", () => {
  assertEquals(outcome("a.py", 'pgettext(what="a", where="c")'), ["1 unknown-argument"]);
  assertEquals(outcome("a.py", '_(string="a", message="b")'), ["1 unknown-argument"]);
  assertEquals(outcome("a.py", '_(what="a"); _(message=text, name="no")'), ["a"]);
});

Deno.test("TypeScript's types do not hide a string", () => {
  const code = '_("a" satisfies string); _("b" as const); _(<string> "c"); _(("d")!);' +
    '\n_(("e" + x) satisfies string)';
  assertEquals(outcome("a.ts", code), [..."abcd", "2 computed-msgid"]);
});

for (const file of ["a.js", "a.ts"]) {
  Deno.test(`${file} has the calls that bundlers write`, () => {
    const code = `f(1); (0,e.__)("a"); x = [(0, _i18n.ngettext) ("b", "c", n)];
      Object(e.__)("d"); Object(m_0__["__"])("e");
      pick(e.__)("no"); (0, e.not__)("no"); (0, e.__.other)("no");`;
    assertEquals(outcome(file, code, ["__"]), ["a", "b|c", "d", "e"]);
  });

  Deno.test(`${file} draws a warning for a keyword as a tag`, () => {
    const code = 'import { gettext as t } from "x";\n_`a`;\nt`b ${c} d`;\nhtml`e`; x.t`f`';
    assertEquals(outcome(file, code), ["2 keyword-as-tag", "3 keyword-as-tag"]);
  });
}

Deno.test("a tag that is extracted draws no warning", async () => {
  assertEquals(outcome("a.svelte", "{$t`a`}\n{_`b`}"), ["a", "2 keyword-as-tag"]);
  const read = await readerOf("JavaScript"), tags = new Map([["_", "javascript-gnome-format"]]);
  assertEquals(read("_`a`", { tags, readsIdioms: true }).warnings, []);
});

Deno.test("a macro for the width of characters does not hide a string", () => {
  const code = '_(wxT("a")); ngettext(_T("b") _T( "c" "d" ), TEXT("e"), n); _(f("no")); _(wxT(x));';
  assertEquals(outcome("a.cpp", code), ["a", "bcd|e"]);
  assertEquals(outcome("a.cpp", 'tr(x, _T("a"))', ["_T", "tr"]), ["a"]);
});

Deno.test("a t-string is a message if its fields are names, and else holds code", () => {
  assertEquals(outcome("a.py", String.raw`_(t"a {b.c!r} {{"); _(rt"\n{d:>3}")`), [
    "a {b.c!r} {{",
    "\\n{d:>3}",
  ]);
  assertEquals(outcome("a.py", `x = t"{_('a')}"\n_(t"b {c["d"]}")`), ["a", "2 computed-msgid"]);
});

Deno.test("a context that is a variable draws one warning, unless the text is one too", () => {
  const code = 'pgettext(c, "a");\npgettext(c, m); pgettext("c", m);\npgettext(`${c}`, "b")';
  for (const file of ["a.js", "a.ts"]) {
    assertEquals(outcome(file, code), ["1 computed-context", "3 computed-msgid"]);
  }
  assertEquals(outcome("a.php", '<?php _x("a");', ["_x:1,2c"]), []);
});

Deno.test("one singular with two plurals draws a warning with both places", () => {
  const code = '_("a")\nngettext("a", "b", n)\nngettext("a", "b", n)\nngettext("a", "c", n)';
  const { ids, warnings, reasons } = found("a.py", code);
  assertEquals([ids, warnings], [["a|b"], ["2 plural-conflict", "4 plural-conflict"]]);
  assertEquals(reasons, [
    '"a" has a plural here, but none at a.py:1',
    '"a" has the plural "c" here, but "b" at a.py:2',
  ]);
});

Deno.test("xgettext knows none of this", async () => {
  const python = await readerOf("Python"), script = await readerOf("TypeScript");
  const { ids, warnings } = python('ngettext(plural="a", singular="b"); ngettext("a", "c")');
  assertEquals([ids, warnings], [["a"], []]);
  assertEquals(script('_("a" as const); (0, _)("b"); _`c`'), script(""));
  assertEquals((await readerOf("C"))('gettext(wxT("a"))').ids, []);
});
