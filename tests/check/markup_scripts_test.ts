import { checkScripts } from "../../lib/check/markup/scripts.ts";
import { assertCases, type Case } from "../support/findings.ts";

const added = (msgstr: string, offset: number): Case => ["Hi", msgstr, `markup-script@${offset}`];

Deno.test("scripts: an active element is found in any spelling, in a source without markup too", () => {
  assertCases(checkScripts, [
    added("Hallo<script>go()</script>", 5),
    added("<ScRiPt/src=//a.example>", 0),
    added("<iframe\nsrc=x", 0),
    added("<style>*{display:none}", 0),
    added("<object <x data=y>", 0),
    added('<link title=">" rel=stylesheet href=x>', 0),
    added('<meta http-equiv="refresh">', 0),
    ["Use <script>a</script>", "<script>a</script><script>b</script>", "markup-script@18"],
    ["Run <hook>", "<script>go()</script>", "markup-script@0"],
    ["Run <hook>", "<script src=x>", "markup-script@0"],
  ]);
});

Deno.test("scripts: an event attribute is found wherever a browser would see one", () => {
  assertCases(checkScripts, [
    added('<b onclick="go()">Hallo</b>', 3),
    added("<img/src=x/ONERROR = go()>", 11),
    added('<img alt=">"onerror=go()>', 12),
    added('<!-- <a b=" --><img c="<" onerror=go()>', 26),
    added('Hallo" onfocus="go()', 7),
    ['<a onclick="a()">Go</a>', '<a onclick="b()">Los</a>', "markup-script@3"],
    [`<a onclick="a('x')">Go</a>`, `<a onclick="a('//y')">Los</a>`, "markup-script@3"],
  ]);
});

Deno.test("scripts: a script's address is found however it is escaped", () => {
  assertCases(checkScripts, [
    added('<a href="javascript:go()">', 9),
    added("<a href= JaVa\tScript:go()>", 9),
    added("<a href='&#1; &#x6A;ava&Tab;&#0083cript&colon;go()'>", 14),
    added('<a href="data:text/html,x">', 9),
    added("[Hallo](javascript:go())", 8),
    added("`Hallo <vbscript:go>`_", 8),
    ["https://a.example", "javascript:go()", "markup-script@0"],
  ]);
});

Deno.test("scripts: prose, metavariables and the source's own scripts are no fault", () => {
  assertCases(checkScripts, [
    ["Scripts: on", "JavaScript: an (immer)"],
    ["Show it", "Zeige <object> oder <base name>"],
    ["run <hook>", "starte <script>"],
    ["<b>Key</b>: tab", "<b>Touche</b> onglet = suivant"],
    ['"a" unknown: 1', '"a" onbekend = 1'],
    ["Help", '<link href="x">Hilfe</link>'],
    ['Add <meta name="a">', '<META name="a"> einfügen'],
    [`<a onclick="confirm('Sure?')">Go</a>`, `<a onclick="confirm('Sicher?')">Los</a>`],
    ['<a href="javascript:a()">Go</a>', '<a href="javascript:a()">Los</a>'],
  ]);
});
