import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { CatalogError } from "../../lib/catalog/diagnostic.ts";
import { createMessage, type Message } from "../../lib/catalog/message.ts";
import type { Charset } from "../../lib/charset/charset.ts";
import { OPAQUE } from "../../lib/charset/registry.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import { ScoreTable } from "../../lib/merge/fuzzy/score_table.ts";
import { findFuzzyMatches, type FuzzyOptions } from "../../lib/merge/fuzzy/search.ts";
import { sharingGuesser } from "../../lib/merge/fuzzy/sharing_guesser.ts";
import { searchExhaustively } from "./fuzzy_reference.ts";

/** A translated entry, written as `msgid` or `context|msgid`. */
function entry(key: string): Message {
  const [msgid, msgctxt] = key.split("|").reverse();
  return createMessage({ msgid, msgctxt, msgstr: ["translated"] });
}

function search(query: string, pool: (string | Message)[], options: Partial<FuzzyOptions> = {}) {
  const messages = pool.map((item) => typeof item === "string" ? entry(item) : item);
  const [match] = findFuzzyMatches([entry(query)], messages, { charset: UTF_8, ...options });
  return match && { index: messages.indexOf(match.message), score: match.score };
}

Deno.test("the score is twice the common bytes over all bytes, plus the context bonus", () => {
  assertEquals(search("Open file", ["Open files"])?.score, 18 / 19 + 0.00001);
  assertEquals(search("Open file", ["menu|Open files"])?.score, 18 / 19);
  assertEquals(search("Open é", ["menu|Open è"])?.score, 12 / 14);
});

Deno.test("exactly 0.6 passes only with the context bonus", () => {
  assertEquals(search("abcdefWXYZ", ["abcdef1234"])?.index, 0);
  assertEquals(search("a|abcdefWXYZ", ["a|abcdef1234"])?.index, 0);
  assertEquals(search("a|abcdefWXYZ", ["b|abcdef1234"]), undefined);
  assertEquals(search("abcdefWXYZ", ["|abcdef1234"]), undefined);
});

Deno.test("a query of four characters or more needs a shared run of four", () => {
  assertEquals(search("abcYdef", ["abcXdef"]), undefined);
  assertEquals(search("Foo:", ["Foo"]), undefined);
  assertEquals(search("Foo", ["Foo:"])?.index, 0);
});

Deno.test("runs are counted in characters, or in bytes if the charset is opaque", () => {
  assertEquals(search("ééXéé", ["ééYéé"]), undefined);
  assertEquals(search("😀😀X😀😀", ["😀😀Y😀😀"]), undefined);
  assertEquals(search("ééXéé", ["ééYéé"], { charset: OPAQUE })?.index, 0);
});

Deno.test("scores count the bytes of the given charset", () => {
  const encode = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
  const charset: Charset = { ...UTF_8, name: "ISO-8859-1", encode };
  assertEquals(search("Open é", ["menu|Open è"], { charset })?.score, 10 / 12);
});

Deno.test("a tie goes to the most hits, then to file order", () => {
  assertEquals(search("abcdefgh", ["abcdXfgh", "abcdefgX"])?.index, 1);
  assertEquals(search("abcdefgh", ["abcdefgY", "abcdefgX"])?.index, 0);
});

Deno.test("a short query's tie goes to the shortest candidate", () => {
  assertEquals(search("abc", ["abcXYZ", "abX"])?.index, 1);
});

Deno.test("an empty msgid with a context finds the header", () => {
  assertEquals(search("menu|", ["a", ""]), { index: 1, score: 1 + 0.00001 });
});

Deno.test("untranslated entries are never picked, and obsolete ones may be", () => {
  const untranslated = createMessage({ msgid: "Open files", msgstr: ["", "second form"] });
  assertEquals(search("Open file", [untranslated]), undefined);
  assertEquals(search("Open file", []), undefined);
  const obsolete = { ...entry("Open a folder"), obsolete: true };
  assertEquals(search("Open file", [untranslated, obsolete])?.index, 1);
});

Deno.test("a compendium's limit grows with all its entries, untranslated ones included", () => {
  const decoys = Array.from({ length: 10 }, (_, index) => `abcdefgh ${index}`.padEnd(40, "."));
  const pool = [...decoys, "abcdefgX"];
  const blanks = (length: number) => Array.from({ length }, () => createMessage({ msgid: "-" }));
  assertEquals(search("abcdefgh", pool)?.index, 10);
  assertEquals(search("abcdefgh", [...pool, ...blanks(109)], { isCompendium: true }), undefined);
  assertEquals(search("abcdefgh", [...pool, ...blanks(110)], { isCompendium: true })?.index, 10);
});

Deno.test("a msgid of a megabyte finds its edited self", () => {
  const text = Array.from({ length: 200_000 }, (_, index) => index.toString(36)).join("  ");
  const edited = `<${text.slice(0, 500_000)}#${text.slice(500_000)}>`;
  const score = 2 * text.length / (text.length + edited.length) + 0.00001;
  assertEquals(search(edited, ["short", text]), { index: 1, score });
});

Deno.test("more text than the search can hold is refused with a diagnostic", () => {
  const pool = new Array(61).fill(entry("a".repeat(1e6)));
  const error = assertThrows(() => search("query", pool), CatalogError);
  assertEquals(error.diagnostics[0].code, "fuzzy-search-too-large");
});

const ALPHABETS = ["ab", "abc ", "aé日😀\udc80", "etaoin shrdlu%ETA\0"].map((text) => [...text]);

/** Catalogs of edited copies of a few texts, which makes for near misses and for many ties. */
function searchCases(maxLength: number, maxPool: number) {
  return fc.record({
    seed: fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 })),
    alphabet: fc.constantFrom(...ALPHABETS),
    options: fc.record({
      charset: fc.constantFrom(UTF_8, OPAQUE),
      threshold: fc.constantFrom(undefined, 0.6, 0, 0.3, 0.75, 0.9, 1),
      isCompendium: fc.boolean(),
    }),
  }).map(({ seed, alphabet, options }) => {
    const below = (end: number) => (seed = seed * 48271 % (2 ** 31 - 1)) % end;
    const list = <T>(length: number, make: () => T) => Array.from({ length }, make);
    const letters = (length: number) => list(length, () => alphabet[below(alphabet.length)]);
    const originals = list(2, () => letters(below(maxLength + 1)));
    const message = () => {
      const text = [...originals[below(2)]];
      const span = below(3) === 0 ? 2 + (text.length >> 2) : 3;
      for (let edits = below(2 + (text.length >> below(6))); edits > 0; edits -= span - 1) {
        text.splice(below(text.length + 1), below(span), ...letters(below(span)));
      }
      return createMessage({
        msgid: text.join(""),
        msgctxt: [undefined, undefined, "", "menu"][below(4)],
        msgstr: [below(8) === 0 ? "" : "translated"],
      });
    };
    const pool = list(1 + below(maxPool), message);
    return { queries: list(maxLength > 1000 ? 1 : 5, message), pool, options };
  });
}

for (
  const { texts, maxLength, maxPool, numRuns } of [
    { texts: "tiny texts", maxLength: 7, maxPool: 150, numRuns: 150 },
    { texts: "labels", maxLength: 30, maxPool: 80, numRuns: 120 },
    { texts: "sentences", maxLength: 140, maxPool: 30, numRuns: 100 },
    { texts: "paragraphs", maxLength: 500, maxPool: 10, numRuns: 30 },
    { texts: "pages", maxLength: 5000, maxPool: 3, numRuns: 6 },
  ]
) {
  Deno.test(`pruning never changes the pick or its score among ${texts}`, async () => {
    const property = fc.property(searchCases(maxLength, maxPool), ({ queries, pool, options }) => {
      const [actual, expected] = [findFuzzyMatches, searchExhaustively].map((find) =>
        find(queries, pool, options).map((match) =>
          match && [pool.indexOf(match.message), match.score]
        )
      );
      assertEquals(actual, expected);
    });
    await fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
  });
}

/** Catalogs that each have some of the texts, in an order of their own, and translate some. */
function languagesOf(pool: Message[], queries: Message[], count: number) {
  let seed = pool.length;
  const below = (end: number) => (seed = seed * 48271 % (2 ** 31 - 1)) % end;
  return Array.from({ length: count }, () => ({
    queries: queries.filter(() => below(4) > 0),
    old: pool.filter(() => below(8) > 0)
      .map((one) => ({ ...one, msgstr: [below(3) === 0 ? "" : "translated"], line: below(1000) }))
      .sort((a, b) => a.line - b.line),
  }));
}

Deno.test("a table of scores gives every language the picks of a search of its own", async () => {
  const cases = fc.oneof(searchCases(7, 60), searchCases(30, 40), searchCases(140, 20));
  const property = fc.property(cases, ({ queries: all, pool, options }) => {
    const { charset, threshold = 0.6 } = options;
    const table = new ScoreTable(charset, threshold), guesser = sharingGuesser();
    for (const { queries, old } of languagesOf(pool, all, 6)) {
      if (queries.length === 0) continue;
      const expected = searchExhaustively(queries, old, { charset, threshold })
        .map((match) => match?.message);
      table.add(queries, old);
      assertEquals(table.pick(queries, old), expected);
      const continued = () => new Set<Message>();
      const guesses = guesser({ queries, old, compendium: [], continued, charset, threshold });
      assertEquals(guesses.map((guess) => guess?.source), expected);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 90, endOnFailure: true });
});

Deno.test("a table of scores gives up where all texts are alike", () => {
  const texts = (word: string) => Array.from({ length: 200 }, (_, n) => entry(`${word} line ${n}`));
  const table = new ScoreTable(UTF_8, 0.6), queries = texts("new"), pool = texts("old");
  table.add(queries, pool);
  assertEquals(table.pick(queries, pool), undefined);
  assertEquals(table.costOfAdding(queries, pool), Infinity);
});
