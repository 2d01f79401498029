// Stand-ins for a translator with a spreadsheet. They share no code with the readers.

import { strFromU8, strToU8, unzipSync, zipSync } from "fflate/browser";
import { type Element, parseXmlDocument } from "slimdom";
import type { Translate, Translator } from "./translators.ts";

export const SHEET = "xl/worksheets/sheet1.xml";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export function gridOf(workbook: Uint8Array): string[][] {
  const sheet = parseXmlDocument(strFromU8(unzipSync(workbook)[SHEET]));
  const textOf = ({ textContent }: Element) =>
    textContent!.replace(/_x(\w{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  return sheet.getElementsByTagName("row").map((row) => row.children.map(textOf));
}

/** The parts of a workbook. Each sheet is the XML of its rows. */
export function partsOf(sheets: string[], strings = "", styles = ""): Record<string, Uint8Array> {
  const relations = (pairs: string[][]) =>
    `<Relationships>${
      pairs.map(([type, target], at) =>
        `<Relationship Id="r${at}" Type="${RELATIONS}/${type}" Target="${target}"/>`
      ).join("")
    }</Relationships>`;
  const listed = sheets.map((_, at) => `<sheet name="S${at + 1}" r:id="r${at}"/>`).join("");
  const parts = {
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${listed}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations([
      ...sheets.map((_, at) => ["worksheet", `worksheets/sheet${at + 1}.xml`]),
      ["sharedStrings", "/xl/Strings.xml"],
      ["styles", "../xl/styles.xml"],
    ]),
    "xl/strings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(sheets.map((rows, at) => [
      `xl/worksheets/sheet${at + 1}.xml`,
      `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    ])),
  };
  return Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]));
}

export function zipOf(parts: Record<string, Uint8Array>, level: 0 | 1 = 1): Uint8Array {
  return zipSync(parts, { level, mtime: new Date(2000, 0, 1) });
}

function filledGrid(workbook: Uint8Array, translate: Translate): string[][] {
  const grid = gridOf(workbook);
  for (const row of grid.slice(1)) row[1] = translate(row.at(-1)!, row[0]) ?? row[1];
  return grid;
}

/** Saves shared strings, as Excel does. */
export const fillXlsx: Translator = (bytes, translate) => {
  const strings: string[] = [];
  const spell = (char: string) => `_x${char.charCodeAt(0).toString(16).padStart(4, "0")}_`;
  const cell = (text: string) => {
    const spelled = text.replace(/[^ -\uffff]|[_&<>]/g, spell);
    return `<c t="s"><v>${strings.push(`<si><t>${spelled}</t></si>`) - 1}</v></c>`;
  };
  const rows = filledGrid(bytes, translate).map((row) => `<row>${row.map(cell).join("")}</row>`);
  return zipOf(partsOf([rows.join("")], strings.join("")));
};

export function fillCsv(separator: string): Translator {
  const cell = (text: string) =>
    /["\r\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  return (bytes, translate) =>
    strToU8(
      filledGrid(bytes, translate).map((row) => row.map(cell).join(separator) + "\r\n").join(""),
    );
}
