import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { checkFormatPair } from "../../lib/format/compare_strings.ts";
import { formatLanguage } from "../../lib/format/registry.ts";
import { findSystemSegments } from "../../lib/format/system_segments.ts";
import { CASES } from "./printf_cases.ts";

function check(name, source, translation, strict = true, tolerant = false) {
  return checkFormatPair(formatLanguage(name), source, translation, { strict, tolerant });
}

function pieces(text, spans) {
  return spans.flatMap((start, i) => i % 2 ? [] : [text.slice(start, spans[i + 1])]);
}

for (const [name, cases] of Object.entries(CASES)) {
  Deno.test(`${name} tells valid strings from invalid ones`, () => {
    const problem = (text) => formatLanguage(name).parse(text, "translation").problem?.code;
    for (const text of cases.valid.split(" ")) assertEquals(problem(text), undefined, text);
    for (const text of cases.invalid.split(" ")) {
      assertEquals(problem(text), "format-invalid", text);
    }
  });

  Deno.test(`${name} compares strictly, leniently and tolerantly`, () => {
    const passes = {
      same: [true, true, true],
      lenient: [false, true, false],
      different: [false, false, false],
      tolerated: [false, false, true],
    };
    for (const [kind, expected] of Object.entries(passes)) {
      for (const pair of cases[kind]?.split(" ") ?? []) {
        const [source, translation] = pair.split("→");
        assertEquals(formatLanguage(name).parse(source, "source").problem, undefined, pair);
        const modes = [[true, false], [false, false], [true, true]];
        assertEquals(
          modes.map((mode) => !check(name, source, translation, ...mode)),
          expected,
          pair,
        );
      }
    }
  });
}

Deno.test("an invalid source passes", () => {
  assertEquals(check("c", "%y", "%s"), undefined);
  assertEquals(check("c", "%Id", "%s"), undefined);
  assertEquals(check("ocaml", "%1$d", "%s"), undefined);
});

Deno.test("a problem names the placeholder and its place", () => {
  assertEquals(
    check("c", "%d of %-5s", "%d")?.message,
    'the translation lacks "%-5s" (argument 2)',
  );
  assertEquals(check("python", "%(a)s", "%(a)s %(b)d"), {
    code: "format-extra-argument",
    message: 'the translation adds "%(b)d", which the source does not have',
    hint: "use only the placeholders of the source",
    offset: 6,
  });
  assertEquals(
    check("c", "%lu", "%s")?.message,
    '"%s" (argument 1) in the translation takes a string, but "%lu" in the source takes an ' +
      "unsigned integer (long)",
  );
  assertEquals(check("c", "%*d", "")?.message, 'the translation lacks "%*d" (argument 1)');
});

Deno.test("the hint for a stray percent sign says how to write one", () => {
  for (const translation of ["100%", "100% done", "100%!"]) {
    assert(check("c", "all", translation)?.hint?.includes('"%%"'), translation);
  }
});

Deno.test("directive spans end before the first invalid directive", () => {
  const spans = (name, text, dialect) =>
    pieces(text, formatLanguage(name).parse(text, dialect).directives);
  assertEquals(spans("c", "a% d %% %y %s", "source"), ["% d", "%%"]);
  assertEquals(spans("c", "%I d", "source"), []);
  assertEquals(spans("c", "%I d", "translation"), ["%I d"]);
  assertEquals(spans("python", "x %(a b)s", "source"), ["%(a b)s"]);
  assertEquals(spans("ruby", "%{a b} c", "source"), ["%{a b}"]);
  assertEquals(spans("sh-printf", "\\\\ %s", "source"), ["\\\\", "%s"]);
});

Deno.test("a nested OCaml format also holds together the text before it, as in GNU", () => {
  const text = "a b c d e %(xxx%) f";
  const spans = formatLanguage("ocaml").unbreakable(text, "source", (piece) => piece.length);
  assertEquals(pieces(text, spans), ["c d e ", "%(xxx%)"]);
});

Deno.test("system segments are the macros and I flags of valid strings", () => {
  const segments = (text, isTranslation) => pieces(text, findSystemSegments(text, isTranslation));
  assertEquals(segments("%5<PRIu64> %@ %<PRIxMAX>", false), ["<PRIu64>", "<PRIxMAX>"]);
  assertEquals(segments("I %2$'Id %1$I<PRIi8>", true), ["I", "I", "<PRIi8>"]);
  assertEquals(segments("%Id %<PRIu64>", false), []);
  assertEquals(segments("%<PRIu64> %y", true), []);
  assertEquals(segments("%%<PRIu64> %%Id", true), []);
});

Deno.test("huge numbers, long strings and deep nesting are cheap", () => {
  assertEquals(check("c", "%d", "%99999999999$d")?.code, "format-invalid");
  assertEquals(check("awk", "%d", `%${"9".repeat(1000)}$d`)?.code, "format-extra-argument");
  assertEquals(check("c", "%d".repeat(100_000), "%i".repeat(100_000)), undefined);
  const nested = "%(".repeat(50_000) + "%d" + "%)".repeat(50_000);
  assertEquals(check("ocaml", "%d", nested)?.code, "format-too-complex");
});

Deno.test("any string gives ordered spans, and passes against itself", async () => {
  const unit = fc.constantFrom(..."%%%%$*.012 -#<>(){}[]|:'\\dslvTCé😀");
  const property = fc.property(fc.string({ unit, maxLength: 12 }), (text) => {
    for (const name of Object.keys(CASES)) {
      const offsets = [...formatLanguage(name).parse(text, "tolerant").directives, text.length];
      assertEquals(offsets, offsets.toSorted((a, b) => a - b));
      assertEquals(check(name, text, text), undefined);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
