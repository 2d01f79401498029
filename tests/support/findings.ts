import { assertEquals } from "@std/assert";
import { createMessage, type Message } from "../../lib/catalog/message.ts";
import type { Finding } from "../../lib/check/finding.ts";

type EntryCheck = (entry: Message, findings: Finding[]) => unknown;

/** A source, its translation, and the expected `code@offset` if there is a fault. */
export type Case = [msgid: string, msgstr: string, expected?: string];

export function findingsOf(
  check: EntryCheck,
  fields: Partial<Message> & { msgid: string },
): Finding[] {
  const findings: Finding[] = [];
  check(createMessage(fields), findings);
  return findings;
}

export function assertCases(check: EntryCheck, cases: Case[]): void {
  for (const [msgid, msgstr, expected = ""] of cases) {
    const found = findingsOf(check, { msgid, msgstr: [msgstr] });
    const places = found.map(({ code, offset }) =>
      offset === undefined ? code : `${code}@${offset}`
    );
    assertEquals(places.join(), expected, msgstr.slice(0, 100));
    for (const { severity, hint } of found) assertEquals([severity, !hint], ["warning", false]);
  }
}
