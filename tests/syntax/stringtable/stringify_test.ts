import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { createMessage, type Message } from "../../../lib/catalog/message.ts";
import { parseStringTable } from "../../../lib/syntax/stringtable/parse.ts";
import { stringifyStringTable } from "../../../lib/syntax/stringtable/stringify.ts";
import { faults, pairs } from "../properties/pair_reader_checks.ts";

function write(fields: Partial<Message>): string {
  return stringifyStringTable({
    messages: [createMessage({ msgid: "k", msgstr: ["v"], ...fields })],
  });
}

Deno.test("each comment, reference and flag has a line of its own", () => {
  assertEquals(
    write({
      comments: ["", "a */"],
      extractedComments: ["b"],
      references: ["./c:1", "d"],
      flags: ["no-wrap", "range: 1..2", "c-format"],
      obsolete: true,
    }),
    "/* */\n// a */\n/* Comment: b */\n/* File: c:1 */\n/* File: d:-1 */\n" +
      '/* Flag: unmatched */\n/* Flag: c-format */\n/* Flag: range: 1..2 */\n"k" = "v";\n',
  );
});

Deno.test("fuzzy and untranslated entries map the key to itself", () => {
  const start = '/* Flag: untranslated */\n"k" = "k"';
  assertEquals(write({ msgstr: [""] }), start + ";\n");
  assertEquals(write({ flags: ["fuzzy"] }), start + ' /* = "v" */;\n');
  assertEquals(write({ flags: ["fuzzy"], msgstr: ["*/"] }), start + '; // = "*/";\n');
});

Deno.test("non-ASCII text brings a byte order mark, but a file name does not", () => {
  assertEquals(write({ msgstr: ["é"] }), '\ufeff"k" = "é";\n');
  assertEquals(write({ references: ["é:1"] }), '/* File: é:1 */\n"k" = "v";\n');
});

Deno.test("a file name cannot end its comment", () => {
  assertEquals(write({ references: ["a*/b:1"] }), '// File: a*/b:1\n"k" = "v";\n');
});

Deno.test("a context is refused", () => {
  assertEquals(faults(() => write({ msgctxt: "c" })), ["unsupported-context :"]);
});

Deno.test("any key and translation read back from .strings", async () => {
  const text = fc.string({ unit: fc.constantFrom(...'au =;*/"\\\n\r\t\fé😀'), minLength: 1 });
  await fc.assert(
    fc.property(text, text, fc.subarray(["fuzzy"]), (msgid, value, flags) => {
      assertEquals(pairs(parseStringTable(write({ msgid, msgstr: [value], flags }))), [[
        msgid,
        value,
      ]]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
