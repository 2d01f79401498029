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

Deno.test("nor do many repeats or choices in a row", () => {
  const line = "a".repeat(200);
  check((pattern) => compile("extended", pattern), [
    ["a*".repeat(20) + "b", line + "b", line],
    ["(a|a)".repeat(60) + "b", line + "b", line],
    ["a?".repeat(60) + "b", line + "b", line],
  ]);
});

Deno.test("a pattern that is too large for JavaScript is read and matched", () => {
  const text = "b" + "a{".repeat(20_000);
  for (const syntax of ["extended", "fixed"]) {
    check((pattern) => compile(syntax, pattern, true), [[text, text, "ba{"]]);
  }
});

Deno.test("too much work on one line is refused, with the pattern", () => {
  for (const pattern of ["(.*)(.*)(.*)(.*)\\1\\2\\3\\4b", "(((){32767}){32767}){32767}b"]) {
    const [{ code, message }] = errorsOf(() => compile("extended", pattern)("a".repeat(500)));
    assertEquals(code, "pattern-too-complex");
    assertStringIncludes(message, `"${pattern}" needs more than 10000000 steps on one line`);
  }
});

Deno.test("so are too many possible matches at once", () => {
  for (const [pattern, length] of [["(.*).*\\1b", 2000], ["(a|b)*c", 1_000_000]] as const) {
    const [{ message }] = errorsOf(() => compile("extended", pattern)("a".repeat(length)));
    assertStringIncludes(message, "1000000 possible matches at once");
  }
});

Deno.test("so is too much work on each of many short lines", () => {
  const test = compile("extended", "((){1000}){100}b");
  assert(!test("a"));
  const [{ message }] = errorsOf(() => Array(1000).fill("a").some(test));
  assertStringIncludes(message, "10000 steps for each character");
});

Deno.test("usual back-references stay within the limit, and each line adds to it", () => {
  const line = Array.from({ length: 2000 }, (_, index) => `w${index}x`).join(" ");
  for (const pattern of ["\\<(\\w+) \\1\\>", "^(.*)\\1$", "(.)\\1{4}", "(%[sd]).*\\1"]) {
    assert(!compile("extended", pattern)(line), pattern);
  }
  // Together, these lines take more steps than one may.
  assert(!Array(300).fill("a".repeat(20)).some(compile("extended", "(){1000}b")));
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
