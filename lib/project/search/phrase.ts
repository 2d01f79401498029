// A message's text in a form that does not depend on a file's syntax. Only letters and digits are
// compared, so quoting, escapes, line breaks and concatenation do not matter.

import { NON_ASCII } from "../../catalog/text.ts";

export interface Phrase {
  words: string[];
  /** The words, joined. */
  letters: string;
  /** The marks before the first word, and after the last. */
  lead: string;
  tail: string;
}

const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };
const ESCAPE =
  /\\+(?:[nrtfvab]|(?:u\{|x\{)([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|0[0-7]{0,2})|&(?:amp;)*(?:#(\d{1,7});|#x([\da-fA-F]{1,6});|(lt|gt|quot|apos|nbsp);)?/g;

/** The text without escapes and entities. Its line ends stay as they are. */
export function unescaped(text: string): string {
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

/** Unicode's classes are slow, and most sources are ASCII. */
export function wordsOf(text: string): string[] {
  return text.match(NON_ASCII.test(text) ? WORD : /[a-z\d]+/gi) ?? [];
}

/** Quotes, backslashes and percent signs are doubled or escaped differently in each language. */
const marksOf = (text: string): string => text.replace(/[\s\\]+/g, "").replace(/(["'%])\1+/g, "$1");

export function toPhrase(text: string): Phrase {
  const plain = unescaped(text), words = wordsOf(plain), last = words.at(-1);
  return {
    words,
    letters: words.join(""),
    lead: marksOf(last ? plain.slice(0, plain.indexOf(words[0])) : plain),
    tail: last ? marksOf(plain.slice(plain.lastIndexOf(last) + last.length)) : "",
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
