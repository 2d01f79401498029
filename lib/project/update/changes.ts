import type { Diagnostic } from "../../catalog/diagnostic.ts";
import { hasHeaderKey, isLive, type Message } from "../../catalog/message.ts";
import { counted } from "../../catalog/text.ts";
import type { MergedDomain } from "../../merge/merge.ts";

/** What an update did to a catalog. */
export interface Changes {
  /** Messages that the catalog lacked, or had only as obsolete. */
  added: number;
  /** Those of them that got a similar message's translation, to review. */
  guessed: number;
  /** Translations that were in use, and are now obsolete. */
  obsolete: number;
  /** Translations that were in use before. */
  translatedBefore: number;
}

const hasText = ({ msgstr }: Message): boolean => msgstr.some((form) => form !== "");

export function countChanges({ matches, unused }: MergedDomain, old: Message[]): Changes {
  const changes = { added: 0, guessed: 0, obsolete: 0, translatedBefore: 0 };
  for (const { wanted, source, isGuess } of matches) {
    if (isGuess) changes.guessed++;
    if ((isGuess || !source || source.obsolete) && !hasHeaderKey(wanted)) changes.added++;
  }
  // An entry that was obsolete before is passed on as it is.
  const wereObsolete = new Set<Message>();
  for (const message of old) {
    if (message.obsolete) wereObsolete.add(message);
    else if (isLive(message) && hasText(message)) changes.translatedBefore++;
  }
  changes.obsolete = unused.filter((entry) => !wereObsolete.has(entry) && hasText(entry)).length;
  return changes;
}

/** So many at once are more likely a fault in the template than a change in the program. */
export function lossWarning(
  { obsolete, translatedBefore }: Changes,
  file: string,
): Diagnostic | undefined {
  if (4 * obsolete <= translatedBefore) return undefined;
  return {
    severity: "warning",
    code: "many-obsolete",
    message: `${obsolete} of ${counted(translatedBefore, "translation")} became obsolete`,
    hint: "if the template is incomplete, mend it and update again: they come back",
    file,
  };
}
