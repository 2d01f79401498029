// Turns the XML of a sheet, with its strings and styles, into rows of cells.

import { unescapeCellText } from "./cell_text.ts";
import { type Cell, closesQuote, constantOf, type Row } from "./grid.ts";
import type { cellCounter } from "./limits.ts";
import type { XmlListener } from "./scan_part.ts";
import { damagedWorkbook } from "./zip.ts";

export interface Style {
  /** How it shows a number. Only a plain one is shown as it is stored. */
  shows: "plain" | "date" | "other";
  /** Whether Excel took a typed apostrophe off the text's start. */
  hasQuotePrefix: boolean;
}

interface Workbook {
  strings: string[];
  styles: Style[];
  count: ReturnType<typeof cellCounter>;
  file: string;
}

interface WrittenCell {
  type: string | undefined;
  style: Style | undefined;
  value: string;
  formula: string | undefined;
}

/** Hears shared and inline strings. Phonetic runs are reading aids, and no part of the text. */
export function stringListener(add: (text: string) => void): Required<XmlListener> {
  let whole = "", run = "", isPhonetic = false;
  return {
    open(name) {
      if (name === "rPh") isPhonetic = true;
    },
    text(text, parent) {
      if (parent === "t" && !isPhonetic) run += text;
    },
    close(name) {
      if (name === "rPh") isPhonetic = false;
      else if (name === "t") [whole, run] = [whole + unescapeCellText(run), ""];
      else if (name === "si" || name === "is") {
        add(whole);
        whole = "";
      }
    },
  };
}

/** Excel has 65,490 at most. */
const STYLE_LIMIT = 1 << 16;

export function styleListener(styles: Style[]): XmlListener {
  const formats = new Map<number, Style["shows"]>();
  let isForCells = false;
  return {
    open(name, attribute) {
      const id = Number(attribute("numFmtId") ?? 0);
      if (name === "cellXfs") isForCells = true;
      else if (name === "numFmt") formats.set(id, customFormat(attribute("formatCode") ?? ""));
      else if (name === "xf" && isForCells && styles.length < STYLE_LIMIT) {
        const hasQuotePrefix = /^(?:1|true)$/.test(attribute("quotePrefix") ?? "");
        styles.push({ shows: formats.get(id) ?? builtInFormat(id), hasQuotePrefix });
      }
    },
    close(name) {
      if (name === "cellXfs") isForCells = false;
    },
  };
}

function builtInFormat(id: number): Style["shows"] {
  if (id === 0 || id === 49) return "plain";
  return id >= 14 && id <= 22 || id >= 45 && id <= 47 ? "date" : "other";
}

function customFormat(code: string): Style["shows"] {
  if (/^(?:general|@)$/i.test(code)) return "plain";
  return /yy|mm|dd|ss/i.test(code) ? "date" : "other";
}

export function rowListener(rows: Row[], workbook: Workbook): XmlListener {
  let row: Row = { line: 0, cells: new Map() }, column = -1, written: WrittenCell | undefined;
  const inline = stringListener((text) => written && (written.value = text));
  return {
    open(name, attribute) {
      // A row or cell without an address follows the one before it.
      if (name === "row") {
        row = { line: Number(attribute("r")) || row.line + 1, cells: new Map() };
        column = -1;
      } else if (name === "c") {
        column = columnOf(attribute("r")) ?? column + 1;
        const style = workbook.styles[Number(attribute("s") ?? 0)];
        written = { type: attribute("t"), style, value: "", formula: undefined };
      } else if (name === "f" && written) written.formula = "=";
      else inline.open(name, attribute);
    },
    text(text, parent) {
      if (!written) return;
      if (parent === "v") written.value += text;
      else if (parent === "f") written.formula += text;
      else inline.text(text, parent);
    },
    close(name) {
      if (name !== "c" || !written) return inline.close(name);
      const cell = cellOf(written, workbook, row.line), isFirst = row.cells.size === 0;
      written = undefined;
      if (cell.text === "") return;
      workbook.count(cell.text, row.line, isFirst);
      if (isFirst) rows.push(row);
      row.cells.set(column, cell);
    },
  };
}

function columnOf(address: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(address ?? "")?.[0];
  if (letters === undefined) return undefined;
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function cellOf(written: WrittenCell, { strings, file }: Workbook, line: number): Cell {
  const { type = "n", style, value, formula } = written;
  if (formula !== undefined) {
    const text = constantOf(formula);
    return text === undefined ? { text: formula, became: "a formula" } : { text };
  }
  if (value === "") return { text: "" };
  if (type === "b") return { text: value === "0" ? "FALSE" : "TRUE", became: "a boolean" };
  if (type === "e") return { text: value, became: "an error" };
  if (type === "d" || type === "n" && style?.shows === "date") {
    return { text: value, became: "a date" };
  }
  if (type === "n") {
    // The stored 1 of a cell that shows 100% must not pass for the text 1.
    const mark = style?.shows === "other" ? " (formatted)" : "";
    return { text: Number(value) + mark, became: "a number" };
  }
  const text: string | undefined = type === "s"
    ? strings[Number(value)]
    : type === "str"
    ? unescapeCellText(value)
    : value;
  if (text === undefined) throw damagedWorkbook(`a string of row ${line} is missing`, file);
  // Excel takes the first apostrophe of `'%s' is missing` for the sign that text follows.
  return { text: style?.hasQuotePrefix && closesQuote(text) ? "'" + text : text };
}
