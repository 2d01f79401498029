import { assertEquals, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { createMessage, encodePo, parsePo, stringifyPo } from "../../../mod.ts";
import { joinHeaderComments } from "../../../lib/syntax/po/read/join_header_comments.ts";
import {
  arbitraryMessages,
  entry,
  errorsOf,
  header,
  latin1,
  places,
  sample,
} from "../../support/catalogs.ts";

const first = (text: string) => parsePo(text).messages[0];

Deno.test("every part of an entry is read", () => {
  const message = first(`# note
#. hint
#: a.c:1 b.c
#, fuzzy, c-format
#| msgctxt "old"
#| msgid "was"
msgctxt "menu"
msgid "a"
"b"
msgid_plural "c"
msgstr[0] "d"
msgstr[1] "e"
`);
  assertEquals(
    message,
    createMessage({
      msgctxt: "menu",
      msgid: "ab",
      msgidPlural: "c",
      msgstr: ["d", "e"],
      comments: ["note"],
      extractedComments: ["hint"],
      references: ["a.c:1", "b.c"],
      flags: ["fuzzy", "c-format"],
      previous: { msgctxt: "old", msgid: "was", msgidPlural: undefined },
      line: 11,
    }),
  );
});

Deno.test("the syntax is tokens, not lines", () => {
  const { messages } = parsePo(
    'msgid"a""b"msgstr"c" domain "x" msgid "d" msgid_plural "" msgstr [ 00 ] "e"',
  );
  assertEquals(messages.map((m) => [m.domain, m.msgid, m.msgstr]), [[undefined, "ab", ["c"]], [
    "x",
    "d",
    ["e"],
  ]]);
});

Deno.test("a continued line is joined, and later lines keep their numbers", () => {
  const { messages } = parsePo('msg\\\nid "a\\\nb"\nmsgstr ""\n');
  assertEquals([messages[0].msgid, messages[0].line], ["ab", 4]);
});

Deno.test("escapes are bytes of the file's charset", () => {
  assertEquals(first(entry('\\x4142\\501\\t\\\\\\"')).msgid, 'BA\t\\"');
  assertEquals(first(entry("\\303\\251")).msgid, "é");
  assertEquals(parsePo(header("ISO-8859-1") + entry("\\351")).messages[1].msgid, "é");
  assertEquals(first('msgid "x\\0y" "z" msgstr ""').msgid, "xz");
});

Deno.test("references are normalised and lose their repeats", () => {
  const { references } = first("#: a : 1 a:001 b: 2 g:x k:\n# File: s.c, line:9\n" + entry("a"));
  assertEquals(references, ["a:1", "b:2", "g:x", "k:", "s.c:9"]);
});

Deno.test("a file name with a space is read and written between isolates", () => {
  const text = header() + "#: \u2068mön a.c\u2069:3 b.c:4\n" + entry("a").trimEnd() + "\n";
  assertEquals(parsePo(text).messages[1].references, ["mön a.c:3", "b.c:4"]);
  assertEquals(stringifyPo(parsePo(text)), text);
});

Deno.test("flags of other tools are kept whole", () => {
  const { flags } = first(entry("a", "b", 'fuzzy c-format, placeholders:"x y", range: 1..2'));
  assertEquals(flags, ["fuzzy", "c-format", 'placeholders:"x y"', "range: 1..2"]);
});

Deno.test("a second byte that is a backslash is no escape", () => {
  for (
    const [charset, bytes, text] of [["CP932", "\x95\\", "表"], ["SHIFT_JIS", "\x95\\", "表"], [
      "BIG5",
      "\xb3\\",
      "許",
    ], ["GBK", "\x81\\", "乗"]]
  ) {
    const file = latin1(header(charset) + entry("a", bytes).trimEnd() + "\n");
    assertEquals(parsePo(file).messages[1].msgstr, [text]);
    assertEquals(encodePo(parsePo(file)), file);
  }
});

Deno.test("each domain is read in its own charset", () => {
  const file = latin1(
    header("ISO-8859-1") + entry("a", "\xe9") + 'domain "x"\n' + header() + entry("a", "\xc3\xa9"),
  );
  assertEquals(parsePo(file).messages.filter((m) => m.msgid).map((m) => m.msgstr[0]), ["é", "é"]);
});

Deno.test("commands join a header comment that ends in a backslash byte, as GNU does", () => {
  const catalog = parsePo(latin1("# a\xb3\\\n# b\n# c\n" + header("BIG5")));
  assertEquals(catalog.messages[0].comments, ["a許", "b", "c"]);
  joinHeaderComments(catalog, {});
  assertEquals(encodePo(catalog), latin1("# a\xb3# b\n# c\n" + header("BIG5").slice(0, -1)));
});

Deno.test("each fault is named, at its line and column", () => {
  const cases = [
    ['msgid "a"\nmsgstr "say "hi" now"', "2:14 unescaped-quote"],
    ['msgid "a"\nmsgstr "b""', "2:11 unescaped-quote"],
    ['msgid "a"\nmsgstr “b”', "2:8 curly-quote"],
    ['msgid "a"\nmsgstr "b”', "2:10 curly-quote"],
    ['msgid "a"\nmsgstr "b', "2:8 unterminated-string"],
    ['msgid "é\\q"\nmsgstr ""', "1:9 invalid-escape"],
    ['msgid "a\\4"\nmsgstr ""', "1:7 context-separator"],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] ""', "3:8 plural-index"],
    ['#~ msgid "a"\nmsgstr "b"', "2:1 partly-obsolete"],
    ['msgid "a"\nmsgtsr "b"', "2:1 syntax"],
    ['msgid "a"', "1:10 syntax"],
    [
      'msgid "a"\n<<<<<<< HEAD\nmsgstr "b"\n=======\nmsgstr "c"\n>>>>>>> other\n',
      "2:1 conflict-marker",
    ],
  ];
  for (const [text, place] of cases) {
    assertEquals(places(errorsOf(() => parsePo(text))), [place], text);
  }
});

Deno.test("one run reports several errors, up to twenty", () => {
  const broken = (count: number) => 'msgid "a"\nmsgstr b\n'.repeat(count);
  assertEquals(places(errorsOf(() => parsePo(broken(2)))), ["2:8 syntax", "4:8 syntax"]);
  assertEquals(errorsOf(() => parsePo(broken(500))).length, 20);
});

Deno.test("a duplicate names both places, and which one is obsolete", () => {
  const [error] = errorsOf(() =>
    parsePo(entry("a") + '#~ msgid "a"\n#~ msgstr "b"', { file: "x.po" })
  );
  assertEquals(places([error]), ["4:1 duplicate-message"]);
  assertEquals(error.message, 'duplicate obsolete message "a"; the first one is at x.po:2');
});

Deno.test("invalid bytes are an error after the header, and when no charset is declared", () => {
  const [error] = errorsOf(() => parsePo(latin1(header() + entry("a", "caf\xe9"))));
  assertEquals([places([error]), error.message], [
    ["5:12 invalid-bytes"],
    "byte 0xE9 is not valid UTF-8",
  ]);
  assertStringIncludes(
    errorsOf(() => parsePo(latin1(entry("a", "\xe9"))))[0].message,
    "declares no charset",
  );
});

Deno.test("an MO file and a charset without a table are refused by name", () => {
  assertEquals(errorsOf(() => parsePo(sample("expected/de.mo")))[0].code, "mo-given-as-text");
  assertStringIncludes(errorsOf(() => parsePo(latin1(header("EUC-TW"))))[0].message, "EUC-TW");
});

Deno.test("control characters in a diagnostic are escaped", () => {
  const [error] = errorsOf(() => parsePo(entry("\x1b[2J").repeat(2)));
  assertStringIncludes(error.message, '"\\x1b[2J"');
});

Deno.test("a 1 MB string and a 100,000-line entry are read and written", () => {
  const long = "word \\t".repeat(150_000), lines = '"line\\n"\n'.repeat(100_000);
  const references = Array.from({ length: 100_000 }, (_, i) => `#: a.c:${i}\n`).join("");
  const catalog = parsePo(`${references}msgid "${long}"\nmsgstr ""\n${lines}`);
  const [again] = parsePo(stringifyPo(catalog)).messages;
  assertEquals([again.msgid.length, again.msgstr[0].length, again.references.length], [
    900_000,
    500_000,
    100_000,
  ]);
});

Deno.test("any catalog survives writing and reading, in every layout", async () => {
  const layout = fc.record({
    width: fc.integer({ min: 20, max: 100 }),
    indent: fc.boolean(),
    escape: fc.boolean(),
  });
  const property = fc.property(arbitraryMessages, layout, (messages, options) => {
    const read = parsePo(encodePo({ messages }, options)).messages;
    assertEquals(read.map((message) => ({ ...message, line: undefined })), messages);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
