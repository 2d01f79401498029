// A program's messages, how they change between releases, and what translators make of them.

import type { Random } from "../../../tools/support/random.ts";

/** Strings are PO text, with their escapes. */
export interface Entry {
  context?: string | undefined;
  msgid: string;
  plural?: string | undefined;
  forms: string[];
  /** The format language whose directives the strings use, whether or not a flag says so. */
  language: string;
  flags: string[];
  comments: string[];
  previous?: Pick<Entry, "context" | "msgid" | "plural"> | undefined;
  obsolete?: boolean;
}

const DIRECTIVES: Record<string, string[]> = {
  "c": ["%d", "%d", "%s", "%lu", "%1$d", "%<PRIu64>", "%%"],
  "objc": ["%d", "%@"],
  "c++": ["{}", "{0}", "{:d}"],
  "python": ["%d", "%s", "%(n)d", "%(name)s"],
  "python-brace": ["{n}", "{name}", "{0}"],
  "java": ["{0}", "{1,number}"],
  "csharp": ["{0}", "{1}"],
  "javascript": ["%d", "%s"],
  "lisp": ["~D", "~A"],
  "sh": ["$n", "${name}"],
  "qt": ["%1", "%2"],
  "qt-plural": ["%n"],
  "kde": ["%1", "%2"],
  "perl-brace": ["{n}", "{name}"],
  "php": ["%d", "%2$s"],
};
const LANGUAGES = ["c", "c", "c", "c", "python", ...Object.keys(DIRECTIVES)];
const WORDS = "open Open file files folder the a save cannot &Print selected new-window x".split(
  " ",
);
const ODD_WORDS = ["\\n", "\\t", '\\"it\\"', "\\\\", "50%", "a/b", "...", "(s)", ":", "=", "~"];
const RANGES = ["range: 0..1", "range: 1..2", "range: 2..4", "range: 1..30", "range: 995..3000"];
const FILES = ["a.c", "./a.c", "b.c", "src/a/rather/long/path/to/a/window.c", "Z.py"];

export function several<T>(random: Random, most: number, make: () => T): T[] {
  return Array.from({ length: random.below(most + 1) }, make);
}

export function sometimes<T>(random: Random, probability: number, item: T): T[] {
  return random.chance(probability) ? [item] : [];
}

function phrase(random: Random, words: string[], directives: string[]): string {
  const word = () => random.pick(random.chance(0.06) ? ODD_WORDS : words);
  const rest = several(random, random.chance(0.1) ? 25 : 3, word);
  for (const directive of directives) rest.splice(random.below(rest.length + 1), 0, directive);
  return [random.pick(words), ...rest].join(" ");
}

function directivesIn(text: string, language: string): string[] {
  return text.split(" ").filter((word) => DIRECTIVES[language].includes(word));
}

function sourceFlags(random: Random, language: string, isPlural: boolean): string[] {
  const state = random.pick(["", "", "", "", "", "no-", "possible-", "impossible-"]);
  return [
    ...sometimes(random, 0.6, `${state}${language}-format`),
    ...sometimes(random, 0.08, `${random.pick(LANGUAGES)}-format`),
    ...sometimes(random, isPlural ? 0.25 : 0.03, random.pick(RANGES)),
    ...sometimes(random, 0.06, random.pick(["no-wrap", "no-wrap", "wrap", "checked"])),
  ];
}

function sourceComments(random: Random, words: string[]): string[] {
  const place = () => random.pick(FILES) + random.pick(["", ":1", ":9", ":10", ":200"]);
  return [
    ...sometimes(random, 0.2, "#. " + phrase(random, words, [])),
    ...sometimes(random, 0.03, "#."),
    ...several(random, 2, () => ["#:", place(), ...several(random, 2, place)].join(" ")),
  ];
}

/** What messages may hold. Flat ones fit .properties and .strings files. */
export interface Vocabulary {
  isFlat: boolean;
  /** Words beyond ASCII. */
  foreign: string[];
}

export function newEntry(random: Random, { isFlat, foreign }: Vocabulary): Entry {
  const language = random.pick(LANGUAGES), words = WORDS.concat(foreign);
  const directives = several(random, 2, () => random.pick(DIRECTIVES[language]));
  const plural = !isFlat && random.chance(0.4) ? phrase(random, words, directives) : undefined;
  return {
    context: !isFlat && random.chance(0.15) ? random.pick(["", "menu", "verb"]) : undefined,
    msgid: phrase(random, words, plural && random.chance(0.3) ? [] : directives),
    plural,
    forms: plural ? ["", ""] : [""],
    language,
    flags: sourceFlags(random, language, plural !== undefined),
    comments: sourceComments(random, words),
  };
}

/** The entry after one change by the programmer. */
export function editEntry(random: Random, entry: Entry, { isFlat }: Vocabulary): Entry {
  const { msgid, plural, language } = entry, word = random.pick(WORDS);
  const reflag = () => ({ flags: sourceFlags(random, language, plural !== undefined) });
  const edits: (() => Partial<Entry>)[] = [
    reflag,
    reflag,
    () => ({ flags: [`${language}-format`] }),
    () => ({ msgid: `${msgid} ${word}` }),
    () => ({ msgid: msgid.replace(/^\S+/, word), ...reflag() }),
    () => ({ msgid: msgid.slice(0, 1) + random.pick(["", "\\n", "s:"]) }),
    () => ({ comments: sourceComments(random, WORDS) }),
    () => ({ forms: entry.forms.map(() => random.pick(["", word])) }),
    () => ({ forms: entry.forms.map(() => word), flags: ["fuzzy"], previous: { msgid: word } }),
    () => ({ comments: ["# from the template"], obsolete: random.chance(0.3) }),
  ];
  const structural: (() => Partial<Entry>)[] = [
    () => ({ context: random.pick([undefined, "", "menu"]) }),
    () => ({ context: "empty", msgid: "" }),
    () => ({ plural: undefined, forms: [""] }),
    () => ({ plural: `${msgid} s`, forms: ["", ...several(random, 2, () => "")], ...reflag() }),
  ];
  return { ...entry, ...random.pick(isFlat ? edits : edits.concat(structural))() };
}

/** The entry in a catalog with `count` forms. Some forms lack a directive, or have a wrong one. */
export function translateEntry(
  random: Random,
  entry: Entry,
  count: number,
  vocabulary: Vocabulary,
): Entry {
  const { language, plural } = entry, words = ["Datei", "neu", "&Druck", ...vocabulary.foreign];
  const wanted = directivesIn(plural ?? entry.msgid, language), isBlank = random.chance(0.12);
  const form = () => {
    if (isBlank || random.chance(0.04)) return "";
    const stray = sometimes(random, 0.04, random.pick(DIRECTIVES[language]));
    const kept = wanted.filter(() => random.chance(0.85)).concat(stray);
    return [phrase(random, words, []), ...kept].join(" ");
  };
  const length = plural === undefined ? 1 : random.chance(0.9) ? count : 1 + random.below(4);
  const isFuzzy = random.chance(0.15);
  return {
    ...entry,
    forms: Array.from({ length }, form),
    flags: isFuzzy ? ["fuzzy", ...entry.flags] : entry.flags,
    comments: [
      ...sometimes(random, 0.15, random.pick(["#", "# " + phrase(random, words, [])])),
      ...entry.comments,
    ],
    previous: random.chance(isFuzzy ? 0.6 : 0.04) ? newEntry(random, vocabulary) : undefined,
    obsolete: random.chance(0.1),
  };
}

function keyLines({ context, msgid, plural }: NonNullable<Entry["previous"]>): string[] {
  return [
    ...context === undefined ? [] : [`msgctxt "${context}"`],
    `msgid "${msgid}"`,
    ...plural === undefined ? [] : [`msgid_plural "${plural}"`],
  ];
}

export function entryText(entry: Entry): string {
  const { comments, flags, previous, plural, forms, obsolete } = entry;
  const strings = forms.map((form, i) => `msgstr${plural === undefined ? "" : `[${i}]`} "${form}"`);
  return [
    ...comments,
    ...flags.length > 0 ? ["#, " + flags.join(", ")] : [],
    ...previous ? keyLines(previous).map((line) => (obsolete ? "#~| " : "#| ") + line) : [],
    ...keyLines(entry).concat(strings).map((line) => obsolete ? "#~ " + line : line),
  ].join("\n") + "\n";
}
