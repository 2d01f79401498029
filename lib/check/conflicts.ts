import { MARKER_SIGN } from "../catalog/marker.ts";
import { isCompiled, isHeader, type Message } from "../catalog/message.ts";
import { type Finding, finding } from "./finding.ts";

/**
 * Entries that still hold the alternatives which the merge driver, or msgcat, left to choose from.
 * It is an error where users would see them: in a translation that is compiled.
 */
export function findUnresolved(messages: Message[], useFuzzy = false): Finding[] {
  const isMarked = (text: string): boolean => text.includes(MARKER_SIGN);
  return messages.filter((entry) =>
    !entry.obsolete &&
    (entry.msgstr.some(isMarked) || isHeader(entry) && entry.comments.some(isMarked))
  ).map((entry) => {
    const form = entry.msgstr.findIndex(isMarked);
    return finding(entry, "merge-conflict", "the entry holds alternatives from a merge", {
      severity: form >= 0 && isCompiled(entry, useFuzzy) ? "error" : "warning",
      form: Math.max(form, 0),
      hint: `keep one, and remove the ${MARKER_SIGN} lines and the fuzzy flag`,
    });
  });
}
