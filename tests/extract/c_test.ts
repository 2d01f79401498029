import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { CatalogError } from "../../lib/catalog/diagnostic.ts";
import { findCharset } from "../../lib/charset/registry.ts";
import { cLanguage } from "../../lib/extract/languages/c/language.ts";
import { extract } from "./extract.ts";

const ids = (...args: Parameters<typeof extract>) =>
  extract(...args).messages.map(({ msgid }) => msgid);
const places = (code: string) => extract(code).messages.flatMap(({ references }) => references);

Deno.test("adjacent strings join across prefixes, directives and integer macros", () => {
  assertEquals(ids('_("a" u8"b"\n#if X\nL"%" PRIu64\n#endif\n);'), ["ab%<PRIu64>"]);
});

Deno.test("escapes are resolved, and a string ends at NUL", () => {
  assertEquals(ids(String.raw`_("\t\"\101\x42\u00e9\U0001F600"); _("c\0d"); _(L"\xe8");`), [
    '\t"ABé😀',
    "c",
    "è",
  ]);
});

Deno.test("escaped bytes are read in the source's charset, after joining", () => {
  assertEquals(ids(String.raw`_("\303" "\251")`, { charset: findCharset("UTF-8") }), ["é"]);
  assertEquals(ids(String.raw`_("\351")`, { charset: findCharset("ISO-8859-1") }), ["é"]);
});

Deno.test("bytes outside the charset are an error only where they are extracted", () => {
  assertEquals(ids('/* é */\nf("é");\n_("a");'), ["a"]);
  for (const code of ['\n_("é");', '/* é */\n_("a");']) {
    const [{ code: found, line }] = assertThrows(() => extract(code), CatalogError).diagnostics;
    assertEquals([found, line], ["invalid-bytes", 2]);
  }
});

Deno.test("a byte order mark names the charset", () => {
  assertEquals(ids('\ufeff_("é");'), ["é"]);
});

Deno.test("raw strings keep quotes and backslashes in C++", () => {
  assertEquals(ids('_(R"x(a\\n)"\n)x");', { language: cLanguage("C++") }), ['a\\n)"\n']);
});

Deno.test("digit separators and character constants open no string", () => {
  assertEquals(ids(`n = 1'000; _("a"); c = '"'; _("b"); d = '\\''; _("c");`), ["a", "b", "c"]);
});

Deno.test("lines are counted through splices and every kind of line end", () => {
  assertEquals(places('_("a\\\r\nb");\r\n_("c");\r_("d");'), ["a.c:1", "a.c:3", "a.c:4"]);
});

Deno.test("#line moves the references", () => {
  assertEquals(places('#line 40 "parse.y"\n\n_("a");'), ["parse.y:41"]);
});

Deno.test("of the directives, only #define is searched", () => {
  assertEquals(ids('#include "a"\n#pragma _("b")\n# define C _("c")\n', { extractAll: true }), [
    "c",
  ]);
});

Deno.test("trigraphs are understood on request", () => {
  assertEquals(ids('_("??!")'), ["??!"]);
  assertEquals(ids('_("??!")', { language: cLanguage("C", { trigraphs: true }) }), ["|"]);
});

Deno.test("an Objective-C label gives its argument a format", () => {
  const code = '[s appendFormat:_(@"a" @"b") other:_(@"c")];';
  const { messages } = extract(code, { language: cLanguage("ObjectiveC") });
  assertEquals(messages.map(({ msgid, flags }) => [msgid, flags]), [["ab", ["objc-format"]], [
    "c",
    [],
  ]]);
});

Deno.test("what is never closed is reported", () => {
  assertEquals(extract('_("a\n); /* b').codes, ["unterminated-string", "unterminated-comment"]);
});

Deno.test("parentheses nest 1,000 deep, as in gettext", () => {
  assertEquals(ids("(".repeat(999) + '_("a")'), ["a"]);
  assertThrows(() => ids("a\\\nb " + "(".repeat(100_000)), CatalogError, "a.c:2:1003");
});

Deno.test("any text gives messages or a CatalogError", () => {
  const piece = fc.constantFrom(..."_()\"'\\\n#/*,R1xu é", "line", "ngettext");
  const property = fc.property(fc.array(piece, { size: "large" }), (pieces) => {
    try {
      const found = ids(pieces.join(""), { language: cLanguage("C++"), extractAll: true });
      return found.every((msgid) => msgid.isWellFormed());
    } catch (error) {
      return error instanceof CatalogError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

Deno.test("a bad byte is named, and UTF-8 is advised only where it would help", () => {
  const advice = (code: string, name?: string) => {
    const charset = name === undefined ? undefined : findCharset(name);
    const [{ message, hint }] =
      assertThrows(() => extract(code, { charset }), CatalogError).diagnostics;
    return [/\\x\w\w|ASCII/g.exec(message)?.[0], /UTF-8|ASCII/.test(message + hint)];
  };
  assertEquals(advice('_("voil\\xE0");', "UTF-8"), ["\\xe0", false]);
  assertEquals(advice('_("voilà");'), ["\\xc3", true]);
});

Deno.test("single quotes hold a string only where a language asks for it", () => {
  const code = `_('a "b" \\'' "c");`, language = cLanguage("C", { singleQuotes: true });
  assertEquals(ids(code), ["c"]);
  assertEquals(extract(code, { language }).messages[0].msgid, `a "b" 'c`);
});
