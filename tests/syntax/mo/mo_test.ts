import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import {
  createMessage,
  decodeMo,
  encodeMo,
  type Message,
  parsePo,
  stringifyPo,
} from "../../../mod.ts";
import { hashKey, hashTableSize } from "../../../lib/syntax/mo/hash.ts";
import {
  arbitraryMessages,
  entry,
  errorsOf,
  header,
  latin1,
  sample,
  sampleText,
  utf8,
} from "../../support/catalogs.ts";

const words = (bytes: Uint8Array) =>
  new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
const compiled = (po: string | Uint8Array, options = {}) =>
  decodeMo(encodeMo(parsePo(po), options)).messages;

Deno.test("the samples compile to GNU's bytes", () => {
  assertEquals(encodeMo(parsePo(sample("de.po"))), sample("expected/de.mo"));
  const system = parsePo(sample("special/system.po"));
  assertEquals(encodeMo(system), sample("expected/system.mo"));
  assertEquals(
    encodeMo(system, { endianness: "big", alignment: 8, preExpand: false }),
    sample("expected/system_big.mo"),
  );
});

Deno.test("GNU's files are decoded, system-dependent entries included", () => {
  assertEquals(
    stringifyPo(decodeMo(sample("expected/de.mo"))),
    sampleText("expected/decompiled.po"),
  );
  const { messages } = decodeMo(sample("expected/system_big.mo"));
  assertEquals(messages.slice(2).map(({ msgstr, flags }) => [msgstr, flags]), [
    [["%<PRIu64> Bytes"], ["c-format"]],
    [["%Id von einer", "%Id von vielen"], ["c-format"]],
  ]);
});

Deno.test("hashes and table sizes are gettext's", () => {
  const keys = ["a", "Hello, world", "menu\x04Größe", "\x0f".repeat(7) + "ézz"];
  assertEquals(keys.map((key) => hashKey(utf8(key), 0)), [0x61, 0xa925c34, 0x9d37ad5, 0xbe11a]);
  assertEquals([1, 2, 3, 5, 6, 9, 14, 18].map(hashTableSize), [3, 3, 5, 7, 11, 13, 19, 29]);
});

Deno.test("keys are ordered by their UTF-8 bytes", () => {
  assertEquals(compiled(entry("😀", "a") + entry("\uff5e", "b")).map((m) => m.msgid), [
    "\uff5e",
    "😀",
  ]);
});

Deno.test("fuzzy entries need asking for; empty and obsolete ones never get in", () => {
  const po = entry("a", "x", "fuzzy") + entry("b") + entry("c", "y") +
    '#~ msgid "d"\n#~ msgstr "z"';
  assertEquals(compiled(po).map((m) => m.msgid), ["c"]);
  assertEquals(compiled(po, { useFuzzy: true }).map((m) => m.msgid), ["a", "c"]);
});

Deno.test("text is converted to UTF-8 unless that is turned off", () => {
  const catalog = parsePo(latin1(header("ISO-8859-1") + entry("a", "\xe9")));
  assertEquals(encodeMo(catalog), encodeMo(parsePo(header() + entry("a", "é"))));
  assert(encodeMo(catalog, { convert: false }).includes(0xe9));
  assertEquals(errorsOf(() => encodeMo(parsePo(header("UNHEARD-OF"))))[0].code, "unknown-charset");
});

Deno.test("what an MO file cannot hold is refused", () => {
  const message = (msgid: string) => createMessage({ msgid, msgstr: ["x"] });
  assertEquals(
    errorsOf(() => encodeMo({ messages: [message("a"), message("a")] }))[0].code,
    "duplicate-message",
  );
  assertEquals(errorsOf(() => encodeMo({ messages: [message("a\0b")] }))[0].code, "nul-in-string");
  assertThrows(() => encodeMo({ messages: [] }, { alignment: 3 }), RangeError);
});

Deno.test("a PO file, and a file cut at any byte, are refused", () => {
  assertEquals(errorsOf(() => decodeMo(sample("de.po")))[0].code, "text-given-as-mo");
  const whole = sample("expected/system.mo");
  for (let length = 4; length < whole.length; length++) {
    assertEquals(errorsOf(() => decodeMo(whole.subarray(0, length)))[0].code, "damaged-mo");
  }
});

Deno.test("a small file cannot demand much memory", () => {
  const counted = sample("expected/de.mo");
  words(counted)[2] = 0xfffffff0;
  assertEquals(errorsOf(() => decodeMo(counted))[0].code, "damaged-mo");

  const count = 2000;
  const messages = Array.from(
    { length: count },
    (_, i) => createMessage({ msgid: `k${i}`, msgstr: [i ? "x" : "y".repeat(100_000)] }),
  );
  const shared = encodeMo({ messages }), table = words(shared).subarray(7 + 2 * count);
  for (let i = 1; i < count; i++) table.set(table.slice(0, 2), 2 * i);
  assert(errorsOf(() => decodeMo(shared))[0].message.includes("overlap"));
});

Deno.test("any messages survive compiling and decoding", async () => {
  const options = fc.record({
    endianness: fc.constantFrom("big", "little"),
    alignment: fc.constantFrom(1, 4, 16),
    hashTable: fc.boolean(),
  });
  const content = (messages: Message[]) =>
    messages.map((m) => JSON.stringify([m.msgctxt, m.msgid, m.msgidPlural, m.msgstr])).sort();
  const property = fc.property(arbitraryMessages, options, (messages, options) => {
    const bytes = encodeMo({ messages }, { ...options, useFuzzy: true });
    assertEquals(content(decodeMo(bytes).messages), content(messages));
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
