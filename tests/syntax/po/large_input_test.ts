// The reader's and the writers' shortcuts, which only long or regular input reaches.

import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import {
  CatalogError,
  createMessage,
  decodeMo,
  encodeMo,
  encodePo,
  parsePo,
} from "../../../mod.ts";
import { messageKey } from "../../../lib/catalog/message.ts";
import { readPo } from "../../../lib/syntax/po/read/parse.ts";

const encode = (text: string) => new TextEncoder().encode(text);

function outcome(input: string | Uint8Array): unknown {
  try {
    return parsePo(input).messages;
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    return error.diagnostics.map(({ code, line }) => [code, line]);
  }
}

Deno.test("strings taken at once read as they do one by one", () => {
  const piece = fc.constantFrom(
    "a",
    "é",
    "語",
    "\\n",
    "\\t",
    '\\"',
    "\\\\",
    "\\r",
    "\\101",
    "\t",
    "\\/",
  );
  const string = fc.array(piece, { maxLength: 3 }).map((pieces) => `"${pieces.join("")}"`);
  const joint = fc.constantFrom("\n", "\n", "\n", "\n\n", " ", "\n#~ ", "\n#| ");
  const strings = fc.tuple(string, fc.array(fc.tuple(joint, string), { maxLength: 2 }))
    .map(([first, rest]) => first + rest.flat().join(""));
  fc.assert(
    fc.property(strings, strings, (msgid, msgstr) => {
      const text = `msgid ${msgid}\nmsgstr ${msgstr}\n\nmsgid "z"\nmsgstr ""\n`;
      // A space after the quote keeps a line from the shortcut.
      assertEquals(outcome(text), outcome(text.replaceAll('"\n', '" \n')));
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("bytes that are decoded in parts read as the whole text does", () => {
  const entry = (n: number) => `#: a.c:${n}\nmsgid ""\n"${n} é\\n"\n"語"\nmsgstr "x\\ty"\n\n`;
  const body = Array.from({ length: 1500 }, (_, n) => entry(n)).join("");
  for (let padding = 0; padding < entry(1000).length; padding += 5) {
    const text = `#${" ".repeat(padding)}\n${body}`;
    assertEquals(JSON.stringify(outcome(encode(text))), JSON.stringify(outcome(text)));
  }
  for (const ending of ['msgid "a" b\n', 'msgid "a\\\nb"\r\nmsgstr ""\r\n', entry(7)]) {
    assertEquals(outcome(encode(body + ending)), outcome(body + ending));
  }
});

Deno.test("a repeat is found among many messages that look alike", () => {
  const entry = (n: number) =>
    `msgid "a${String(n).padStart(4, "0")}${"-".repeat(n % 2 * 40)}"\nmsgstr ""\n`;
  const body = Array.from({ length: 3000 }, (_, n) => entry(n)).join("");
  assertEquals(parsePo(body).messages.length, 3000);
  for (const n of [0, 1, 2998, 2999]) assertThrows(() => parsePo(body + entry(n)), CatalogError);
});

Deno.test("shared lists do not leak from one entry to another", () => {
  const text = '#, fuzzy\n#, c-format\n#:a.c: 1\nmsgid "a"\nmsgstr ""\n' +
    '#, fuzzy\n# File: b.c, line:2\nmsgid "b"\nmsgstr ""\nmsgid "c"\nmsgstr ""\n';
  assertEquals(readPo(text, { sharesLists: true }).messages, parsePo(text).messages);
});

Deno.test("an MO file's keys are in byte order, however contexts and msgids overlap", () => {
  const word = fc.array(fc.constantFrom("a", "a", "b", " ", "\x01", "😀", "\uffee"), {
    maxLength: 2,
  })
    .map((letters) => letters.join(""));
  const key = fc.record({ msgctxt: fc.option(word, { nil: undefined }), msgid: word });
  fc.assert(
    fc.property(fc.uniqueArray(key, { selector: messageKey, maxLength: 4 }), (keys) => {
      const messages = keys.map((one) => createMessage({ ...one, msgstr: ["x"] }));
      const spelled = decodeMo(encodeMo({ messages })).messages
        .map((one) => String.fromCharCode(...encode(messageKey(one))));
      assertEquals([spelled.length, spelled], [keys.length, spelled.toSorted()]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("output that outgrows its buffer is whole, and owns its buffer", () => {
  const messages = ["a", "b"].map((msgid) =>
    createMessage({ msgid, msgstr: ["語".repeat(20000)] })
  );
  for (
    const [bytes, read] of [[encodePo({ messages }), parsePo], [
      encodeMo({ messages }),
      decodeMo,
    ]] as const
  ) {
    assertEquals(
      read(bytes).messages.map(({ msgstr }) => msgstr),
      messages.map(({ msgstr }) => msgstr),
    );
    assertEquals(bytes.buffer.byteLength, bytes.length);
  }
});
