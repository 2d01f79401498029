import { MARKER_SIGN } from "../catalog/marker.ts";
import { isCompiled, isHeader, type Message } from "../catalog/message.ts";
import { finding, type Findings } from "./finding.ts";
import type { CheckOptions } from "./options.ts";

/**
 * Entries that still hold the alternatives which the merge driver, or msgcat, left to choose from.
 * It is an error where users would see them: in a translation that is compiled.
 */
export function checkConflicts(
  messages: Message[],
  findings: Findings<"merge-conflict">,
  { useFuzzy }: CheckOptions,
): void {
  for (const entry of messages) {
    if (entry.obsolete) continue;
    const form = entry.msgstr.findIndex(isMarked);
    if (form < 0 && !(isHeader(entry) && entry.comments.some(isMarked))) continue;
    findings.push(finding(entry, "merge-conflict", "the entry holds alternatives from a merge", {
      severity: form >= 0 && isCompiled(entry, useFuzzy) ? "error" : "warning",
      form: Math.max(form, 0),
      hint: `keep one, and remove the ${MARKER_SIGN} lines and the fuzzy flag`,
    }));
  }
}

function isMarked(text: string): boolean {
  return text.includes(MARKER_SIGN);
}
