import { assert, assertEquals } from "@std/assert";
import { createMessage } from "../../../lib/catalog/message.ts";
import { resolveCharset } from "../../../lib/charset/catalog_charset.ts";
import { traitsOf } from "../../../lib/syntax/po/wrap/unicode/traits.ts";
import { BreakRules } from "../../../lib/syntax/po/wrap/rules.ts";
import { obviousBreak } from "../../../lib/syntax/po/wrap/shortcuts.ts";
import { EntryWriter } from "../../../lib/syntax/po/write/entry.ts";

/** The written msgstr, with ¦ for each line break. */
function wrap(text, { charset = "UTF-8", flags = [], ...options } = {}) {
  const message = createMessage({ msgid: "", msgstr: [text], flags });
  const entry = new EntryWriter(resolveCharset(charset), options).write(message);
  return entry.split('\nmsgstr "')[1].slice(0, -2).replaceAll('"\n"', "¦");
}

/** Each example shows every place where GNU gettext 1.0 permits a break. */
function assertBreaks(examples, options = {}) {
  for (const example of examples) {
    const text = example.replaceAll("¦", "").replace(
      /\\(.)/g,
      (escape) => JSON.parse(`"${escape}"`),
    );
    assertEquals(wrap(text, { width: -1, ...options }), "¦" + example);
  }
}

Deno.test("a string stays on the keyword's line if it fits or cannot break", () => {
  assertEquals(wrap("aaaa bbbbbb", { width: 20 }), "aaaa bbbbbb");
  assertEquals(wrap("aaaa bbbbbbb", { width: 20 }), "¦aaaa bbbbbbb");
  assertEquals(wrap("a".repeat(90)), "a".repeat(90));
});

Deno.test("lines fill greedily, and their trailing spaces count", () => {
  assertEquals(wrap("aaaaaaaa bbbbbbbb cc", { width: 20 }), "¦aaaaaaaa bbbbbbbb ¦cc");
  assertEquals(wrap("aaaaaaaa bbbbbbbbb cc", { width: 20 }), "¦aaaaaaaa ¦bbbbbbbbb cc");
});

Deno.test("without wrapping, only newlines break", () => {
  const words = "word ".repeat(30);
  for (const options of [{ wrap: false }, { width: Infinity }, { flags: ["no-wrap"] }]) {
    assertEquals(wrap(words + "\n", options), words + "\\n");
    assertEquals(wrap(words + "\n\nb", options), `¦${words}\\n¦\\n¦b`);
  }
});

Deno.test("punctuation breaks as UAX #14 says", () => {
  assertBreaks([
    "a.b,c)d{e",
    "a-1/2",
    "a :",
    "« a",
    "a-¦b/¦c|¦d!¦e}¦f",
    "%¦%",
    "x ¦-b ¦--¦b",
    "$(1)",
  ]);
});

Deno.test("other scripts break as UAX #14 says", () => {
  assertBreaks([
    "漢¦字。¦「かっ」",
    "한¦글",
    "ภาษาไทย",
    "🇩🇪¦🇫🇷¦🇮🇹",
    "👍🏽¦👩\u200d💻",
    "a\u200b¦b\xa0c",
    "漢¦“字”¦漢",
  ]);
});

Deno.test("GNU's departures from UAX #14 are kept", () => {
  assertBreaks([" a ¦b", "a.¦<b", "( ¦.5", "( \u0301 a", "🇩\u0301¦🇪", "1\u0e31¦1", "a \u2028b"]);
});

Deno.test("escape sequences and a final newline are never split off", () => {
  assertBreaks(["\\\\¦\\\\", "a ¦b \\n", "a\\tb"]);
});

Deno.test("directives stay whole up to the first invalid one", () => {
  assertBreaks(["a% d ¦%% ¦%-d", '\\"%I d\\n¦% d', "%y ¦% ¦d"], { flags: ["c-format"] });
  assertBreaks(["%(a b)s ¦c"], { flags: ["python-format"] });
});

Deno.test("width is counted in columns", () => {
  assertEquals(wrap("漢".repeat(10), { width: 20 }), `¦${"漢".repeat(9)}¦漢`);
  assertEquals(wrap("e\u0301".repeat(9) + " a", { width: 20 }), "e\u0301".repeat(9) + " a");
});

Deno.test("Cyrillic is two columns wide in a legacy CJK charset", () => {
  assertEquals(wrap("жжжжж жжжжж", { width: 20 }), "жжжжж жжжжж");
  assertEquals(wrap("жжжжж жжжжж", { width: 20, charset: "EUC-JP" }), "¦жжжжж ¦жжжжж");
});

Deno.test("in an unknown charset a line may break after any non-ASCII byte", () => {
  assertBreaks(["a\udce9¦b"], { charset: "UNKNOWN" });
});

Deno.test("the shortcuts agree with the rules", () => {
  const ascii = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));
  const chars = [...ascii, ..."é×÷ɏж漢«\u0301\u200b"];
  for (const a of chars) {
    for (const b of chars) {
      for (const start of [a, a + " ", "1" + a, " " + a]) {
        const text = start + b + "1", obvious = obviousBreak(text, start.length);
        if (obvious === undefined) continue;
        assert(obvious === new BreakRules(text, traitsOf).allowsBreak(start.length), text);
      }
    }
  }
});

Deno.test("long runs of any kind take linear time", () => {
  const runs = [
    "a",
    "a ",
    " ",
    "\\",
    "\n",
    "漢",
    "🇩",
    "\u0301",
    " \u0301",
    "/",
    ".",
    "% d",
    "\u2028",
  ];
  for (const run of runs) {
    const text = "(1".slice(0, run === " \u0301" ? 1 : 2) + run.repeat(100_000),
      start = performance.now();
    assert(wrap(text, { flags: ["c-format"] }).length >= text.length);
    assert(performance.now() - start < 5000, run);
  }
});
