import { unicodeWidth } from "@std/cli/unicode-width";
import { escapeControls } from "../../lib/catalog/diagnostic.ts";

const BEFORE = 60, AFTER = 30;

/** The part of a line around a column, safe to print, and how far in the caret belongs. */
export function excerpt(line: string, column: number): { shown: string; indent: number } {
  const characters = Array.from(line.slice(0, 2 * (column + AFTER)));
  const at = column - 1, from = Math.max(0, at - BEFORE);
  const before = (from > 0 ? "..." : "") + escapeControls(characters.slice(from, at).join(""));
  const after = escapeControls(characters.slice(at, at + AFTER).join(""));
  const shown = before + after + (characters.length > at + AFTER ? "..." : "");
  return { shown, indent: unicodeWidth(before) };
}
