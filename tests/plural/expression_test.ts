import { assertEquals, assertThrows } from "@std/assert";
import { evaluate, parseExpression } from "../../lib/plural/expression.ts";

const run = (rule: string, n = 0) => evaluate(parseExpression(rule), n);

Deno.test("a real rule selects its forms", () => {
  const russian =
    "(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);";
  assertEquals([0, 1, 2, 5, 11, 21, 112, 122].map((n) => run(russian, n)), [
    2,
    0,
    1,
    2,
    2,
    0,
    2,
    1,
  ]);
});

Deno.test("arithmetic is C's, unsigned and 64 bits wide", () => {
  assertEquals(
    ["2+3*4", "7/2", "010", "8-2-1", "!0+1", "0-1>5", "0-1+2"].map((rule) => run(rule)),
    [14, 3, 10, 5, 2, 1, 1],
  );
  assertEquals(run("0-1"), 2n ** 64n - 1n);
});

Deno.test("only the branch that is taken can fail", () => {
  assertEquals([run("n && 1/n"), run("!n || 1/n"), run("n ? 1/n : 4")], [0, 1, 4]);
  assertThrows(() => run("1%n"), RangeError, "divides by zero");
});

Deno.test("what C has and gettext lacks is a syntax error", () => {
  for (const rule of ["", "-n", "n&1", "n=1", "(n", "n?1", "m", "n n", "alert(1)"]) {
    assertThrows(() => parseExpression(rule), SyntaxError);
  }
});

Deno.test("depth and length are limited", () => {
  assertEquals(run("!".repeat(99) + "n"), 1);
  assertThrows(() => run("!".repeat(100) + "n"), RangeError, "nested too deeply");
  assertThrows(() => run("(".repeat(4000) + "n"), SyntaxError, "nested too deeply");
  assertThrows(() => run("n+".repeat(1e6) + "n"), SyntaxError, "too long");
});
