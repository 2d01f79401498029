import { assertEquals, assertMatch } from "@std/assert";
import { createMessage } from "../../lib/catalog/message.ts";
import { checkIcu } from "../../lib/check/icu/check_icu.ts";
import { isIcuCatalog, isIcuMessage } from "../../lib/check/icu/dialect.ts";
import {
  assertCases,
  type Case,
  catalogOf,
  findingsOf,
  LINGUI_HEADER,
} from "../support/findings.ts";

const DAYS = "{n, plural, one {# day} other {# days}}";
const ROLE = "{who, select, staff {Desk} other {Hall}}";
const ICU_ENTRY = createMessage({ msgid: DAYS });

const assertIcu = (cases: Case[]) => assertCases(checkIcu, cases, [ICU_ENTRY]);
const assertLingui = (cases: Case[]) => assertCases(checkIcu, cases, [LINGUI_HEADER]);

Deno.test("ICU: what a translator may do is no fault", () => {
  assertIcu([
    [DAYS, "{n, plural, offset:1 =0 {nic} one {den} few {# dny} other {# dní}}"],
    [DAYS, "{n}日"],
    ["{n} days", "{n,plural,one{# Tag}other{# Tage}}"],
    [ROLE, "{who, select, other {Saal}}"],
    [ROLE, "Saal"],
    ["{n, plural, one {{0} day} other {{1} days}}", "{n, plural, other {{1}日}}"],
    ["{n, plural, one {{0} day} other {{1} days}}", "{0}日"],
    ["On {d, date, short}", "Am {d, date, d. 'de' MMMM}"],
    ["Type '{' for {x}", "C'est '{' pour l''{x}"],
    ["{a, select, x {X}}", "{a, select, x {Y}}"],
  ]);
});

Deno.test("ICU: faults of syntax, keywords and arguments are placed", () => {
  assertIcu([
    [DAYS, "{n, plural, one {# Tag} other {# Tage}", "icu-syntax@0"],
    [DAYS, "{n, plural, other {# Tage}}}", "icu-syntax@27"],
    [DAYS, "{n, plural, one {# Tag}}", "icu-syntax@1"],
    [DAYS, "{n, plural, Versatz:1 other {#}}", "icu-syntax@19"],
    [DAYS, "{n，plural，other {#}}", "icu-syntax@16"],
    [DAYS, "{n, Mehrzahl, other {#}}", "icu-keyword@4"],
    [DAYS, "{n, plural, eins {#} other {#}}", "icu-keyword@12"],
    [ROLE, "{who, select, Personal {Theke} other {Saal}}", "icu-keyword@14"],
    ["{n, number}", "{n, Zahl}", "icu-keyword@4"],
    [DAYS, "{zahl, plural, other {#}}", "icu-argument@1"],
    [DAYS, "Tage", "icu-argument@0"],
    ["Hi {name}", "Hallo", "icu-argument@0"],
  ]);
});

Deno.test("ICU: an apostrophe that nothing ends quotes the rest, but not in Lingui", () => {
  assertIcu([["the {x}", "l'{x}", "icu-syntax@1"], ["a.key", "l'{x}", "icu-syntax@1"]]);
  assertLingui([["the {x}", "l'{x}"], ["the {x} of {y}", "l'{x} d'{y}", "icu-syntax@1"]]);
});

Deno.test("ICU: to FormatJS, an apostrophe quotes a tag too", () => {
  const cases: Case[] = [
    ["the <b>{x}</b>", "l'<b>{x}</b>", "icu-syntax@1"],
    ["the <b>app</b>", "l'<b>appli</b>", "icu-syntax@1"],
    ["the <b>app</b> of {x}", "{x} : l'<b>appli</b> d'ici", "icu-syntax@7"],
  ];
  assertIcu([...cases, ["{x} under 3", "{x} '<' 3"]]);
  assertLingui(cases.map(([source, text]) => [source, text]));
});

Deno.test("ICU: FormatJS's tags count unless a source shows that they are off", () => {
  const cases: Case[] = [
    ["Hi {x}", "Hallo<br>{x}", "icu-syntax@5"],
    ["<a>Hi</a>", '<a id="b">Hallo</a>', "icu-syntax@0"],
    ["<b>{n}</b>", "<b>{n, plural, other {#</b>}}", "icu-syntax@23"],
  ];
  assertIcu(cases);
  const html = createMessage({ msgid: '<a href="/">Home</a>' });
  assertCases(checkIcu, cases.map(([source, text]) => [source, text]), [ICU_ENTRY, html]);
});

Deno.test("ICU: a tag that is never closed is left to the check of markup", () => {
  assertIcu([["<b>{x}</b>", "<b>{x}"]]);
});

Deno.test("ICU: each dialect has its own spaces, and one that cannot be seen is named", () => {
  const spaced = "{n,\u00a0plural, other {#}}", marked = "{n\u200f}";
  assertIcu([[DAYS, spaced, "icu-syntax@3"], [DAYS, marked, "icu-argument@1"]]);
  assertLingui([[DAYS, spaced], [DAYS, marked, "icu-syntax@2"]]);
  const messageOf = (text: string) =>
    findingsOf(checkIcu, { msgid: DAYS, msgstr: [text] })[0].message;
  assertMatch(messageOf(spaced), /U\+00A0 \(no-break space\)/);
  assertMatch(messageOf(marked), /U\+200F \(right-to-left mark\)/);
});

Deno.test("ICU: both dialects mind repeated keys, translated styles and ICU's other types", () => {
  for (const assertDialect of [assertIcu, assertLingui]) {
    assertDialect([
      [DAYS, "{n, plural, one {a} one {b} other {#}}", "icu-keyword@20"],
      ["{n, number, percent}", "{n, number, pourcent}", "icu-keyword@12"],
      ["{n, number, ::percent}", "{n, number, ::pourcent}", "icu-keyword@12"],
      ["{d, date, short}", "{d, date, kurz}", "icu-keyword@10"],
      ["{d, date, ::yMd}", "{d, date, ::YMD}", "icu-keyword@10"],
      ["{n}", "{n, spellout}", "icu-keyword@4"],
      ["{n, number, money} {n, spellout}", "{n, spellout} {n, number, money}"],
      ["{d, date, short}", "{d, date, long} {d, date, yyyy} {d, date, ::yMMMd}"],
      ["a.key", "{n, number, money}"],
    ]);
  }
});

Deno.test("ICU: a bare brace is text, unless it doubles that of an argument", () => {
  for (const assertDialect of [assertIcu, assertLingui]) {
    assertDialect([
      ["Bye {x}", "Salut {x} :}"],
      ["Bye {x}", "Salut {x}}", "icu-syntax@9"],
      ["'{'{x}}", "'{'{x}}"],
      ["'{'{x}'}'", "'{'{x}}"],
    ]);
  }
  assertLingui([["Bye {x}", "Salut {x} :{"], ["Bye {x}", "Salut {{x}", "icu-syntax@6"]]);
});

Deno.test("ICU: under a key, only the translation's own syntax counts", () => {
  assertIcu([
    ["home.title", "Hallo {name}"],
    ["home.role", ROLE],
    ["home.days", "{n, plural, eins {#} other {#}}", "icu-keyword@12"],
    ["home.title", "Hallo {name", "icu-syntax@6"],
  ]);
});

Deno.test("ICU: other syntaxes are left to other checks", () => {
  const isIcu = (msgid: string, inIcuCatalog: boolean, ...flags: string[]) =>
    isIcuMessage(
      createMessage({ msgid, msgstr: [msgid], flags }),
      catalogOf(inIcuCatalog ? [ICU_ENTRY] : []),
    );
  assertEquals([isIcu(DAYS, false), isIcu("Hi {x}", true)], [true, true]);
  assertEquals(
    [isIcu("Hi {x}", false), isIcu("Hi {{x}}", true), isIcu("Hi {x}", true, "python-brace-format")],
    [false, false, false],
  );
  const catalog = (msgid: string, text: string) =>
    catalogOf([createMessage({ msgid, msgstr: [text] })]);
  assertEquals(
    [catalog("", "X-Generator: @lingui/cli\n"), catalog("a.b", DAYS), catalog("{x}", "{x}")]
      .map(isIcuCatalog),
    [true, true, false],
  );
});

Deno.test("ICU: nesting has no limit", () => {
  const opened = "{n, plural, other {".repeat(50_000) + "#";
  assertIcu([
    [DAYS, opened + "}}".repeat(50_000)],
    [DAYS, opened, `icu-syntax@${opened.length - 2}`],
  ]);
});
