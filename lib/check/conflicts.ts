import { isHeader, type Message } from "../catalog/message.ts";
import { type Finding, finding } from "./finding.ts";

const MARKER = "#-#-#-#-#";

/** Entries that still hold the alternatives which the merge driver, or msgcat, left to choose from. */
export function findUnresolved(messages: Message[]): Finding[] {
  return messages.filter((entry) =>
    !entry.obsolete &&
    (isHeader(entry) ? entry.msgstr.concat(entry.comments) : entry.msgstr).some((text) =>
      text.includes(MARKER)
    )
  ).map((entry) =>
    finding(entry, "merge-conflict", "the entry holds alternatives from a merge", {
      severity: "warning",
      hint: `keep one, and remove the ${MARKER} lines and the fuzzy flag`,
    })
  );
}
