import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { parseIcu } from "../../lib/format/icu/parse.ts";
import { icuSpans } from "../../lib/format/pieces/icu.ts";
import { splitMessage } from "../../lib/format/pieces/split.ts";
import { icuMessages, mutations } from "../support/icu_messages.ts";

const shown = (text: string) =>
  icuSpans(text).map(({ kind, offset, end }) => `${kind} ${text.slice(offset, end)}`);

Deno.test("ICU's spans are arguments, the frames of choices, quoting and tags", () => {
  assertEquals(shown("#1 {n, plural, one {# day} other {<b>{d, date, long}</b> it''s '{'}} l'a"), [
    "syntax {n, plural, one {",
    "placeholder #",
    "syntax } other {",
    "tag <b>",
    "placeholder {d, date, long}",
    "tag </b>",
    "syntax ''",
    "syntax '{'",
    "syntax }}",
  ]);
});

Deno.test("a broken ICU message keeps what looks like a placeholder", () => {
  assertEquals(shown("{a} and {n, plural, one {{b} x"), ["placeholder {a}", "placeholder {b}"]);
});

Deno.test("a message is split as its dialect of ICU reads it", () => {
  const kinds = (icu: true | "lingui") => splitMessage("l'{x} a", { icu }).map(({ kind }) => kind);
  assertEquals(kinds(true), ["text", "syntax"]);
  assertEquals(kinds("lingui"), ["text", "placeholder", "text"]);
});

function withProse(text: string, isLingui: boolean, change: (prose: string) => string): string {
  let result = "", at = 0;
  const last = { offset: text.length, end: text.length };
  for (const { offset, end } of [...icuSpans(text, isLingui), last]) {
    result += (offset > at ? change(text.slice(at, offset)) : "") + text.slice(offset, end);
    at = end;
  }
  return result;
}

function meaningOf(text: string, isLingui: boolean) {
  const { arguments: all, fault, tagFault } = parseIcu(text, isLingui);
  return fault ?? tagFault ? undefined : all.map((
    { name, type, style, keys, isShown },
  ) => [name, type?.name, style?.name, keys.map(({ name }) => name), isShown]);
}

for (const isLingui of [false, true]) {
  Deno.test(`other prose leaves ${isLingui ? "Lingui" : "FormatJS"}'s message as valid`, () => {
    const prose = fc.string({ unit: fc.constantFrom(..."ab é,:=/>1\u00a0\u200f"), minLength: 1 });
    const property = fc.property(
      icuMessages(isLingui),
      mutations,
      prose,
      (valid, mutate, other) => {
        const accented = (old: string) => old.replace(/[a-z]/gi, "ä");
        for (const text of [valid, mutate(valid)]) {
          const meaning = meaningOf(text, isLingui);
          for (const change of meaning ? [() => other, accented] : []) {
            assertEquals(meaningOf(withProse(text, isLingui, change), isLingui), meaning, text);
          }
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
}
