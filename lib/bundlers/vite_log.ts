import type { Diagnostic } from "../../mod.ts";
import { describe, linesOf } from "./show.ts";

/** An error or warning, as Vite prints it and shows it in its overlay. */
export interface ViteLog {
  /** Each diagnostic, with its place and hint. */
  message: string;
  /** The file that is at fault. */
  id: string;
  /** The place of the first diagnostic. */
  loc?: { file: string; line: number; column: number };
  /** The lines around that place. */
  frame?: string;
  /** Empty, as the fault is in the catalog and not in code. */
  stack: string;
}

const LINES_AROUND = 2;

export function toViteLog(diagnostics: Diagnostic[], id: string): ViteLog {
  const [{ file = id, line, column }] = diagnostics;
  const log = { message: diagnostics.map(describe).join("\n"), id: file, stack: "" };
  if (line === undefined) return log;
  const loc = { file, line, column: column ?? 1 };
  return { ...log, loc, frame: frame(linesOf(file), line, column) };
}

/** The overlay shows a frame only in this shape. A finding without a column is about an entry. */
function frame(lines: string[], line: number, column: number | undefined): string {
  const first = Math.max(line - LINES_AROUND, 1), width = String(line + LINES_AROUND).length;
  return lines.slice(first - 1, line + LINES_AROUND).map((source, index) => {
    const row = `${String(first + index).padStart(width)} | ${source.replace(/\p{Cc}/gu, " ")}`;
    return first + index === line
      ? `${row}\n${" ".repeat(width)} |${"^".padStart((column ?? 1) + 1)}`
      : row;
  }).join("\n");
}
