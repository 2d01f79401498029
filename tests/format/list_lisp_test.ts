import { assertEquals, assertStringIncludes } from "@std/assert";
import { formatLanguage } from "../../lib/format/registry.ts";
import { assertCases, assertProblems, problemOf } from "./list_cases.ts";

for (const name of ["lisp", "scheme"] as const) {
  Deno.test(`${name}: a translation makes the same demands or, if lenient, weaker ones`, () => {
    assertCases(name, [
      ["~a ~d", "~S ~X", "always"],
      ["~a ~d", "~1@*~d ~@*~a", "always"],
      ["~d file~:P", "~d", "always"],
      ["~a~a", "~*~a", "always"],
      ["~d", "~a", "lenient"],
      ["~d", "~f", "lenient"],
      ["~a ~d", "~a", "lenient"],
      ["~vd", "~a~d", "lenient"],
      ["~a", "~d", "never"],
      ["~a", "~a~a", "never"],
      ["~c", "~d", "never"],
      ["~?", "~{~}", "always"],
      ["~?", "~@?", "lenient"],
      ["~@?~d", "~@?~c", "always"],
    ]);
  });

  Deno.test(`${name}: choices and escapes demand what all their ways have in common`, () => {
    assertCases(name, [
      ["~:[no~;yes~]", "~a", "always"],
      ["~:[~a~;~a~]", "~a~a", "always"],
      ["~@[~d~]", "~v%", "always"],
      ["~[~d~:;~d~]", "~a~d", "always"],
      ["~[~d~;~d~]", "~a", "always"],
      ["~#[~d~:;~f~]", "~f", "always"],
      ["~#[none~;~a~]", "none", "always"],
      ["~[~:*~?~]~d", "~a~d", "always"],
      ["~(~d~)", "~d", "always"],
      ["~a~^ ~a", "~a", "always"],
      ["~a ~d", "~a~^ ~d", "lenient"],
      ["~a~^ ~d", "~a ~d", "never"],
    ]);
  });

  Deno.test(`${name}: loops make demands on every round`, () => {
    assertCases(name, [
      ["~{~a~^, ~}", "~{~a~}", "always"],
      ["~{~d~}", "~{~d~^~d~}", "always"],
      ["~{~a~a~:*~}", "~{~a~}", "always"],
      ["~{~d~}", "~{~a~}", "lenient"],
      ["~{~a~a~}", "~{~a~}", "lenient"],
      ["~:{~a~}", "~{~a~}", "lenient"],
      ["~a~@{~d~}", "~a", "lenient"],
      ["~{~a~}", "~{~a~a~}", "never"],
      ["~{~a~d~}", "~{~d~a~}", "never"],
      ["~{~a~}", "~@{~d~}", "never"],
    ]);
  });

  Deno.test(`${name}: bad nesting, parameters and conflicting uses are invalid`, () => {
    assertProblems(
      name,
      undefined,
      "~5,'0d ~,,,,,,a ~-1a ~::@a ~@\n ~#a ~vP ~1,'a,v^ ~[~@;~:] ~d~:*~f",
    );
    assertProblems(name, "format-invalid", "~ ~z ~, ~' ~+a ~:1a ~'aa ~1,2d ~1P ~-1* ~d~:*~c");
    assertProblems(name, "format-invalid", "~{ ~} ~(~] ~; ~{~;~} ~:[~] ~@[~;~] ~:@[~] ~[~:;~;~]");
  });
}

Deno.test("Lisp and Scheme each have directives of their own", () => {
  assertProblems("lisp", undefined, "~W ~/name/ ~<~a~1;~a~> ~v!");
  assertProblems("lisp", "format-invalid", "~Y ~K ~Q ~/ ~1_ ~65c");
  assertProblems("scheme", undefined, "~Y ~K ~Q ~/ ~1_ ~65c");
  assertProblems("scheme", "format-invalid", "~W ~<~> ~1!");
  assertCases("lisp", [["~I", "none", "always"], ["~<~a~^~a~>~d", "~a", "always"]]);
  assertCases("scheme", [["~f", "~I", "lenient"], ["~65c", "A", "always"]]);
});

Deno.test("a problem names the directive and its argument", () => {
  const message = (source: string, translation: string) =>
    problemOf("lisp", source, translation)?.message;
  assertEquals(message("~a ~d", "~a"), 'the translation lacks "~d" (argument 2)');
  assertEquals(message("~d ~a", "~*~a"), 'the translation lacks "~d" (argument 1)');
  assertStringIncludes(message("~a", "~2@*~s"), 'adds "~s" (argument 3)');
  assertStringIncludes(
    message("~a ~{~d~}", "~a ~{~c~}"),
    '"~c" (argument 2) in the translation takes a character, but "~d" in the source takes an integer',
  );
});

Deno.test("a stray tilde comes with the way to write one", () => {
  for (const translation of ["about ~ 5", "~5 min", "wait~", "~about"]) {
    assertStringIncludes(problemOf("lisp", "text", translation)?.hint, '"~~"');
  }
});

Deno.test("a padding character beyond ASCII is read only by the tolerant dialect", () => {
  const lisp = formatLanguage("lisp");
  assertEquals(lisp.parse("~5,'·d", "translation").problem?.code, "format-invalid");
  assertEquals(lisp.parse("~5,'·d", "tolerant").problem, undefined);
});

Deno.test("a group is one span, and spans end at the first invalid directive", () => {
  const spans = (text: string) => formatLanguage("lisp").parse(text, "source").directives;
  assertEquals(spans("~a ~{x ~d~} ~~"), [0, 2, 3, 11, 12, 14]);
  assertEquals(spans("~a ~{ ~z ~} ~a"), [0, 2]);
  assertEquals(spans("~d~:*~c ~a"), [0, 2, 2, 5, 5, 7, 8, 10]);
});
