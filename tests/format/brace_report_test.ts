import { assertEquals, assertStringIncludes } from "@std/assert";
import { formatLanguage } from "../../lib/format/registry.ts";
import { checkFormatPair } from "../../lib/format/compare_strings.ts";

function unbreakable(name, text) {
  const language = formatLanguage(name);
  const byteLength = (part) => new TextEncoder().encode(part).length;
  const spans = language.unbreakable?.(text, "source", byteLength) ??
    language.parse(text, "source").directives;
  return spans.flatMap((start, i) => i % 2 ? [] : [text.slice(start, spans[i + 1])]);
}

Deno.test("whole directives are unbreakable, up to the first invalid one", () => {
  assertEquals(unbreakable("java", "'{0}' {0,choice,0#a {1}} {x} {2}"), ["{0,choice,0#a {1}}"]);
  assertEquals(unbreakable("csharp", "{0:a b} {{ } {1}"), ["{0:a b}", "{{"]);
  assertEquals(unbreakable("c++", "{0: >5} {: >5}"), ["{0: >5}"]);
  assertEquals(unbreakable("smalltalk", "%1 %% %a %2"), ["%1", "%%"]);
  assertEquals(unbreakable("rust", "{: >5}"), []);
});

Deno.test("python-brace protects as many leading bytes as its shortest directive has", () => {
  assertEquals(unbreakable("python-brace", "a b c d {abcdef} {abc}"), ["a b c"]);
  assertEquals(unbreakable("python-brace", "é é é é {abcde}"), ["é é é"]);
  assertEquals(unbreakable("python-brace", "a b c d {abc} {abcde"), ["a b c"]);
  assertEquals(unbreakable("python-brace", "a b c d {abc} {abcd"), []);
  assertEquals(unbreakable("python-brace", "a b {{c}}"), []);
});

Deno.test("problems name the placeholder and say how to mend it", () => {
  for (
    const [name, source, translation, message, hint] of [
      ["python-brace", "{name}", "{nom}", 'adds "{nom}"', '"{{"'],
      ["python-brace", "{a}", "{a} { b", 'after "{", found " "', '"{{"'],
      ["csharp", "{0}", "{0} }", '"}" closes no placeholder', '"}}"'],
      ["java", "{0}", "l'objet {0}", 'lacks "{0}"', `"''"`],
      ["java", "{0}", "{0} {", 'has no closing "}"', `"'{'"`],
      ["c++", "{:s}", "{:f}", "takes a float", '"{:s}"'],
      ["ycp", "%1", "%1 %", "the end of the string", '"%%"'],
      ["kde", "%1", "%1 %50", '"%50" is used without "%2" and "%3"', 'literal "%"'],
      ["kde-kuit", "%1", "<b>%1", '"<b>" is never closed', '"</b>"'],
    ]
  ) {
    const options = { strict: true, tolerant: true };
    const problem = checkFormatPair(formatLanguage(name), source, translation, options);
    assertStringIncludes(problem.message, message);
    assertStringIncludes(problem.hint, hint);
  }
});
