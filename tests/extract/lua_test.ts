import { assertEquals } from "@std/assert";
import { errorsOf, places } from "../support/catalogs.ts";
import { readerOf } from "./read.ts";

const read = await readerOf("Lua");

Deno.test("Lua's calls need no parentheses, and a dotted keyword counts only whole", () => {
  const code =
    `_"a" _ [[b]] _{'c'} t:_("d") x._("no") gettext("no") gettext.ngettext("e", "es", n)`;
  assertEquals(read(code).ids, [..."abcde"]);
});

Deno.test("Lua's strings have their escapes, long brackets and sums", () => {
  const code = String.raw`_("\65\x42\195\169\u{1F600}\z   c\
d") _([==[
a]]\n]==]) _("x" .. 'y' .. [[z]]) _"own" .. "rest" _("p" .. "q" * 2)`;
  assertEquals(read(code).ids, ["ABé😀c\nd", "a]]\\n", "xyz", "own", "p"]);
});

Deno.test("a Lua comment lasts until the next message, and string.format sets the flag", () => {
  const { messages } = read('--[=[ one\ntwo ]=]\nx = 1\n-- three\nstring.format(_("a")) _("b")');
  assertEquals(messages.map((one) => [one.extractedComments, one.flags, one.references]), [
    [["one", "two", "three"], ["lua-format"], ["a:5"]],
    [[], [], ["a:5"]],
  ]);
});

Deno.test("broken and computed Lua is reported with its place", () => {
  const { warnings } = read('_("a\n) _("b" .. x) --[[ c', { warnsOfComputed: true });
  assertEquals(warnings, [
    "1:3 unterminated-string",
    "2 computed-msgid",
    "2:15 unterminated-comment",
  ]);
  assertEquals(places(errorsOf(() => read("\n" + "(".repeat(2000)))), ["2:1001 too-large"]);
});
