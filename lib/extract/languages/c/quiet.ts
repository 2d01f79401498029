import type { QuietGrammar } from "../../core/quiet_code.ts";

/** Not a raw one, nor one with an escape whose number may be too large. */
const STRING = /"(?<!R")[^"\\\n]*(?:\\(?:[^xU\n]|x(?![\da-fA-F]{3}))[^"\\\n]*)*"/.source;
/** After a digit the quote may be a separator. */
const CHARACTER = /'(?<!\w')(?:[^'\\\n]|\\[^\n])*'/.source;
const SLASH = /\/(?![/*])/.source;
const HASH = /#(?<=\n[ \t]*#)[ \t]*/.source;

export const quietC: QuietGrammar = {
  special: `"'/#()`,
  pieces(comment) {
    const inLine = [STRING, CHARACTER, SLASH].concat(comment || []).join("|"), plain = `[^"'/\\n]*`;
    // The rest of a `#define` is code. In other directives, parentheses do not count.
    const directive =
      `(?:define\\b|(?!define\\b|line\\b)(?=[a-z])${plain}(?:(?:${inLine})${plain})*\\n)`;
    return [STRING, CHARACTER, SLASH, HASH + directive];
  },
  comment: /\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/|\/\/[^\n]*(?=\n)/.source,
  hasAllBrackets: false,
  end: /[;,{})]|[A-Za-z_](?<=[ \t].)/.source,
};
