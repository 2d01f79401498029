import { assertEquals } from "@std/assert";
import { errorsOf, places } from "../support/catalogs.ts";
import { readerOf } from "./read.ts";

const readTcl = await readerOf("Tcl");
const read = (code: string, settings = {}) => readTcl(code, { keywords: ["::mc"], ...settings });

Deno.test("a Tcl keyword counts with or without its leading colons", () => {
  const code = '::msgcat::mc a; msgcat::mc "b"; mc c; ::mc d; x::mc no; x mc no';
  assertEquals(read(code).ids, [..."abcd"]);
});

Deno.test("Tcl commands are found in brackets, braces, quotes and indexes", () => {
  const code = 'proc p {} {\n if {[mc a]} {mc b}\n puts "[mc "c"] $x([mc d]) ${[mc no]}"\n}\n' +
    'list {"} {[} {#} {# \\} x}; mc e';
  const { ids, warnings } = read(code);
  assertEquals([ids, warnings], [[..."abcde"], []]);
});

Deno.test("Tcl's backslashes give characters, and a variable makes a word no message", () => {
  const code = String.raw`mc "\t\101\351\x414\u00e9\U1F600\ud83d\ude00\U110000\q\$"; mc a\ b
mc "c\
    d $"; mc "no $x"; mc no[x]; mc $(no)`;
  assertEquals(read(code).ids, ["\tAéA4é😀😀\u{11000}0q$", "a b", "c d $"]);
});

Deno.test("a Tcl message may stand in braces, unless they hold a call", () => {
  const code = "# note\nmc {a $b \\n {c}\\\n  d\ne}\nmc {*}$x; mc {}; mc {mc f}";
  const { ids, messages: [first] } = read(code);
  assertEquals(ids, ["a $b \\n {c} d\ne", "f"]);
  assertEquals([first.extractedComments, first.references], [["note"], ["a:2"]]);
});

Deno.test("Tcl's line ends are read as Tcl reads them", () => {
  assertEquals(read('mc \\\r\n "a\r\nb"\r\nmc {c\r\nd}\r\nx \\\\\nmc e').ids, [
    "a\nb",
    "c\nd",
    "e",
  ]);
});

Deno.test("Tcl's comments go on after a backslash, and format sets the flag", () => {
  const code = '# one \\\n two\nformat [msgcat::mc a] [mc b]\nx # no\nmc "%d"; mc "5% done"';
  assertEquals(read(code).messages.map((one) => [one.extractedComments, one.flags]), [
    [["one  two"], ["tcl-format"]],
    [[], []],
    [[], ["tcl-format"]],
    [[], []],
  ]);
});

Deno.test("with every string wanted, Tcl's braces are read as scripts", () => {
  assertEquals(read('mc {a "b c"} $d e', { extractAll: true }).ids, ["mc", "a", "b c", "e"]);
});

Deno.test("broken and computed Tcl is reported with its place", () => {
  const warningsOf = (code: string) => read(code, { warnsOfComputed: true }).warnings;
  assertEquals(warningsOf('mc $x\nmc "a $b"'), ["2 computed-msgid"]);
  assertEquals(warningsOf("x a\\ud800"), ["1:4 lone-surrogate"]);
  for (const opening of ['"', "{", "[", "${", "$a("]) {
    assertEquals(warningsOf(`\nx ${opening}a`), ["2:3 unterminated-string"], opening);
  }
  for (const opening of "[{") {
    assertEquals(places(errorsOf(() => read(opening.repeat(2000)))), ["1:1001 too-large"]);
  }
  assertEquals(read("[{".repeat(1000) + "mc a").ids, ["a"]);
});
