import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { CatalogError } from "../../lib/catalog/diagnostic.ts";
import { findCharset } from "../../lib/charset/registry.ts";
import { Collector } from "../../lib/extract/core/collector.ts";
import { namedCharacter } from "../../lib/extract/languages/python/character_names.ts";
import { python } from "../../lib/extract/languages/python/language.ts";
import { createScanner } from "../../lib/extract/core/scan_source.ts";
import { RANGES, unicodeNames } from "../../tools/python_names.ts";

function extract(code, { charset = undefined, ...settings } = {}) {
  const problems = [];
  const collector = new Collector(
    { commentTag: "" },
    ({ code, line, column }) => problems.push([code, line, column]),
  );
  const bytes = typeof code === "string" ? new TextEncoder().encode(code) : code;
  createScanner(python, settings, collector)({ file: "a.py", bytes, charset }, "a.py");
  return { messages: collector.finish(), problems };
}

const ids = (code, settings) => extract(code, settings).messages.map(({ msgid }) => msgid);
const latin1 = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));

function assertIds(cases, settings) {
  for (const [code, ...expected] of cases) assertEquals(ids(code, settings), expected, code);
}

function refusal(code, settings) {
  const [error] = assertThrows(() => extract(code, settings), CatalogError).diagnostics;
  return [error.code, error.line, error.column];
}

Deno.test("the default keywords take their own arguments", () => {
  const { messages } = extract(`_("a"); x.gettext("b"); ugettext("c"); dgettext("no", "d")
ngettext("e", "es", n); ungettext("f", "fs", n); dngettext("no", "g", "gs", n); N_("no")`);
  assertEquals(
    messages.map(({ msgid, msgidPlural }) => msgidPlural ?? msgid),
    ["a", "b", "c", "d", "es", "fs", "gs"],
  );
});

Deno.test("a call takes the first string that stands directly in an argument", () => {
  assertIds([
    [`_("a" if x else "b")`, "a"],
    [`_(x + "a" % y)`, "a"],
    [`_(("a")); _(["b"]); _(f("c")); _["d"]`],
    [`_\n("a")`],
    [`(_\n("a"))`, "a"],
    [`_\\\n("a"); x\\\n_("b")`, "a"],
    [`_("a" % _("b"))`, "b", "a"],
  ]);
});

Deno.test("strings join when adjacent or added, but not across statements", () => {
  assertIds([
    [`"a" 'b' + u"c" f"d"`, "abcd"],
    [`("a" # note\n + "b"), ["c"\n"d"], {"e"\n"f"}`, "ab", "cd", "ef"],
    [`"a"\n"b" \\\n "c"`, "a", "bc"],
    [`"a" + x + "b" ++ "c"`, "a", "b", "c"],
  ], { extractAll: true });
});

Deno.test("a prefix decides which escapes count", () => {
  const body = String.raw`"\t\x41\102\u0043\N{digit one}\"\q\x4"`;
  assertIds([
    [`_(${body})`, '\tABC1"\\q\\x4'],
    [`_(U${body})`, '\tABC1"\\q\\x4'],
    [`_(f${body})`, '\tABC1"\\q\\x4'],
    [`_(b${body})`, '\tAB\\u0043\\N{digit one}"\\q\\x4'],
    [`_(r${body})`, body.slice(1, -1)],
    [`_(Br${body})`, body.slice(1, -1)],
    [String.raw`_("\xe9\U0001F600\ud83d\ude00" b"\xc3" b"\xa9")`, "é😀😀é"],
    [`_("a\\\nb" r"c\\\nd" """e"\r\nf""")`, 'abc\\\nde"\nf'],
  ]);
});

Deno.test("escapes that give no character are reported in messages only", () => {
  const strings = [String.raw`"\N{NO SUCH}"`, String.raw`"\udc80"`, String.raw`"\U00110000"`];
  const { messages, problems } = extract(strings.map((text) => `_(${text})\n`).join(""));
  assertEquals(messages.map(({ msgid }) => msgid), ["\\N{NO SUCH}", "\ufffd", "\\U00110000"]);
  assertEquals(problems.map(([code, line]) => `${line} ${code}`), [
    "1 unknown-character-name",
    "2 lone-surrogate",
    "3 invalid-escape",
  ]);
  assertEquals(extract(`print(${strings})`).problems, []);
});

Deno.test("character names agree with Unicode", async () => {
  for (const [code, name] of await unicodeNames()) {
    if (!RANGES.some(([first, last]) => code >= first && code <= last)) continue;
    assertEquals(namedCharacter(name), String.fromCodePoint(code), name);
  }
  const others = {
    "nbsp": "\xa0",
    "LINE FEED": "\n",
    "VARIATION SELECTOR-16": "\ufe0f",
    "VS256": "\u{e01ef}",
    "HANGUL SYLLABLE HIH": "힣",
    "CJK UNIFIED IDEOGRAPH-4E00": "一",
    "CJK UNIFIED IDEOGRAPH-0041": undefined,
    "HANGUL SYLLABLE QA": undefined,
  };
  for (const [name, char] of Object.entries(others)) assertEquals(namedCharacter(name), char);
});

Deno.test("an f-string's fields hold code, and with fields it is no message", () => {
  assertIds([
    [`_(f"a {{b}}"); _(f"c {x}")`, "a {b}"],
    [`f"{_("a")} {x!r:{_('b')}>{w}} { {1: 2}[_("c")] }"`, "a", "b", "c"],
    [`f"""{f"{_("a")} _('no')"} " _('no') {x # }\n}""" + _("b")`, "a", "b"],
    [`rf"\\{_("a")}"`, "a"],
    [`_(t"Hello {name}")`, "Hello {name}"],
  ]);
});

Deno.test("a format spec starts neither a comment nor a string", () => {
  assertIds([
    [`f"{n:#x} {_("a")}" + _("b")`, "a", "b"],
    [`f"{n:'>9}" + _("a")`, "a"],
    [`f"{x[1:_('a')]} {(lambda: _('b'))()}"`, "a", "b"],
  ]);
});

Deno.test("comments last until a line of code ends or a message takes them", () => {
  const notes = (code) => extract(code).messages.map((message) => message.extractedComments);
  assertEquals(notes(`#  a \n\n#b\n_("x"); _("y")`), [["a", "b"], []]);
  assertEquals(notes(`# a\nx\n_("x") # b\n_("y")`), [[], ["b"]]);
  assertEquals(notes(`# a\n_(\n"x")\n_( # b\n"y")`), [[], ["b"]]);
});

Deno.test("a reference is the line where the string starts, whatever ends the lines", () => {
  const { messages } = extract(`\ufeff"""\r\n"""\r_(\n"a"\n"b")\nf"{x}\\\n{_('c')}"`);
  assertEquals(messages.map(({ references }) => references), [["a.py:4"], ["a.py:7"]]);
  assertEquals(extract(`_(\\\n"a")`).messages[0].references, ["a.py:1"]);
});

Deno.test("formats come from the text, or from a flag that passes through parentheses", () => {
  const code = `_("%(n)d"); _("{n}"); _("100% sure"); log((_("a"))); log([_("b")])`;
  const { messages } = extract(code, { flags: ["log:1:python-format"] });
  assertEquals(
    messages.map(({ flags }) => flags.join().replaceAll("possible-", "")),
    ["python-format", "python-brace-format", "", "python-format", ""],
  );
});

Deno.test("a coding line overrules the user's charset, which overrules UTF-8", () => {
  const charset = findCharset("KOI8-R");
  assertEquals(ids(`_("é")`), ["é"]);
  assertEquals(ids(latin1(`_("é")`), { charset }), ["И"]);
  for (const name of ["iso-8859-1", "latin-1", "latin1-unix"]) {
    assertEquals(ids(latin1(`#!/bin/python\n# -*- coding: ${name} -*-\n_("é")`), { charset }), [
      "é",
    ]);
  }
  assertEquals(extract(`# coding: rot13\n`).problems, [["unknown-charset", 1, undefined]]);
});

Deno.test("bytes outside the charset are refused with their place", () => {
  assertEquals(refusal(latin1(`#\n#\n# coding: latin-1\nx = "é"`)), ["invalid-bytes", 4, 6]);
  assertEquals(refusal(`# coding: ascii\n# é`), ["invalid-bytes", 2, 3]);
});

Deno.test("an unterminated string is reported where it starts, and reading goes on", () => {
  assertEquals(extract(`x = "a\n_("b")`).problems, [["unterminated-string", 1, 5]]);
  assertEquals(ids(`x = "a\n_("b")`), ["b"]);
  assertEquals(extract(`\nx = r"""a\n\n`).problems, [["unterminated-string", 2, 5]]);
  assertEquals(extract(`f"a {x\n\n`).problems, [["unterminated-string", 1, 5]]);
});

Deno.test("Django's rewritten templates are read despite indents and stray brackets", () => {
  const code = `XXXX ) BBBB ]\n   # Translators: it's short\n  gettext(u'Log in') XX (
 pgettext(u'month', u'May') SSS ngettext(u'%(n)s day', u'%(n)s days', count) PPP`;
  const { messages, problems } = extract(code, { keywords: ["pgettext:1c,2"] });
  assertEquals(messages.map(({ msgid }) => msgid), ["Log in", "May", "%(n)s day"]);
  assertEquals(messages[0].extractedComments, ["Translators: it's short"]);
  assertEquals(problems, []);
});

Deno.test("nesting is limited as in gettext, and never overflows the stack", () => {
  assertEquals(ids("(".repeat(999) + `_("a")`), ["a"]);
  assertEquals(refusal("[".repeat(1001)), ["too-large", 1, 1001]);
  assertEquals(ids(`f"{`.repeat(1000) + `_("a")`), ["a"]);
  assertEquals(refusal(`f"{`.repeat(50_000)), ["too-large", 1, 3003]);
});

Deno.test("any run of tokens is read to its end", () => {
  const token = fc.constantFrom(..."_()[]{},+:#\\\n\"'frb", '"""', "\\N{", "\\u", "é");
  const code = fc.array(token, { maxLength: 60, size: "max" }).map((tokens) => tokens.join(""));
  fc.assert(
    fc.property(
      code,
      (text) => ids(text, { extractAll: true }).every((id) => id.length <= text.length),
    ),
    { seed: 1, numRuns: 1000 },
  );
});
