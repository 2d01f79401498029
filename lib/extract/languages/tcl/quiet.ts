import { mixOf } from "../../core/quiet_code.ts";

/** Not a number that may spell a keyword, or be half of a pair. */
const ESCAPE = /\\(?:[^0-7xuU]|[0-7](?![0-7])|u(?!00[3-7]|[dD])[\da-fA-F]{4})/.source;
/** In the name of a variable, a backslash does not hide a brace. */
const DOLLAR = /\$(?!\{[^}]*[\\{])/.source;

/** All that a word in braces holds. Its end depends on nothing but braces and backslashes. */
function inBraces(passesComments: boolean, nesting: number): string {
  const inner = nesting > 0 ? [`\\{${inBraces(passesComments, nesting - 1)}\\}`] : [];
  return mixOf(passesComments ? "{}$\\\\" : "{}$\\\\#", DOLLAR, ESCAPE, ...inner);
}

const VARIABLE = /\$[\w:]+(?:\([\w$,-]*\)|(?![\w:(]))/.source;
const CONTINUATION = /\\\n/.source;
const WORD = [
  VARIABLE,
  CONTINUATION,
  `(?<=[ \\t])"${mixOf('"[{}$\\\\', VARIABLE, "\\\\[nt]")}"(?=[\\s\\]])`,
];
const SPECIAL = '\\n"#$[\\]{}\\\\';
const COMMENT = /[ \t]*#[^\n{}\\]*\n/.source;

/** Whole commands whose only braces hold no others, and whose only brackets do not nest. */
function lines(passesComments: boolean): string {
  const words = [...WORD, /(?<=[ \t])\{[^{}[\\#]*\}(?=[\s\]])/.source];
  const command = mixOf(SPECIAL, ...words, `\\[${mixOf(SPECIAL, ...words)}\\]`) + "\\n";
  return `(?:${passesComments ? COMMENT + "|" : ""}${command})*`;
}

/** Sticky patterns for quiet code. */
export interface QuietPatterns {
  /** From after an opening brace, up to its partner. */
  inBraces: RegExp;
  /** From the start of a command. */
  lines: RegExp;
}

function patterns(passesComments: boolean): QuietPatterns {
  return {
    inBraces: new RegExp(inBraces(passesComments, 8) + "(?=\\})", "y"),
    lines: new RegExp(lines(passesComments), "y"),
  };
}

export const WITH_COMMENTS = patterns(true), WITHOUT_COMMENTS = patterns(false);
