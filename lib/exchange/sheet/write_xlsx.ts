// A workbook of one sheet, in which every cell is text.

import { zipSync } from "fflate/browser";
import { catalogError, quote } from "../../catalog/diagnostic.ts";
import type { Parcel } from "../parcel.ts";
import { escapeCellText } from "./cell_text.ts";
import { COLUMNS, rowsOf } from "./grid.ts";
import { ROW_LIMIT, tooLarge, UNPACKED_LIMIT } from "./limits.ts";

/** Excel's, in UTF-16 units. */
const CELL_LENGTH_LIMIT = 32_767;

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-";

/** Places in `cellXfs`. Both have the number format 49, which is Text. */
const BODY = 1, HEADER = 2;

const textStyle = (font: number, fill: number): string =>
  `<xf numFmtId="49" fontId="${font}" fillId="${fill}" borderId="0" xfId="0" ` +
  'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">' +
  '<alignment vertical="top" wrapText="1"/></xf>';

const STYLES = `<styleSheet ${MAIN}><fonts count="2">` +
  '<font><sz val="11"/><name val="Calibri"/></font>' +
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="3"><fill><patternFill patternType="none"/></fill>' +
  '<fill><patternFill patternType="gray125"/></fill>' +
  '<fill><patternFill patternType="solid"><fgColor rgb="FFE7E6E6"/></patternFill></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>' +
  `${textStyle(0, 0)}${textStyle(1, 2)}</cellXfs>` +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>' +
  "</styleSheet>";

const CONTENT_TYPES = `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
  `<Default Extension="rels" ContentType="${TYPE}package.relationships+xml"/>` +
  '<Default Extension="xml" ContentType="application/xml"/>' +
  [["workbook", "sheet.main"], ["worksheets/sheet1", "worksheet"], ["styles", "styles"]].map((
    [part, type],
  ) =>
    `<Override PartName="/xl/${part}.xml" ` +
    `ContentType="${TYPE}officedocument.spreadsheetml.${type}+xml"/>`
  ).join("") + "</Types>";

const WORKBOOK = `<workbook ${MAIN} xmlns:r="${RELATIONS}">` +
  "<bookViews><workbookView/></bookViews>" +
  '<sheets><sheet name="Translations" sheetId="1" r:id="rId1"/></sheets></workbook>';

export function writeXlsx(parcel: Parcel): Uint8Array {
  const rows = rowsOf(parcel);
  if (rows.length >= ROW_LIMIT) {
    throw tooLarge(`the workbook would have more than the ${ROW_LIMIT} rows that import reads`);
  }
  rows.forEach(rejectLongCells);
  const parts = Object.entries({
    "[Content_Types].xml": CONTENT_TYPES,
    "_rels/.rels": relationships({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": WORKBOOK,
    "xl/_rels/workbook.xml.rels": relationships({
      worksheet: "worksheets/sheet1.xml",
      styles: "styles.xml",
    }),
    "xl/styles.xml": STYLES,
    "xl/worksheets/sheet1.xml": worksheet(rows.map(({ texts }) => texts)),
  }).map(([name, xml]) => [name, encodePart(xml)] as const);
  if (parts.reduce((size, [, bytes]) => size + bytes.length, 0) > UNPACKED_LIMIT) {
    const limit = UNPACKED_LIMIT >> 20;
    throw tooLarge(`the workbook would unpack to more than the ${limit} MiB that import reads`);
  }
  // A zip holds local time, so this date gives the same bytes in every zone.
  return zipSync(Object.fromEntries(parts), { mtime: new Date(2000, 0, 1) });
}

function encodePart(xml: string): Uint8Array {
  return new TextEncoder().encode(
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + xml,
  );
}

function rejectLongCells({ path, texts }: { path: string; texts: string[] }): void {
  const at = texts.findIndex(({ length }) => length > CELL_LENGTH_LIMIT);
  if (at < 0) return;
  const message = `the ${COLUMNS[at].heading} cell of ${quote(texts[0])} would have ` +
    `${texts[at].length} characters, and Excel holds ${CELL_LENGTH_LIMIT}`;
  throw catalogError("too-large", message, { file: path, hint: "export it in another format" });
}

function relationships(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(([type, target], at) =>
    `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${
    items.join("")
  }</Relationships>`;
}

function worksheet(rows: string[][]): string {
  const columns = COLUMNS.map(({ width }, at) =>
    `<col min="${at + 1}" max="${at + 1}" width="${width}" style="${BODY}" customWidth="1"/>`
  );
  const all = [COLUMNS.map(({ heading }) => heading), ...rows];
  return `<worksheet ${MAIN}><dimension ref="A1:${address(COLUMNS.length - 1, all.length)}"/>` +
    '<sheetViews><sheetView workbookViewId="0">' +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' +
    `</sheetView></sheetViews><cols>${columns.join("")}</cols>` +
    `<sheetData>${all.map((texts, at) => row(texts, at + 1)).join("")}</sheetData></worksheet>`;
}

function address(column: number, line: number): string {
  return String.fromCharCode(65 + column) + line;
}

/** Strings are inline, as openpyxl damages the escapes in shared ones. */
function row(texts: string[], line: number): string {
  const cells = texts.map((text, column) => {
    const start = `<c r="${address(column, line)}" s="${line === 1 ? HEADER : BODY}"`;
    return text === ""
      ? start + "/>"
      : `${start} t="inlineStr"><is><t xml:space="preserve">${escapeCellText(text)}</t></is></c>`;
  });
  return `<row r="${line}">${cells.join("")}</row>`;
}
