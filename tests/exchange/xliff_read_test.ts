import { assertEquals, assertStringIncludes } from "@std/assert";
import { encodeUtf16 } from "../../lib/charset/utf16.ts";
import { readXliff } from "../../lib/exchange/xliff/read.ts";
import { PART_LIMIT } from "../../lib/exchange/xliff/tree.ts";
import { importTranslations } from "../../lib/project/mod.ts";
import { entry, errorsOf, header, latin1, utf8 } from "../support/catalogs.ts";
import { inMemory } from "../support/memory_files.ts";
import { config } from "../support/projects.ts";

const ID = "m000001111111111";
const read = (text: string | Uint8Array) =>
  readXliff(typeof text === "string" ? utf8(text) : text, "de.xlf");
const file1 = (body: string) =>
  `<xliff version="1.2"><file target-language="de"><body>${body}</body></file></xliff>`;
const file2 = (body: string) => `<xliff version="2.1" trgLang="de"><file>${body}</file></xliff>`;
const unit = (source: string, target: string, more = "") =>
  `<trans-unit id="${ID}"><source>${source}</source>${more}<target>${target}</target></trans-unit>`;
const results = (text: string | Uint8Array) =>
  read(text).map(({ translation, fault }) => fault ? `fault: ${fault}` : translation);
const one = (source: string, target: string, more = "") =>
  results(file1(unit(source, target, more)))[0];
const two = (content: string) => results(file2(`<unit id="${ID}">${content}</unit>`))[0];
const segment = (source: string, target?: string, attributes = "") =>
  `<segment><source>${source}</source>${
    target === undefined ? "" : `<target ${attributes}>${target}</target>`
  }</segment>`;
const lost = (tag: string) => `fault: its code ${tag} has no text, and the source does not give it`;

const PLACED = '<ph id="1">[b]</ph>x<ph id="2">[/b]</ph>';
const PAIRED = '<bpt id="1" rid="r">[b]</bpt>x<ept id="2" rid="r">[/b]</ept>';

Deno.test("codes give their own text, and the blank between two is kept", () => {
  assertEquals(one("x", `${PAIRED} <it id="3" pos="open">[i]</it>`), "[b]x[/b] [i]");
  assertEquals(one("x", '<ph id="1">[img alt="<sub>Bild</sub>"]</ph>'), '[img alt="Bild"]');
  assertEquals(one("x", '<mrk mtype="term">a</mrk><![CDATA[<&]]><!-- b -->&#x63;&lt;'), "a<&c<");
  assertEquals(one("x", '<mrk mtype="x-sdl-deleted">alt</mrk>neu'), "neu");
});

Deno.test("codes that lost their text get it from the source", () => {
  const sameId = '<bpt id="1">[b]</bpt>x<ept id="1">[/b]</ept>';
  for (
    const [source, target] of [
      [PLACED, '<x id="1"/>y<ph id="2"/>'],
      [PLACED, '<bx id="1"/>y<ex id="2"/>'],
      [PLACED, '<x id="1" equiv-text="{1}"/>y<x id="2"/>'],
      [PAIRED, '<g id="1">y</g>'],
      [PAIRED, '<bx id="1"/>y<ex id="1"/>'],
      [PAIRED, '<bx id="8" rid="r"/>y<ex id="9" rid="r"/>'],
      [sameId, '<g id="1">y</g>'],
      [sameId, '<bpt id="1"/>y<ept id="1"/>'],
      ['<x id="1" equiv-text="[b]"/>', '<x id="1"/>y<x id="2" equiv-text="[/b]"/>'],
    ]
  ) assertEquals(one(source, target), "[b]y[/b]", target);
  assertEquals(one("%s", '<x id="7"/>', '<seg-source><ph id="7">%s</ph></seg-source>'), "%s");
});

Deno.test("a unit that cannot be trusted has a fault, and the others are read", () => {
  const targets = [
    '<x id="3"/>',
    '<x id="3" equiv-text=" "/>',
    '<g id="1">y</g>',
    '<bx id="1"/>y<ex id="1"/>',
    "<b>y</b>",
    '<ph id="1">a<x id="2"/></ph>',
    "y",
  ];
  assertEquals(results(file1(targets.map((target) => unit(PLACED, target)).join(""))), [
    lost('<x id="3">'),
    lost('<x id="3">'),
    lost('<g id="1">'),
    lost('<ex id="1">'),
    "fault: it has the element <b>, which cannot be read as text",
    "fault: it has the element <x>, which cannot be read as text",
    "y",
  ]);
});

Deno.test("a source that cannot be read matters only for a translated unit without our id", () => {
  const units = [unit('<x id="1"/>', "y"), unit('<x id="1"/>', "")].join("");
  assertEquals(results(file1(units)), ["y", ""]);
  assertEquals(results(file1(units.replaceAll(ID, "1"))), [lost('<x id="1">'), ""]);
});

Deno.test("a control character comes back from its code, or from that code's text", () => {
  const bell = '<ph id="1">[U+0007]</ph>';
  assertEquals(one(bell, `${bell}<x id="1"/>[U+0007][U+0008]`), "\x07\x07\x07[U+0008]");
  assertEquals(one(`${bell} is [U+0007]`, "[U+0007]"), "[U+0007]");
  assertEquals(one("x", '<ph id="1">[U+0041]</ph>&#13;\r\n'), "[U+0041]\r\n");
});

Deno.test("segments of version 1.2 are joined, if all are translated", () => {
  const marks = (...texts: string[]) =>
    texts.map((text, at) => `<mrk mtype="seg" mid="${at}">${text}</mrk>`).join(" ");
  const cut = `<seg-source>${marks("A.", "B.")}</seg-source>`;
  const partly = "fault: only 1 of its 2 segments is translated";
  assertEquals(one("A. B.", marks("C.", "D."), cut), "C. D.");
  assertEquals(one("A. B.", "C, D.", cut), "C, D.");
  assertEquals(one("A. B.", `<g id="1">${marks("", "")}</g>`, cut), "");
  assertEquals(one("A. B.", marks("C.", ""), cut), partly);
  assertEquals(one("A. B.", marks("C."), cut), partly);
  assertEquals(one("A. B.", marks("C.").replace('"0"', '"9"'), cut), partly);
  assertEquals(one("A. B.", marks("", "D.")), partly);
  assertEquals(one("A.", marks("C.", ""), `<seg-source>${marks("A.", " ")}</seg-source>`), "C. ");
});

Deno.test("codes of version 2 get their text from the original data, or from the source", () => {
  const data = '<originalData><data id="s">[b]</data><data id="e">[/b]</data>' +
    '<data id="p">%s<cp hex="7"/></data></originalData>';
  const paired = '<pc id="1" dataRefStart="s" dataRefEnd="e">x</pc>';
  const spanned = '<sc id="1" dataRef="s"/>x<ec startRef="1" dataRef="e"/>';
  const bare = [
    '<pc id="1">x</pc>',
    '<sc id="1"/>x<ec startRef="1"/>',
    '<pc id="2" copyOf="1">x</pc>',
  ];
  for (const source of [paired, spanned]) {
    for (const target of [paired, spanned, ...bare]) {
      assertEquals(two(data + segment(source, target)), "[b]x[/b]", target);
    }
  }
  const copied = segment('<ph id="1" dataRef="p"/>', '<ph id="1"/><ph id="2" copyOf="1"/>');
  assertEquals(two(data + copied), "%s\x07%s\x07");
  const marked = '<sm id="m"/>a<em startRef="m"/><mrk id="n">b</mrk><cp hex="001b"/>';
  assertEquals(two(segment("x", marked + '<ph id="1" equiv="%d"/>')), "ab\x1b%d");
  assertEquals(two(segment("x", '<ph id="1" dataRef="gone"/>')), lost('<ph id="1">'));
  assertStringIncludes(two(segment("x", '<cp hex="110000"/>')), "which is no character");
});

Deno.test("segments of version 2 are joined in the target's order", () => {
  const gap = "<ignorable><source> </source></ignorable>";
  assertEquals(two(segment("A.", "C.") + gap + segment("B.", "D.")), "C. D.");
  assertEquals(
    two(segment("A.", "C.", 'order="3"') + gap + segment("B.", "D.", 'order="1"')),
    "D. C.",
  );
  const closed = "<ignorable><source> </source><target/></ignorable>";
  assertEquals(two(segment("A.", "C.") + closed + segment("B.", "D.") + segment(" ")), "C.D. ");
  assertEquals(two(segment("A.") + gap + segment("B.", "")), "");
  assertEquals(two(segment(" ", " ")), " ");
  assertStringIncludes(two(segment("A.", "C.") + gap + segment("B.")), "only 1 of its 2 segments");
  for (const order of ["2", "3", "0", "x"]) {
    const parts = segment("A.", "C.", `order="${order}"`) + segment("B.", "D.");
    assertEquals(two(parts), "fault: the order of its segments is not valid");
  }
});

Deno.test("a state that asks for review makes a translation fuzzy, and a stale one does not", () => {
  const asking = [
    "needs-review-translation",
    "needs-review-l10n",
    "needs-adaptation",
    "needs-l10n",
  ];
  for (const state of [...asking, "new", "needs-translation", "translated", "final"]) {
    const [first] = read(file1(unit("a", "b").replace("<target", `<target state="${state}"`)));
    const marked = `<segment state="initial" subState="tool:${state}"`;
    const [second] = read(file2(`<unit>${segment("a", "b").replace("<segment", marked)}</unit>`));
    assertEquals([first.isFuzzy, second.isFuzzy], Array(2).fill(asking.includes(state)), state);
  }
});

Deno.test("a unit that is marked as not approved is fuzzy, unless its state is finished", () => {
  const units = ["needs-translation", "translated"].map((state) =>
    `<trans-unit approved="no"><target state="${state}">b</target></trans-unit>`
  );
  assertEquals(read(file1(units.join(""))).map(({ isFuzzy }) => isFuzzy), [true, false]);
});

Deno.test("a pretty-printer's line breaks go, and a message's own stay", () => {
  const laidOut = (target: string, attributes = "") =>
    results(file1(`<trans-unit ${attributes}>\n    <target>${target}</target>\n</trans-unit>`))[0];
  const code = '<ph id="1">%s</ph>', line = "\n      ", end = "\n    ";
  assertEquals(laidOut(`${line}a  b${line}${code}${line}c${end}`), "a  b %s c");
  assertEquals(laidOut(`a${line}b`), "a b");
  assertEquals(laidOut(end), "");
  assertEquals(
    laidOut(["", "a ", code, " ", code, ", ", code, " b"].join(line) + end),
    "a %s %s, %s b",
  );
  assertEquals(laidOut(`${line}a\nb${line}c${end}`), `a\nb${line}c`);
  for (const own of [" a  b ", "\na\n", `a\n  b${line}c`]) assertEquals(laidOut(own), own);
  assertEquals(laidOut(`${line}a${end}`, 'xml:space="preserve"'), `${line}a${end}`);
  assertEquals(one("x", "a\n  b\n"), "a\n  b\n");
  const gap = `\n  <ignorable><source>${line}</source></ignorable>`;
  assertEquals(two(segment("A.", "C.") + gap + segment("B.", "D.")), `C.${line}D.`);
});

Deno.test("prefixes do not matter, and other namespaces and alternatives are passed over", () => {
  const plain = file1(unit("a", "b", "<alt-trans><target>c</target></alt-trans>"));
  const prefixed = plain.replace(/<(\/?)/g, "<$1x:")
    .replace("version", 'xmlns:x="urn:oasis:names:tc:xliff:document:1.2" xmlns:t="urn:t" version')
    .replace("<x:source>", "<t:target>d</t:target><x:source>");
  assertEquals(results(prefixed), ["b"]);
});

Deno.test("the bytes tell the encoding, and else the declaration does", () => {
  const declaring = (name: string) =>
    `<?xml version="1.0" encoding="${name}"?>${file1(unit("a", "Öl"))}`;
  for (
    const bytes of [
      encodeUtf16("\ufeff" + declaring("UTF-8"), true),
      encodeUtf16(declaring("UTF-16"), false),
      utf8("\ufeff" + declaring("UTF-16")),
      utf8(declaring("UTF-16")),
      latin1(declaring("ISO-8859-1")),
    ]
  ) assertEquals(results(bytes), ["Öl"]);
  assertEquals(errorsOf(() => read(latin1(declaring("UTF-8"))))[0].code, "invalid-bytes");
});

Deno.test("our id is found in a renumbered unit, with its line and language", () => {
  const brief = (text: string) => read(text).map(({ id, line, language }) => [id, line, language]);
  const first = `<group>\n<trans-unit id="1" resname="${ID}"/></group>`;
  assertEquals(brief(file1(first)), [[ID, 2, "de"]]);
  assertEquals(brief(file2(`\n\n<unit id="u1" name="${ID}"/>`)), [[ID, 3, "de"]]);
  const own = '<trans-unit id="1"><target xml:lang="fr"/></trans-unit>';
  assertEquals(brief(`<xliff><file><body>${own}</body></file></xliff>`), [["1", 1, "fr"]]);
});

Deno.test("another tool's file is matched by source, context and plural group", async () => {
  const rule = "Plural-Forms: nplurals=2; plural=n != 1;";
  const catalog = (open: string, door: string, forms: string[]) =>
    header("UTF-8", rule + "\\n") + entry("Open", open) + `msgctxt "door"\n${entry("Open", door)}` +
    `msgid "cat"\nmsgid_plural "cats"\nmsgstr[0] "${forms[0]}"\nmsgstr[1] "${forms[1]}"\n`;
  const context =
    '<context-group><context context-type="x-gettext-msgctxt">door</context></context-group>';
  const imported = async (rule: string) => {
    const body = unit(rule, "").replace(" id", ' restype="x-gettext-domain-header" id') +
      unit("Open", "Auf") + unit("Open", "Offen", context) +
      `<group restype="x-gettext-plurals">${unit("cat", "Katze") + unit("cats", "Katzen")}</group>`;
    const { files, text } = inMemory({
      "po/de.po": catalog("", "", ["", ""]),
      "back.xlf": file1(body).replaceAll(ID, "1"),
      ...config({ catalogs: "po/{language}.po" }),
    });
    const { leftOutCount } = await importTranslations(files, ["back.xlf"]);
    return [leftOutCount, text("po/de.po")];
  };
  assertEquals(await imported(rule), [0, catalog("Auf", "Offen", ["Katze", "Katzen"])]);
  assertEquals(await imported(rule.replace("!=", "==")), [1, catalog("Auf", "Offen", ["", ""])]);
});

const refusal = (text: string) => {
  const [{ file, line, column, message }] = errorsOf(() => read(text));
  return [file, line, column].filter(Boolean).join(":") + " " + message;
};

Deno.test("no entity is expanded, be it declared inside or outside", () => {
  const doctype = '<!DOCTYPE xliff SYSTEM "xliff.dtd" [<!ENTITY a "]>"><!ENTITY b "&a;&a;">' +
    '<!ENTITY c SYSTEM "other.txt">]>';
  const units = ["&b;", "&c;", "&nbsp;", "&amp;b;"].map((target) => unit("x", target));
  assertEquals(results(doctype + file1(units.join(""))), [
    ...["&b;", "&c;", "&nbsp;"].map((name) =>
      `fault: it has the entity ${name}, which is not expanded`
    ),
    "&b;",
  ]);
  assertEquals(refusal('<xliff a="&b;"/>'), "de.xlf:1:8 the entity &b; is not expanded");
});

Deno.test("nesting, the number of parts and the growth by codes have limits", () => {
  const nested = (depth: number) => "<mrk>".repeat(depth) + "a" + "</mrk>".repeat(depth);
  assertEquals(one("x", nested(251)), "a");
  assertStringIncludes(refusal(file1(unit("x", nested(252)))), "nested more than 256 deep");
  assertStringIncludes(refusal(file1("<??>".repeat(PART_LIMIT))), "more than 3000000 elements");
  assertEquals(
    one(`<ph id="1">${"a".repeat(1000)}</ph>`, '<x id="1"/>'.repeat(100)),
    "fault: its codes make it over 4 times as long as its unit",
  );
});

Deno.test("a file that cannot be read is refused with its place and cause", () => {
  const cases = {
    "<xliff>\n<file>": "2:7 the XML breaks off",
    '<xliff>\n<file a="b': "2:11 the XML breaks off",
    "<xliff>\n<file></xliff>": "2:7 malformed XML: </xliff> does not close <file> of line 2",
    "<xliff/></xliff>": "1:9 malformed XML: </xliff> does not close any element",
    "<xliff>a & b</xliff>": "1:10 malformed XML: this & starts no character or entity",
    "<xliff>&#x110000;</xliff>": "1:8 malformed XML: this & starts no character or entity",
    "<xliff>a < b</xliff>": "1:10 malformed XML: this is no valid tag",
    '<xliff a="1" a="2"/>': "1:14 malformed XML: a is given twice",
    "<xliff><!-- </xliff>": "1:8 malformed XML: <!-- lacks its -->",
    "<xliff/><xliff/>": "1:9 malformed XML: there is a second root element",
    "<xliff/> a": "1:10 malformed XML: there is text outside the root element",
    "<html/>": "1 this is no XLIFF: its root is <html>",
    '<xliff version="3.0"/>': "1 the file has version 3.0 of XLIFF",
    "<xliff/>": "1 the XLIFF has no <file>",
  };
  for (const [text, said] of Object.entries(cases)) assertEquals(refusal(text), "de.xlf:" + said);
});
