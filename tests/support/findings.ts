import { assertEquals } from "@std/assert";
import { createMessage, type Message } from "../../lib/catalog/message.ts";
import { CheckedCatalog } from "../../lib/check/checked_catalog.ts";
import type { Finding } from "../../lib/check/finding.ts";
import type { EntryCheck } from "../../lib/check/row.ts";

export const LINGUI_HEADER = createMessage({ msgid: "", msgstr: ["X-Generator: @lingui/cli\n"] });

export const catalogOf = (messages: Message[]) =>
  new CheckedCatalog(messages, messages, { purpose: "full" });

/** A source, its translation, and the expected `code@offset` if there is a fault. */
export type Case = [msgid: string, msgstr: string, expected?: string];

export function findingsOf(
  check: EntryCheck,
  fields: Partial<Message> & { msgid: string },
  others: Message[] = [],
): Finding[] {
  const findings: Finding[] = [];
  const entry = createMessage(fields);
  check(entry, findings, catalogOf([...others, entry]));
  return findings;
}

export function assertCases(check: EntryCheck, cases: Case[], others: Message[] = []): void {
  for (const [msgid, msgstr, expected = ""] of cases) {
    const found = findingsOf(check, { msgid, msgstr: [msgstr] }, others);
    const places = found.map(({ code, offset }) =>
      offset === undefined ? code : `${code}@${offset}`
    );
    assertEquals(places.join(), expected, msgstr.slice(0, 100));
    for (const { severity, hint } of found) assertEquals([severity, !hint], ["warning", false]);
  }
}
