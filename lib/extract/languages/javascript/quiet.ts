import type { QuietGrammar } from "../../core/quiet_code.ts";
import { OPERATOR_WORDS } from "./token.ts";

const STRING = /"[^"\\\n]*(?:\\[^\r][^"\\\n]*)*"/.source;
/** With no more than names in its placeholders. */
const TEMPLATE = /`[^`\\$]*(?:(?:\\[^]|\$(?:\{[\w.]*\}|(?!\{)))[^`\\$]*)*`/.source;

/**
 * The ends of values, on the same line: a word that is no operator, an index, or parentheses that
 * are no statement's head. A number may end in `n` or `_`, and an operator word may follow it.
 */
const VALUE = `(?:[\\w$](?<!(?<![a-mo-zA-MO-Z$])(?:${OPERATOR_WORDS}))|\\]|` +
  `[-+*=,(?:&|\\w](?<!if|for|while|with|await) ?\\([^()"'\`/\\n]*\\)) *`;

/** A division or a comparison. Both are in one piece, since compiling each takes its time. */
const AFTER_VALUE = `(?=[/<])(?<=${VALUE})(?:/(?![/*])|<(?!!--)(?:<|(?!<)))`;
const REGEXP =
  /\/(?![/*])(?<=[(,=:&|?;{[] *!?.)(?:[^/\\[\n]|\\[^\n]|\[(?:[^\]\\\n]|\\[^\n])*\])+\//.source;

/** A slash or `<` is passed only where the text next to it leaves no doubt of what it is. */
export const quietJavaScript: QuietGrammar = {
  special: "\"'`/<%>()[\\]{}",
  pieces: () => [
    STRING,
    STRING.replaceAll('"', "'"),
    TEMPLATE,
    AFTER_VALUE,
    REGEXP,
    // Not the tags of a web framework, nor the end of an HTML-like comment.
    "%(?<![{<]%)",
    ">(?<!-->)",
  ],
  comment: /\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/|\/\/.*[\n\r]/.source,
  hasAllBrackets: true,
  end: /[;,:=)\]}]|\{(?<=\) ?.)/.source,
};
