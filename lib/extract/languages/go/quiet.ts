import { mixOf, type QuietGrammar } from "../../core/quiet_code.ts";
import { QUIET_BLOCK_COMMENT, QUIET_SLASH } from "../../lexing/c_like.ts";
import { GOTEXT, SNAPCORE } from "./packages.ts";

const VALID_ESCAPE =
  /\\(?:[abfnrtv\\"]|[0-3][0-7]{2}|x[\da-fA-F]{2}|u(?![dD])[\da-fA-F]{4})/.source;

/** A declaration bears on the code after it, so only all that a pair of braces holds is quiet. */
export const QUIET_BLOCK: QuietGrammar = {
  special: "\"'`/()[\\]{}",
  pieces: () => [
    `"${mixOf('"\\\\\\n', VALID_ESCAPE)}"`,
    /`[^`]*`|'(?:[^\\'\n]|\\.\w{0,8})'/.source,
    QUIET_SLASH,
  ],
  comment: "//[^\\n]*\\n|" + QUIET_BLOCK_COMMENT,
  hasAllBrackets: true,
  end: "\\}",
};

/** The reserved words after which a line end ends no statement. */
const GOES_ON = "func|var|const|type|if|else|for|range|switch|chan|map|struct|interface";

/** For a file in which declarations have no bearing. */
export const QUIET_STATEMENTS: QuietGrammar = {
  ...QUIET_BLOCK,
  end: `\\}|(?=\\r?\\n)(?<=[\\w)\\]}"\`])(?<!\\b(?:${GOES_ON}))`,
};

const IMPORT = /\bimport\s*(?:[\w.]+\s*)?[("`/]/g;

/** The offset from which no declaration can lead to a keyword that gettext finds, if there is one. */
export function endOfDeclarations(text: string): number | undefined {
  if (text.includes(GOTEXT) || text.includes(SNAPCORE)) return undefined;
  let end = IMPORT.lastIndex = 0;
  while (IMPORT.test(text)) end = IMPORT.lastIndex;
  return end;
}
