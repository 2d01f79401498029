import { UTF_8 } from "../../../charset/utf8.ts";
import type { Cursor } from "../../lexing/cursor.ts";
import { settleText } from "../../lexing/escapes.ts";
import { type Quoting, readQuoted } from "../../lexing/quoted.ts";
import type { Token } from "../jinja/pieces.ts";

/**
 * Reads the string that starts here. One with fields is given as a sum in brackets, `("a" ~ b ~ "")`,
 * so that it is no message and the calls in it are found. False if it or a field is left open.
 */
export function readFieldedString(
  cursor: Cursor,
  tokens: Token[],
  quoting: Quoting,
  readField: () => boolean,
): boolean {
  const start = cursor.at++, mark = (text: string) => tokens.push({ kind: "mark", text, start });
  for (let isFirst = true;; isFirst = false) {
    const { text, stop } = readQuoted(cursor, quoting, start);
    if (isFirst && stop === "field") mark("(");
    tokens.push({ kind: "string", text: settleText(text, UTF_8), start });
    if (stop !== "field") {
      if (!isFirst) mark(")");
      return stop === "close";
    }
    mark("~");
    if (!readField()) return false;
    mark("~");
  }
}
