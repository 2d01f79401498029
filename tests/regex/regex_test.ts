import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { lineTest } from "../../lib/regex/line_test.ts";
import { wildcardTest } from "../../lib/regex/wildcard.ts";
import { errorsOf } from "../support/catalogs.ts";

const compile = (syntax, pattern, ignoreCase = false) =>
  lineTest([pattern], { syntax, ignoreCase });

/** Each row is a pattern, a line that it matches, and one that it does not. */
function check(make, rows) {
  for (const [pattern, yes, no] of rows) {
    assertEquals([yes, no].map(make(pattern)), [true, false], pattern);
  }
}

Deno.test("in a basic expression, most operators need a backslash", () =>
  check((pattern) => compile("basic", pattern), [
    ["a+(b)|{", "a+(b)|{", "aab"],
    ["^a\\+\\(b\\|c\\)\\{2\\}$", "aabc", "aab"],
    ["*a", "*a", "a"],
    ["^*", "*", "a*"],
    ["a^$b", "a^$b", "ab"],
    ["\\(^a$\\)", "a", "^a$"],
    ["\\<été\\>", "un été.", "étés"],
    ["^.$", "😀", "ab"],
    ["\\d", "d", "1"],
  ]));

Deno.test("an extended expression forgives what GNU's does", () =>
  check((pattern) => compile("extended", pattern), [
    ["^(a|b){,2}c$", "abc", "abac"],
    ["a{1", "a{1", "a1"],
    ["*a)", "a)", "a"],
    ["^a+?$", "", "b"],
    ["\\(\\w\\W\\s\\)", "(é- )", "(é_ )"],
  ]));

Deno.test("brackets have classes and ranges, and no escapes", () =>
  check((pattern) => compile("basic", pattern), [
    ["[]\\]", "\\", "a"],
    ["^[^]a-c-]$", "d", "-"],
    ["[[:upper:][:digit:]]", "É", "é"],
    ["[[:punct:]]", "€", "a 1"],
    ["[[.-.]-/]", ".", ","],
    ["[а-я]", "ж", "z"],
  ]));

Deno.test("a back-reference needs its group to have matched", () =>
  check((pattern) => compile("extended", pattern), [
    ["\\<(\\w+) \\1\\>", "on the the way", "the then"],
    ["^(a)?b\\1$", "aba", "b"],
    ["^((a)|b)*\\2$", "aba", "bb"],
  ]));

Deno.test("a repeated group does not try every split of a line", () => {
  const line = "several words ".repeat(30);
  check((pattern) => compile("extended", pattern), [["^([a-z]+ ?)*$", line, line + "!"]]);
});

Deno.test("case is ignored in every syntax and script", () => {
  for (const syntax of ["basic", "extended", "fixed"]) {
    assertEquals([true, false].map((ignore) => compile(syntax, "Été", ignore)("éTÉ")), [
      true,
      false,
    ]);
  }
  assert(!compile("fixed", "a.", true)("ab"));
});

Deno.test("a bad expression is refused with its cause", () => {
  for (
    const [pattern, cause] of [
      ["\\(a", "never closed"],
      ["a\\)", "closes no group"],
      ["[a", "never closed"],
      ["a\\", "ends in a backslash"],
      ["[z-a]", "range"],
      ["[[:word:]]", "[:word:]"],
      ["a\\{2,1\\}", "the least and then the most"],
      ["a\\{40000\\}", "above 32767"],
      ["\\(a\\)\\|\\1", "names no group"],
      ["\\(".repeat(50_000), "nested"],
    ]
  ) {
    const [{ code, message }] = errorsOf(() => compile("basic", pattern));
    assertEquals(code, "invalid-pattern");
    assertStringIncludes(message, cause);
  }
});

Deno.test("in a wildcard, only a slash matches a slash", () =>
  check(wildcardTest, [
    ["*.c", "a.c", "src/a.c"],
    ["src/?.[!h]", "src/é.c", "src/a.h"],
    ["a[/_]b", "a_b", "a/b"],
    ["\\[id].ts", "[id].ts", "i.ts"],
    ["a[", "a[", "a"],
  ]));
