import { assertEquals } from "@std/assert";
import { check, type Diagnostic, encodePo, parsePo, parseProperties } from "../../../mod.ts";
import { entry, header, latin1, places, utf8 } from "../../support/catalogs.ts";
import { SAVED_FORMS } from "../../support/saved_forms.ts";

for (const [name, saved, clean] of SAVED_FORMS) {
  Deno.test(`a file with ${name} reads as the clean file`, () => {
    assertEquals(encodePo(parsePo(saved)), encodePo(parsePo(clean)));
  });
}

Deno.test("ISO-8859-16 is read", () => {
  assertEquals(parsePo(latin1(header("ISO-8859-16") + entry("a", "\xaa"))).messages[1].msgstr, [
    "Ș",
  ]);
});

Deno.test("a file without a header is UTF-8, with a warning, and fails the header check", () => {
  const warnings: Diagnostic[] = [];
  const catalog = parsePo(utf8(entry("a", "é")), {
    onWarning: (warning) => warnings.push(warning),
  });
  assertEquals(catalog.messages[0].msgstr, ["é"]);
  assertEquals(warnings.map(({ code }) => code), ["missing-charset"]);
  assertEquals(check(catalog).map(({ code }) => code), ["header-missing"]);
});

Deno.test("a byte order mark overrules a charset that cannot hold the text", () => {
  const saved = utf8("\ufeff" + header("ISO-8859-1") + entry("a", "中"));
  assertEquals(encodePo(parsePo(saved)), encodePo(parsePo(header() + entry("a", "中"))));
});

Deno.test("a stray byte in a comment is kept, and one in a .properties file pointed out", () => {
  const warnings: Diagnostic[] = [], onWarning = (warning: Diagnostic) => warnings.push(warning);
  const po = latin1("# Gu\xeb\n" + header().slice(0, -1));
  assertEquals(encodePo(parsePo(po, { onWarning })), po);
  parseProperties(latin1("a=\xc3\xa9\nb=\xe9\n"), { onWarning });
  assertEquals(places(warnings), ["1:5 invalid-bytes", "2:3 invalid-bytes"]);
});

Deno.test("a lone CR inside a string is data", () => {
  assertEquals(parsePo(entry("a\rb")).messages[0].msgid, "a\rb");
});
