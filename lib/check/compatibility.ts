import { hasTranslation, isFuzzy, type Message } from "../catalog/message.ts";
import { type Finding, finding } from "./finding.ts";

/** X/Open's msgfmt would compile the entries that GNU's leaves out. */
export function checkSkippedEntries(messages: Message[], useFuzzy: boolean): Finding[] {
  return messages.flatMap((entry) => {
    const isBlank = !entry.obsolete && !hasTranslation(entry);
    const state = isBlank ? "untranslated" : isFuzzy(entry) && !useFuzzy && "fuzzy";
    if (!state) return [];
    const cause = `the entry is ${state}, which X/Open msgfmt would not notice`;
    return [finding(entry, "xopen-incompatible", cause)];
  });
}

export function checkPortablePlural(entry: Message, findings: Finding[]): void {
  if (entry.msgidPlural === undefined) return;
  findings.push(finding(entry, "xopen-incompatible", "X/Open msgfmt has no plural forms"));
}
