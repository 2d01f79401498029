import { assertEquals } from "@std/assert";
import { errorsOf, places } from "../support/catalogs.ts";
import { readerOf } from "./read.ts";

const read = await readerOf("Shell");

Deno.test("a shell word is joined from its quotes and escapes", () => {
  const code = String.raw`gettext a"b c"'$d'\ e; gettext "\$\"\\\n\
f"; gettext $'\t\101\x42\303\251\u00e9\U0001F600\cA\E\'\q'; gettext "no $x"; gettext no=1`;
  assertEquals(read(code).ids, ["ab c$d e", '$"\\\\nf', "\tABéé😀\x01\x1b'\\q"]);
});

Deno.test("shell commands are found in substitutions, arrays and branches", () => {
  const code = [
    'x="$(gettext "a")" y=`gettext b` z="`gettext \\"c\\"`"',
    "echo `echo \\`gettext d\\`` <(gettext e) ${x:-$(gettext f)} $((1 << 2))",
    'list=("$(gettext g)" $"h"); case $x in a|b) gettext i;; (*) gettext j;; esac',
    'A=1 env B="$x" gettext k; true && 2>&1 gettext >out l | gettext m; echo "${ gettext n; }"',
    "echo gettext no '$(gettext no)' # gettext no",
  ];
  assertEquals(read(code.join("\n")).ids, [..."abcdefghijklmn"]);
});

Deno.test("gettext's options give a context and expand escapes", () => {
  const code = String
    .raw`gettext -c x a; ngettext --context=y -e 'b\n' '\101\c' 2; eval_pgettext z c`;
  assertEquals(read(code).messages.map((one) => [one.msgctxt, one.msgid, one.msgidPlural]), [
    ["x", "a", undefined],
    ["y", "b\n", "A"],
    ["z", "c", undefined],
  ]);
});

Deno.test("shell formats come from the command around a string, or from its text", () => {
  const code = String.raw`eval_gettext a; printf "$(gettext b)" "$(gettext c)"
gettext '$d %s'; gettext 'e\n'; gettext '5% done'`;
  assertEquals(
    read(code).messages.map(({ flags }) => flags.join(" ")),
    ["sh-format", "sh-printf-format", "", "sh-format sh-printf-format", "", ""],
  );
});

Deno.test("a shell comment goes with the next message, until a line of code ends", () => {
  const { messages } = read("# one\\\n# more\n\ngettext \\\n a; gettext b\n# two\nx\ngettext c");
  assertEquals(messages.map((one) => [one.extractedComments, one.references]), [
    [["one# more"], ["a:5"]],
    [[], ["a:5"]],
    [[], ["a:8"]],
  ]);
});

Deno.test("a quote in a here-document hides neither its substitutions nor the code after it", () => {
  const code = [
    "cat <<A <<-'B'; gettext a",
    "it's $(gettext b) and '`gettext c`'",
    "# $(gettext d)",
    "A",
    '\tgettext e; "`',
    "\tB",
    'x="$(cat <<C',
    ":) '",
    'C)"; (( x << 2 )); gettext <<<x f',
  ];
  const { ids, warnings } = read(code.join("\n"));
  assertEquals([ids, warnings], [[..."abcdef"], []]);
});

Deno.test("shell calls that GNU loses are extracted", () => {
  for (
    const code of [
      "if gettext a; then :; fi",
      "if x; then gettext a; fi",
      "x || { gettext a; }",
      'x="$(case $y in b) gettext "a";; esac)"',
      'x="$( (y); gettext "a")"',
      'x=${y:- #}"${y:-"\'"}" z="${y//\'"\'/}"; gettext a',
      "x `# why` y; gettext a",
      "# path\\\ngettext a",
      "echo \\\\\ngettext a",
    ]
  ) {
    const { ids, warnings } = read(code);
    assertEquals([ids, warnings], [["a"], []], code);
  }
});

Deno.test("shell strings that GNU garbles are read as the shell reads them", () => {
  const code = String.raw`gettext "5 $"; gettext "a\'"; gettext 'b\
c'; gettext $'\?'; echo $"d \"e\" $(f "g")"`;
  assertEquals(read(code).ids, ["5 $", "a\\'", "b\\\nc", "?", 'd \\"e\\" $(f "g")']);
});

Deno.test("with every string wanted, shell words are cut as GNU cuts them", () => {
  const { messages } = read("ngettext a b ${c:-d e} <<F\ng=1 'h\nF\ni'", { extractAll: true });
  assertEquals(messages.map(({ msgid }) => msgid), ["ngettext", "a", "b", "e}", "F", "h\nF\ni"]);
  assertEquals(messages[1].msgidPlural, "b");
});

Deno.test("broken and computed shell code is reported with its place", () => {
  const warningsOf = (code: string) => read(code, { warnsOfComputed: true }).warnings;
  assertEquals(warningsOf('gettext "$1"\ngettext "a $b"'), ["2 computed-msgid"]);
  assertEquals(warningsOf("x $'\\ud800'"), ["1:5 invalid-escape"]);
  for (const opening of ['"', "'", "$'", '$"', "`", "$(", "$((", "${", "<<E\n"]) {
    assertEquals(warningsOf(`\nx ${opening}a`), ["2:3 unterminated-string"], opening);
  }
  assertEquals(places(errorsOf(() => read("$(".repeat(2000)))), ["1:2001 too-large"]);
  assertEquals(read('"$('.repeat(1000) + "gettext a").ids, ["a"]);
});
