import { escapeControls } from "../../lib/catalog/diagnostic.ts";

const BEFORE = 60, AFTER = 30;

/** The part of a line around a column, safe to print, and how far in the caret belongs. */
export function excerpt(line: string, column: number): { shown: string; indent: number } {
  const characters = Array.from(line.slice(0, 2 * (column + AFTER)));
  const at = column - 1, from = Math.max(0, at - BEFORE);
  const before = (from > 0 ? "..." : "") + escapeControls(characters.slice(from, at).join(""));
  const after = escapeControls(characters.slice(at, at + AFTER).join(""));
  // Not constants of the module: these take most of a millisecond to set up.
  const wide = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/u;
  const unspaced = /[\p{Mn}\p{Me}\p{Cf}]/u;
  let indent = 0;
  for (const char of before) indent += unspaced.test(char) ? 0 : wide.test(char) ? 2 : 1;
  return { shown: before + after + (characters.length > at + AFTER ? "..." : ""), indent };
}
