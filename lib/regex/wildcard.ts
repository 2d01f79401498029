import { type Part, partsTest, WITHIN_NAME } from "../files/wildcard_parts.ts";
import { literal, readBracket } from "./bracket.ts";
import type { LineTest } from "./match.ts";

/** Whether a path fits a wildcard as in the shell: only a slash matches a slash. */
export function wildcardTest(wildcard: string): LineTest {
  const chars = [...wildcard.replace(/(\\.)|\*+/gs, (_, escape) => escape ?? "*")];
  const parts: Part[] = [];
  for (let at = 0; at < chars.length;) {
    const char = chars[at++], bracket = char === "[" ? bracketAt(chars, at) : undefined;
    if (bracket) {
      parts.push("(?!/)" + bracket.source);
      at = bracket.end;
    } else if (char === "*") parts.push(WITHIN_NAME);
    else if (char === "?") parts.push("[^/]");
    else parts.push(literal(char === "\\" ? chars[at++] ?? char : char));
  }
  return partsTest([...parts, "$"], "u");
}

/** A `[` that opens no valid set stands for itself. */
function bracketAt(chars: string[], start: number): ReturnType<typeof readBracket> | undefined {
  try {
    return readBracket(chars, start, true);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
