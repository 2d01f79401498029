import { assert, assertEquals } from "@std/assert";
import { ignoreTest } from "../../lib/files/git/ignore_patterns.ts";
import { globTest } from "../../lib/files/glob.ts";
import { wildcardTest } from "../../lib/regex/wildcard.ts";
import { seededRandom } from "../../tools/support/random.ts";

Deno.test("many stars or braces do not try every split of a path", () => {
  const name = "a".repeat(200), path = "a/".repeat(100);
  const cases = [
    ["*a".repeat(20) + "*b", name],
    ["**/" + "*a".repeat(20) + "*b", path + name],
    ["**/a/".repeat(20) + "b", path],
    ["**/".repeat(20) + "b", path],
  ];
  for (const [glob, start] of cases) {
    const paths = [start + "b", start + "c"];
    assertEquals(paths.map(globTest(["x", glob])), [true, false], glob);
    assertEquals(paths.map(ignoreTest(glob)), [true, undefined], glob);
  }
  const names = [name + "b", name + "c"];
  for (const glob of ["{a,aa}".repeat(120) + "b", "{*a,b}".repeat(12) + "b"]) {
    assertEquals(names.map(globTest([glob])), [true, false], glob);
  }
  assertEquals(names.map(wildcardTest(cases[0][0])), [true, false]);
  assert(globTest(["{,}".repeat(2000) + "a"])("a"));
});

Deno.test("a wildcard with many stars still takes a pair of surrogates as one character", () => {
  const fits = wildcardTest("*?".repeat(30));
  assertEquals(["😀".repeat(30), "😀".repeat(29)].map(fits), [true, false]);
});

Deno.test("random globs fit what a plain regular expression does", () => {
  const pieces = Object.entries({
    "a": "a",
    "b": "b",
    "/a": "/a",
    "?": "[^/]",
    "*a": "[^/]*a",
    "*?": "[^/]*[^/]",
    "**b": ".*b",
    "**/?": "(?:[^/]+/)*[^/]",
    "**/*b": "(?:[^/]+/)*[^/]*b",
    "[!a]": "[^a/]",
    "{a,b/,}": "(?:a|b/|)",
    "{*b,**a}": "(?:[^/]*b|.*a)",
  });
  const random = seededRandom(29);
  const some = <Item>(items: Item[], most: number) =>
    Array.from({ length: 1 + random.below(most) }, () => items[random.below(items.length)]);
  // No path fits this, but beside it every glob is matched without a regular expression.
  const costly = "*c".repeat(30);
  let fitting = 0;
  for (let round = 0; round < 500; round++) {
    const chosen = some(pieces, 7), glob = chosen.map(([text]) => text).join("");
    const reference = new RegExp(`^${chosen.map(([, source]) => source).join("")}(?:/|$)`);
    const tests = [globTest([glob]), globTest([glob, costly])];
    for (let count = 0; count < 20; count++) {
      const path = some([..."aabb/"], 16).join(""), fits = reference.test(path);
      assertEquals(tests.map((test) => test(path)), [fits, fits], `${glob} on ${path}`);
      if (fits) fitting++;
    }
  }
  assert(fitting > 500);
});
