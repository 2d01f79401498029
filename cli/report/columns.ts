import { unicodeWidth } from "@std/cli/unicode-width";

/** A table's lines, with the first column to the left and the others to the right. */
export function alignColumns(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, unicodeWidth(row[column])), 0)
  );
  return rows.map((row) =>
    row.map((cell, column) => {
      const padding = " ".repeat(widths[column] - unicodeWidth(cell));
      return column === 0 ? cell + padding : padding + cell;
    }).join("  ")
  );
}
