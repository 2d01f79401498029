import { assertEquals, assertThrows } from "@std/assert";
import { CatalogError } from "../../../lib/catalog/diagnostic.ts";
import { builtInLocatingRules, builtInRules } from "../../../lib/templates/its/built_in.ts";
import { extractXml } from "../../../lib/templates/its/extract.ts";
import { locateTarget, parseLocatingRules } from "../../../lib/templates/its/locate.ts";
import type { ItsRules } from "../../../lib/templates/its/rules.ts";
import { parseXml } from "../../../lib/templates/its/xml/parse.ts";
import { NAMESPACES, rulesFor } from "./support.ts";

function keys(xml: string | Uint8Array, rules: ItsRules = rulesFor("//p")) {
  return extractXml(parseXml(xml), rules).map(({ msgctxt, msgid }) =>
    msgctxt ? `${msgctxt}|${msgid}` : msgid
  );
}

function fault(xml: string | Uint8Array, rules?: ItsRules) {
  const [{ code, line, column }] = assertThrows(() => keys(xml, rules), CatalogError).diagnostics;
  return [code, line, column];
}

Deno.test("inline elements are part of the text, and others split it", () => {
  const rules = rulesFor("//p | //@t", '<its:withinTextRule selector="//b" withinText="yes"/>');
  assertEquals(
    keys('<r t=" at "><p> a  <b k="&lt;">b</b> &amp; </p><p>x <i>y</i></p><p> </p></r>', rules),
    ["at", 'a <b k="&lt;">b</b> &', "y"],
  );
});

Deno.test("each space mode shapes the text in its way", () => {
  const modes = {
    default: "a b c",
    preserve: " a  b\n\nc ",
    trim: "a  b\n\nc",
    paragraph: "a b\n\nc",
  };
  for (const [mode, expected] of Object.entries(modes)) {
    const rules = rulesFor("//p", `<gt:preserveSpaceRule selector="/r" space="${mode}"/>`);
    assertEquals(keys("<r><p> a  b\n\nc </p></r>", rules), [expected]);
  }
});

Deno.test("a note wins over the comments above, and the line is where the start tag ends", () => {
  const rules = rulesFor("//p", '<its:locNoteRule selector="//p" locNotePointer="@n"/>');
  const xml = `<r ${NAMESPACES}><!-- x --><p\nn="why">a</p>\n<!-- b\n c -->\n<p>b</p>
    <p its:locNote="local">c</p><p its:translate="no">d</p></r>`;
  assertEquals(
    extractXml(parseXml(xml), rules).map((
      { line, extractedComments },
    ) => [line, extractedComments]),
    [[2, ["why"]], [5, ["b", "c"]], [6, ["local"]]],
  );
});

Deno.test("selectors mean what they do in XPath 1.0", () => {
  const xml = '<r xmlns:m="urn:n"><p k="x"><i>a</i><i>b</i></p><p k="2">c</p><m:p>d</m:p></r>';
  const param = '<its:param name="v">2</its:param>';
  const expected = {
    "//n:p": ["d"],
    "//p[@k = '2']": ["c"],
    "/r//p/i": ["a", "b"],
    "//p[@k > 1]": ["c"],
    "//p[@k = $v]": ["c"],
    "//p[contains(i, 'a')]": ["a", "b"],
    "//*[name(*) = 'i']/i[last()] | //n:*": ["b", "d"],
  };
  for (const [selector, found] of Object.entries(expected)) {
    assertEquals(keys(xml, rulesFor(selector, param)), found, selector);
  }
  assertEquals(fault(xml, rulesFor("//p[")), ["its-rule", 2, undefined]);
});

Deno.test("no entity is expanded or loaded", () => {
  const levels = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`);
  const doctype = `<!DOCTYPE r [<!ENTITY f SYSTEM "f.txt"><!ENTITY e0 "x">${levels.join("")}`;
  assertEquals(keys(doctype + ']><r a="&e30;"><p>&f; &e30;</p></r>'), ["&f; &e30;"]);
  assertEquals(fault(doctype + '<!ATTLIST r a CDATA "&e30;">]><r/>')[0], "xml-syntax");
});

Deno.test("only a tag's own xml:space keeps a blank between elements", () => {
  const inline = '<its:withinTextRule selector="//b" withinText="yes"/>';
  const blankOf = (tag: string, doctype = "") =>
    keys(`${doctype}<r><${tag}><b/> <b/></p></r>`, rulesFor("//p", inline))[0].slice(4, -4);
  assertEquals(blankOf("p xml:space = 'pre&#115;erve'"), " ");
  assertEquals(blankOf(`p a=' xml:space="preserve"'`), "");
  assertEquals(blankOf("p", '<!DOCTYPE r [<!ATTLIST p xml:space CDATA "preserve">]>'), "");
});

Deno.test("malformed XML is reported with its place", () => {
  assertEquals(fault("<r>\n  <a/>\n  <p>\n  </r>"), ["xml-syntax", 4, 3]);
  assertEquals(fault("<!DOCTYPE r [<!ELEMENT r")[0], "xml-syntax");
  assertEquals(fault("<r>\n<p></r>"), ["xml-syntax", 2, 4]);
  assertEquals(fault("<r>\n a &nbsp;</r>"), ["xml-syntax", 2, 4]);
  assertEquals(fault(Uint8Array.of(60, 114, 62, 0xe9)), ["invalid-bytes", 1, 4]);
  assertEquals(fault("<a>".repeat(100_000)), ["xml-syntax", 1, 769]);
  assertEquals(fault("")[0], "xml-syntax");
});

Deno.test("the built-in rules know each format's texts and contexts", () => {
  const samples = {
    "a.metainfo.xml.in": ["<component><id>i</id><name> a </name></component>", "a"],
    "a.gschema.xml": [
      '<schemalist><default>n</default><default l10n="time" context="c"> 1 </default></schemalist>',
      "c|1",
    ],
    "a.ui": ['<interface><p>n</p><p translatable="yes" context="c"> a</p></interface>', "c| a"],
    "a.glade": [
      '<glade-interface><property translatable="yes" context="yes">c|a</property></glade-interface>',
      "c|a",
    ],
  };
  for (const [baseName, [xml, expected]] of Object.entries(samples)) {
    const root = () => ({ localName: xml.slice(1, xml.indexOf(">")), namespaceURI: null });
    const target = locateTarget(builtInLocatingRules(), { baseName, root })!;
    assertEquals(keys(xml, builtInRules(target)), [expected]);
  }
});

Deno.test("locating rules go by wildcard or name, and then by root element", () => {
  const rules = parseLocatingRules(`<locatingRules>
    <locatingRule name="One" pattern="?.[a-c]*"><documentRule ns="urn:n" target="n"/></locatingRule>
    <locatingRule pattern="*.b" target="b"/></locatingRules>`);
  const locate = (baseName: string, namespaceURI: string | null, language?: string) =>
    locateTarget(rules, { baseName, language, root: () => ({ localName: "r", namespaceURI }) });
  assertEquals(
    [
      locate("x.b", "urn:n"),
      locate("x.b.in", null),
      locate("x.d", "urn:n"),
      locate("x.d", "urn:n", "ONE"),
    ],
    ["n", "b", undefined, "n"],
  );
});

Deno.test("a blank after the last inline element stays in the message, as with GNU", () => {
  const rules = rulesFor("//p", '<its:withinTextRule selector="//b" withinText="yes"/>');
  assertEquals(keys("<r><p>a<b>x</b>\n </p></r>", rules), ["a<b>x</b> "]);
});
