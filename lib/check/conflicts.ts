import { MARKER_SIGN } from "../catalog/marker.ts";
import { isHeader, type Message } from "../catalog/message.ts";
import { type Finding, finding } from "./finding.ts";

/** Entries that still hold the alternatives which the merge driver, or msgcat, left to choose from. */
export function findUnresolved(messages: Message[]): Finding[] {
  return messages.filter((entry) =>
    !entry.obsolete &&
    (isHeader(entry) ? entry.msgstr.concat(entry.comments) : entry.msgstr).some((text) =>
      text.includes(MARKER_SIGN)
    )
  ).map((entry) =>
    finding(entry, "merge-conflict", "the entry holds alternatives from a merge", {
      severity: "warning",
      hint: `keep one, and remove the ${MARKER_SIGN} lines and the fuzzy flag`,
    })
  );
}
