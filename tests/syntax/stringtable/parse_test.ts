import { assertEquals } from "@std/assert";
import { createMessage } from "../../../lib/catalog/message.ts";
import { parseStringTable } from "../../../lib/syntax/stringtable/parse.ts";
import { faults, pairs, testPairReader, warnings } from "../properties/pair_reader_checks.ts";

testPairReader(
  ".strings",
  parseStringTable,
  (key, value) => `"${key}" = "${value}";\n`,
  ['"', '"a"', ";", "/*", "*/", "//", '= "', "/* Flag: untranslated */"],
);

const read = (text: string) => pairs(parseStringTable(text));

Deno.test("values and quotes are optional", () => {
  assertEquals(read('"a"; b = c.d ; e=f; g=h;;'), [["a", ""], ["b", "c.d"], ["e", "f"], [
    "g",
    "h",
  ]]);
});

Deno.test("escapes are C's letters, octal and up to four hexadecimal digits", () => {
  assertEquals(read('"a" = "\\a\\v\\1011\\U00e9f\\u41x\\q\\ud83d\\ude00";'), [[
    "a",
    "\x07\vA1éfAxq😀",
  ]]);
});

Deno.test("labelled comments give references, flags and extracted comments", () => {
  const text = "/** a\n  b **/ // Comment: c\n/* File: d e:02 */ /* File: f:-1 */\n" +
    '/* Flag: c-format */ /* Flag: unmatched */ "k" /* Flag: no-wrap */ = "v";';
  assertEquals(parseStringTable(text).messages, [createMessage({
    msgid: "k",
    msgstr: ["v"],
    comments: ["a", "b", "File: f:-1"],
    extractedComments: ["c"],
    references: ["d e:2"],
    flags: ["c-format"],
    obsolete: true,
    line: 4,
  })]);
});

Deno.test("a comment holds the translation of a fuzzy entry only", () => {
  const flag = "/* Flag: untranslated */";
  assertEquals(
    read(`${flag} "a" = "a" /* = "1" */; ${flag} "b" = "b"; // = "2";\n"c" = "c" /* = "3" */;`),
    [["a", "1"], ["b", "2"], ["c", "c"]],
  );
});

Deno.test("reading goes on after a syntax error", () => {
  const text = '"a" = "b"\n"c" = "say "x"";\n“d” = "e";\nf = café ;\n"g" = "h';
  assertEquals(
    faults(() => parseStringTable(text)),
    ["syntax 1:10", "syntax 2:13", "curly-quote 3:1", "syntax 4:8", "unterminated-string 5:7"],
  );
});

Deno.test("a comment without an end draws a warning", () => {
  assertEquals(warnings(parseStringTable, '"a"; /* b\n"c";'), ["unterminated-comment"]);
});

Deno.test("50,000 entries on one line are read", () => {
  assertEquals(read(Array.from({ length: 50_000 }, (_, i) => `k${i}=v;`).join("")).length, 50_000);
});
