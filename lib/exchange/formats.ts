// The table of the kinds of file in which messages are exchanged. Each is loaded when it is needed.

import { catalogError } from "../catalog/diagnostic.ts";
import type { Reader, ReturnedForm, Writer } from "./parcel.ts";
import { decodeText } from "./text.ts";

/** What messages are exported as: a PO file, JSON, XLIFF 1.2, or an Excel workbook. */
export type ExportFormat = "po" | "json" | "xliff" | "xlsx";

interface ExchangeFormat {
  /** Without their dots. */
  endings: string[];
  /** How the text of such a file starts, or a line in it. Content goes before a file's name. */
  sign: RegExp;
  reader(): Promise<Reader>;
}

const WRITTEN: Record<ExportFormat, ExchangeFormat & { writer(): Promise<Writer> }> = {
  // A zip file, or the compound file of an old or encrypted workbook.
  xlsx: {
    endings: ["xlsx"],
    sign: /^(?:PK[^ -~]{2}|\xd0\xcf)/,
    reader: async () => (await import("./sheet/read_xlsx.ts")).readXlsx,
    writer: async () => (await import("./sheet/write_xlsx.ts")).writeXlsx,
  },
  xliff: {
    endings: ["xlf", "xliff"],
    sign: /^\s*</,
    reader: async () => (await import("./xliff/read.ts")).readXliff,
    writer: async () => (await import("./xliff/write.ts")).writeXliff,
  },
  po: {
    endings: ["po", "pot"],
    sign: /^(?:[ \t]*(?:#.*)?\r?\n)*msg(?:id|ctxt)\s*"/,
    reader: async () => (await import("./po.ts")).readPoForms,
    writer: async () => (await import("./po.ts")).writePo,
  },
  json: {
    endings: ["json"],
    sign: /^\s*[{[]\s*[{"\]}]|(?:^|\n)```\w*\s*[{[]/,
    reader: async () => (await import("./json.ts")).readJson,
    writer: async () => (await import("./json.ts")).writeJson,
  },
};

const CSV: ExchangeFormat = {
  endings: ["csv", "tsv", "txt"],
  sign: /[,;\t]/,
  reader: async () => (await import("./sheet/read_csv.ts")).readCsv,
};

/** A first line with this cell is a header, even if a cell below it holds a code fence. */
const CSV_HEADER = /^(?:.*[,;\t])?"?translation"?[,;\t\r\n]/i;

export const EXPORT_FORMATS: readonly ExportFormat[] = ["po", "json", "xliff", "xlsx"];

export const SIZE_LIMIT = 64 * 1024 * 1024;

/** A long comment may come before the first entry. */
const SIGN_REACH = 4096;

const hasEnding = (path: string, { endings }: ExchangeFormat): boolean =>
  endings.some((ending) => path.toLowerCase().endsWith("." + ending));

export function exportFormatOf(path: string): ExportFormat | undefined {
  return EXPORT_FORMATS.find((format) => hasEnding(path, WRITTEN[format]));
}

export function loadWriter(format: ExportFormat): Promise<Writer> {
  return WRITTEN[format].writer();
}

export async function readReturned(bytes: Uint8Array, file: string): Promise<ReturnedForm[]> {
  const start = decodeText(bytes.subarray(0, SIGN_REACH)), written = Object.values(WRITTEN);
  const format = (CSV_HEADER.test(start) ? CSV : written.find(({ sign }) => sign.test(start))) ??
    [...written, CSV].find((one) => hasEnding(file, one)) ??
    (CSV.sign.test(start) ? CSV : undefined);
  if (format && start.trim() !== "") return (await format.reader())(bytes, file);
  const message = format ? "the file is empty" : "this is no PO, JSON, XLIFF, XLSX or CSV file";
  throw catalogError("import-unreadable", message, { file });
}
