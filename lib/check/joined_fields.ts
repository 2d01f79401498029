import { declaredCharset, HEADER_FIELDS } from "../catalog/header.ts";
import type { Message } from "../catalog/message.ts";
import { explainRunOnHeader } from "../charset/run_on_header.ts";
import { finding, type Findings } from "./finding.ts";

export interface JoinedField {
  name: string;
  offset: number;
}

const NAME = new RegExp(
  `(${HEADER_FIELDS.join("|")}|Plural-Forms|Generated-By|X-[A-Z][\\w-]{0,40}):`,
  "g",
);

/** The fields whose names stand in the value of another. */
export function joinedFields(header: string): JoinedField[] {
  return [...header.matchAll(/(?<=^|\n)([^:\n]*:)([^\n]*)/g)].flatMap((line) => {
    const { 1: lead, 2: value, index: start } = line;
    // A name that was pasted twice hides no field.
    return [...value.matchAll(NAME)].filter(({ 0: found, index }) => found !== lead || index > 1)
      .map(({ 1: name, index }) => ({ name, offset: start + lead.length + index }));
  });
}

/** Programs look for a field at the start of a line, so they miss one that follows no `\n`. */
export function checkJoinedFields(
  header: Message,
  findings: Findings<"header-field-joined">,
): void {
  const [text] = header.msgstr;
  // That is an error already, and says the same.
  if (explainRunOnHeader(declaredCharset(text) ?? "")) return;
  for (const { name, offset } of joinedFields(text)) {
    const cause = `the header's ${name} is joined to the field before it`;
    const hint = `put \\n before "${name}:"`;
    findings.push(
      finding(header, "header-field-joined", cause, { severity: "warning", offset, hint }),
    );
  }
}
