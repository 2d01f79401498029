import { checkDroppedTags } from "../../lib/check/markup/dropped.ts";
import { checkMarkup } from "../../lib/check/markup/tags.ts";
import { assertCases, LINGUI_HEADER } from "../support/findings.ts";

const LINK = 'Read <a href="x">this</a>';

Deno.test("markup: well-formed changes and lookalikes are no fault", () => {
  assertCases(checkMarkup, [
    ["<b>Late</b> again", "Wieder spät"],
    ["Late again", "<b>Wieder</b><br>spät"],
    ["Open <app>it</app>", "<gui>Es</gui> öffnen"],
    [LINK, `<A title="„a“ > b" href='x' %s>Lies</A>`],
    ["git add <file> <a>", "git add <Datei> <a>"],
    ["<b>Add</b> <file>", "<b>Добавить</b> <файл>"],
    ["<b>Press</b> <CR>", "<b>Drücke</b> <Eingabe>"],
    ["<b>Mail</b> us", "<b>Post</b> an <a@b.de>, wenn a < b"],
    ["<b>Half open", "<b>Halb</i> offen"],
    ["home.title", "<0>Start"],
    ["{n, plural, one {<0>a</0>} other {<1>b</1>}}", "{n, plural, other {<1>b</1>}}"],
  ]);
});

Deno.test("markup: faults are placed", () => {
  assertCases(checkMarkup, [
    ["<b>Late</b> again", "Zu <b>spät", "markup-unbalanced@3"],
    ["<b>Late</b> again", "spät</b>", "markup-unbalanced@4"],
    ["<b>Late</b> again", "<b>spät</ b>", "markup-unbalanced@0"],
    ["<b>Late</b> again", "<b>spät</b", "markup-unbalanced@7"],
    ["<b><i>So</i> late</b>", "<b><i>spät</b></i>", "markup-unbalanced@10"],
    ["See <link>this</link>", "<link>Hier", "markup-unbalanced@0"],
    [LINK, "<a href=„x“>Lies</a>", "markup-attribute@8"],
    [LINK, '<a href="x>Lies</a>', "markup-attribute@8"],
    ["<b>Late</b> again", "<fett>spät</fett>", "markup-tag@0"],
    ["See <link>help</link>", "<رابط>pomoc</رابط>", "markup-tag@0"],
    ["<b>A</b> <b>B</b>", "<b>A</b> <ж>B</ж>", "markup-tag@9"],
    ["<0>Go</0> on", "<0>Los</0><1/>", "markup-tag@10"],
    ["Post on <0/>", "Posten", "markup-tag@0"],
  ]);
});

Deno.test("markup: Lingui's named tags are components", () => {
  assertCases(checkMarkup, [
    ["See <link>this</link>", "Siehe hier", "markup-tag@0"],
    ["See <link>this</link>", "<a>Siehe</a> <link>hier</link>", "markup-tag@0"],
    ["See <b>this</b>", "Siehe hier"],
  ], [LINGUI_HEADER]);
});

Deno.test("markup: nesting has no limit", () => {
  assertCases(checkMarkup, [["<b>a</b> b", "<b>".repeat(50_000) + "</b>".repeat(50_000)]]);
});

Deno.test("markup: a dropped pair, unless another stands in its place", () => {
  assertCases(checkDroppedTags, [
    ["Read the <link>terms</link>.", "Lies die Regeln.", "markup-dropped"],
    ["<b>A</b> or <b>B</b>", "<b>A</b> oder B", "markup-dropped"],
    ["<i>Late</i> again", "Wieder <em>spät</em>"],
    ["{n, plural, one {<b>a</b>} other {<b>b</b>}}", "{n, plural, other {<b>b</b>}}"],
  ]);
});

Deno.test("markup: a translation may start with a lone <qt>", () => {
  assertCases(checkMarkup, [["<b>Page</b>", "<qt><b>Seite</b>"]]);
});
