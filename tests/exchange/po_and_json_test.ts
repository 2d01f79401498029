import { assertEquals, assertRejects } from "@std/assert";
import { readReturned } from "../../lib/exchange/formats.ts";
import { assertRoundTrips } from "../support/round_trip.ts";
import { fillJson, fillPo } from "../support/translators.ts";

Deno.test("PO: each translation comes back into its entry, and nothing else changes", () =>
  assertRoundTrips("po", fillPo));

Deno.test("JSON: each translation comes back into its entry, and nothing else changes", () =>
  assertRoundTrips("json", fillJson));

const read = (text: string | Uint8Array, file = "reply.txt") =>
  readReturned(typeof text === "string" ? new TextEncoder().encode(text) : text, file);
const ITEM = '{ "source": "Open", "translation": "Öffnen" }';
const brief = async (text: string | Uint8Array) =>
  (await read(text)).map(({ line, translation, fault }) => `${line} ${fault ?? translation}`);

Deno.test("JSON is found in code fences, as a bare list, and in UTF-16", async () => {
  assertEquals(
    await brief(`Here it is:\n\`\`\`json\n{ "messages": [\n${ITEM}] }\n\`\`\`\nEnjoy!`),
    ["4 Öffnen"],
  );
  assertEquals(await brief(`\`\`\`\n[${ITEM}]\n\`\`\`\nand\n\`\`\`\n[${ITEM}]\n\`\`\``), [
    "2 Öffnen",
    "6 Öffnen",
  ]);
  const units = Uint16Array.from(`\ufeff[${ITEM}]`, (char) => char.charCodeAt(0));
  assertEquals(await brief(new Uint8Array(units.buffer)), ["1 Öffnen"]);
});

Deno.test("a JSON item that has lost its shape is named, and the others are read", async () => {
  assertEquals(
    await brief(
      `[{ "translation": 7 },\n{ "Übersetzung": "x" },\n${ITEM}, { "translation": null }]`,
    ),
    [
      '1 its "translation" is not a string',
      '2 it has no "translation"',
      "3 Öffnen",
      "3 ",
    ],
  );
});

Deno.test("a file that cannot be read is refused with its cause", async () => {
  const cases: [string | Uint8Array, string][] = [
    [`{ "messages": [\n${ITEM}, { "sou`, "the JSON breaks off"],
    [`{ "messages": [\n${ITEM},`, "the JSON breaks off"],
    ['[{ "translation": "a "b" c" }]', "reply.txt:1:23: this is not valid JSON"],
    ['{ "Open": "Öffnen" }', 'no list of "messages"'],
    ['{ "version": 2, "messages": [] }', "version 2"],
    [Uint8Array.from('[{"a":"\xd6"}]', (char) => char.charCodeAt(0)), "not in UTF-8"],
    ["", "the file is empty"],
  ];
  for (const [text, cause] of cases) await assertRejects(() => read(text), Error, cause);
  await assertRejects(() => read("Sorry", "reply"), Error, "no PO, JSON, XLIFF, XLSX or CSV");
});
