import { assert, assertEquals } from "@std/assert";
import { rawByte } from "../../lib/charset/charset.ts";
import { CatalogError } from "../../mod.ts";
import { seededRandom } from "../../tools/support/random.ts";
import { errorsOf, places } from "../support/catalogs.ts";
import { readerOf } from "./read.ts";

const readPerl = await readerOf("Perl");
const read: typeof readPerl = (code, settings) =>
  readPerl(code, { keywords: ["__", "__n:1,2", "%__"], ...settings });
const ids = (code: string) => read(code).ids;
const lines = (code: string) => read(code).messages.map((one) => `${one.msgid} ${one.references}`);

Deno.test("Perl's calls need no parentheses, and inner ones go on with the list", () => {
  const { messages } = read(`__ "a", "no"; dgettext domain => "b"; $o->pgettext("c", "d");
    dngettext 'domain', ("e", "es", $n); __(other "no"); __(f => 1); __("g" . __ "h");
    __n(("no"), "no"); __ {$file} "i"; sub __ { 1 } "no"`);
  assertEquals(messages.map((one) => [one.msgctxt, one.msgid, one.msgidPlural].join(" ").trim()), [
    ...["a", "b", "c d", "e es"],
    ..."fghi",
  ]);
});

Deno.test("a Perl keyword with a number of arguments waits for the end of its call", () => {
  const keywords = ["t:1,2t", "t:2,3t"];
  assertEquals(read('t("a", 1); t("no", "b", 1); t("no");', { keywords }).ids, ["a", "b"]);
});

Deno.test("the keys of Perl's keyword hashes are messages, in strings and patterns too", () => {
  const code = String.raw`$gettext{a}; $gettext->{"b"}; $$gettext{'c' . 'd'}; $__->{no}; @__{no};
    "$__{e} \$__{no} $gettext->{'f'}"; '$__{no}'; s/$__{g}/$__{h}/; m'$__{no}'; tr/$__{no}//;`;
  assertEquals(ids(code), ["a", "b", "cd", ..."efgh"]);
});

Deno.test("code and lookups that GNU misses inside Perl's strings are read", () => {
  const code = `"$x$__{a} $x[0] $__{b} @{[ __('c') ]} \${\\ __ 'd'}"; qr/$__{e}/;
    s/x/__("f")/e; "$x[__ 'g']"; $__{__ "h"}`;
  assertEquals(lines(code), [
    "a a:1",
    "b a:1",
    "c a:1",
    "d a:1",
    "e a:1",
    "f a:2",
    "g a:2",
    "h a:2",
  ]);
});

Deno.test("Perl's quote operators take any delimiter, and dots join them", () => {
  const code = String.raw`__ 'a\'\\\n'; __ q(b(c)\)); __ qq<d\t>; __ q #note
    |e\||; __ q#f#; __ q xgx; __ "h" . 'i' . qq{j} . qx/k/; __ qw(no); __ qr/no/;`;
  assertEquals(ids(code), ["a'\\\\n", "b(c))", "d\t", "e|", "f", "g", "hijk"]);
});

Deno.test("Perl's escapes mean what they do in Perl", () => {
  const meanings = {
    "\\e\\q\\$\\@ @ ": "\x1bq$@ @ ",
    "\\101\\18\\400\\o{101}": "A\x018ĀA",
    "\\xe9\\x4g\\x{1F600}\\x{ 4_1 }": "é\x04g😀A",
    "\\cA\\c[\\cz": "\x01\x1b\x1a",
    "\\N{EM DASH}\\N{U+263A}": "—☺",
    "\\uab \\lAB \\Uab\\E \\LAB\\E \\FAB\\E \\u\\LABC\\E \\L\\uABC": "Ab aB AB ab ab Abc Abc",
    "\\Qa.\\Ub.\\Ec.\\E.": "a\\.B\\.c\\..",
  };
  for (const [written, text] of Object.entries(meanings)) {
    assertEquals(ids(`__ "${written}"`), [text]);
  }
  const { ids: odd, warnings } = read(String.raw`__ "a\x{d800}"; __ "\N{NO SUCH}"; __ "\Ubé"`);
  assertEquals(odd, ["a", "\\N{NO SUCH}", "Bé"]);
  assertEquals(warnings, [
    "1:4 lone-surrogate",
    "1:20 unknown-character-name",
    "1:38 invalid-escape",
  ]);
});

Deno.test("Perl's here-documents stack, indent and join", () => {
  const code = [
    "__n <<A, <<'B C'; __ 'after';",
    "a\\t",
    "A",
    "b\\t$x",
    "B C",
    '__ <<~"A"; __ <<\\B; __ "c" . << "C";',
    "  d",
    "",
    "    e",
    "  A",
    "$f",
    "B",
    "g",
    "C",
    "__ 'end'",
  ];
  for (const lineEnd of ["\n", "\r\n"]) {
    assertEquals(lines(code.join(lineEnd)), [
      "a\t\n a:2",
      "after a:5",
      "d\n\n  e\n a:7",
      "$f\n a:11",
      "cg\n a:12",
      "end a:15",
    ]);
  }
  assertEquals(read(code.join("\n")).messages[0].msgidPlural, "b\\t$x\n");
});

Deno.test("no Perl term or operator hides the code that follows it", () => {
  const statements = String.raw`$' . $" . $# . $( . $; . *"
    $h{s} + $h->{y} + $h{ q } + @{m} + $#s + %tr
    (s => 1, y => 2, -q => 3, __END__ => 4)
    $o->s(1) + Some::y(1) + &q(1) + cafés(1)
    sub m { 1 } sub Some::f ($) { 1 } sub g :prototype($) { 1 } sub h ($x, $) { 1 }
    DEBUG ? 1 : 0
    PI / 2
    half/2
    $i++ / 2
    $h{a} / 2
    shift // 1
    split /'/, $x
    like $x, /'/ or ok /"/
    s{'} {"}x; tr['] ["]; m#'#
    1 <<BITS
    $x<<BITS
    <it's/*> . <<>>
    $r->@* + $r->$#* + $r->%*
    -s $file`.split("\n");
  for (const statement of [...statements, "{ 1 }\n/='/ and 1", "$x\n=value"]) {
    const { ids, warnings } = read(`${statement};\n__ "a";`);
    assertEquals([ids, warnings], [["a"], []], statement);
  }
  assertEquals(ids('sub f ($x = __ "a") { 2*__("b") . __(-key => 1) }'), ["a", "b", "-key"]);
});

Deno.test("Perl's POD, pictures and data hold no messages", () => {
  const code = `=head1 it's\n\n__ "no"\n=cut\n__ "a"; my @list = (\n=pod\n'\n=cut\n);
format OUT =\nit's __ "no" @<<<\n__("b")\n.\n__ "c";\n__DATA__\n__ "no"`;
  assertEquals(lines(code), ["a a:5", "b a:12", "c a:14"]);
});

Deno.test("Perl's comments and format flags go with their message", () => {
  const { messages } = read(`# one \n# two\n\nprintf gettext "a"; # three
    __ "{b}"; # lost\nother;\n__ "100% sure"; __ "%d";`);
  assertEquals(messages.map((one) => [one.extractedComments, one.flags]), [
    [["one ", "two"], ["perl-format"]],
    [["three"], ["perl-brace-format"]],
    [[], []],
    [[], ["perl-format"]],
  ]);
});

Deno.test("a Perl string with a variable is no message, but for --extract-all", () => {
  const code = '__ "a $x";\n__n "b", "@b"; dgettext "$domain", "c"; other "$x";\n__ "d" . $x;';
  const { ids, warnings } = read(code);
  assertEquals([ids, warnings], [["c", "d"], ["1:4 computed-msgid", "2:10 computed-msgid"]]);
  assertEquals(read(code, { warnsOfComputed: true }).warnings.at(-1), "3 computed-msgid");
  assertEquals(read('"a $x" . "b"; c => /no/', { extractAll: true }).ids, ["a $xb", "c"]);
});

Deno.test("broken Perl is reported with its place", () => {
  for (const open of ['"a', "q{{}", "s/a/", "s{a}", "<<A;\na", "format =\na"]) {
    assertEquals(read("1;\n " + open).warnings, ["2:2 unterminated-string"], open);
  }
  const refusal = (code: string) => places(errorsOf(() => read(code)));
  assertEquals(refusal("\n" + "(".repeat(2000)), ["2:1000 too-large"]);
  assertEquals(refusal(" " + "qq{@{[".repeat(30) + "__" + "]}}".repeat(30)), ["1:2 too-large"]);
  assertEquals(refusal(`1;\n# caf${rawByte(0xe9)}`), ["2:6 invalid-bytes"]);
  assertEquals(refusal(`other <<A;\n\n${rawByte(0xe9)}\nA`), ["3:1 invalid-bytes"]);
  assertEquals(ids("if (1) {} else {}\n".repeat(2000) + '__ "a"'), ["a"]);
});

Deno.test("any mix of Perl's marks is read or refused with a diagnostic", () => {
  const pieces = [
    ..."\"'`/?\\$@%*&#(){}[]<>=,;.-~ \n\n",
    ..."__ __n $__{ @{[ <<A <<~ A qq s y qw sub format => -> =pod =cut \\N{ \\x \\Q \\c e".split(
      " ",
    ),
  ];
  let found = 0;
  for (let seed = 0; seed < 1000; seed++) {
    const random = seededRandom(seed);
    const code = Array.from({ length: 40 }, () => random.pick(pieces)).join("");
    try {
      found += read(code, { extractAll: seed % 2 === 0 }).ids.length;
    } catch (error) {
      assert(error instanceof CatalogError, JSON.stringify(code));
    }
  }
  assert(found > 100);
});
