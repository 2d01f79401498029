import { assertEquals } from "@std/assert";
import { createMessage } from "../../lib/catalog/message.ts";
import { checkMessages } from "../../lib/check/check_messages.ts";
import type { CheckSettings } from "../../lib/check/options.ts";

type Pair = [msgid: string, msgstr: string];

function check(name: string, pairs: Pair[], declared = "", more: Partial<CheckSettings> = {}) {
  const messages = [["", `Language: ${declared}\n`], ...pairs]
    .map(([msgid, text]) => createMessage({ msgid, msgstr: [text] }));
  return checkMessages(messages, { purpose: "full", pathLanguage: name, ...more });
}

const codes = (...given: Parameters<typeof check>) => check(...given).map(({ code }) => code);

/** Without a translation, each is a copy of its source. */
const many = (count: number, msgid: string, msgstr = msgid) =>
  Array.from({ length: count }, (_, n): Pair => [`${msgid} ${n}`, `${msgstr} ${n}`]);

Deno.test("a name that no program looks for is reported with the likely one", () => {
  const rows = `jp=ja cz=cs dk=da gr=el ua=uk cn=zh_CN cz_CZ=cs_CZ sp_ES=es_ES ge=de=de jp=ja=jp
    jp=ja=en pt_br=pt_BR en_UK=en_GB ja_JA=ja_JP uk_UK=uk_UA`;
  for (const [name, right, declared] of rows.split(/\s+/).map((row) => row.split("="))) {
    const meant = check(name, [], declared).map(({ message }) => /"(\w+)" is prob/.exec(message));
    assertEquals(meant.map((match) => match?.[1]), [right], name);
  }
});

Deno.test("the names of frameworks, variants and pseudo-locales are passed", () => {
  const names = `de pt_BR pt-BR pt-br zh_Hans sr@latin en@quot ca@valencia en_XA ar_XB de_QQ es_419
    de_DE_formal de_LU iw sh io ltg eo_EO en_EN xx x-test`;
  for (const name of names.split(/\s+/)) assertEquals(codes(name, []), [], name);
  assertEquals(codes("xx", [], "de"), []);
});

Deno.test("small letters are left to catalog-misnamed, where that has run or is off", () => {
  assertEquals(codes("pt_br", [], "", { isSpellingChecked: true }), []);
  assertEquals(codes("pt_br", [], "", { levels: { "catalog-misnamed": "off" } }), []);
});

Deno.test("a catalog in another script than its language's is reported once", () => {
  const rows: [string, Pair[], string?][] = [
    ["es", many(1, "Library", "图书馆")],
    ["es", many(1, "Library", "图书馆"), "zh_CN"],
    ["es", many(500, "Open PDF", "PDF 打开")],
    ["el", many(3, "Open", "Открыть")],
    ["sr@latin", many(3, "Open", "Отвори")],
    ["zh_CN", many(3, "File", "ファイル")],
    ["ko", many(3, "Library", "图书馆")],
    ["ru", many(10, "Open", "Abrir")],
    ["de", [...many(9, "Open", "Открыть"), ["Close", "Schließen"]]],
  ];
  for (const row of rows) assertEquals(codes(...row), ["language-mismatch"], row[0]);
});

Deno.test("names, units, mixed catalogs and languages with two scripts are passed", () => {
  const rows: [string, Pair[]][] = [
    ["ru", many(9, "Megabytes", "MiB")],
    ["ru", many(20, "Git:", "GIT :")],
    ["de", many(3, "Русский", "Русский")],
    ["de", many(3, "Ohm", "Ω")],
    ["de", [...many(8, "Russian", "Русский"), ...many(2, "Close", "Schließen")]],
    ["ja", many(20, "Library", "図書館")],
    ["sr", many(20, "Open", "Otvori")],
    ["uz", many(20, "Open", "Очиш")],
    ["ru@translit", many(20, "Open", "Otkryt")],
    ["ar_XB", many(20, "Open", "nepO")],
    ["de_Qaaa", many(20, "Open", "Открыть")],
  ];
  for (const row of rows) assertEquals(codes(...row), [], row[0]);
});

const COPIES = (count: number) => many(count, "Pay the fee");
const TRANSLATED = (count: number) => many(count, "Return books", "Rendre");

Deno.test("a catalog that is nearly all copies of its source is reported", () => {
  assertEquals(codes("fr", COPIES(5)), ["source-copied"]);
  assertEquals(codes("fr", [...TRANSLATED(2), ...COPIES(18)]), ["source-copied"]);
  assertEquals(codes("fr", [...TRANSLATED(3), ...COPIES(17), ...many(30, "A")]), []);
  assertEquals(codes("fr", COPIES(4)), []);
  assertEquals(codes("fr", many(20, "The Hague")), []);
});

Deno.test("copies are right in English, and in the language of the msgids", () => {
  for (const name of ["en", "en_GB", "en@quot", "x-test"]) assertEquals(codes(name, COPIES(9)), []);
  assertEquals(codes("fr_CA", COPIES(9), "", { sourceLanguage: "fr" }), []);
  const french = [...many(10, "Rendre les livres"), ...COPIES(1)];
  assertEquals(codes("fr", french), []);
  assertEquals(codes("de", french, "", { sourceLanguage: "fr" }), ["source-copied"]);
});
