// deno-lint-ignore-file no-control-regex
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { classifyLines } from "../../lib/color/classify.ts";
import { highlightPo } from "../../lib/color/highlight.ts";

const PO = `msgid ""
msgstr "charset=UTF-8\\n"

# note
#. hint
#: a.c:1 \u2068b c\u2069:2
#, fuzzy, c-format
#| msgid "old"
msgid "one\\t%s"
msgstr ""
"<é> & %d "
"%y"

msgid "two"
msgstr ""

msgid "three"
msgstr "drei"

#~ msgid "gone"
#~ msgstr "weg"
`;

const classesOf = (text) =>
  [...classifyLines(PO)].flat().find((span) => span.text === text)?.classes.join(" ");

/** The control codes that a style sheet gives to a translation's text. */
function codes(css, colorDepth = 16) {
  const text = highlightPo('msgid "a"\nmsgstr "b"\n', { output: "terminal", css, colorDepth });
  return /\x1b\[([\d;]+)m(?:msgstr )?"?b/.exec(text)?.[1];
}

Deno.test("each part has the classes of the gettext manual", () => {
  const expected = {
    "charset=UTF-8": "header msgstr string text",
    "# note": "fuzzy comment translator-comment",
    "#. hint": "fuzzy comment extracted-comment",
    "\u2068b c\u2069:2": "fuzzy comment reference-comment reference",
    "fuzzy": "fuzzy comment flag-comment flag fuzzy-flag",
    "old": "fuzzy comment previous-comment previous string text",
    "\\t": "fuzzy msgid string text escape-sequence",
    "%s": "fuzzy msgid string text format-directive",
    "%d": "fuzzy msgstr string text format-directive",
    "%y": "fuzzy msgstr string text invalid-format-directive",
    "two": "untranslated msgid string text",
    "drei": "translated msgstr string text",
    "weg": "obsolete comment msgstr string text",
  };
  for (const [text, classes] of Object.entries(expected)) assertEquals(classesOf(text), classes);
});

Deno.test("without its colour, the output is the input", async () => {
  const plain = (text) => highlightPo(text, { output: "terminal" }).replace(/\x1b\[[\d;]*m/g, "");
  assertEquals(plain(PO), PO);
  const unit = fc.constantFrom(...'"\\ \n%d#😀', ...PO.split(/(?<=[\n ])/), "domain ");
  await fc.assert(
    fc.property(fc.string({ unit, size: "medium" }), (text) => plain(text) === text),
    {
      seed: 1,
      numRuns: 300,
    },
  );
});

Deno.test("in HTML, all text stays text", () => {
  const html = highlightPo(PO, { output: "html", css: "</STYLE><script>" });
  assert(!/<script|<\/STYLE|[^\n -~]/.test(html));
  const body = html.split("<pre>\n")[1].split("</pre>")[0];
  assertEquals(body.split("<span").length, body.split("</span>").length);
  const text = body.replace(/<[^>]*>/g, "");
  assertStringIncludes(text, "&quot;&lt;&#233;&gt; &amp; %d &quot;\n");
  assertStringIncludes(text, "\n#~ msgid &quot;gone&quot;\n");
});

Deno.test("the more specific rule wins, then the later, and inner classes override outer", () => {
  assertEquals(codes(".msgstr .text { color: red } .text { color: blue }"), "91");
  assertEquals(codes(".text { color: red } .flag, .text { color: blue }"), "94");
  assertEquals(codes(".text { color: red } .translated .msgstr { font-weight: 700 }", 16), "1;91");
  assertEquals(codes(".fuzzy .text, .string .msgstr { color: red }"), undefined);
});

Deno.test("CSS that is not understood is skipped", () => {
  const css = `@import "a;b"; /* .text { color: red } */ @media print { .text { color: red } }
    p > .text { color: red } .text { margin: 0; color: nonsense; font-style: ITALIC !important;
    text-decoration: underline; background-color: navy`;
  assertEquals(codes(css), "3;4;44");
});

Deno.test("colours are fitted to the terminal", () => {
  for (const color of ["#f80", "#FF8800", "rgb(255, 136, 0)", "rgb(100%, 53.3%, 0%)"]) {
    assertEquals(codes(`.text { color: ${color} }`, "true"), "38;2;255;136;0");
  }
  assertEquals(codes(".text { color: darkorange }", 256), "38;5;208");
  assertEquals(codes(".text { color: darkred }", 16), "31");
});
