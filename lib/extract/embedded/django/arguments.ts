// What stands inside a tag or variable.

import { replaceText } from "../../../catalog/replace.ts";
import { closingQuote, unescapePython } from "../python_string.ts";

const isQuote = (char: string | undefined) => char === '"' || char === "'";

/** A tag's name and arguments. White space in quotes does not split them. */
export function wordsOf(content: string): string[] {
  const words: string[] = [];
  let start = 0;
  for (let at = 0; at <= content.length; at++) {
    if (isQuote(content[at])) {
      const close = closingQuote(content, at);
      at = close < 0 ? content.length - 1 : close;
    } else if (at === content.length || /\s/.test(content[at])) {
      if (at > start) words.push(content.slice(start, at));
      start = at + 1;
    }
  }
  return words;
}

export function isOpenString(word: string): boolean {
  return isQuote(word[0]) && closingQuote(word, 0) < 0;
}

/** The string that an argument starts with. Only its own quote is escaped in it. */
export function leadingString(word = ""): string | undefined {
  const close = isQuote(word[0]) ? closingQuote(word, 0) : -1;
  return close < 0 ? undefined : replaceText(word.slice(1, close), "\\" + word[0], word[0]);
}

export function contextIn(words: string[]): string | undefined {
  const at = words.indexOf("context");
  return at < 0 ? undefined : leadingString(words[at + 1]);
}

/** The text of each `_("…")`, or else of every string. */
export function markedStrings(content: string, takesAll: boolean): string[] {
  const strings: string[] = [], opener = takesAll ? /["']/g : /(?<!\w)_\(["']/g;
  while (opener.test(content)) {
    const open = opener.lastIndex - 1, close = closingQuote(content, open);
    if (close < 0) break;
    if (takesAll || content[close + 1] === ")") {
      strings.push(unescapePython(content.slice(open + 1, close)));
    }
    opener.lastIndex = close + 1;
  }
  return strings;
}
