import { escapeControls } from "../../../lib/catalog/diagnostic.ts";
import type { DiffProjectResult } from "../../../lib/project/commands/diff.ts";
import { alignColumns } from "../../report/columns.ts";
import { itemText, type Style } from "./item_text.ts";
import { outline } from "./outline.ts";
import { NO_CHANGES, summaryRows } from "./summary.ts";

const PLAIN: Style = {
  escape: (text) => text,
  heading: (text) => text,
  line: (_sign, text) => text,
  mark: (sign, text) => sign === "-" ? `[-${text}-]` : `{+${text}+}`,
};

const COLORED: Style = {
  escape: (text) => text,
  heading: (text) => `\x1b[1m${text}\x1b[0m`,
  line: (sign, text) => sign === " " ? text : `\x1b[${sign === "-" ? 31 : 32}m${text}\x1b[0m`,
  // Reverse video shows on a space too.
  mark: (_sign, text) => `\x1b[7m${text}\x1b[27m`,
};

export function textReport(result: DiffProjectResult, hasColor: boolean): string {
  const style = hasColor ? COLORED : PLAIN;
  const rows = summaryRows(result.catalogs).map((row) => row.map(escapeControls));
  const table = alignColumns(rows).map((row) => row + "\n").join("");
  const sections = outline(result).map(({ title, items }) =>
    style.heading(`== ${escapeControls(title)} ==`) + "\n" +
    items.map((item, at) =>
      (at === 0 || item.lines.length + items[at - 1].lines.length > 0 ? "\n" : "") +
      itemText(item, style)
    ).join("")
  );
  return [table, ...sections].filter(Boolean).join("\n") || NO_CHANGES + "\n";
}
