import fs from "node:fs";
import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { checkProject, nodeFileSystem } from "../../lib/project/mod.ts";
import { check, checkPo, type CheckPoOptions, parsePo } from "../../mod.ts";
import { entry, header, latin1, places, utf8 } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const FAULTY = header("CHARSET") + entry("a", "#-#-#-#-#") + entry("Hi {x}", "Hallo {y}") +
  entry("%d b", "%s c", "c-format");
const PLURAL = 'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\nmsgstr[1] "d"\n';

const codes = (text: string, options?: CheckPoOptions) =>
  checkPo(text, options).map(({ code }) => code);

Deno.test("the reader's warnings come first, then each finding at its character", () => {
  assertEquals(places(checkPo(FAULTY)), [
    "2 missing-charset",
    "5:1 merge-conflict",
    "8:15 placeholder-mismatch",
    "12:9 format-type-mismatch",
  ]);
  assertEquals(checkPo(utf8(FAULTY)), checkPo(FAULTY));
});

Deno.test("the result is that of msgkit check, for catalogs and for templates", async () => {
  const template = header("UTF-8", "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\\n");
  const cases = [
    ["pl.po", FAULTY + PLURAL],
    ["pl.po", header("CHARSET") + 'msgid "a"\nmsgstr "\\q"\n'],
    ["pl.po", ""],
    ["app.pot", template + entry("a\\n", "b") + entry("%d", "%s", "c-format")],
    ["app.pot", ""],
  ];
  for (const [name, text] of cases) {
    using folder = new Workspace({ "po/pl.po": header(), [`po/${name}`]: text });
    const { diagnostics } = await checkProject(nodeFileSystem(fs), { folder: folder.path("po") });
    assertEquals(checkPo(text, { file: diagnostics[0].file }), diagnostics, name);
  }
});

Deno.test("check leaves conflicts and unflagged placeholders to checkPo", () => {
  const found = check(parsePo(FAULTY), { header: false });
  assertEquals(places(found), ["12 format-type-mismatch"]);
});

Deno.test("a file that cannot be read gives its errors, which no level lowers", () => {
  assertEquals(places(checkPo('msgid "a"\nmsgstr "\\q"\n')), ["2:9 invalid-escape"]);
  const undecodable = checkPo(latin1(header() + entry("a", "é")));
  assertEquals(undecodable.map(({ code, severity }) => [code, severity]), [[
    "invalid-bytes",
    "error",
  ]]);
  assertThrows(() => checkPo("", { levels: { "invalid-escape": "off" } }), RangeError);
});

Deno.test("columns count characters, in text and in a legacy charset", () => {
  const text = header("ISO-8859-1") + entry("Size {x}", "Größe {y}");
  for (const content of [text, latin1(text)]) {
    assertEquals(places(checkPo(content)), ["5:15 placeholder-mismatch"]);
  }
});

Deno.test("levels apply to the reader and to the checks, and a comment silences", () => {
  const levels = {
    "missing-charset": "error",
    "merge-conflict": "off",
    "format-type-mismatch": "warning",
  } as const;
  const text = FAULTY + "# msgkit-ignore\n" + entry("d\\n", "e");
  assertEquals(checkPo(text, { levels }).map(({ code, severity }) => `${code} ${severity}`), [
    "missing-charset error",
    "placeholder-mismatch warning",
    "format-type-mismatch warning",
  ]);
});

Deno.test("header fields are reported only under the codes that levels names", () => {
  const text = header("UTF-8", "Language: \\n");
  assertEquals(codes(text), []);
  assertEquals(codes(text, { levels: { "header-field-unset": "error" } }), ["header-field-unset"]);
});

Deno.test("fuzzy entries and accelerators are checked when asked for", () => {
  const text = header() + entry("a\\n", "b", "fuzzy") + entry("&Open", "Öffnen");
  assertEquals(codes(text), []);
  assertEquals(codes(text, { useFuzzy: true }), ["newline-mismatch"]);
  assertEquals(codes(text, { accelerator: "&" }), ["accelerator-missing"]);
});

Deno.test("the language is the option's, or else the header's, or else the path's", () => {
  const hint = (field: string, language?: string) =>
    checkPo(header("UTF-8", `Language: ${field}\\n`) + PLURAL, { file: "po/pl.po", language })
      .at(-1)!.hint!;
  assertStringIncludes(hint("cs", "ru"), "for ru ");
  assertStringIncludes(hint("cs"), "for cs ");
  assertStringIncludes(hint(""), "for pl ");
});

Deno.test("bad arguments are refused by name", () => {
  assertThrows(() => checkPo(parsePo("") as never), TypeError, "text or bytes");
  assertThrows(() => checkPo("", "de.po" as never), TypeError, "options must be an object");
  assertThrows(() => checkPo("", { file: 1 as never }), TypeError, "file");
  assertThrows(() => checkPo("", { accelerator: "" }), RangeError, "accelerator");
  assertThrows(() => checkPo("", { levels: { nope: "off" } }), RangeError, "nope");
  assertEquals(checkPo(FAULTY, null as never), checkPo(FAULTY));
});
