import { assertEquals, assertThrows } from "@std/assert";
import { CatalogError } from "../../mod.ts";
import { readerOf } from "./read.ts";

const read = await readerOf("PHP"), r = String.raw;
const strings = (code: string) => read("<?php " + code, { extractAll: true }).ids;

Deno.test("only the PHP in a page is read, and comments reach across its HTML", () => {
  const { messages } = read(`it's _("no") <?php // note ?>\n<b><?= _("a ?>") ?> _("no")
    <script language="php"> \\_('b') </script> _("no")`);
  assertEquals(messages.map((one) => [one.msgid, one.references, one.extractedComments]), [
    ["a ?>", ["a:2"], ["note"]],
    ["b", ["a:3"], []],
  ]);
});

Deno.test("PHP's escapes depend on the quotes, and bytes join into characters", () => {
  assertEquals(strings(r`"\e\f\v\$\"\'\101\u{1F600}\303" . "\xa9 $ {a}", '\n\'\\ $x'`), [
    "\x1b\f\v$\"\\'A😀é $ {a}",
    r`\n'\ $x`,
  ]);
});

Deno.test("PHP strings are joined unless another operator takes one", () => {
  assertEquals(strings(`"a" . 'b' . "c" * 2; -"d" . "e"`), ["ab", "c", "d", "e"]);
});

Deno.test("the fields of a PHP string are code, and its text is no message", () => {
  assertEquals(
    strings('"x $y", "{$x->f(_("a"), "{$y["b"]}")} ${z["c"]}", `it\'s {$x["d"]}`, "e"'),
    [
      ..."abcde",
    ],
  );
  const { ids, warnings } = read(`<?php _("a $x");`, { warnsOfComputed: true });
  assertEquals([ids, warnings], [[], ["1 computed-msgid"]]);
});

Deno.test("a PHP document ends at its label, whatever follows that", () => {
  for (const after of [";", "\n)", ")", ",", " ;", ""]) {
    assertEquals(strings(`<<<A\na\nAB\nA${after}`), ["a\nAB"], after);
  }
  assertEquals(strings(`<<<A\nA . "b", <<<é\r\nc\r\nd\r\né`), ["b", "c\r\nd"]);
});

Deno.test("a PHP document loses the indentation of its label", () => {
  const body = r`  a\n  \" \$x` + "\n\n   b\\\n  A";
  assertEquals(strings(`<<<"A"\n${body}`), ['a\n  \\" $x\n\n b\\']);
  assertEquals(strings(`<<<'A'\n${body}`), [r`a\n  \" \$x` + "\n\n b\\"]);
  assertEquals(strings(`<<<A\n {$x[<<<A\n a\n A]} it's\n A . "b"`), ["a", "b"]);
});

Deno.test("a PHP attribute is code, not a comment", () => {
  const { messages } = read(`<?php # note\n#[A(new T("a"))] function f() { _("b"); }`, {
    keywords: ["T"],
  });
  assertEquals(messages.map((one) => [one.msgid, one.extractedComments]), [
    ["a", ["note"]],
    ["b", []],
  ]);
});

Deno.test("PHP's format comes from printf, or from a directive without a space flag", () => {
  const { messages } = read(`<?php printf(_("a")); _("%1\\$s"); _("%' 5d"); _("100% done");`);
  assertEquals(messages.map(({ flags }) => flags.length), [1, 1, 1, 0]);
});

Deno.test("what is left open in PHP is reported with its place", () => {
  for (const opening of ['"a\\', "'a", "`a", '"{$a', "<<<A\na", "<<<'A'\n"]) {
    assertEquals(read("<?php\n  " + opening).warnings, ["2:3 unterminated-string"], opening);
  }
  assertEquals(read("<?php /*").warnings, ["1:7 unterminated-comment"]);
  assertThrows(() => read("<?php " + '"{$a['.repeat(101)), CatalogError, "more than 100");
});
