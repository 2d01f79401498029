import { assertEquals, assertThrows } from "@std/assert";
import {
  checkPo,
  createMessage,
  getHeader,
  type Message,
  parsePo,
  pseudoCatalog,
  type PseudoOptions,
  stringifyPo,
  Translator,
} from "../../mod.ts";
import { entry, header, latin1 } from "../support/catalogs.ts";

function pseudo(msgid: string, fields: Partial<Message> = {}, options?: PseudoOptions): string {
  const messages = [createMessage({ msgid, ...fields })];
  return pseudoCatalog({ messages }, options).messages[1].msgstr[0];
}

const rtl = (word: string) => `\u200f\u202e${word}\u202c\u200f`;

Deno.test("prose is accented, longer and bracketed, and the rest stays whole", () => {
  for (
    const [source, expected] of [
      ["Open", "[Ōōṗēēń]"],
      ["Sync", "[Śŷńĉ ··]"],
      ["開く", "[開く ·]"],
      ["a %s <b>{name}</b>&amp; --all", "[āā %s <b>{name}</b>&amp; --all]"],
      ["\n  a\n\n", "\n  [āā]\n\n"],
      ["## a", "## [āā]"],
      ["a::", "[āā]::"],
      ["<qt>a</qt>", "<qt>[āā]</qt>"],
      ["%s: %d", "%s: %d"],
      ["https://example.org/", "https://example.org/"],
      ["home_title", "[home_title]"],
      ["{n, plural, one {# a} other {# e}}", "[{n, plural, one {# āā} other {# ēē}}]"],
      ["a;e;", "[āā];[ēē];"],
      ["E&xit", "[Ēē&xīīţ]"],
      ["E_xit", "[Ēē_xīīţ]"],
      ["_a_", "[_āā_]"],
    ]
  ) assertEquals(pseudo(source), expected);
  assertEquals(pseudo("~A a", { flags: ["lisp-format"] }), "[~A āā]");
  assertEquals(pseudo("a&amp;e;", { references: ["a.desktop:1"] }), "[āā&amp;ēē];");
});

Deno.test("right to left, each word is turned round, with its accelerator", () => {
  const turned = (text: string) => pseudo(text, {}, { direction: "rtl" });
  assertEquals(turned("E_xit %s now\n"), `${rtl("E_xit")} %s ${rtl("now")}\n`);
  assertEquals(turned("_very_"), `_${rtl("very")}_`);
});

Deno.test("plurals follow the locale's rule, and the result passes the checks", () => {
  const template = parsePo(
    '#, fuzzy, c-format\nmsgid "a"\nmsgid_plural "%d e"\nmsgstr[0] "x"\nmsgstr[1] "y"\n' +
      '#~ msgid "old"\n#~ msgstr "alt"\n',
  );
  const before = structuredClone(template);
  for (
    const [direction, language, one, other] of [
      ["ltr", "en_XA", "[āā]", "[%d ēē]"],
      ["rtl", "ar_XB", rtl("a"), `%d ${rtl("e")}`],
    ] as const
  ) {
    const catalog = pseudoCatalog(template, { direction }), t = Translator.fromCatalog(catalog);
    assertEquals([getHeader(catalog, "Language"), catalog.messages.length], [language, 2]);
    assertEquals([0, 1, 2, 11].map((n) => t.ngettext("a", "%d e", n)), [other, one, other, other]);
    assertEquals(checkPo(stringifyPo(catalog), { file: language + ".po" }), []);
  }
  assertEquals(template, before);
  assertThrows(() => pseudoCatalog(template, { direction: "up" as "ltr" }), RangeError);
});

Deno.test("a key takes its text, and its syntax, from the source language's catalog", () => {
  const source = parsePo(entry("cart.size", "{n, plural, other {# a}}"));
  assertEquals(pseudo("cart.size", {}, { source }), "[{n, plural, other {# āā}}]");
});

Deno.test("a template in another charset gives UTF-8", () => {
  const template = parsePo(latin1(header().replace("UTF-8", "ISO-8859-1") + entry("é a")));
  assertEquals(parsePo(stringifyPo(pseudoCatalog(template))).messages[1].msgstr, ["[é āā]"]);
});
