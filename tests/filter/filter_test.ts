import { assertEquals, assertRejects } from "@std/assert";
import { curlQuotes } from "../../lib/filter/quotes.ts";
import { serbianToLatin } from "../../lib/filter/serbian.ts";
import { filterBytes, filterText } from "../../lib/filter/translations.ts";
import { CatalogError, parsePo } from "../../mod.ts";
import { entry, header, latin1, utf8 } from "../support/catalogs.ts";

Deno.test("pairs of quotes become typographic, and apostrophes stay", () => {
  assertEquals(
    curlQuotes(`"a" \`b' it's 'c' "" ('d') 'e'`, false),
    `“a” ‘b’ it's ‘c’ "" ('d') ‘e’`,
  );
  assertEquals(curlQuotes('say "a"', true), "say “\x1b[1ma\x1b[0m”");
});

Deno.test("Serbian's double letters take their case from their neighbours", () => {
  assertEquals(
    serbianToLatin("Љубав ЉУБАВ КОЊ џеп Ђорђе ы %s"),
    "Ljubav LJUBAV KONJ džep Đorđe ы %s",
  );
});

const LATIN = parsePo(latin1(header("ISO-8859-1") + entry("summer", "été")));
const translations = (messages) => messages.map(({ msgstr }) => msgstr[0]);
const UTF8_HEADER = "Content-Type: text/plain; charset=UTF-8\n";

Deno.test("a built-in filter gets Unicode, and may spare the header", () => {
  assertEquals(translations(filterText(LATIN, (text) => text.toUpperCase(), true)), [
    UTF8_HEADER,
    "ÉTÉ",
  ]);
});

Deno.test("a filter's bytes are read in the charset of the filtered header", async () => {
  const recode = ({ bytes }) =>
    Promise.resolve(utf8(String.fromCharCode(...bytes, 0).replace("ISO-8859-1", "UTF-8")));
  assertEquals(translations(await filterBytes(LATIN, recode, false)), [UTF8_HEADER, "été"]);
});

Deno.test("a filter that cuts a character in two is an error at that message", async () => {
  const catalog = parsePo(header() + entry("summer", "été"), { file: "fr.po" });
  const cut = ({ bytes }) => Promise.resolve(bytes.subarray(1));
  await assertRejects(
    () => filterBytes(catalog, cut, true),
    CatalogError,
    "fr.po:5: the filter gave",
  );
});
