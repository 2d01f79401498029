import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { createMessage } from "../../../lib/catalog/message.ts";
import { parseProperties } from "../../../lib/syntax/properties/parse.ts";
import { stringifyProperties } from "../../../lib/syntax/properties/stringify.ts";
import { faults, pairs } from "./pair_reader_checks.ts";

Deno.test("entries that Java must not use are hidden, and obsolete ones left out", () => {
  const messages = [
    createMessage({ msgid: "", msgstr: ["A: b\n"] }),
    createMessage({ msgid: "old", msgstr: ["x"], obsolete: true }),
    createMessage({ msgid: "a", msgstr: ["b"], flags: ["fuzzy"] }),
    createMessage({ msgid: "c" }),
  ];
  assertEquals(stringifyProperties({ messages }), "!=A\\: b\\n\n\n#, fuzzy\n!a=b\n\n!c=\n");
});

Deno.test("strings and comments are escaped, and references are not", () => {
  const messages = [
    createMessage({ msgid: "a b#", msgstr: ["  😀\x7f"], comments: ["é"], references: ["é:1"] }),
  ];
  assertEquals(
    stringifyProperties({ messages }, { strict: true }),
    "# \\u00e9\n#: é:1\na\\ b\\#=\\  \\ud83d\\ude00\\u007f\n",
  );
});

Deno.test("a raw byte is replaced with a warning", () => {
  const codes: string[] = [], messages = [createMessage({ msgid: "a", msgstr: ["\udce9"] })];
  const text = stringifyProperties({ messages }, { onWarning: ({ code }) => codes.push(code) });
  assertEquals([text, codes], ["a=\\ufffd\n", ["invalid-bytes"]]);
});

Deno.test("domains, contexts and plural forms are refused together", () => {
  const messages = [
    createMessage({ msgid: "a", domain: "d", line: 1 }),
    createMessage({ msgid: "b", msgctxt: "", obsolete: true, line: 2 }),
    createMessage({ msgid: "c", msgidPlural: "cs", line: 3 }),
  ];
  assertEquals(
    faults(() => stringifyProperties({ messages })),
    ["unsupported-domain 1:", "unsupported-context 2:", "unsupported-plural 3:"],
  );
});

Deno.test("any key and value read back from .properties", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."au =:#!\\\n\r\t\fé😀") });
  await fc.assert(
    fc.property(text, text, (msgid, value) => {
      const messages = [createMessage({ msgid, msgstr: [value] }), createMessage({ msgid: "z" })];
      assertEquals(pairs(parseProperties(stringifyProperties({ messages }))), pairs({ messages }));
    }),
    { seed: 1, numRuns: 500 },
  );
});
