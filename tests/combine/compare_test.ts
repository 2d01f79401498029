import { assertEquals, assertStringIncludes } from "@std/assert";
import { compareCatalogs } from "../../lib/combine/compare.ts";
import { parsePo } from "../../mod.ts";
import { entry, header, latin1, places } from "../support/catalogs.ts";

const compare = (catalog, template, options = {}) =>
  compareCatalogs(parsePo(catalog, { file: "de.po" }), parsePo(template), options);

Deno.test("unfinished and missing messages are errors, and spare ones are warnings", () => {
  const catalog = entry("a", "x", "fuzzy") + entry("b") + entry("c", "x");
  const template = entry("a") + entry("b") + entry("d");
  const found = compare(catalog, template);
  assertEquals(places(found), [
    "3 fuzzy-message",
    "6 untranslated-message",
    "8 missing-message",
    "9 unused-message",
  ]);
  assertEquals(found.map(({ severity }) => severity), ["error", "error", "error", "warning"]);
  assertEquals(
    places(compare(catalog, template, { acceptFuzzy: true, acceptUntranslated: true })),
    ["8 missing-message", "9 unused-message"],
  );
});

Deno.test("the error for a missing message names a similar one", () => {
  const catalog = entry("Open file", "x"), template = entry("Open a file");
  assertStringIncludes(compare(catalog, template)[0].hint, '"Open file" at de.po:2');
  assertEquals(compare(catalog, template, { suggest: false })[0].hint, "add it with msgmerge");
});

Deno.test("obsolete messages count on neither side", () => {
  const obsolete = '#~ msgid "a"\n#~ msgstr "x"\n';
  assertEquals(places(compare(obsolete, entry("a"))), ["2 missing-message"]);
  assertEquals(compare("", obsolete), []);
});

Deno.test("keys match as text for a UTF-8 template, and otherwise as bytes", () => {
  const legacy = latin1(header("ISO-8859-1") + entry("é", "x")),
    modern = header() + entry("é", "x");
  assertEquals(compare(legacy, modern), []);
  assertEquals(places(compare(modern, legacy, { suggest: false })), [
    "5 missing-message",
    "5 unused-message",
  ]);
});

Deno.test("multiDomain applies the template to each domain", () => {
  const catalog = 'domain "d"\n' + entry("a", "x");
  assertEquals(compare(catalog, entry("a"), { multiDomain: true }), []);
  assertEquals(places(compare(catalog, entry("a"))), ["2 missing-message", "3 unused-message"]);
});
