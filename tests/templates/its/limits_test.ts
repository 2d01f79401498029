import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { CatalogError } from "../../../lib/catalog/diagnostic.ts";
import { merged } from "./support.ts";

const numbered = (count: number, pattern: string) =>
  Array.from({ length: count }, (_, index) => pattern.replace("N", String(index))).join("");

function refusal(template: string) {
  const [{ code, line, column }] = assertThrows(() => merged(template), CatalogError).diagnostics;
  return [code, line, column];
}

Deno.test("an element has at most 1,000 attributes, with namespaces and defaults", () => {
  assertStringIncludes(merged(`<p${numbered(1000, ' aN=">"')}/>`), ' a999="&gt;"/>');
  for (const attributes of [numbered(1001, " aN=''"), numbered(200_000, ' xmlns:aN="u"')]) {
    assertEquals(refusal(`<r>\n <p${attributes}/></r>`), ["too-large", 2, 2]);
  }
  const doctype = `<!DOCTYPE p [${numbered(1000, '<!ATTLIST p aN CDATA "1">')}]>`;
  assertEquals(refusal(doctype + '\n<p b=""/>'), ["too-large", 2, 1]);
});

Deno.test("attribute lists cannot multiply the work without limit", () => {
  const template = (value: string) =>
    `<!DOCTYPE r [<!ATTLIST p a NMTOKENS "${value}">]>\n<r>${"<p/>".repeat(2000)}</r>`;
  assertStringIncludes(merged(template("a b")), "<p/>");
  assertEquals(refusal(template("a ".repeat(500_000))).slice(0, 2), ["too-large", 2]);
});

Deno.test("a file of more than a million parts is refused before it is parsed", () => {
  const tag = `<a${numbered(999, ' aN=""')}/>\n`;
  assertEquals(refusal("<r>" + tag.repeat(1001)), ["too-large", 1000, 1]);
});

Deno.test("entities that double are not expanded", () => {
  const entities = Array.from({ length: 60 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`);
  const doctype = `<!DOCTYPE p [<!ENTITY e0 "a">${entities.join("")}]>`;
  assertStringIncludes(merged(doctype + '<p a="&e60;">&e60;</p>'), '<p a="&e60;">&e60;</p>');
});

Deno.test("a translation's tag with too many attributes stays text", () => {
  const names = numbered(1001, ' aN=""').replace(/\d/g, (digit) => "abcdefghij"[Number(digit)]);
  const rule = '<gt:escapeRule selector="//p" unescape-if="html"/>';
  assertStringIncludes(merged("<r><p>a</p></r>", { a: `<b${names}/>` }, rule), "&lt;b aa=");
});

Deno.test("nested content models do not take exponential time, and are still checked", () => {
  const template = (model: string) => `<!DOCTYPE p [<!ELEMENT p\n${model}>]><p/>`;
  const nested = "(".repeat(100) + "a?" + " , b)*".repeat(100);
  assertStringIncludes(merged(template(nested)), nested);
  assertStringIncludes(merged(template(nested).replace("ELEMENT p", "ELEMENT p\u1680q")), nested);
  const faults = { "(a,b|c)": 5, "(a|()b)": 5, "((a)(b))": 5, "((#PCDATA))": 3, "((a)": 5 };
  for (const [model, column] of Object.entries({ ...faults, ["(".repeat(999)]: 257 })) {
    assertEquals(refusal(template(model)), ["xml-syntax", 2, column], model);
  }
  for (const model of ["((a) *)", "((a)**)", "((1))", "(#PCDATA,a)*"]) {
    assertEquals(refusal(template(model))[0], "xml-syntax", model);
  }
});

Deno.test("an entity of any name stays a reference", () => {
  const template =
    '<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE p [<!ENTITY ｱ "<a/><b/>">]><p>&ｱ;</p>';
  assertStringIncludes(merged(template), "<p>&ｱ;</p>");
});
