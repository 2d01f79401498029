import { assertEquals, assertThrows } from "@std/assert";
import { CatalogError } from "../../mod.ts";
import { readerOf } from "./read.ts";

const read = await readerOf("C#"), r = String.raw;
const strings = (code: string) => read(code, { extractAll: true }).ids;

Deno.test("C#'s keywords are found as methods, and with escapes in their names", () => {
  const { messages } = read(r`c?.GetParticularPluralString("c", "a", "b", n); éGetString("no");
    String.Format(Get\u0053tring("d")); GetString("{{e}}"); GetString("{0}");`);
  assertEquals(messages.map((one) => [one.msgctxt, one.msgid, one.msgidPlural, one.flags]), [
    ["c", "a", "b", []],
    [undefined, "d", undefined, ["csharp-format"]],
    [undefined, "{{e}}", undefined, []],
    [undefined, "{0}", undefined, ["csharp-format"]],
  ]);
});

Deno.test("C#'s escapes are read in regular strings only", () => {
  assertEquals(strings(r`'"' "\e\x41g\u00e9f\U0001F600\xd83d\ude00\q", @"\n""a"""`), [
    "\x1bAgéf😀😀\\q",
    r`\n"a"`,
  ]);
});

Deno.test("an interpolated C# string without fields is a constant", () => {
  assertEquals(strings(r`$"{{a}}\t" + $@"\""{{" + @$"\}}" + "b"`), ['{a}\t\\"{\\}b']);
});

Deno.test("the fields of every kind of C# string are code, and its text is no message", () => {
  for (
    const [open, close] of [
      ['$"{{ {', '} }}"'],
      ['$@"\\""\n{', '}\\"'],
      ['@$"{', '}"'],
      ['$""""{', '}" """"'],
      ['$$"""\n{x} "{{{', '}}}\n"""'],
    ]
  ) {
    const code = `${open}new[] { GetString("a"), $"{(x ? "b" : "c")}" }[0],5:0' //${close}; "d"`;
    assertEquals(strings(code), ["a", "b", "c", "d"], code);
  }
});

Deno.test("a raw C# string loses the indentation of its closing quotes", () => {
  assertEquals(strings(r`""""a """ \n b""""u8, $$"""{c}"""`), [r`a """ \n b`, "{c}"]);
  assertEquals(strings('""" \n    a\n\n \n      "b" \n    """'), ['a\n\n\n  "b" ']);
  assertEquals(strings('"""\r\n\ta\r\n\r\n\tb\r\n\t"""'), ["a\r\n\r\nb"]);
});

Deno.test("C#'s preprocessor lines hide no code, and let comments through", () => {
  const { messages, warnings } = read(
    `#region it's in src/*\n// note\n  #if A // "no\nGetString("a");\n#endif`,
  );
  assertEquals(messages.map((one) => [one.msgid, one.extractedComments]), [["a", ["note"]]]);
  assertEquals(warnings, []);
});

Deno.test("every line end of C# ends a comment", () => {
  assertEquals(strings('// a\r"b" // c\u2028"d" // e\u0085"f"'), ["b", "d", "f"]);
});

Deno.test("an interpolated C# msgid draws a warning", () => {
  const { ids, warnings } = read(`\nGetString($"a {x}");`, { warnsOfComputed: true });
  assertEquals([ids, warnings], [[], ["2 computed-msgid"]]);
});

Deno.test("what is left open in C# is reported with its place", () => {
  for (const opening of ['"a', "'a", '@"a\n', '$"a{x', '"""a\n', '$$"""\n{{x}}']) {
    assertEquals(read("\n  " + opening).warnings, ["2:3 unterminated-string"], opening);
  }
  assertThrows(() => read('$"{'.repeat(1001)), CatalogError, "more than 1000");
});

Deno.test("the halves of a surrogate pair may be written with different escapes", () => {
  const { ids, warnings } = read(
    String.raw`GetString("a\ud83d\U0000de00"); GetString("b\U0000d83d\ude00");`,
  );
  assertEquals([ids, warnings], [["a\u{1f600}", "b\u{1f600}"], []]);
});
