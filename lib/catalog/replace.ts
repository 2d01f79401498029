// Replacing in a text that may have millions of matches. JavaScript's own functions hold all of them
// at once, at up to 150 bytes each. They are quicker, and so still get the texts of ordinary length.

import { TextBuilder } from "./text_builder.ts";

const LONG_TEXT = 100_000;

/** As `text.replace`, for a global pattern that matches no empty text. An unset group is undefined. */
export function replaceMatches(
  text: string,
  pattern: RegExp,
  replacement: (match: string, ...groups: string[]) => string,
): string {
  return text.length < LONG_TEXT
    ? text.replace(pattern, replacement)
    : replaceEach(text, pattern, (match) => replacement(match[0], ...match.slice(1)));
}

/** The same, for a replacement that needs the offset of a match. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => string,
): string {
  const result = new TextBuilder();
  let from = 0;
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text)); pattern.lastIndex = from) {
    result.add(text.slice(from, match.index) + replacement(match));
    from = match.index + match[0].length;
  }
  return result.add(text.slice(from)).text;
}

/** As `text.replaceAll`, for a word that is not empty and a replacement without `$`. */
export function replaceText(text: string, word: string, replacement: string): string {
  if (text.length < LONG_TEXT) return text.replaceAll(word, replacement);
  const result = new TextBuilder();
  let from = 0;
  for (let at; (at = text.indexOf(word, from)) >= 0; from = at + word.length) {
    result.add(text.slice(from, at) + replacement);
  }
  return result.add(text.slice(from)).text;
}
