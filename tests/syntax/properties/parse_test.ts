import { assertEquals } from "@std/assert";
import { createMessage } from "../../../lib/catalog/message.ts";
import { parseProperties } from "../../../lib/syntax/properties/parse.ts";
import { faults, pairs, testPairReader } from "./pair_reader_checks.ts";

testPairReader(".properties", parseProperties, (key, value) => `${key}=${value}\n`, [..."#!:"]);

const read = (text: string) => pairs(parseProperties(text));

Deno.test("a key ends at =, : or a blank, and trailing blanks stay", () => {
  assertEquals(
    read("a=1\n b : 2 \nc 3 4\nd\ne = = 5\nf\\ \\=g=\\ 6\n #h=7"),
    [["a", "1"], ["b", "2 "], ["c", "3 4"], ["d", ""], ["e", "= 5"], ["f =g", " 6"], ["#h", "7"]],
  );
});

Deno.test("escapes are resolved, and an unknown one is its letter", () => {
  assertEquals(read("a=\\t\\n\\r\\f\\b\\\\\\u00E9\\ud83d\\ude00"), [["a", "\t\n\r\fb\\é😀"]]);
});

Deno.test("a backslash continues a line, but not when it is escaped or in a comment", () => {
  assertEquals(read("a=b\\\n   c\\u00\\\n e9\nd=e\\"), [["a", "bcé"], ["d", "e"]]);
  assertEquals(read("a=C:\\\\\n#x\\\nb=c"), [["a", "C:\\"], ["b", "c"]]);
});

Deno.test("comments are classified as in PO files", () => {
  assertEquals(
    parseProperties("# \\u00e9 \\u12\n! b\n#. c\n#: d:1 d:1\n#, c-format\n\nk=v").messages,
    [
      createMessage({
        msgid: "k",
        msgstr: ["v"],
        comments: ["é \\u12", "b"],
        extractedComments: ["c"],
        references: ["d:1"],
        flags: ["c-format"],
        line: 7,
      }),
    ],
  );
});

Deno.test("a hidden entry is fuzzy, unless it is the header or untranslated", () => {
  const { messages } = parseProperties("!=header\n!a=b\n!c=\n");
  assertEquals(messages.map(({ flags }) => flags), [[], ["fuzzy"], []]);
});

Deno.test("each bad \\u is reported at its place, in continued lines too", () => {
  assertEquals(
    faults(() => parseProperties("a=C:\\users\nb=x\\\n  😀\\u12\n")),
    ["invalid-escape 1:5", "invalid-escape 3:4"],
  );
});

Deno.test("a value of 100,000 lines is read", () => {
  assertEquals(read("a=" + "x\\\n".repeat(100_000))[0][1].length, 100_000);
});
