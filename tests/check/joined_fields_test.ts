import { assertEquals } from "@std/assert";
import { mend } from "../../lib/project/tidy/mend.ts";
import { checkPo } from "../../mod.ts";
import { header, places, utf8 } from "../support/catalogs.ts";

const found = (fields: string) => places(checkPo(header("UTF-8", fields)));

function mended(text: string): { codes: string[]; left: string[] } {
  const settings = { layout: {}, levels: undefined, isTemplate: false, language: undefined };
  const { bytes, fixes } = mend(utf8(text), "a.po", settings);
  return { codes: fixes.map(({ code }) => code), left: checkPo(bytes).map(({ code }) => code) };
}

Deno.test("a field that is joined to the one before it is reported at its name", () => {
  assertEquals(found("Language-Team: noneLanguage: de\\n"), ["2:69 header-field-joined"]);
  assertEquals(found("Language: deX-Generator: a\\n"), ["2:62 header-field-joined"]);
  assertEquals(found("Language: Plural-Forms: nplurals=1; plural=0;"), [
    "2:60 header-field-joined",
  ]);
});

Deno.test("longer names, colons in values and a doubled name are no joined fields", () => {
  const fields = "X-Poedit-Language: German\\nLanguage-Team: German: <https://a.org>\\n" +
    "Plural-Forms: Plural-Forms: nplurals=1; plural=0;\\n";
  assertEquals(found(fields), []);
});

Deno.test("a charset that runs on has its error, and no warning beside it", () => {
  assertEquals(checkPo(header("UTF-8Language: de")).map(({ code }) => code), ["unknown-charset"]);
});

Deno.test("--fix splits joined fields, if that is the one right answer", () => {
  const code = "header-field-joined", after = (fields: string) => mended(header("UTF-8", fields));
  assertEquals(after("Language-Team: aLanguage: deMIME-Version: 1.0\\n"), {
    codes: [code, code],
    left: [],
  });
  for (const rest of ["\\nLanguage: frX-A: bLanguage: de", "/nLanguage: de", "X-B: cX-B: d"]) {
    const { codes, left } = after(`Language-Team: a${rest}\\n`);
    assertEquals([codes, left[0]], [[], code], rest);
  }
});

Deno.test("--fix mends charset-mismatch under that code", () => {
  assertEquals(mended(header("ISO-8859-1") + 'msgid "a"\nmsgstr "ü"\n'), {
    codes: ["charset-mismatch"],
    left: [],
  });
});
