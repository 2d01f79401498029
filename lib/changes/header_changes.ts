import { findHeader } from "../catalog/header.ts";
import type { Message } from "../catalog/message.ts";

export interface HeaderChange {
  field: string;
  before?: string | undefined;
  after?: string | undefined;
}

const DATES = ["POT-Creation-Date", "PO-Revision-Date"];

/** The fields that differ, but for dates. The header's comments are the field `#`, and its flags `#,`. */
export function headerChanges(before: Message[], after: Message[]): HeaderChange[] {
  const was = fieldsOf(findHeader(before)), now = fieldsOf(findHeader(after));
  return [...new Set([...now.keys(), ...was.keys()])]
    .filter((field) => was.get(field) !== now.get(field) && !DATES.includes(field))
    .map((field) => ({ field, before: was.get(field), after: now.get(field) }));
}

function fieldsOf(header: Message | undefined): Map<string, string> {
  const fields = new Map<string, string>();
  // A second Plural-Forms must not hide behind the first.
  const add = (field: string, value: string) =>
    fields.set(field, fields.has(field) ? `${fields.get(field)}\n${value}` : value);
  for (const line of header?.msgstr[0].split("\n") ?? []) {
    const [field, ...value] = line.split(":");
    if (line.trim() !== "") add(field, value.join(":").trim());
  }
  for (const comment of header?.comments ?? []) add("#", comment);
  for (const flag of header?.flags.toSorted() ?? []) add("#,", flag);
  return fields;
}
