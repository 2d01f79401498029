// What keeps the time and memory for reading a spreadsheet in bounds.

import { type CatalogError, catalogError } from "../../catalog/diagnostic.ts";

/** Bytes of all the parts that are read, and again characters of all cells. */
export const UNPACKED_LIMIT = 128 * 1024 * 1024;
/** Rows that hold something, in all sheets. */
export const ROW_LIMIT = 100_000;
/** Cells that hold something, in all sheets. */
export const CELL_LIMIT = 2_000_000;
export const DEPTH_LIMIT = 64;
export const ATTRIBUTE_LIMIT = 1000;

export function tooLarge(message: string, file?: string, line?: number): CatalogError {
  const hint = "export smaller batches, with --batch-size";
  return catalogError("too-large", message, { file, line, hint });
}

/** Counts the cells of one file, which come row by row, and throws at a limit. */
export function cellCounter(file: string): (text: string, line: number, isFirst: boolean) => void {
  let rows = 0, cells = 0, length = 0;
  return (text, line, isFirst) => {
    const excess = (rows += +isFirst) > ROW_LIMIT
      ? `${ROW_LIMIT} rows`
      : ++cells > CELL_LIMIT
      ? `${CELL_LIMIT} cells`
      // Any number of cells may share one long string.
      : (length += text.length) > UNPACKED_LIMIT
      ? `${UNPACKED_LIMIT >> 20} MiB of text`
      : undefined;
    if (excess) throw tooLarge(`the file has more than ${excess}`, file, line);
  };
}
