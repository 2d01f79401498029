// An item as lines of a fixed-width font, which a terminal and Markdown each dress in their way.

import { escapeControls } from "../../../lib/catalog/diagnostic.ts";
import type { Span } from "../../../lib/diff/mark_words.ts";
import type { Line } from "./entry_lines.ts";
import type { Item } from "./outline.ts";

export interface Style {
  /** Makes text that has no control characters safe for the format. */
  escape(text: string): string;
  heading(text: string): string;
  line(sign: Line["sign"], text: string): string;
  mark(sign: Line["sign"], text: string): string;
}

const LABEL_WIDTH = "source msgid".length;

export function itemText({ heading, line, lines }: Item, style: Style): string {
  const title = style.escape(escapeControls(heading));
  if (lines.length === 0) return title + "\n";
  return style.heading(title) + (line === undefined ? "" : `, line ${line}`) + "\n" +
    lines.map((one) => lineText(one, style)).join("");
}

/** As in a PO file, a string is quoted, and goes on in a new row after each `\n`. */
function lineText({ sign, label, spans }: Line, style: Style): string {
  const rows = [""];
  let isRowEnded = false;
  for (const { text, isMarked } of spans) {
    for (const piece of text.split(/(?<=\n)/)) {
      if (isRowEnded) rows.push("");
      const shown = style.escape(spelledOut({ text: piece, isMarked }));
      rows[rows.length - 1] += isMarked ? style.mark(sign, shown) : shown;
      isRowEnded = piece.endsWith("\n");
    }
  }
  return rows.map((row, index) => {
    const name = style.escape((index === 0 ? escapeControls(label) : "").padEnd(LABEL_WIDTH));
    return style.line(sign, `${sign} ${name} "${row}"`) + "\n";
  }).join("");
}

/** Where it is the difference, a character that looks like a space or like nothing is spelled out too. */
function spelledOut({ text, isMarked }: Span): string {
  const safe = escapeControls(text.replaceAll("\\", "\\\\"));
  if (!isMarked) return safe;
  return safe.replace(/(?! )[\p{Zs}\p{Cf}]/gu, (char) => {
    const digits = char.codePointAt(0)!.toString(16).padStart(4, "0");
    return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits}`;
  });
}
