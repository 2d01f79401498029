// Faults as translators and their tools make them. None is written with the checks' own patterns.

export interface Fault {
  name: string;
  /** What counts as finding it. */
  codes: RegExp;
  /** Which sources it can happen to. */
  source: RegExp;
  /** The format flag that the entry must have. `null` asks for an entry without any. */
  flag?: string | null;
  /** Gives the text back unchanged if the fault does not fit it. */
  plant(translation: string): string;
}

const replacing = (pattern: RegExp | string, by: string) => (text: string) =>
  text.replace(pattern, by);

function encodeTwice(text: string): string {
  return new TextDecoder("windows-1252").decode(new TextEncoder().encode(text));
}

const PLACEHOLDER = { codes: /^(?:placeholder-|icu-)/, flag: null };
const PROSE = /^[^%{<]* [^%{<]*$/;

export const FAULTS: Fault[] = [
  { name: "%s added", ...PLACEHOLDER, source: PROSE, plant: replacing(" ", " %s ") },
  { name: "{name} added", ...PLACEHOLDER, source: PROSE, plant: replacing(" ", " {name} ") },
  {
    name: "%s and %d swapped",
    ...PLACEHOLDER,
    source: /%s.*%d/,
    plant: replacing(/%s(.*)%d/, "%d$1%s"),
  },
  { name: "%1 split", ...PLACEHOLDER, source: /%1(?![$\d])/, plant: replacing("%1", "% 1") },
  {
    name: "$ of %2$s lost",
    codes: /^(?:placeholder|format)-/,
    source: /%2\$s/,
    plant: replacing(/%(\d)\$s/g, "%$1s"),
  },
  {
    name: "direction mark in a placeholder",
    codes: /^(?:placeholder|format|icu)-/,
    source: /%s|\{\w+\}/,
    plant: replacing(/%(?=s)|\{(?=\w+\})/, "$&\u200f"),
  },
  {
    name: "lone apostrophe in Java",
    codes: /^(?:lone-apostrophe|format-)/,
    source: /\{0\}/,
    flag: "java-format",
    plant: (text) => text + " l'objet",
  },
  { name: "date field translated", codes: /^date-/, source: /%Y/, plant: replacing("%Y", "%J") },
  {
    name: "option misspelled",
    codes: /^option-/,
    source: /--[a-z]{3}/,
    plant: replacing(/(--[a-z])[a-z]([a-z])/, "$1$2"),
  },
  {
    name: "identifier misspelled",
    codes: /^(?:identifier-|rest-)/,
    source: /(?:^| )[a-z]{3,}_[a-z]{3,}\b/,
    plant: replacing(/((?:^| )[a-z]{3,}_[a-z])[a-z]/, "$1"),
  },
  { name: "U+FFFD", codes: /^garbled-/, source: /./, plant: replacing(/[\xc0-\xff]/, "\ufffd") },
  { name: "UTF-8 encoded twice", codes: /^garbled-/, source: /./, plant: encodeTwice },
  { name: "control character", codes: /^control-/, source: /./, plant: replacing(" ", " \x03") },
  { name: "only a blank", codes: /^blank-/, source: /\w/, plant: () => " " },
  {
    name: "script added",
    codes: /^markup-script/,
    source: /./,
    plant: (text) => text + '<script src="/x.js"></script>',
  },
  {
    name: "event attribute added",
    codes: /^markup-script/,
    source: /<\/\w+>/,
    plant: replacing(/<(a|b|em|span|strong)\b/, '<$1 onclick="go()"'),
  },
  {
    name: "link to another site",
    codes: /^link-/,
    source: /href="/,
    plant: replacing(/href="[^"]*"/, 'href="https://other.example/"'),
  },
  {
    name: "bare & in markup",
    codes: /^markup-entity/,
    source: /<\/\w+>/,
    plant: (text) => text + " A & B",
  },
  {
    name: "entity broken",
    codes: /^markup-entity/,
    source: /&[a-z]+;/,
    plant: replacing(/&([a-z]+);/, "& $1;"),
  },
  {
    name: "Markdown link split",
    codes: /^markdown-/,
    source: /\]\(http/,
    plant: replacing("](http", "] (http"),
  },
  {
    name: "reST role split",
    codes: /^rest-/,
    source: /:\w+:`/,
    plant: replacing(/(:\w+:)`/, "$1 `"),
  },
  {
    name: "reST literal unclosed",
    codes: /^rest-/,
    source: /``\w+``/,
    plant: replacing(/(``\w+`)`/, "$1"),
  },
  {
    name: "keywords with commas",
    codes: /^list-/,
    source: /^(?:[\w ]+;){2,}$/,
    plant: replacing(/;/g, ","),
  },
  {
    name: "direction mark in ICU",
    codes: /^icu-/,
    source: /, plural,/,
    plant: replacing(", plural,", ",\u200fplural,"),
  },
  {
    name: "ICU keyword translated",
    codes: /^icu-/,
    source: /, plural,/,
    plant: replacing(/\bother \{/, "autre {"),
  },
];
