import type { Renaming } from "../../core/aliases.ts";
import { knownName } from "./token.ts";

/** The end of an import's list, or of a pattern that is assigned to. Comments are passed over. */
const LIST_END =
  /\/(?<=(?:^|\n)[ \t]*\/)(?:\/.*|\*[^]*?(?:\*\/|$))|\}\s*(from\s*["']|(?::[^=;,{}()\n]*)?=(?![=>]))/g;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const IMPORTED = /[{,]\s*([\w$]+)\s+as\s+([\w$]+)/g;
const DESTRUCTURED = /[{,]\s*([\w$]+)\s*:\s*([\w$]+)(?=\s*[,}=])/g;
const REEXPORT = /(?<=\bexport\s*)/y;

/** Code with so long a line is minified. */
const LONG_LINE = 300;

/** Those of `import { a as b } from` and `{ a: b } =`, wherever in the file they stand. */
export function findRenamings(text: string): Renaming[] {
  const found: Renaming[] = [];
  let from = 0;
  for (const { 1: ending, index: end } of text.matchAll(LIST_END)) {
    if (ending === undefined) continue;
    const start = listStart(text, from, end);
    from = end + 1;
    REEXPORT.lastIndex = start;
    if (start < 0 || REEXPORT.test(text) || isMinified(text, end)) continue;
    const list = text.slice(start, end + 1).replace(COMMENT, "");
    for (const { 1: word, 2: name } of list.matchAll(ending[0] === "f" ? IMPORTED : DESTRUCTURED)) {
      // As in a call, `$gettext` counts as `gettext` too.
      const plain = knownName(word, () => false);
      if (plain !== word) found.push({ original: plain, name });
      found.push({ original: word, name });
    }
  }
  return found;
}

/** The brace that the one at `end` closes, or -1. Looking back only to `from` takes linear time. */
function listStart(text: string, from: number, end: number): number {
  for (let at = end, depth = 0; at >= from; at--) {
    if (text[at] === "}") depth++;
    else if (text[at] === "{" && --depth === 0) return at;
  }
  return -1;
}

/** A minifier gives one short name to many things, so its aliases would find false messages. */
function isMinified(text: string, at: number): boolean {
  const before = text.slice(Math.max(0, at - LONG_LINE), at),
    after = text.slice(at, at + LONG_LINE);
  const rest = after.indexOf("\n");
  return before.length - before.lastIndexOf("\n") + (rest < 0 ? after.length : rest) > LONG_LINE;
}
