// Finds a message's text in a file whose syntax is unknown. Only letters and digits are compared,
// so quoting, escapes, line breaks and concatenation do not matter. What stands around them must
// show that they are a whole string, and not part of a longer one.

import { NON_ASCII } from "../../catalog/text.ts";

/** A text's letters and digits, and the other characters before and after them. */
export interface Phrase {
  letters: string;
  lead: string;
  tail: string;
  words: string[];
}

const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };
const ESCAPE =
  /\\+(?:[nrtfvab]|(?:u\{|x\{)([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|0[0-7]{0,2})|&(?:amp;)*(?:#(\d{1,7});|#x([\da-fA-F]{1,6});|(lt|gt|quot|apos|nbsp);)?/g;

/** The text without escapes and entities. Its line ends stay as they are. */
function unescaped(text: string): string {
  return text.replace(ESCAPE, (all: string, ...groups: (string | undefined)[]) => {
    const [braced, unicode, byte, decimal, entity, name] = groups;
    if (name) return ENTITIES[name];
    const code = decimal
      ? Number(decimal)
      : parseInt(braced ?? unicode ?? byte ?? entity ?? "", 16);
    if (code > 0x20 && code <= 0x10ffff) return String.fromCodePoint(code);
    return all[0] === "&" && Number.isNaN(code) ? "&" : " ";
  });
}

/** Quotes, backslashes and percent signs are doubled or escaped differently in each language. */
const bare = (text: string): string => text.replace(/[\s\\]+/g, "").replace(/(["'%])\1+/g, "$1");

/** For a whole file. Unicode's classes are slow, and most sources are ASCII. */
function plainWords(plain: string): string[] {
  return plain.match(NON_ASCII.test(plain) ? WORD : /[a-z\d]+/gi) ?? [];
}

export function wordsIn(text: string): string[] {
  return plainWords(unescaped(text));
}

export function toPhrase(text: string): Phrase {
  const plain = unescaped(text), matches = [...plain.matchAll(WORD)], last = matches.at(-1);
  const words = matches.map(([word]) => word);
  return {
    letters: words.join(""),
    lead: bare(plain.slice(0, matches[0]?.index)),
    tail: last ? bare(plain.slice(last.index + last[0].length)) : "",
    words,
  };
}

/** `%(name)s`, `{name}`, `<0>`, `%<PRIu64>`, and the frame of an ICU plural or choice. */
const PLACEHOLDER =
  /%\([\w.]+\)[a-z]|%\d*<PRI\w+>|[%$#]?\{\s*[\w.$]*\s*\}|<\/?\d+\/?>|(?:\{\w+, *(?:plural|select\w*), *(?:offset: *\d+ *)?|\} *)=?\w+ *\{|\}+/;

/** The fixed parts of a message that a template language or a macro puts together. */
export function fixedParts(text: string): Phrase[] | undefined {
  const parts = text.split(PLACEHOLDER);
  return parts.length > 1 ? parts.map(toPhrase).filter(({ letters }) => letters !== "") : undefined;
}

/** How far around a match to look for what opens and closes the string. */
const REACH = 200;

/** A file's text, prepared for finding phrases in it. */
export class SearchedText {
  readonly text: string;
  private readonly letters: string;
  private readonly words: string[];
  /** At each word's start in `letters`, where it starts in `text`, plus 1; the like for its end. */
  private edges: [starts: Int32Array, ends: Int32Array] | undefined;

  constructor(text: string) {
    this.text = unescaped(text);
    this.words = plainWords(this.text);
    this.letters = this.words.join("");
  }

  /** Most files hold none of the phrases, and never need this. */
  private findEdges(): [Int32Array, Int32Array] {
    const { words, text, letters: { length } } = this;
    const starts = new Int32Array(length + 1), ends = new Int32Array(length + 1);
    for (let i = 0, inLetters = 0, inText = 0; i < words.length; i++) {
      inText = text.indexOf(words[i], inText);
      starts[inLetters] = inText + 1;
      ends[inLetters += words[i].length] = (inText += words[i].length) + 1;
    }
    return [starts, ends];
  }

  /** The offsets in `text` at which the phrase stands as a string of its own. */
  find(phrase: Phrase): number[] {
    const found: number[] = [], { letters } = phrase;
    if (letters === "") return this.findMarks(phrase.lead);
    for (let at = -1; (at = this.letters.indexOf(letters, at + 1)) >= 0;) {
      const [starts, ends] = this.edges ??= this.findEdges();
      const start = starts[at] - 1, end = ends[at + letters.length] - 1;
      if (start >= 0 && end >= 0 && this.isWhole(phrase, start, end)) found.push(start);
    }
    return found;
  }

  /** Whether the phrase's longer words nearly all occur, wherever that is. */
  hasWordsOf({ words }: Phrase): boolean {
    const long = words.filter(({ length }) => length > 2);
    return 4 * long.filter((word) => !this.letters.includes(word)).length <= long.length;
  }

  /** For a message without letters, such as `…`. */
  private findMarks(marks: string): number[] {
    const spelled = Array.from(marks, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}+`);
    const pattern = new RegExp(
      `["'\`>}]${["", ...spelled, ""].join("[\\s\\\\]{0,80}")}["'\`<{]`,
      "gu",
    );
    return Array.from(this.text.matchAll(pattern), ({ index }) => index + 1);
  }

  private isWhole({ lead, tail, words }: Phrase, start: number, end: number): boolean {
    const before = this.text.slice(Math.max(0, start - REACH - 2 * lead.length), start);
    const after = this.text.slice(end, end + REACH + 2 * tail.length);
    const opening = skipMarks(reversed(before), reversed(lead)), closing = skipMarks(after, tail);
    if (opening === undefined || closing === undefined) return false;
    // A lone word could well be a name in the code, so it needs more to count.
    return words.length > 1 || lead + tail !== ""
      ? LOOSE_OPENING.test(opening) && LOOSE_CLOSING.test(closing)
      : PAIRS.some(([opens, closes]) => opens.test(opening) && closes.test(closing));
  }
}

const reversed = (text: string): string => Array.from(text).reverse().join("");

/** The text after the marks, if it starts with them. A string may be closed and opened between two. */
function skipMarks(text: string, marks: string): string | undefined {
  let rest = text;
  for (const mark of marks) {
    rest = rest.replace(/^[\s\\]+/, "");
    if (!rest.startsWith(mark)) rest = rest.replace(/^["'][\s+.\\]*["']\s*/, "");
    if (!rest.startsWith(mark)) return undefined;
    rest = rest.slice(mark === "%" && rest[1] === "%" ? 2 : mark.length);
  }
  return rest;
}

// What comes before a string is read backwards, so `txetteg` is the shell's and `cm` Tcl's call.
const LOOSE_OPENING = /^(?:[ \t\\]*(?:["'`>{}|\r\n]|\[\[|txetteg|cm\b|$)|=\w)/;
const LOOSE_CLOSING = /^[ \t\\]*(?:["'`<{}\])#\r\n]|\$\{|$)/;
const PAIRS: [opening: RegExp, closing: RegExp][] = [
  [/^\s*["'`|]/, /^\s*(?:["'`]|[#$]\{)/],
  [/^\s*(?:>(?![=-])|\})/, /^\s*(?:<|\{[{%]|`|\$\{)/],
  [/^\s*>(?![=-])/, /^\s*\{/],
  [/^\}*\{?\s*(?:txetteg|cm\b)/, /^\s*[\])}`]/],
  [/^\[\[/, /^\]\]/],
  [/^=\w/, /^[ \t]*(?:[\r\n]|$)/],
];

const STATEMENT = /^(?:return|if|elif|while|for|switch|in|and|or|not|yield|await)$/;

/** The function or tag whose argument stands at `offset`, if there is one close by. */
export function calleeAt(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - 2 * REACH), offset);
  const tag = /([\w$]+)`[^`]*$/.exec(before.slice(before.lastIndexOf("\n") + 1))?.[1];
  if (tag) return tag;
  // The string's own first characters may be brackets.
  const quote = before.search(/["'][^\p{L}\p{N}"']*$/u);
  for (
    let at = (quote < 0 ? before.length : quote) - 1, depth = 0;
    at >= 0 && before[at] !== ";";
    at--
  ) {
    if (before[at] === ")") depth++;
    else if (before[at] === "(" && depth-- === 0) {
      const name = /([A-Za-z_$][\w$]*)!?\s*$/.exec(before.slice(Math.max(0, at - 80), at))?.[1];
      return name && !STATEMENT.test(name) ? name : undefined;
    }
  }
  return undefined;
}
