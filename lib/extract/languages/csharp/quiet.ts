import { mixOf, type QuietGrammar } from "../../core/quiet_code.ts";
import { QUIET_BLOCK_COMMENT, QUIET_CHARACTER, QUIET_SLASH } from "../../lexing/c_like.ts";
import { LINE_ENDS } from "./lines.ts";

/** Not one that may be half of a pair. */
const ESCAPE = /\\(?![xu][dD])[^\nU]/.source;
const SIMPLE_FIELD = /\{(?:\{|[\w., ]+(?:\(\))?(?::[\w.]*)?\})/.source;
const REST_OF_LINE = `[^\\n${LINE_ENDS}]*\\r?\\n`;

export const QUIET_CSHARP: QuietGrammar = {
  // A backslash may spell a keyword.
  special: `"'/#@$\\\\()[\\]{}`,
  pieces: () => [
    `"(?!"")${mixOf('"\\\\\\n', ESCAPE)}"`,
    `\\$"(?!"")${mixOf('"\\\\\\n{', ESCAPE, SIMPLE_FIELD)}"`,
    `@(?:"${mixOf('"', '""')}"(?!")|(?=\\w))`,
    QUIET_CHARACTER,
    QUIET_SLASH,
    // A preprocessor line changes how one right after it is read.
    `#(?<=\\n[ \\t]*#)${REST_OF_LINE}(?![^\\S\\n]*#)`,
  ],
  comment: `${QUIET_BLOCK_COMMENT}|//${REST_OF_LINE}`,
  hasAllBrackets: true,
  end: "[;,={})]",
};
