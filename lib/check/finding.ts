import type { Diagnostic } from "../catalog/diagnostic.ts";
import type { Message } from "../catalog/message.ts";

/** A problem with an entry. Whoever has the file's text can turn the details into a column. */
export interface Finding extends Pick<Diagnostic, "severity" | "code" | "message" | "hint"> {
  entry: Message;
  /** The index of the `msgstr` concerned. */
  form: number;
  /** Where in that string the problem is. */
  offset: number | undefined;
}

type Details = Partial<Pick<Finding, "severity" | "hint" | "form" | "offset">>;

/** An error, unless `details` say otherwise. */
export function finding(entry: Message, code: string, message: string, details?: Details): Finding {
  return { severity: "error", code, message, entry, form: 0, offset: undefined, ...details };
}

/** How a translation is written in the file. */
export function formName(entry: Message, form: number): string {
  return entry.msgidPlural === undefined ? "msgstr" : `msgstr[${form}]`;
}

export function toDiagnostic(found: Finding, file: string | undefined): Diagnostic {
  const { severity, code, message, hint, entry } = found;
  return { severity, code, message, hint, file, line: entry.line };
}
