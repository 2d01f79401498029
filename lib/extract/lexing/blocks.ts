// Strings of several lines, whose indentation is dropped before their escapes are read.

import { TextBuilder } from "../../catalog/text_builder.ts";
import type { Cursor } from "./cursor.ts";
import { type Escapes, readEscape } from "./escapes.ts";

/** Reads up to `end`. An escape that starts before it is read whole, and may take the cursor past it. */
export function readEscaped(cursor: Cursor, end: number, escapes: Escapes): string {
  const { text: source } = cursor;
  const text = new TextBuilder();
  let from = cursor.at;
  while (cursor.at < end) {
    if (source[cursor.at++] !== "\\") continue;
    text.add(source.slice(from, cursor.at - 1) + readEscape(cursor, escapes));
    from = cursor.at;
  }
  return text.add(source.slice(from, end)).text;
}
