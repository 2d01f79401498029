import { literal, readBracket } from "./bracket.ts";
import type { LineTest } from "./match.ts";

/** Whether a path fits a wildcard as in the shell: only a slash matches a slash. */
export function wildcardTest(wildcard: string): LineTest {
  const chars = [...wildcard.replace(/(\\.)|\*+/gs, (_, escape) => escape ?? "*")];
  let source = "";
  for (let at = 0; at < chars.length;) {
    const char = chars[at++], bracket = char === "[" ? bracketAt(chars, at) : undefined;
    if (bracket) {
      source += "(?!/)" + bracket.source;
      at = bracket.end;
    } else if (char === "*") source += "[^/]*";
    else if (char === "?") source += "[^/]";
    else source += literal(char === "\\" ? chars[at++] ?? char : char);
  }
  const expression = new RegExp(`^${source}$`, "u");
  return (path) => expression.test(path);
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
