import { assertEquals, assertRejects } from "@std/assert";
import { findCharset } from "../../lib/charset/registry.ts";
import { encodeUtf16 } from "../../lib/charset/utf16.ts";
import { readReturned } from "../../lib/exchange/formats.ts";
import { CatalogError } from "../../mod.ts";
import { utf8 } from "../support/catalogs.ts";
import { assertRoundTrips } from "../support/round_trip.ts";
import { fillCsv } from "../support/spreadsheets.ts";

for (const separator of [",", ";", "\t"]) {
  Deno.test(`CSV with ${JSON.stringify(separator)}: each translation comes back into its entry`, () =>
    assertRoundTrips("xlsx", fillCsv(separator)));
}

const ID = "m00000aaaaaaaaaa";
const read = (text: string | Uint8Array) =>
  readReturned(typeof text === "string" ? utf8(text) : text, "a.csv");
const brief = async (text: string | Uint8Array) =>
  (await read(text)).map(({ line, translation, fault }) =>
    `${line} ${fault?.split(";")[0] ?? translation}`
  );
const translations = async (...rows: string[]) =>
  (await brief(["Source,Translation", ...rows].join("\n"))).map((one) => one.replace(/^\d+ /, ""));

Deno.test("any separator, line end and Unicode encoding is read", async () => {
  for (const separator of [",", ";", "\t", "|", ", "]) {
    for (const end of ["\n", "\r\n", "\r"]) {
      const text = ['Job, 7; "a"', "", "translation~SOURCE", '"Ö,;\n""a"""~Open', 'a "b"~c']
        .join(end).replaceAll("~", separator);
      const marked = "\ufeff" + text;
      for (const one of [text, marked, encodeUtf16(marked, false), encodeUtf16(text, true)]) {
        assertEquals(await brief(one), ['4 Ö,;\n"a"', '5 a "b"']);
      }
    }
  }
  assertEquals(await brief("sep=^\r\nSource^Translation\r\na^b,c"), ["2 b,c"]);
  assertEquals(await brief('Source, Translation\na, b\nc,"d, e"'), ["2 b", "3 d, e"]);
  assertEquals(await brief("Source,Translation\na, b"), ["2  b"]);
});

Deno.test("a code fence in a cell does not make the file JSON", async () => {
  assertEquals(await translations('a,"b\n```json\n{"'), ["b\n```json\n{"]);
});

Deno.test("a row that someone added has the others' language, and a note is no row", async () => {
  const forms = await read(`Source,Translation,Language,ID\na,b,de ,${ID}\nc,d,,\nThanks`);
  assertEquals(forms.map(({ language }) => language), ["de", "de"]);
});

Deno.test("guards come off, and apostrophes that are text stay", async () => {
  assertEquals(
    await translations("a,'=SUM", "a,'- b", "a,'007", 'a,="007"', 'a,"=""b""""c"""'),
    ["=SUM", "- b", "007", "007", 'b"c'],
  );
  const kept = ["'s Avonds", "'90", "'-' fehlt", "'--all' fehlt"];
  assertEquals(await translations(...kept.map((text) => "a," + text)), kept);
  assertEquals(await translations("=a,'=b"), ["'=b"]);
  assertEquals(await brief("'Source,'Translation\n'a,'b"), ["2 b"]);
});

Deno.test("a cell that a spreadsheet has changed is named", async () => {
  assertEquals(
    await translations("-a,#NAME?", "True,TRUE", "TRUE,TRUE", "a,1.2E+15", "#N/A,#N/A!"),
    [
      "its Translation cell has become an error",
      "its Translation cell has become a boolean",
      "TRUE",
      "its Translation cell has become a number",
      "its Source cell has become an error",
    ],
  );
  assertEquals(await translations("#N/A,#N/A"), ["its Translation cell has become an error"]);
});

Deno.test("a row whose cells have slipped is named, and the others are read", async () => {
  const text = `Source,Translation,ID\na,b,c,${ID}\na,"b" c,${ID}\na,b,${ID},,\na,cut sh`;
  assertEquals(await brief(text), [
    "2 its row has more cells than the header",
    "3 its row has a stray quote",
    "4 b",
    "5 its row breaks off before the ID",
  ]);
  assertEquals((await read(text))[0].id, ID);
  await assertRejects(() => read('Source,Translation\na,"b'), CatalogError, "a.csv:2: a quote");
  await assertRejects(() => read("a,b\nc,d"), CatalogError, "no row has the headings");
});

const inPage = (page: string, language: string, row: string) =>
  findCharset(page)!.encode(`Source;Translation;Language\n${row};${language}`);

Deno.test("a code page is read where the language's letters prove it", async () => {
  assertEquals(await brief(inPage("CP1252", "de_AT", "Open?;„Öffnen“?")), ["2 „Öffnen“?"]);
  assertEquals(await brief(inPage("CP1250", "pl", "a;Zażółć gęślą")), ["2 Zażółć gęślą"]);
  const unproved = [
    inPage("CP1252", "", "a;Öffnen"),
    inPage("CP1251", "ru", "a;Открыть"),
    inPage("CP850", "de", "a;Größe"),
    inPage("CP850", "fr", "a;café à"),
    inPage("ISO-8859-2", "pl", "a;gęślą"),
    inPage("CP1252", "pl", "a;Zazólc"),
    // The Mac's ellipsis.
    inPage("CP1252", "fr", "a;OuvrirÉ"),
  ];
  for (const bytes of unproved) await assertRejects(() => read(bytes), CatalogError, "code page");
});

Deno.test("characters that a code page has lost are named", async () => {
  const lost = 'it has "?" where a code page may have lost a character';
  assertEquals(await brief(inPage("CP1252", "de", "Next ?;Nächste ?")), ["2 " + lost]);
  assertEquals(await translations("a,????", "a,Za?o", "a?b,c?d", "a,b?"), [
    lost,
    lost,
    "c?d",
    "b?",
  ]);
  assertEquals(await translations("a,Wäs??"), ["Wäs??"]);
});
