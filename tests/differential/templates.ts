// Desktop and XML files, generated for extraction by xgettext and for merging by msgfmt.

import * as fc from "fast-check";
import type { Case } from "./compare.ts";

const WORDS = ["one", "two  words", " padded ", "a\n  b", "c\n\n d", "é€"];

/** Translates every string that the documents below are likely to hold. */
function catalog(language: string): string {
  const forms = (word: string) => [word, word.trim(), word.trim().replace(/\s+/g, " ")];
  const sources = [...new Set([...WORDS.flatMap(forms), "one<b>one</b>", "<b>one</b>", "c\n\nd"])];
  const entries = ["", 'msgctxt "ctx"\n'].flatMap((context) =>
    sources.map((msgid, index) => {
      const text =
        [`${language} <b>ü</b>`, ` "${language}" &amp; &#233;`, `a\\b\\;\tc\nd`][index % 3];
      const flags = index === 5 ? "#, fuzzy\n" : "";
      return `${flags}${context}msgid ${JSON.stringify(msgid)}\nmsgstr ${JSON.stringify(text)}\n`;
    })
  );
  return ['msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n', ...entries].join("\n");
}

const LANGUAGES = ["de", "pt_BR", "sr@latin", "zh_TW"];

const NAMESPACES = 'xmlns:its="http://www.w3.org/2005/11/its" ' +
  'xmlns:gt="https://www.gnu.org/s/gettext/ns/its/extensions/1.0"';

const RULES = `<its:rules ${NAMESPACES} version="2.0">
  <its:translateRule selector="/doc" translate="no"/>
  <its:translateRule selector="//p | //t | //g[not(@n = 1)] | //e | //@title" translate="yes"/>
  <its:translateRule selector="//*[starts-with(b, 'two')]" translate="no"/>
  <its:withinTextRule selector="//b" withinText="yes"/>
  <gt:preserveSpaceRule selector="//t" space="trim"/>
  <gt:preserveSpaceRule selector="//g" space="paragraph"/>
  <gt:escapeRule selector="//e" escape="yes"/>
  <gt:contextRule selector="//*[@context]" contextPointer="@context"/>
  <its:locNoteRule selector="//*[@comments]" locNotePointer="@comments" locNoteType="alert"/>
  <its:locNoteRule selector="//t" locNoteType="alert"><its:locNote> A  note </its:locNote></its:locNoteRule>
</its:rules>`;

function sharedFiles(): Record<string, string> {
  return {
    ...Object.fromEntries(LANGUAGES.map((language) => [`po/${language}.po`, catalog(language)])),
    "po/LINGUAS": `# Languages\n${LANGUAGES.join(" ")}\nde\n`,
    "its/doc.its": RULES,
    "its/doc.loc":
      '<locatingRules><locatingRule pattern="*.do[c]" target="doc.its"/></locatingRules>',
  };
}

const FORMATS = [
  [
    "a.metainfo.xml.in",
    "component",
    "name summary description p screenshots screenshot caption id",
  ],
  ["a.gschema.xml", "schemalist", "key summary description default"],
  ["a.ui", "interface", "object property item"],
  ["a.glade", "glade-interface", "widget property atkproperty"],
  ["a.doc", "doc", "p t g e b b x"],
];

const ATTRIBUTES = [
  'translatable="yes"',
  'context="ctx"',
  'comments=" Say  why"',
  'l10n="messages"',
  "id='a\"é'",
  'title=" one "',
  'n="x"',
  'xml:space="preserve"',
  'its:translate="yes"',
  'its:withinText="yes"',
  'its:locNote="Local"',
  'gt:escape="yes"',
];

const PROLOGS = [
  "",
  '<?xml version="1.0" encoding="UTF-8"?>\n<!-- Licence -->\n',
  '<?xml version="1.0"?>\n<!DOCTYPE x [<!ENTITY e \'v\'> <!ATTLIST p a (b|c) "b">]>\n',
];

function content(names: string[], depth: number): fc.Arbitrary<string> {
  const text = fc.constantFrom(...WORDS);
  if (depth === 0) return text;
  const element = fc.tuple(
    fc.constantFrom(...names),
    fc.subarray(ATTRIBUTES, { maxLength: 4 }),
    content(names, depth - 1),
  )
    .map(([name, attributes, inner]) => `<${[name, ...attributes].join(" ")}>${inner}</${name}>`);
  const filler = fc.constantFrom(
    "\n  ",
    "\n",
    "<!-- A\n note -->",
    "<![CDATA[ <c> ]]>",
    "&amp;",
    "one",
  );
  const children = fc.array(fc.oneof(element, element, filler), { minLength: depth, maxLength: 6 })
    .map((parts) => parts.join(""));
  return depth > 2 ? children : fc.oneof(text, children);
}

function desktopFile(): fc.Arbitrary<string> {
  const pair = fc.tuple(
    fc.constantFrom("Name", "GenericName", "Comment", "Keywords", "Icon", "Name[de]", "X-Own"),
    fc.constantFrom("=", " = "),
    fc.constantFrom("one", "two  words", "\\spadded ", "a\\n  b", "é€", "x;y\\;z;"),
  ).map((parts) => parts.join(""));
  const other = fc.constantFrom("", "# A note", "[Desktop Action New]", "not a pair", " ");
  return fc.tuple(fc.array(fc.oneof(pair, other), { minLength: 8 }), fc.constantFrom("\n", "\r\n"))
    .map(([lines, end]) => ["[Desktop Entry]", ...lines, ""].join(end));
}

function* casesFor(name: string, text: string, mode: string, options: string[]): Generator<Case> {
  // The first variable hides the rules that are installed on the machine.
  const env = { GETTEXTDATADIR: "none", GETTEXTDATADIRS: ".", XDG_DATA_DIRS: "" };
  const common = { files: { ...sharedFiles(), [name]: text }, env, label: JSON.stringify(text) };
  const merge = ["msgfmt", mode, "--template", name, "-o", "out"];
  yield { ...common, argv: [...merge, "-d", "po"] };
  yield { ...common, argv: [...merge, "-l", "de_AT", "po/de.po", "-f", ...options] };
  // Non-ASCII text needs a header, and the header has a date.
  const files = { ...common.files, [name]: text.replace(/[é€]/g, "e") };
  yield { ...common, files, argv: ["xgettext", "--omit-header", "-c", "-o", "-", name] };
}

/** `count` documents of each format, and the command lines that msgfmt refuses or tolerates. */
export async function templateCases(count = 10, seed = 1): Promise<Case[]> {
  const sampling = { numRuns: count, seed };
  const cases: Case[] = [];
  for (const [index, text] of (await fc.sample(desktopFile(), sampling)).entries()) {
    cases.push(
      ...casesFor("a.desktop.in", text, "--desktop", index % 2 ? ["-kX-Own"] : ["-k", "-kIcon"]),
    );
  }
  for (const [name, root, names] of FORMATS) {
    const parts = fc.tuple(fc.constantFrom(...PROLOGS), content(names.split(" "), 3));
    for (const [prolog, body] of await fc.sample(parts, sampling)) {
      cases.push(
        ...casesFor(name, `${prolog}<${root} ${NAMESPACES}>${body}</${root}>\n`, "--xml", [
          "--replace-text",
        ]),
      );
    }
  }
  const files = {
    ...sharedFiles(),
    "t": "[A]\nName=one\n",
    "bad.ui": "<interface><a></interface>",
  };
  for (const line of COMMAND_LINES) cases.push({ files, argv: ["msgfmt", ...line.split(" ")] });
  for (const LINGUAS of ["", "zh_TW de fr"]) {
    cases.push({
      files,
      env: { LINGUAS },
      argv: "msgfmt --desktop --template t -d po -o -".split(" "),
    });
  }
  return cases;
}

const COMMAND_LINES = [
  "po/de.po -o o -kName -L x --template t",
  "po/de.po -o o -l de",
  "po/de.po -o o -d po",
  "po/de.po -o o --replace-text",
  "--desktop --xml --template t -d po -o o",
  "--desktop --template t -d po -l de -o o",
  "--desktop --template t -d po po/de.po -o o",
  "--desktop --template t po/de.po -o o",
  "--desktop --template t -l de -o o",
  "--desktop --template t -d po",
  "--desktop -d po -o o",
  "--desktop --template t -d its -o o",
  "--desktop --template t -d po -o o --strict",
  "--desktop --template t -d po -o o --keyword=",
  "--desktop --template t -d po -o o --check-accelerators=;",
  "--desktop --template t -l de po/de.po -o o --check-accelerators=;",
  "--desktop --template t -l de po/de.po po/zh_TW.po -o o",
  "--xml --template t -d po -o o",
  "--xml --template bad.ui -d po -o o",
  "--xml --template bad.ui -d po -o o --replace-text",
];
