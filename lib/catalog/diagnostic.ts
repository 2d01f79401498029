/** A problem found in a file or catalog. */
export interface Diagnostic {
  /** An error makes a command fail; a warning does not. */
  severity: "error" | "warning";
  /** A stable name for the kind of problem, such as `"duplicate-message"`. */
  code: string;
  /** The cause, in words. The wording may change between releases. */
  message: string;
  /** How to mend it. */
  hint?: string | undefined;
  /** The file's name, as the caller gave it. */
  file?: string | undefined;
  /** The line, counted from 1. */
  line?: number | undefined;
  /** The column in characters, counted from 1. */
  column?: number | undefined;
  /** Where a project's other catalogs have the same finding. */
  alsoIn?: Pick<Diagnostic, "file" | "line" | "column" | "hint">[] | undefined;
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

export type Report = (diagnostic: Diagnostic) => void;

/** Options that every reader takes. */
export interface ReadOptions {
  /** The name to give in diagnostics. */
  file?: string | undefined;
  /** Receives each warning. Errors are thrown together as a {@link CatalogError}. */
  onWarning?: ((warning: Diagnostic) => void) | undefined;
}

/** The one error that the library throws for bad input. */
export class CatalogError extends Error {
  /** Every error found, in file order. */
  declare readonly diagnostics: Diagnostic[];

  /** Makes an error whose message lists the diagnostics, one on each line. */
  constructor(diagnostics: Diagnostic[]) {
    super(diagnostics.map(describeDiagnostic).join("\n"));
    this.name = "CatalogError";
    this.diagnostics = diagnostics;
  }
}

/** A {@link CatalogError} that holds a single error. */
export function catalogError(
  code: string,
  message: string,
  details: Pick<Diagnostic, "file" | "line" | "column" | "hint"> = {},
): CatalogError {
  return new CatalogError([{ severity: "error", code, message, ...details }]);
}

/** Undefined where the work refuses its input. `report` then hears why. */
export function attempt<Result>(work: () => Result, report?: Report): Result | undefined {
  try {
    return work();
  } catch (error) {
    return reportRefusal(error, report);
  }
}

export function attemptAsync<Result>(
  work: () => Promise<Result>,
  report?: Report,
): Promise<Result | undefined> {
  return work().catch((error) => reportRefusal(error, report));
}

function reportRefusal(error: unknown, report: Report | undefined): undefined {
  if (!(error instanceof CatalogError)) throw error;
  for (const diagnostic of error.diagnostics) report?.(diagnostic);
}

/** `file:line:column`, as far as they are known. */
export function describePlace({ file, line, column }: Partial<Diagnostic>): string {
  const place = line === undefined ? [file] : [file ?? "<input>", line, column];
  return place.filter((part) => part !== undefined).join(":");
}

function describeDiagnostic(diagnostic: Diagnostic): string {
  const place = describePlace(diagnostic);
  return place === "" ? diagnostic.message : `${place}: ${diagnostic.message}`;
}

const QUOTE_LIMIT = 60;

/** User text for use in a message: quoted, shortened and safe to print on a terminal. */
export function quote(text: string): string {
  const shown = text.length > QUOTE_LIMIT ? text.slice(0, QUOTE_LIMIT - 3) + "..." : text;
  return `"${escapeControls(shown)}"`;
}

/** Spells out controls, direction overrides and raw bytes, which could garble a terminal. */
export function escapeControls(text: string): string {
  // deno-lint-ignore no-control-regex
  const unsafe = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;
  return text.replace(unsafe, (char) => {
    if (char === "\n") return "\\n";
    if (char === "\t") return "\\t";
    const code = char.charCodeAt(0);
    const isByte = code < 0x80 || code >> 8 === 0xdc;
    return isByte
      ? "\\x" + (code & 0xff).toString(16).padStart(2, "0")
      : "\\u" + code.toString(16).padStart(4, "0");
  });
}
