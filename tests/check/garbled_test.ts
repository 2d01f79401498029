import { assertEquals, assertStringIncludes } from "@std/assert";
import { findCharset } from "../../lib/charset/registry.ts";
import { checkGarbled } from "../../lib/check/text/garbled.ts";
import { checkPo } from "../../mod.ts";
import { entry, header, latin1, places, utf8 } from "../support/catalogs.ts";
import { assertCases, type Case, findingsOf } from "../support/findings.ts";

const misread = (text: string, charset: string) => findCharset(charset)!.decode(utf8(text));
const messageOf = (msgstr: string) =>
  findingsOf(checkGarbled, { msgid: "Open", msgstr: [msgstr] })[0].message;

Deno.test("a replacement character is reported unless the source has one", () => {
  assertCases(checkGarbled, [
    ["Books", "B\ufffdcher", "garbled-text@1"],
    ["Shows \ufffd", "Zeigt \ufffd"],
  ]);
});

Deno.test("UTF-8 that was encoded twice is found, through each code page", () => {
  const samples: [text: string, charset: string, offset: number][] = [
    ["überfällig", "ISO-8859-1", 0],
    ["Öffnen", "ISO-8859-1", 0],
    ["Öffnen", "CP1252", 0],
    ["aller à la", "CP1252", 6],
    ["CAFÉ", "CP1252", 3],
    ["Şifre", "CP1252", 0],
    ["są", "CP1252", 1],
    ["l’eau", "CP1252", 1],
    ["是", "CP1252", 0],
    ["да", "CP1252", 0],
    ["ok 😀", "CP1252", 3],
    ["Zavřít", "CP1250", 3],
    ["Привет", "CP1251", 0],
  ];
  assertCases(
    checkGarbled,
    samples.map(([text, charset, at]): Case => ["x", misread(text, charset), `garbled-text@${at}`]),
  );
  assertStringIncludes(messageOf("Ã¼ber"), 'where "ü" was meant');
  assertStringIncludes(messageOf("OuvrirÂ\xa0:"), "no-break space");
});

Deno.test("sound text that happens to be valid UTF-8 in a code page is passed", () => {
  const sound = "„groß“|«\xa0créé\xa0»|CAFÉ…|”KYLLÄ”|“IRMÃ”|“Ã”|Å–A|nejnižší|Úžasný|DĹŽKA|СіРі|NÃO";
  assertCases(checkGarbled, sound.split("|").map((text): Case => ["x", text]));
  assertCases(checkGarbled, [["Mends Ã¼", "Repariert Ã¼"]]);
});

Deno.test("a control character that the source lacks is named", () => {
  assertCases(checkGarbled, [
    ["C:\\path", "C:\ruta", "control-character@2"],
    ["Open", "\x7fAuf", "control-character@0"],
    ["it's", "c\x92est", "control-character@1"],
    ["Escape", "\x1bsc", "control-character@0"],
    ["Bell\x07", "\x07Glocke"],
    ["a b c", "a\tb\nc"],
    ["a\nb", "a\r\nb"],
    ["'a'", "‘\x1b[1ma\x1b[0m’"],
  ]);
  assertStringIncludes(messageOf("\x07"), "U+0007 (a control character)");
});

Deno.test("only blanks are a fault, but not for a separator or a small word", () => {
  assertCases(checkGarbled, [
    ["Opening hours", " ", "blank-translation@0"],
    ["OK", "\xa0\u200b", "blank-translation@0"],
    [",", "\xa0"],
    [" of ", " "],
    ["  ", " "],
  ]);
});

Deno.test("each plural form is looked at, and an empty one is left to its own check", () => {
  const fields = { msgid: "book", msgidPlural: "books", msgstr: ["Buch", "", "B\ufffdcher"] };
  assertEquals(findingsOf(checkGarbled, fields).map(({ form }) => form), [2]);
});

Deno.test("UTF-8 under a one-byte charset is reported once, at the header", () => {
  const entries = entry("a", "Öl") + entry("b", "über");
  for (const charset of ["ISO-8859-1", "ISO-8859-2", "KOI8-R"]) {
    assertEquals(places(checkPo(utf8(header(charset) + entries))), ["2:9 charset-mismatch"]);
  }
  assertEquals(checkPo(latin1(header("ISO-8859-1") + entries)), []);
  assertEquals(checkPo(header("ISO-8859-1") + entries), []);
  assertEquals(checkPo(utf8(header("GBK") + entry("a", "über"))), []);
});

Deno.test("a little UTF-8 in a Latin-1 file is reported at its entry", () => {
  const text = header("ISO-8859-1") + entry("a", "Öl") + entry("b", "Ã¼ber");
  assertEquals(places(checkPo(latin1(text))), ["8:9 garbled-text"]);
});
