import { assertEquals } from "@std/assert";
import { readerOf } from "./read.ts";

const read = await readerOf("Vala");

Deno.test("Vala's strings have their escapes, verbatim form and sums", () => {
  const code = String
    .raw`_("\xe2\x80\x94\u00e9\$\q"); _("""a\n"b" c"""); GLib._("x" + "y"); dpgettext(d, "menu|Open", 5);`;
  const { ids, messages } = read(code);
  assertEquals([ids, messages[3].msgctxt], [["—é$\\q", 'a\\n"b" c', "xy", "Open"], "menu"]);
});

Deno.test("quotes in Vala's characters and regular expressions start no string", () => {
  assertEquals(read(`c = '"'; r = /"\\//i; _("a"); x = y / _("b") / 2; return /"/; _("c");`).ids, [
    ..."abc",
  ]);
});

Deno.test("a template is no message, but the calls in it are", () => {
  const { ids, warnings } = read('_(@"a $x"); @"$$( $(f(_("b"), ")")) end"; _("c");', {
    warnsOfComputed: true,
  });
  assertEquals([ids, warnings], [["b", "c"], ["1 computed-msgid"]]);
});

Deno.test("what printf is called on is a format string", () => {
  const code =
    '_("a").printf(_("no")); (x ? _("b") : _("c")).vprintf(v); (_("sum") + x).printf(); ' +
    'f(_("argument")).printf(); ngettext("d", "ds", n + 1).printf(n);';
  assertEquals(
    read(code).messages.filter(({ flags }) => flags.length > 0).map(({ msgid }) => msgid),
    [..."abcd"],
  );
});

Deno.test("a line comment in Vala reaches over one line of code", () => {
  const { messages } = read('// one\nf(x,\n_("a"));\n/* two */\nx;\n_("b");');
  assertEquals(messages.map(({ extractedComments }) => extractedComments), [["one"], []]);
});
