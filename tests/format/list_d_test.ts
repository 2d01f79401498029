import { assertEquals, assertStringIncludes } from "@std/assert";
import { formatLanguage } from "../../lib/format/registry.ts";
import { assertCases, assertProblems, problemOf } from "./list_cases.ts";

Deno.test("d: a translation makes the same demands, even when lenient", () => {
  assertCases("d", [
    ["%s %d", "%2$d %1$s", "always"],
    ["%s %d", "%2$d", "always"],
    ["%f %d %x", "%G %,3b %X", "always"],
    ["%*d", "%.*d", "always"],
    ["%c%d", "%,?d", "always"],
    ["%d%d%f", "%1:2$d%f", "always"],
    ["%3$s%1$s%d", "%s%s%s%d", "always"],
    ["%1$d%1$c", "%c", "always"],
    ["%1:$s", "%s%1:$s", "always"],
    ["%(%s, %)", "%-(%s%|; %%%)", "always"],
    ["%(%s=%d%)", "%(%2$d%)", "always"],
    ["%s %d", "%s", "never"],
    ["%d", "%s", "never"],
    ["%d", "%x", "never"],
    ["%1:$s", "%s", "never"],
    ["%(%s%)", "%(%d%)", "never"],
    ["%(%s%)", "%(%s%s%)", "never"],
  ]);
});

Deno.test("d: bad positions, compounds and conflicting uses are invalid", () => {
  assertProblems("d", undefined, "%% %+#0=5.2,*?d %1$*2$.*3$f %2:$s%1$d %(%(%s%)%) %r");
  assertProblems("d", "format-invalid", "% %i %ld %5% %0$s %2:1$s %*0$d %,*2$d %1:$s%s %1$f%1$c");
  assertProblems("d", "format-invalid", "%( %) %| %(%) %(%s%s%s%) %(%s%|%d%) %(%s%| %(%1$f%1$c%)");
});

Deno.test("d: a problem names the directive and its argument", () => {
  assertEquals(problemOf("d", "%s %d", "%s")?.message, 'the translation lacks "%d" (argument 2)');
  assertStringIncludes(problemOf("d", "%s", "%s %f")?.message, 'adds "%f" (argument 2)');
  assertStringIncludes(problemOf("d", "%(%s%)", "%c")?.message, "takes an array or a range");
});

Deno.test("d: a stray percent sign comes with the way to write one", () => {
  for (const translation of ["100%", "100% done", "5%!", "(5%)"]) {
    assertStringIncludes(problemOf("d", "text", translation)?.hint, '"%%"');
  }
});

Deno.test("d: a directive inside a compound also protects text at its offset from the start", () => {
  const byteLength = (text: string) => new TextEncoder().encode(text).length;
  const spans = (text: string) => formatLanguage("d").unbreakable?.(text, "source", byteLength);
  assertEquals(spans("a % d b %y % d"), [2, 5]);
  assertEquals(spans("a b c d e %(% d x%)"), [0, 3, 5, 10, 10, 19]);
  assertEquals(spans("é b c d e %(% d x%)"), [0, 2, 4, 10, 10, 19]);
});
