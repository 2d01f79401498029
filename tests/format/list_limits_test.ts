import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { formatLanguage } from "../../lib/format/registry.ts";
import { assertProblems, problemOf } from "./list_cases.ts";

Deno.test("deep nesting is refused as too complex", () => {
  assertProblems("lisp", undefined, "~{".repeat(100) + "~a" + "~}".repeat(100));
  assertProblems("lisp", "format-too-complex", "~(".repeat(100_000));
  assertProblems("d", "format-too-complex", "%(".repeat(100_000));
});

Deno.test("huge argument numbers and long cycles are refused as too complex", () => {
  const loops = [7, 11, 13, 17, 19, 23].map((stride) => `~@*~@{~d~${stride - 1}*~}`).join("");
  assertProblems("scheme", "format-too-complex", `~2000000000*~a ~{~2000000000*~a~} ${loops}`);
  assertProblems("d", "format-too-complex", "%4000000000$s %1:4000000000$s %4000000000:$s");
  assertProblems("lisp", "format-too-complex", "~a".repeat(100_000));
});

Deno.test("hundreds of arguments, and any number of other directives, are within the limits", () => {
  assertEquals(
    problemOf("lisp", "~a".repeat(500), "~a".repeat(499))?.code,
    "format-missing-argument",
  );
  assertEquals(problemOf("d", "%s".repeat(500), "%s".repeat(501))?.code, "format-extra-argument");
  assertProblems("lisp", undefined, "~%".repeat(100_000));
});

const PIECES = {
  lisp: "~a ~d ~c ~v ~^ ~:* ~3* ~@* ~{ ~@{ ~:{ ~} ~[ ~:[ ~@[ ~; ~:; ~] ~< ~> ~? ~/ ~ ' , é 😀",
  d: "%s %d %c %f %( %| %) %% % 1$ 2:$ 1:3$ * . , ? s ( é 😀",
};

for (const name of ["lisp", "d"] as const) {
  Deno.test(`${name}: any string has spans in order and fits itself`, async () => {
    const language = formatLanguage(name);
    const strings = fc.array(fc.constantFrom(...PIECES[name].split(" ")), { maxLength: 8 });
    const property = fc.property(strings, (pieces) => {
      const text = pieces.join("");
      const spans = language.unbreakable?.(text, "source", (piece) => piece.length * 2) ??
        language.parse(text, "source").directives;
      assert(spans.every((offset, i) => offset >= (spans[i - 1] ?? 0) && offset <= text.length));
      assertEquals(problemOf(name, text, text), undefined);
    });
    await fc.assert(property, { seed: 1, numRuns: 2000 });
  });
}
