import { mixOf } from "../../core/quiet_code.ts";

const ESCAPE = /\\[^](?!#)/.source;
const SINGLE_QUOTED = /'[^']*'/.source;
/** A `$` that opens nothing. Outside quotes, it may open a string too. */
const QUOTED_DOLLAR = /\$(?:\$|(?![$({\\]))/.source, DOLLAR = /\$(?:\$|(?![$({\\'"]))/.source;
const ARITHMETIC = `\\$\\(\\(${mixOf("()", "\\([^()]*\\)")}\\)\\)`;
const REDIRECTION = /<(?![<\\])/.source;

function expansion(...pieces: string[]): string {
  return `\\$\\{(?![\\s|\\\\])${mixOf("}\"'`$\\\\", DOLLAR, ...pieces)}\\}`;
}

function doubleQuoted(...pieces: string[]): string {
  return `"${mixOf('"`$\\\\', QUOTED_DOLLAR, ...pieces)}"`;
}

/** Its first `)` must close it, so it has no `case`, braces, comments or here-documents. */
function substitution(...pieces: string[]): string {
  const simple = ["c(?!ase\\b|a?s?e?\\\\)", REDIRECTION, ESCAPE, SINGLE_QUOTED, DOLLAR];
  return `\\$\\((?![(\\\\])${mixOf("\"'`$\\\\#<(){c", ...simple, ...pieces)}\\)`;
}

const SIMPLE_EXPANSION = expansion(), SIMPLE_STRING = doubleQuoted(SIMPLE_EXPANSION);
const EXPANSION = expansion("\\\\[^]", SIMPLE_EXPANSION, SIMPLE_STRING);
const SUBSTITUTION = substitution(SIMPLE_EXPANSION, doubleQuoted("\\\\[^]", SIMPLE_EXPANSION));
const BACKQUOTED = "`" +
  mixOf("\"'`$\\\\#<(", "'[^'`]*'", REDIRECTION, DOLLAR, SIMPLE_EXPANSION, SIMPLE_STRING) + "`";
const SUBSTITUTED = [EXPANSION, SUBSTITUTION, ARITHMETIC, BACKQUOTED];

const PIECES = [
  doubleQuoted("\\\\[^]", ...SUBSTITUTED),
  SINGLE_QUOTED,
  DOLLAR,
  ESCAPE,
  REDIRECTION,
  /\((?<![<>\n]\()(?![(\\])|\((?<=[^\\]\n\()(?![(\\])/.source,
  /#(?<=[\w$]#)/.source,
  ...SUBSTITUTED,
];

const COMMENT = /#(?<![^ \t\n;]#)[^\n]*(?<!\\)(?=\n)/.source;

function lines(...pieces: string[]): RegExp {
  return new RegExp(`(?:${mixOf("\\n\"'`$\\\\#<(", ...pieces)}\\n)*`, "y");
}

/** Whole lines outside any substitution, which open no here-document and no arithmetic command. */
export const QUIET_LINES = lines(...PIECES), QUIET_LINES_AND_COMMENTS = lines(...PIECES, COMMENT);

/** Far fewer than may be open at once. */
const MOST_OPENINGS = 400;

/** Whether a here-document without a keyword can give no message, warning or wanted comment. */
export function isQuietDocument(text: string, passesComments: boolean): boolean {
  return !/\$[\\\n]*['"]/.test(text) && (passesComments || !text.includes("#")) &&
    text.split(/[({`]/, MOST_OPENINGS).length < MOST_OPENINGS;
}
