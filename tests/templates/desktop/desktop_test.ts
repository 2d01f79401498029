import { assertEquals } from "@std/assert";
import type { Diagnostic } from "../../../lib/catalog/diagnostic.ts";
import { DEFAULT_DESKTOP_KEYS, extractDesktop } from "../../../lib/templates/desktop/extract.ts";
import { mergeDesktop } from "../../../lib/templates/desktop/merge.ts";

function merge(template: string, texts: Record<string, string>) {
  const warnings: Diagnostic[] = [];
  const languages = [{ locale: "de", texts: new Map(Object.entries(texts)) }];
  const text = mergeDesktop(template, languages, DEFAULT_DESKTOP_KEYS, {
    onWarning: (found) => warnings.push(found),
  });
  return { text, warnings: warnings.map(({ code, line }) => `${line} ${code}`) };
}

Deno.test("extraction gives the keys' values, with lines and the comments right above", () => {
  const text = "# far\n\n[A]\n# near \nName = \\sa\\nb\nName[de]=x\nIcon=i\nKeywords=a\\;b;\n";
  assertEquals(
    extractDesktop(text, DEFAULT_DESKTOP_KEYS).map((
      one,
    ) => [one.msgid, one.line, one.extractedComments]),
    [[" a\nb", 5, ["near"]], ["a\\;b;", 8, []]],
  );
});

Deno.test("translations go before their source, escaped, and only a list keeps \\;", () => {
  assertEquals(
    merge("#c\n[A]\nName = a\n\nKeywords=a\nIcon=a", { a: " x\\;\n" }).text,
    "#c\n[A]\nName[de]=\\sx\\\\;\\n\nName=a\n\nKeywords[de]=\\sx\\;\\n\nKeywords=a\nIcon=a\n",
  );
});

Deno.test("a byte order mark and CRLF line ends lose no line", () => {
  assertEquals(merge("\ufeff[A]\r\nName=a\r\n", { a: "b" }), {
    text: "[A]\nName[de]=b\nName=a\n",
    warnings: [],
  });
});

Deno.test("a bad line is reported and takes no other line with it", () => {
  assertEquals(merge("[A\nName\nName[de=x\nName=a\n", {}), {
    text: "[A]\nName=a\n",
    warnings: ["1 desktop-syntax", "2 desktop-syntax", "3 desktop-syntax"],
  });
});
