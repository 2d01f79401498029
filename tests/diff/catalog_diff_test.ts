import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { changesBetween } from "../../lib/changes/changes_between.ts";
import { isEmptyDiff } from "../../lib/diff/catalog_diff.ts";
import { type Catalog, diffCatalogs, type Message, parsePo, stringifyPo } from "../../mod.ts";
import { arbitraryMessages, entry, header } from "../support/catalogs.ts";

const between = (before: string, after: string) => diffCatalogs(parsePo(before), parsePo(after));
const rewordings = (before: string, after: string) =>
  between(before, after).changes.flatMap(({ rewords, msgid }) =>
    rewords ? `${rewords.msgid} > ${msgid}` : []
  );

const FIELDS = [
  "msgctxt",
  "msgid",
  "msgidPlural",
  "msgstr",
  "comments",
  "extractedComments",
  "references",
  "flags",
  "previous",
  "obsolete",
  "domain",
] as const;

/** Worked out without the code under test. */
const contentOf = (messages: Message[]) =>
  messages.map((one) =>
    JSON.stringify(
      FIELDS.map((field) =>
        field === "references" || field === "flags" ? one[field].toSorted() : one[field]
      ),
    )
  ).sort().join("\n");

Deno.test("the changes between two catalogs are empty only if their messages are equal", () => {
  const some = arbitraryMessages.filter(({ length }) => length > 0), seen = new Set<boolean>();
  fc.assert(
    fc.property(
      some,
      some,
      fc.nat(),
      fc.constantFrom(...FIELDS),
      fc.boolean(),
      (own, [donor], at, field, obsolete) => {
        const index = at % own.length, before = own.with(index, { ...own[index], obsolete });
        const value = { ...donor, obsolete: !obsolete, domain: "other" }[field];
        const after = before.with(index, { ...before[index], [field]: value }).reverse();
        fc.pre(
          after.every(({ msgidPlural, msgstr }) => msgidPlural !== undefined || msgstr.length < 2),
        );
        const isEmpty = isEmptyDiff(diffCatalogs({ messages: before }, { messages: after }));
        seen.add(isEmpty);
        assertEquals(isEmpty, contentOf(before) === contentOf(after));
      },
    ),
    { seed: 24, numRuns: 600 },
  );
  assertEquals(seen.size, 2);
});

Deno.test("wrapping, order and line numbers are no change", () => {
  fc.assert(
    fc.property(arbitraryMessages, (messages) => {
      const moved = messages.toReversed()
        .map((one) => ({ ...one, references: one.references.map((place) => place + "0") }));
      const [before, after] = [
        stringifyPo({ messages }),
        stringifyPo({ messages: moved }, { width: 20 }),
      ];
      assert(isEmptyDiff(between(before, after)));
    }),
    { seed: 24 },
  );
});

Deno.test("previous strings are a change to a reviewer, but not to update", () => {
  const [before, after] = ["x", "y"].map((id) => `#, fuzzy\n#| msgid "${id}"\n` + entry("a", "A"));
  assertEquals(between(before, after).changes.map(({ kind }) => kind), ["annotated"]);
  assertEquals(changesBetween(parsePo(before).messages, parsePo(after).messages), []);
});

Deno.test("the header counts, but for its dates", () => {
  const made = (language: string, day: number, more = "") =>
    header(
      "UTF-8",
      `Language: ${language}\\nPO-Revision-Date: ${day}\\nPOT-Creation-Date: ${day}\\n${more}`,
    );
  assertEquals(between(made("de", 1), made("de", 2)).header, []);
  assertEquals(
    between(made("de", 1), "# Me\n#, fuzzy\n" + made("fr", 2, "Plural-Forms: x\\n")).header,
    [
      { field: "Language", before: "de", after: "fr" },
      { field: "Plural-Forms", before: undefined, after: "x" },
      { field: "#", before: undefined, after: "Me" },
      { field: "#,", before: undefined, after: "fuzzy" },
    ],
  );
});

Deno.test("a rewording changes at most 40% of the words, or is named by the previous strings", () => {
  const old = entry("one two three four five six", "A");
  assertEquals(rewordings(old, entry("one two three four red green")).length, 1);
  assertEquals(rewordings(old, entry("one two three blue red green")), []);
  assertEquals(rewordings(entry("Colour"), '#| msgid "Colour"\n' + entry("Color")), [
    "Colour > Color",
  ]);
  assertEquals(
    rewordings(
      entry("Open the old file"),
      entry("Open the old file now") + entry("open the old file"),
    ),
    ["Open the old file > open the old file"],
  );
});

Deno.test("a removed translation is a loss unless its rewording is finished", () => {
  const isLoss = (flags: string) =>
    between(entry("Open", "A"), entry("open", "A", flags)).changes[1].isLoss;
  assertEquals([isLoss("fuzzy"), isLoss("")], [true, false]);
});

Deno.test("an obsolete entry is listed only if its message is in use in neither version", () => {
  const obsolete = (id: string) => `#~ msgid "${id}"\n#~ msgstr "A"\n`;
  const found = between(entry("a", "A") + obsolete("b"), obsolete("a"));
  assertEquals(found.obsolete.map(({ kind, msgid, before }) => [kind, msgid, before?.obsolete]), [[
    "removed",
    "b",
    true,
  ]]);
});

Deno.test("what is no catalog is refused", () => {
  assertThrows(
    () => diffCatalogs(parsePo(""), "" as unknown as Catalog),
    TypeError,
    "the later catalog",
  );
});
