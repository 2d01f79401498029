import type { Diagnostic } from "../catalog/diagnostic.ts";
import type { Message } from "../catalog/message.ts";

interface Problem<Code extends string> extends Pick<Diagnostic, "severity" | "message" | "hint"> {
  code: Code;
}

/** A problem with an entry. Whoever has the file's text can turn the details into a column. */
export interface Finding<Code extends string = string> extends Problem<Code> {
  entry: Message;
  /** The index of the `msgstr` concerned. */
  form: number;
  /** Where in that string the problem is. */
  offset: number | undefined;
}

/** A problem with an entry, or one that no entry is to blame for. */
export type FileFinding<Code extends string = string> =
  | Finding<Code>
  | Problem<Code> & { entry: undefined };

/**
 * Where a check puts what it finds. Unlike an array, this cannot pass for one that takes more
 * codes, so a check fits only a row that declares all of its own.
 */
export interface Findings<Code extends string> {
  push: (found: Finding<Code>) => void;
}

/** {@link Findings} for a check of the whole file. */
export interface FileFindings<Code extends string> {
  push: (found: FileFinding<Code>) => void;
}

type Details = Partial<Pick<Finding, "severity" | "hint" | "form" | "offset">>;

/** An error, unless `details` say otherwise. */
export function finding<Code extends string>(
  entry: Message,
  code: Code,
  message: string,
  details?: Details,
): Finding<Code> {
  return { severity: "error", code, message, entry, form: 0, offset: undefined, ...details };
}

/** How a translation is written in the file. */
export function formName(entry: Message, form: number): string {
  return entry.msgidPlural === undefined ? "msgstr" : `msgstr[${form}]`;
}

export function toDiagnostic(found: FileFinding, file: string | undefined): Diagnostic {
  const { severity, code, message, hint, entry } = found;
  const place = entry ? { line: entry.line } : { line: 1, column: 1 };
  return { severity, code, message, hint, file, ...place };
}
