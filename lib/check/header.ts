import { findField, headerField } from "../catalog/header.ts";
import { hasHeaderKey, isCompiled, type Message } from "../catalog/message.ts";
import { type FileFindings, finding, type Findings } from "./finding.ts";

/** The fields that a finished header has, and how each starts in a fresh template. */
const REQUIRED_FIELDS: readonly [name: string, placeholder: string | undefined][] = [
  ["Project-Id-Version", "PACKAGE VERSION"],
  ["PO-Revision-Date", "YEAR-MO-DA"],
  ["Last-Translator", "FULL NAME"],
  ["Language-Team", "LANGUAGE"],
  ["MIME-Version", undefined],
  ["Content-Type", "text/plain; charset=CHARSET"],
  ["Content-Transfer-Encoding", "ENCODING"],
  ["Language", ""],
];

export function checkHeaderFields(
  header: Message,
  findings: Findings<"header-field-missing" | "header-field-unset">,
): void {
  const [text] = header.msgstr;
  for (const [name, placeholder] of REQUIRED_FIELDS) {
    const value = headerField(text, name);
    if (value === undefined) {
      const cause = `the header lacks the field ${name}`;
      findings.push(finding(header, "header-field-missing", cause, { severity: "warning" }));
    } else if (value === placeholder || placeholder && value.startsWith(placeholder)) {
      const cause = `the header's ${name} has not been filled in`;
      const details = { severity: "warning", offset: findField(text, name)?.[0] } as const;
      findings.push(finding(header, "header-field-unset", cause, details));
    }
  }
}

export function checkHasHeader(
  messages: Message[],
  findings: FileFindings<"header-missing">,
): void {
  if (messages.some((message) => hasHeaderKey(message) && isCompiled(message))) return;
  findings.push({
    severity: "error",
    code: "header-missing",
    message: "the catalog has no header, or an empty one",
    hint: 'start it with msgid "" and a msgstr that holds Content-Type and the other fields',
    entry: undefined,
  });
}
