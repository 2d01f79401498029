import { hasTranslation, isFuzzy, type Message } from "../catalog/message.ts";
import { finding, type Findings } from "./finding.ts";
import type { CheckOptions } from "./options.ts";

/** X/Open's msgfmt would compile the entries that GNU's leaves out. */
export function checkSkippedEntries(
  messages: Message[],
  findings: Findings<"xopen-incompatible">,
  { useFuzzy }: CheckOptions,
): void {
  for (const entry of messages) {
    const isBlank = !entry.obsolete && !hasTranslation(entry);
    const state = isBlank ? "untranslated" : isFuzzy(entry) && !useFuzzy && "fuzzy";
    if (!state) continue;
    const cause = `the entry is ${state}, which X/Open msgfmt would not notice`;
    findings.push(finding(entry, "xopen-incompatible", cause));
  }
}

export function checkPortablePlural(
  entry: Message,
  findings: Findings<"xopen-incompatible">,
): void {
  if (entry.msgidPlural === undefined) return;
  findings.push(finding(entry, "xopen-incompatible", "X/Open msgfmt has no plural forms"));
}
