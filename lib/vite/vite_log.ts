import type { Diagnostic } from "../../mod.ts";

/** An error or warning, as Vite prints it and shows it in its overlay. */
export interface ViteLog {
  /** Each diagnostic, with its place and hint. */
  message: string;
  /** The PO file. */
  id: string;
  /** The place of the first diagnostic. */
  loc?: { file: string; line: number; column: number };
  /** The lines around that place. */
  frame?: string;
  /** Empty, as the fault is in the catalog and not in code. */
  stack: string;
}

const LINES_AROUND = 2;

export function toViteLog(diagnostics: Diagnostic[], file: string, bytes: Uint8Array): ViteLog {
  const log = { message: diagnostics.map((found) => describe(found, file)).join("\n"), id: file };
  const [{ line, column }] = diagnostics;
  if (line === undefined) return { ...log, stack: "" };
  const loc = { file, line, column: column ?? 1 };
  return { ...log, loc, frame: frame(decode(bytes), line, column), stack: "" };
}

function describe({ line, column, message, code, hint }: Diagnostic, file: string): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  return `${place}: ${message} [${code}]` + (hint ? `\n  hint: ${hint}` : "");
}

/** The overlay shows a frame only in this shape. A finding without a column is about an entry. */
function frame(text: string, line: number, column: number | undefined): string {
  const first = Math.max(line - LINES_AROUND, 1), width = String(line + LINES_AROUND).length;
  return text.split(/\r\n?|\n/).slice(first - 1, line + LINES_AROUND).map((source, index) => {
    const row = `${String(first + index).padStart(width)} | ${source.replace(/\p{Cc}/gu, " ")}`;
    return first + index === line
      ? `${row}\n${" ".repeat(width)} |${"^".padStart((column ?? 1) + 1)}`
      : row;
  }).join("\n");
}

/** Only for show, so the platform's decoder is near enough. */
function decode(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  if (!/[\0\ufffd]/.test(text)) return text;
  const marked = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]];
  try {
    return new TextDecoder(marked ?? /charset=([\w-]+)/.exec(text)?.[1]).decode(bytes);
  } catch {
    return text;
  }
}
