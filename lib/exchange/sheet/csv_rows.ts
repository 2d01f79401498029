// Cuts CSV into rows, whichever separator and line ends it has.

import { attempt, catalogError } from "../../catalog/diagnostic.ts";
import { escapeForRegExp } from "../../files/glob.ts";
import { columnsOf, type Row } from "./grid.ts";
import { cellCounter } from "./limits.ts";

const SEPARATORS = [",", ";", "\t", "|"];

interface CsvRow extends Row {
  /** With the empty cells. */
  width: number;
}

/** The separator is the one that a `sep=` line names, or else the one that gives a header. */
export function csvRows(whole: string, file: string): Row[] {
  const [named = "", given] = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)/i.exec(whole) ?? [];
  const text = whole.slice(named.length);
  let best: { header: CsvRow; separator: string } | undefined;
  for (const separator of given ? [given] : SEPARATORS) {
    const header = attempt(() => findHeader(split(text, separator, file), best?.header.line));
    if (header) best = { header, separator };
  }
  const rows = [...split(text, best?.separator ?? given ?? ",", file, isPadded(best?.header))];
  if (best) markRaggedRows(rows, best.header);
  return rows;
}

function findHeader(rows: Iterable<CsvRow>, before = Infinity): CsvRow | undefined {
  for (const row of rows) {
    if (row.line >= before) break;
    if (columnsOf(row)) return row;
  }
  return undefined;
}

/** A space after a separator is part of the cell, unless the header has one after each. */
function isPadded(header: Row | undefined): boolean {
  return header !== undefined &&
    [...header.cells].every(([column, { text }]) => column === 0 || text.startsWith(" "));
}

function markRaggedRows(rows: CsvRow[], header: CsvRow): void {
  const { id = -1 } = columnsOf(header)!;
  for (const row of rows) {
    if ([...row.cells.keys()].some((column) => column >= header.width)) {
      row.fault ??=
        "its row has more cells than the header; quote each cell that holds a separator";
    } else if (row.width <= id) {
      row.fault ??= "its row breaks off before the ID; quote each cell that holds a line break";
    }
  }
}

function* split(
  text: string,
  separator: string,
  file: string,
  skipsSpace = false,
): Generator<CsvRow> {
  const cellEnd = new RegExp(`${escapeForRegExp(separator)}|\\r\\n?|\\n|$`, "g");
  const count = cellCounter(file);
  let row: CsvRow = { line: 1, cells: new Map(), width: 0 };
  for (let at = 0;;) {
    const isQuoted = text[at] === '"', closed = isQuoted ? pastClosingQuote(text, at) : at;
    if (closed < 0) {
      const message = "a quote is never closed, so the file may be cut short";
      const hint = 'a quote inside a cell is written "", and the whole cell is quoted';
      throw catalogError("import-unreadable", message, { file, line: row.line, hint });
    }
    cellEnd.lastIndex = closed;
    const { 0: ending, index: end } = cellEnd.exec(text)!;
    if (isQuoted && end > closed) row.fault = 'its row has a stray quote; write "" inside a cell';
    const cell = isQuoted && end === closed
      ? text.slice(at + 1, end - 1).replaceAll('""', '"')
      : text.slice(at, end);
    if (cell !== "") {
      count(cell, row.line, row.cells.size === 0);
      row.cells.set(row.width, { text: cell });
    }
    row.width++;
    at = end + ending.length;
    if (ending === separator && skipsSpace && text[at] === " ") at++;
    if (ending === separator) continue;
    if (row.cells.size > 0) yield row;
    if (ending === "") return;
    row = { line: row.line + 1, cells: new Map(), width: 0 };
  }
}

function pastClosingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? -1 : at + 1;
}
