import { hasHeaderKey, hasTranslation, isFuzzy, type Message } from "./message.ts";

export interface Statistics {
  translated: number;
  fuzzy: number;
  untranslated: number;
}

/** Counts as `msgfmt --statistics` does: no obsolete entries, and no header unless it is empty. */
export function countMessages(messages: readonly Message[]): Statistics {
  const counts = { translated: 0, fuzzy: 0, untranslated: 0 };
  for (const message of messages) {
    if (message.obsolete) continue;
    if (!hasTranslation(message)) counts.untranslated++;
    else if (!hasHeaderKey(message)) counts[isFuzzy(message) ? "fuzzy" : "translated"]++;
  }
  return counts;
}
