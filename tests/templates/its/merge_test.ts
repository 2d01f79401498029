import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { CatalogError } from "../../../lib/catalog/diagnostic.ts";
import { languageTag } from "../../../lib/templates/its/language_tag.ts";
import { mergeXml } from "../../../lib/templates/its/merge.ts";
import { parseXml } from "../../../lib/templates/its/xml/parse.ts";
import { merged, rulesFor } from "./support.ts";

function written(text: string, more = "", prolog = "") {
  return /"de">(.*)<\/p>/s.exec(merged(prolog + "<r><p>a</p></r>", { a: text }, more))![1];
}

Deno.test("a copy follows its original, without the ID, and the document is indented anew", () => {
  assertEquals(
    merged("<r>\n\t<p id='1' k='é'>a</p><e></e><m>x <i> </i></m></r>", { a: "b" }),
    '<r>\n  <p id="1" k="&#xE9;">a</p>\n  <p k="&#xE9;" xml:lang="de">b</p>\n  <e/>\n  <m>x <i> </i></m>\n</r>',
  );
});

Deno.test("a copy keeps the namespace declarations that it uses", () => {
  assertStringIncludes(
    merged('<r><p xmlns:u="u" xmlns:v="v" u:k="1">a</p></r>', { a: "b" }),
    '<p xmlns:u="u" u:k="1" xml:lang="de">',
  );
});

Deno.test("a translation stays text, and no ampersand is lost", () => {
  assertEquals(
    written("<b>R&D</b> &amp; &x; &#1;"),
    "&lt;b&gt;R&amp;D&lt;/b&gt; &amp; &amp;x; &amp;#1;",
  );
  assertEquals(written("&x;", "", '<!DOCTYPE r [<!ENTITY x "y">]>'), "&x;");
  assertEquals(written("&amp;", '<gt:escapeRule selector="/r" escape="yes"/>'), "&amp;amp;");
  assertThrows(() => written("\x01"), CatalogError, "XML forbids");
});

Deno.test("unescape-if=html lets only well-formed text markup through", () => {
  const rule = '<gt:escapeRule selector="//p" escape="no" unescape-if="html"/>';
  assertEquals(written("x<br><a href='u'>y</a>", rule), 'x<br/><a href="u">y</a>');
  for (const text of ["<b>x", "<script>x</script>", "<b onclick='f'>x</b>", "</div>"]) {
    assertEquals(written(text, rule), text.replaceAll("<", "&lt;").replaceAll(">", "&gt;"));
  }
});

Deno.test("the DOCTYPE is written back, and its default attributes are not", () => {
  assertEquals(
    merged(
      "<!DOCTYPE r [<!ELEMENT r (a+,(b|(c|d))?)><!--c--><!ATTLIST r a (x|y) 'x' b ID #IMPLIED>]><r/>",
    ),
    '<!DOCTYPE r [\n<!ELEMENT r (a+ , (b | c | d)?)>\n<!--c--><!ATTLIST r a (x | y) "x">\n<!ATTLIST r b ID #IMPLIED>\n]>\n<r/>',
  );
});

Deno.test("the output has the template's encoding", () => {
  const latin1 = (text: string) => Uint8Array.from(text, (char) => char.charCodeAt(0));
  const declaration = '<?xml version="1.0" encoding="ISO-8859-1"?>\n';
  const languages = [{ locale: "de", texts: new Map([["é", "ü€"]]) }];
  assertEquals(
    mergeXml(parseXml(latin1(declaration + "<p>é</p>")), rulesFor("/p"), languages, {
      replaceText: true,
    }),
    latin1(declaration + '<p xml:lang="de">ü&#8364;</p>\n'),
  );
});

Deno.test("locale names become BCP 47 tags", () => {
  assertEquals(
    ["pt_BR", "sr", "sr_RS.UTF-8@latin", "ca@valencia", "zh_CN", "zh_HK", "zh_Hans", "C"].map(
      languageTag,
    ),
    ["pt-BR", "sr-Cyrl", "sr-Latn-RS", "ca-valencia", "zh-Hans-CN", "zh-Hant-HK", "zh-Hans", "und"],
  );
});
