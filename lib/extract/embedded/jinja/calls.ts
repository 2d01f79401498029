import type { Cursor } from "../../lexing/cursor.ts";
import { isMark, type Token } from "./pieces.ts";

/**
 * Follows the calls of one tag. As for Babel, a string counts only as a whole argument of a plain
 * function, and has the line of the call's bracket.
 */
export function followCalls(tokens: Token[], cursor: Cursor): void {
  const { calls, extractAll } = cursor.scan, brackets: Token[] = [];
  tokens.forEach((token, index) => {
    const before: Token | undefined = tokens[index - 1];
    if (token.kind === "string") {
      const isWhole = isMark(before, "(,") && isMark(tokens[index + 1], ",)");
      const { start } = isWhole && brackets.at(-1) || token;
      if (isWhole || extractAll) calls.string(cursor.literal(token.text, start));
      else calls.computed(cursor.lineAt(start));
    } else if (isMark(token, "([{")) {
      cursor.checkDepth(brackets.push(token), token.start);
      const isCall = token.text === "(" && before?.kind === "name" &&
        !isMark(tokens[index - 2], ".|");
      if (isCall) calls.openCall(before.text);
      else calls.openGroup(false);
    } else if (isMark(token, ")]}") && brackets.pop()) calls.close();
    else if (isMark(token, ",")) calls.nextArgument();
  });
  while (brackets.pop()) calls.close();
}
