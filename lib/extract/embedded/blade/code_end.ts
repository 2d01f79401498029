import { closingQuote } from "../python_string.ts";

/** A quote after a letter is an apostrophe, in a comment or in text that only looks like code. */
const SIGN = /(?<!\w)["']|[()]|\?>|\/\*|\/\/|#(?!\[)/g;
const LINE_COMMENT = /.*?(?=\?>|$)/my;

/**
 * Where the PHP code at `from` ends, outside its strings and comments: after the `)` that closes its
 * first bracket, or after `?>`. It is -1 if there is no such place.
 */
export function endOfCode(text: string, from: number, closer: ")" | "?>"): number {
  for (let at = from, depth = 0;;) {
    SIGN.lastIndex = at;
    const sign = SIGN.exec(text)?.[0];
    if (sign === undefined) return -1;
    at = SIGN.lastIndex;
    depth += Number(sign === "(") - Number(sign === ")");
    if (sign === closer && (closer === "?>" || depth === 0)) return at;
    if (sign === '"' || sign === "'") at = closingQuote(text, at - 1) + 1;
    else if (sign === "/*") at = text.indexOf("*/", at) + 1;
    else if (closer === "?>" && (sign === "//" || sign === "#")) {
      LINE_COMMENT.lastIndex = at;
      at += LINE_COMMENT.exec(text)![0].length;
    }
    if (at === 0) return -1;
  }
}
