import { assertEquals } from "@std/assert";
import { createMessage } from "../../lib/catalog/message.ts";
import { checkIcu } from "../../lib/check/icu/check_icu.ts";
import { isIcuCatalog, isIcuMessage } from "../../lib/check/icu/dialect.ts";
import { assertCases, type Case, catalogOf, LINGUI_HEADER } from "../support/findings.ts";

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
    [DAYS, "{n, plural, Versatz:1 other {#}}", "icu-syntax@22"],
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
