// What Java and C# have in common.

import type { Rule } from "./lexer.ts";
import { readQuoted } from "./quoted.ts";

/** Patterns for quiet code, which other languages with such comments use too. */
export const QUIET_BLOCK_COMMENT = /\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\//.source;
export const QUIET_SLASH = /\/(?![/*])/.source;
export const QUIET_CHARACTER = /'(?:[^'\\\n]|\\[^\nu]|\\u(?![dD]))*'/.source;

/** The `//` and `/*` comments of a language in which `ends` end a line, as a line feed does. */
export function slashComments(ends: string, decode = (text: string) => text): Rule[] {
  const rest = new RegExp(`//([^\\n${ends}]*)`, "y");
  const lineEnd = new RegExp(`\\r\\n|[${ends}]`, "g");
  return [{
    first: "/",
    opening: rest,
    read: ({ cursor }, { 1: text }) => void cursor.addComment(upToNul(decode(text))),
  }, {
    first: "/",
    opening: /\/\*/y,
    read({ cursor }, { index }) {
      const text = cursor.readThrough("*/");
      if (text === undefined) cursor.warnUnclosed("comment", index, "*/");
      else cursor.addComment(upToNul(decode(text).replace(lineEnd, "\n")));
      return undefined;
    },
  }];
}

/** As in gettext, a NUL ends each line of a comment. */
function upToNul(text: string): string {
  return text.includes("\0") ? text.replace(/\0[^\n]*/g, "") : text;
}

const CHARACTER = { close: "'", escapes: { letters: {} }, endsAtLine: true };

export const characterLiteral: Rule = {
  first: "'",
  opening: /'/y,
  read({ cursor }, { index }) {
    readQuoted(cursor, CHARACTER, index);
    return { kind: "other", at: index };
  },
};
