import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { tagOfLanguage } from "../../lib/exchange/xliff/language.ts";
import { protect } from "../../lib/exchange/xliff/protect.ts";
import { exportMessages, importTranslations } from "../../lib/project/mod.ts";
import { entry, header } from "../support/catalogs.ts";
import { inMemory } from "../support/memory_files.ts";
import { config } from "../support/projects.ts";
import { assertRoundTrips } from "../support/round_trip.ts";
import { fillXliff } from "../support/xliff_translator.ts";

Deno.test("XLIFF: each translation comes back into its entry, and nothing else changes", () =>
  assertRoundTrips("xliff", fillXliff));

async function exported(catalogs: Record<string, string>, language: string) {
  const project = inMemory({ ...catalogs, ...config({ catalogs: "po/{language}.po" }) });
  const { batches: [{ bytes }] } = await exportMessages(project.files, language, {
    format: "xliff",
  });
  return { ...project, bytes, xliff: new TextDecoder().decode(bytes) };
}

Deno.test("a unit has all that a translator needs, and a guess stands apart", async () => {
  const { xliff } = await exported({
    "po/de.po": header("UTF-8", "Plural-Forms: nplurals=2; plural=n != 1;\\n") +
      '#. In the <list>\n#: a.c:7 b.ui\n#, fuzzy, c-format\n#| msgid "%d dir"\n' +
      '#| msgid_plural "%d dirs"\nmsgctxt "disk"\nmsgid "%d file"\nmsgid_plural "%d files"\n' +
      'msgstr[0] ""\nmsgstr[1] "%d Ordner"\n',
  }, "de");
  const lines = xliff.replace(/"m\w{15}/g, '"ID').split("\n").map((line) => line.trim());
  assertEquals(lines.slice(2, 5), [
    '<file original="po/de.po" datatype="po" source-language="en" target-language="de">',
    "<body>",
    '<group restype="x-gettext-plurals">',
  ]);
  assertEquals(lines.slice(lines.indexOf("</trans-unit>") + 1, lines.indexOf("</group>")), [
    '<trans-unit id="ID.1" resname="ID.1" xml:space="preserve">',
    '<source><ph id="1">%d</ph> files</source>',
    '<target state="needs-translation"></target>',
    '<context-group purpose="information"><context context-type="x-gettext-msgctxt">disk</context></context-group>',
    '<context-group purpose="location"><context context-type="sourcefile">a.c</context><context context-type="linenumber">7</context></context-group>',
    '<context-group purpose="location"><context context-type="sourcefile">b.ui</context></context-group>',
    "<note>Context: disk</note>",
    "<note>Plural form other: 0, 2, 3, 4, 5</note>",
    "<note>In the &lt;list&gt;</note>",
    '<alt-trans origin="fuzzy entry" xml:space="preserve">',
    '<source><ph id="1">%d</ph> dirs</source>',
    '<target><ph id="1">%d</ph> Ordner</target>',
    "</alt-trans>",
    "</trans-unit>",
  ]);
});

const short = (content: string) => content.replace(/<ph id="(\d+)">(.*?)<\/ph>/g, "«$1 $2»");
const codes = (source: string, syntax = {}) => short(protect(source, "", syntax).source);

Deno.test("a target's codes take the ids of the source's, and others get new ones", () => {
  const { source, target } = protect("{a} {b} {a}", "{b} {a} {c} {a} {a}", {});
  assertEquals(short(source), "«1 {a}» «2 {b}» «3 {a}»");
  assertEquals(short(target), "«2 {b}» «1 {a}» «4 {c}» «3 {a}» «5 {a}»");
});

Deno.test("tags and ICU's frames are codes, but an address and a usage line's word are text", () => {
  assertEquals(codes("<b>x</b><br>"), "«1 &lt;b&gt;»x«2 &lt;/b&gt;»«3 &lt;br&gt;»");
  assertEquals(codes("--to <file> https://a.example"), "--to &lt;file&gt; https://a.example");
  const icu = codes("{n, plural, one {a cat} other {# cats}}", { icu: true });
  assertEquals(icu.replace(/\xab.*?\xbb/g, ""), "a cat cats");
});

Deno.test("a character that XML cannot hold is a code, and line ends are references", () => {
  assertEquals(codes("a\x07\uffff\r\x85\u2028\n"), "a«1 [U+0007]»«2 [U+FFFF]»&#13;&#133;&#8232;\n");
  assertEquals(codes('<a b="\x07">'), '«1 &lt;a b="»«2 [U+0007]»«3 "&gt;»');
  // What only looks like such a code stays text.
  assertEquals(codes('<a b="\x07[U+0007]\x07">').split("»")[2], "[U+0007]«3 [U+0007]");
});

Deno.test("a language is written as a BCP 47 tag, and is found again", async () => {
  const tags = {
    "pt_BR": "pt-BR",
    "sr": "sr",
    "sr@latin": "sr-Latn",
    "sr@ijekavianlatin": "sr-x-ijekavia",
    "zh_Hans": "zh-Hans",
    "ca@valencia": "ca-valencia",
    "de": "de",
    "de_DE_formal": "de-DE-formal",
    "en@quot": "en-x-quot",
    "de.cp1252": "de-x-cp1252",
    "qaa_XY": "qaa-XY",
  };
  assertEquals(tagOfLanguage("pirate speak"), "und");
  const catalogs = Object.keys(tags).map((name) => [`po/${name}.po`, header() + entry("Open")]);
  for (const [name, tag] of Object.entries(tags)) {
    const { files, text, bytes, xliff } = await exported(Object.fromEntries(catalogs), name);
    assertStringIncludes(xliff, `target-language="${tag}"`);
    await files.writeFile("back.xlf", fillXliff(bytes, () => "Auf"), { durable: false });
    const { diagnostics, catalogs: changed } = await importTranslations(files, ["back.xlf"]);
    assertEquals([diagnostics, changed.length], [[], 1], name);
    assert(text(`po/${name}.po`).includes("Auf"), name);
  }
});
