// CSV as spreadsheets save it. It has no types, so what befell a cell shows only in its text.

import type { ReturnedForm } from "../parcel.ts";
import { decodeUnicode } from "../text.ts";
import { readInCodePage, withLostLetters } from "./code_page.ts";
import { csvRows } from "./csv_rows.ts";
import { type Cell, closesQuote, constantOf, faultOf, formsOf, type Row } from "./grid.ts";

const ERROR = /^(?:#(?:N\/A|NV|(?:NAME|NOM|REF|BEZUG|VALUE|WERT|NUM|NULL|DIV\/0)[?!])|Err:5\d\d)$/;

export function readCsv(bytes: Uint8Array, file: string): ReturnedForm[] {
  const read = (text: string) => {
    const rows = csvRows(text, file);
    restoreCells(rows);
    return formsOf([{ name: undefined, rows }], file).map(withChangedType);
  };
  const text = decodeUnicode(bytes, file);
  if (text === undefined) return readInCodePage(bytes, file, read);
  // A code page that holds none of the letters leaves plain ASCII.
  return /[\x80-\uffff]/.test(text) || bytes.length !== text.length
    ? read(text)
    : read(text).map(withLostLetters);
}

/** Takes off the guards with which tools keep a cell from being read as a formula or a number. */
function restoreCells(rows: Row[]): void {
  const cells: Cell[] = rows.flatMap(({ cells }) => [...cells.values()]);
  const guardsAll = cells.every(({ text }) => text.startsWith("'"));
  // A tool that guards formulas leaves none bare.
  const guardsFormulas = !cells.some(({ text }) => /^[=+@]/.test(text) && !constantOf(text));
  // '90 is a year, and '-' a quoted sign.
  const isGuarded = (text: string) =>
    guardsAll || /^'(?!\d\d$)\d[\d.,:/-]*$/.test(text) ||
    guardsFormulas && /^'[=+@-]/.test(text) && !closesQuote(text.slice(1));
  for (const cell of cells) {
    if (ERROR.test(cell.text)) cell.became = "an error";
    else cell.text = isGuarded(cell.text) ? cell.text.slice(1) : constantOf(cell.text) ?? cell.text;
  }
}

function withChangedType(form: ReturnedForm): ReturnedForm {
  const { source = "", translation } = form;
  const became = /^(?:TRUE|FALSE)$/.test(translation) && /[a-z]/.test(source)
    ? "a boolean"
    : /^-?\d(?:[.,]\d+)?E[+-]\d\d$/.test(translation)
    ? "a number"
    : undefined;
  return became ? { ...form, fault: form.fault ?? faultOf("Translation", became) } : form;
}
