import { assertEquals, assertThrows } from "@std/assert";
import { CatalogError } from "../../mod.ts";
import { readerOf } from "./read.ts";

const read = await readerOf("Java"), r = String.raw;
const strings = (code: string) => read(code, { extractAll: true }).ids;
const flags = (code: string) => read(code).messages.map(({ flags }) => flags.join());

Deno.test("a Java keyword is any ending of a dotted name", () => {
  const code = `a.b.gettext("a"); gnu.GettextResource.pgettext(r, "c", "b"); f().getString("c");
    gettext.x("no"); org.GT.tr("d"); tr("no");`;
  assertEquals(read(code, { keywords: ["GT.tr"] }).ids, ["a", "b", "c", "d"]);
});

Deno.test("Java strings are joined unless a cast or a method takes one", () => {
  assertEquals(strings(`"a" + /* */ "b" + "c".trim(); (T) "d" + "e"`), ["ab", "c", "d", "e"]);
});

Deno.test("Java's escapes are read, and characters are no strings", () => {
  assertEquals(strings(r`'"' '\'' "\t\s\101\400\351\q\ud83d\ude00"`), ["\t A 0é\\q😀"]);
});

Deno.test("a Unicode escape counts anywhere in Java, but starts no line", () => {
  const { messages } = read(r`// \u00e9\ud800 \u000a gett\uu0065xt(\u0022a\u005cn\u0022);`);
  assertEquals(messages.map((one) => [one.msgid, one.references, one.extractedComments]), [
    ["a\n", ["a:1"], ["é\ufffd"]],
  ]);
});

Deno.test("an escaped backslash starts no Unicode escape in Java", () => {
  assertEquals(strings(r`"\\u0041 \\\u0041"`), [r`\u0041 \A`]);
});

Deno.test("a Java text block loses its margins before its escapes are read", () => {
  const block = (...lines: string[]) => strings(`"""${lines.join("\r\n")}"""`)[0];
  assertEquals(block(" ", "   a  ", "", r`    "b" \"""`, "  "), ' a\n\n  "b" """\n');
  assertEquals(
    block("", "  a \\", r`  b\s`, r`  c\n d\040`, r`  e\\`, "  f "),
    "a b \nc\n d \ne\\\nf",
  );
});

Deno.test("Java's formats come from the calls around a message, and from formatted()", () => {
  assertEquals(flags(`MessageFormat.format(gettext("a")); out.printf(x + (gettext("b")));`), [
    "java-format",
    "java-printf-format",
  ]);
  const code = `f().getString("a").strip().formatted(); return (x ? gettext("b") + y : gettext("c"))
    .formatted(); f(gettext("d")).formatted(); String.format(gettext("e") + y);`;
  assertEquals(flags(code).map(Boolean), [true, false, true, false, true]);
});

Deno.test("a Java msgid that is built at run time draws a warning", () => {
  const { warnings } = read(`gettext("a" + "b");\ngettext("c" + x);`, { warnsOfComputed: true });
  assertEquals(warnings, ["2 computed-msgid"]);
});

Deno.test("what is left open in Java is reported with its place", () => {
  assertEquals(read(`x = "a\n 'b\n  """\nc\\`).warnings, [
    "1:5 unterminated-string",
    "2:2 unterminated-string",
    "3:3 unterminated-string",
  ]);
  assertEquals(read(`"\\ud800" /*`).warnings, ["1:2 lone-surrogate", "1:10 unterminated-comment"]);
  assertThrows(() => read("(".repeat(1001)), CatalogError, "more than 1000");
});

Deno.test("the search for formatted() stops where Java's nesting is refused", () => {
  assertThrows(() => read("formatted" + "(".repeat(100_000)), CatalogError, "more than 1000");
});
