import { mixOf } from "../../lexing/skimmer.ts";

const NESTING = 8;

/** Not a number that may spell a keyword, or be half of a pair. */
const ESCAPE = /\\(?:[^0-7xuU]|[0-7](?![0-7])|u(?!00[3-7]|[dD])[\da-fA-F]{4})/.source;
/** In the name of a variable, a backslash does not hide a brace. */
const DOLLAR = /\$(?!\{[^}]*[\\{])/.source;

function inBraces(special: string): RegExp {
  let script = mixOf(special, DOLLAR, ESCAPE);
  for (let level = 0; level < NESTING; level++) {
    script = mixOf(special, DOLLAR, ESCAPE, `\\{${script}\\}`);
  }
  return new RegExp(script + "(?=\\})", "y");
}

/** All that a word in braces holds. Its end depends on nothing but braces and backslashes. */
export const QUIET_SCRIPT = inBraces("{}$\\\\#"), QUIET_SCRIPT_AND_COMMENTS = inBraces("{}$\\\\");
