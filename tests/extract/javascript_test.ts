import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { CatalogError, type Diagnostic } from "../../lib/catalog/diagnostic.ts";
import { findCharset } from "../../lib/charset/registry.ts";
import { Collector } from "../../lib/extract/core/collector.ts";
import { javascript } from "../../lib/extract/languages/javascript/language.ts";
import { tsx, typescript } from "../../lib/extract/languages/javascript/typescript.ts";
import type { SourceLanguage } from "../../lib/extract/core/language.ts";
import { createScanner, type ScanSettings } from "../../lib/extract/core/scan_source.ts";

function extract(language: SourceLanguage, code: string | Uint8Array, settings: Settings = {}) {
  const warnings: Diagnostic[] = [];
  const collector = new Collector({ commentTag: "" }, (warning) => warnings.push(warning));
  const bytes = typeof code === "string" ? new TextEncoder().encode(code) : code;
  const charset = findCharset(settings.charset ?? "UTF-8");
  createScanner(language, settings, collector)({ file: "app", bytes, charset }, "app");
  return { messages: collector.finish(), warnings };
}

type Settings = ScanSettings & { charset?: string };

/** The msgids of code that must parse. */
function ids(language: SourceLanguage, code: string | Uint8Array, settings: Settings = {}) {
  const { messages, warnings } = extract(language, code, settings);
  assertEquals(warnings, []);
  return messages.map(({ msgid }) => msgid);
}

const notes = (language: SourceLanguage, code: string) =>
  extract(language, code).messages.map(({ extractedComments }) => extractedComments.join("|"));

const ALL = [javascript, typescript, tsx];
const TAGS = { tags: new Map([["t", "javascript-gnome-format"]]) };

Deno.test("the default keywords give contexts, plurals and formats", () => {
  const code =
    `_("a"); gettext("b"); dgettext(d, "c"); dcgettext(d, "d", 1); dpgettext(d, "x", "e");
    ngettext("%d f", "%d fs", n); dngettext(d, "g", "gs", n); pgettext("y", "h"); other("i");`;
  for (const language of ALL) {
    const { messages } = extract(language, code);
    assertEquals(
      messages.map((m) => [m.msgctxt, m.msgid, m.msgidPlural, ...m.flags].filter(Boolean).join()),
      ["a", "b", "c", "d", "x,e", "%d f,%d fs,javascript-format", "g,gs", "y,h"],
    );
  }
});

Deno.test("JavaScript takes methods and partly constant arguments, and TypeScript does not", () => {
  const code = `a._("a"); _("b" + x); _(x ? "c" : "d"); $gettext("e"); new _("f"); _(("g"));`;
  assertEquals(ids(javascript, code), ["a", "b", "c", "e", "f"]);
  assertEquals(ids(typescript, code), []);
});

Deno.test("strings and plain templates are joined, and inner calls come first", () => {
  const code = "_('a' + `b` + \"c\"); _(`d${_('e')}`); _('f', _('g'));";
  for (const language of ALL) assertEquals(ids(language, code), ["abc", "e", "g", "f"]);
});

Deno.test("JavaScript joins neighbouring strings whatever the precedence", () => {
  const code = `x + "a" + "b"; "c" + "d";`, settings = { extractAll: true };
  assertEquals(ids(javascript, code, settings), ["ab", "cd"]);
  assertEquals(ids(typescript, code, settings), ["a", "b", "cd"]);
});

Deno.test("escapes have the value that a running program sees", () => {
  const code = String.raw`_("\x41\101\u0042\u{1F600}\ud83d\ude00\xe9\q\'\n");` +
    "_(`\\`\\$a\r\nb`); _('c\\\r\nd');";
  for (const language of ALL) assertEquals(ids(language, code), ["AAB😀😀éq'\n", "`$a\nb", "cd"]);
});

Deno.test("half a surrogate pair is reported only in a message", () => {
  for (const language of ALL) {
    const { messages, warnings } = extract(language, 'f("\\ud800");\n_("a\\udc80");');
    assertEquals(messages[0].msgid, "a\ufffd");
    assertEquals(warnings.map(({ code, line }) => [code, line]), [["lone-surrogate", 2]]);
  }
});

Deno.test("regular expressions and divisions hide no message", () => {
  const code = `if (x) /'/.test(y); _("a"); z = i++ / 2; _("b"); z = /[/"]_("c")/; _("d") / 2;`;
  for (const language of ALL) assertEquals(ids(language, code), ["a", "b", "d"]);
});

Deno.test("JSX text is not code, and an attribute has no escapes", () => {
  const code = `<a b={_("a")} c="\\t">it's _("b") at http://x {_("c")}</a>; _("d");`;
  for (const language of [javascript, tsx]) {
    assertEquals(ids(language, code), ["a", "c", "d"]);
    assertEquals(ids(language, code, { extractAll: true }), ["a", "\\t", "c", "d"]);
  }
});

Deno.test("optional calls and names with any letter are keywords", () => {
  const code = `_?.("a"); $t("b"); übersetze("c");`, keywords = ["$t", "übersetze"];
  for (const language of ALL) assertEquals(ids(language, code, { keywords }), ["a", "b", "c"]);
});

Deno.test("a named tag numbers its template's placeholders, in JavaScript only", () => {
  const code = "t`a`; t`b${x}c${t`d${y}`}`; _(other`e`);";
  assertEquals(ids(javascript, code, TAGS), ["a", "d{0}", "b{0}c{1}"]);
  assertEquals(ids(typescript, code, TAGS), []);
});

Deno.test("a comment lasts until a later line of code ends, or a message takes it", () => {
  const code = `// a\n\n_("a"); _("b");\n// c\nx;\n_("c");\n/** d\n * e */\n_("d");`;
  for (const language of ALL) assertEquals(notes(language, code), ["a", "", "", "* d|* e"]);
});

Deno.test("a block comment counts from its first line in JavaScript, its last in TypeScript", () => {
  const code = `/* a\nb */ x;\n_("a");`;
  assertEquals(notes(javascript, code), [""]);
  assertEquals(notes(typescript, code), ["a|b"]);
});

Deno.test("a file's last line of code ends a comment in JavaScript only", () => {
  const carried = (language: SourceLanguage) => {
    const collector = new Collector({ commentTag: "" }, () => {});
    const scan = createScanner(language, {}, collector);
    for (const code of ["// a\nx;\n", '_("b")']) {
      scan({ file: "app", bytes: new TextEncoder().encode(code), charset: undefined }, "app");
    }
    return collector.finish()[0].extractedComments;
  };
  assertEquals([carried(javascript), carried(typescript)], [[], ["a"]]);
});

Deno.test("a reference is the line where the string starts", () => {
  for (const language of ALL) {
    const { messages } = extract(language, '\ufeff_(\r\n"a" +\r\n"b");\n`\n`; _("c");');
    assertEquals(messages.map(({ references }) => references), [["app:2"], ["app:5"]]);
  }
});

Deno.test("a flag reaches into brackets in TypeScript only", () => {
  const flagged = (language: SourceLanguage) =>
    extract(language, `f(_("a")); f([_("b")]); f(g(_("c")));`, { flags: ["f:1:javascript-format"] })
      .messages.map(({ flags }) => flags.includes("javascript-format"));
  assertEquals(flagged(javascript), [true, false, false]);
  assertEquals(flagged(typescript), [true, true, false]);
});

Deno.test("modules, scripts, decorators and type annotations all parse", () => {
  const sources = [
    `#!/bin/node\nimport a from "a" with { type: "json" }; export default await _("m");`,
    `with (a) { var await = 010; }\n<!-- old\nreturn _("m");`,
    `@a.b() export class A { @c(_("m")) accessor d; }`,
    `export @a class A { static #b = _("m"); }`,
    `class A { constructor(@b(_("m")) c) {} }`,
    `let a; let a; function f<T>(b: Array<T>): string { return _("m"); }`,
  ];
  for (const language of ALL) for (const code of sources) assertEquals(ids(language, code), ["m"]);
  assertEquals(ids(typescript, `enum E { A = <any>_<T>("m") }`), ["m"]);
});

Deno.test("a file that does not parse is reported with its place, and still searched", () => {
  const code = `_("a");\n{% if x %} it's\n// note\n_("b" + 'c'); /"/; \`\${_("d")}\` {% endif %}`;
  for (const language of ALL) {
    const { messages, warnings } = extract(language, code);
    assertEquals(messages.map(({ msgid }) => msgid), ["a", "bc", "d"]);
    assertEquals(messages[1].extractedComments, ["note"]);
    assertEquals(warnings.map(({ code, file, line, column }) => [code, file, line, column]), [
      ["unparsed-source", "app", 2, 2],
    ]);
  }
});

Deno.test("JavaScript follows the named charset, and TypeScript must be UTF-8", () => {
  const bytes = Uint8Array.from('_("é")', (char) => char.charCodeAt(0));
  assertEquals(ids(javascript, bytes, { charset: "ISO-8859-1" }), ["é"]);
  assertThrows(() => ids(typescript, bytes, { charset: "ISO-8859-1" }), CatalogError, "app:1:4");
  assertEquals(ids(javascript, `é = "é"; _("a");`, { charset: "ASCII" }), ["a"]);
});

Deno.test("very deep nesting gives a diagnostic", () => {
  for (const language of ALL) {
    const brackets = "(".repeat(20_000) + "x" + ")".repeat(20_000);
    assertThrows(() => extract(language, brackets), CatalogError, "app:1:1001");
    assertThrows(() => extract(language, "`${".repeat(20_000)), CatalogError, "app:1:3001");
  }
  const elements = "<a>".repeat(2000) + "</a>".repeat(2000),
    negations = "!".repeat(50_000) + '_("a")';
  for (const language of [javascript, tsx]) {
    assertThrows(() => extract(language, elements), CatalogError, "more than 1000");
  }
  assertEquals(ids(javascript, negations), ["a"]);
  assertEquals(outcome(typescript, negations), ["a", "unparsed-source"]);
});

/** The msgids, and then the warnings with their places. */
function outcome(language: SourceLanguage, code: string): string[] {
  const { messages, warnings } = extract(language, code);
  return messages.map(({ msgid }) => msgid).concat(
    warnings.map(({ code, line, column }) => [code, line, column].filter(Boolean).join(":")),
  );
}

Deno.test("nested casts and generic functions do not take exponential time", () => {
  const nest = (before: string, after: string) => before.repeat(60) + '_("a")' + after.repeat(60);
  assertEquals(outcome(typescript, nest("<T>(", ")")), ["a", "unparsed-source"]);
  assertEquals(ids(javascript, nest("<T>(a = ", ") => 1")), ["a"]);
  for (const language of ALL) {
    for (
      const code of [
        nest("async <T>(a = ", ")"),
        nest("a ? (b) : c => (", ")"),
        nest("f<(a = ", ")"),
      ]
    ) {
      assertEquals(outcome(language, code)[0], "a");
    }
  }
});

Deno.test("the token before a slash tells a division from a regular expression", () => {
  const divisions = [
    "a",
    "a.return",
    "a?.in",
    "of",
    "f(x)",
    "a[0]",
    "a--",
    "1.",
    "`b`",
    "/c/g",
    "({}",
    "<a/>",
  ];
  for (const before of divisions) {
    const closer = before === "({}" ? ")" : "";
    assertEquals(ids(javascript, `${before} / _("a") / 2${closer}`), ["a"], before);
  }
  const starts = [
    "",
    "if (a)",
    "for await (a of b)",
    "{}",
    "return",
    "a\n++",
    "a\n!",
    "a =>",
    "a <",
  ];
  for (const before of starts) {
    assertEquals(ids(javascript, `${before} /_("b")'/.x; _("a")`), ["a"], before);
  }
  assertEquals(ids(javascript, `for (a of /'/.exec(b)) \`\${/'/}\`; _("a")`), ["a"]);
});

Deno.test("Flow's generics are told from elements", () => {
  const sources = [
    `f = <T>(a: T): T => _("a");`,
    `f = <T, U: { b: 1 } = V>(a) => _("a");`,
    `type F = <T>(a: T) => T; <T>it's {_("a")}</T>;`,
    `<b>(it's) {_("a")}</b>;`,
    `<List<Map<K, () => V>> a=<b/> /* it's */ {...c}>it's {_("a")}< / List >;`,
    `<><a.b c:d='"'>it's</a.b>{a < b ? _("a") : <i/>}</>;`,
    `component A(b: B) renders C { return (b as D) ?? _("a"); }`,
  ];
  for (const code of sources) assertEquals(ids(javascript, code), ["a"], code);
});

Deno.test("what JavaScript leaves open is reported where it starts", () => {
  const cases = [
    [`x;\n😀; _("a\n); _('b\n)`, "a", "b", "unterminated-string:2:6", "unterminated-string:3:6"],
    ['_("a"); `b${c}\nd', "a", "unterminated-string:1:9"],
    ['_("a"); /* b\n', "a", "unterminated-comment:1:9"],
    ['x = /b\n_("a")', "a", "unparsed-source:1:5"],
    ['f(\n_("a")', "a", "unparsed-source:1:2"],
    ['f(]); _("a")', "a", "unparsed-source:1:3"],
    ['x = <b>c; _("a")', "a", "unparsed-source:1:5"],
    ['<b><i></b></i>; _("a")', "a", "unparsed-source:1:4"],
  ];
  for (const [code, ...expected] of cases) assertEquals(outcome(javascript, code), expected, code);
});

Deno.test("TypeScript past a size is searched by its tokens, with a warning", () => {
  const padded = (length: number, code: string) => `/*${" ".repeat(length)}*/\n${code}`;
  const code = 'x = y! / 2; _("a"); z._("b") / 3';
  assertEquals(outcome(typescript, padded(1_999_000, code)), ["a"]);
  assertEquals(outcome(typescript, padded(2_000_000, code)), ["a", "b", "unparsed-source"]);
  assertEquals(outcome(javascript, padded(2_000_000, code)), ["a", "b"]);
  assertEquals(outcome(typescript, padded(200_000, 'let a, a; _("a")')), [
    "a",
    "unparsed-source:2:8",
  ]);
  assertEquals(outcome(typescript, padded(200_000, "export const a: A;")), []);
});

Deno.test("any text gives messages or a CatalogError", () => {
  const pieces = [..."_()[]{}<>/*\\\"'`,+=@:?\n\r a", "${", "_(", "t`", "<a>", "</a>", "\\u{"];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((all) => all.join(""));
  fc.assert(
    fc.property(texts, fc.constantFrom(...ALL), fc.boolean(), (code, language, extractAll) => {
      try {
        extract(language, code, { ...TAGS, extractAll });
      } catch (error) {
        assert(error instanceof CatalogError, String(error));
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
