// What an update did to a catalog, in numbers, and the warnings that those call for.

import type { Diagnostic } from "../../catalog/diagnostic.ts";
import { hasText, isLive, type Message } from "../../catalog/message.ts";
import { counted } from "../../catalog/text.ts";
import { type EntryChange, isLoss } from "../../changes/changes_between.ts";

/** Why a finished translation became fuzzy: its message was reworded, or got another plural or format flag. */
export type FuzzyCause = "reworded" | "plural" | "format";

export interface UpdateTally {
  /** Messages that the catalog lacked, or had only as obsolete. */
  added: number;
  /** Those of them that got a similar message's translation, to review. */
  guessed: number;
  /** Translations that were in use, and are now obsolete. */
  obsolete: number;
  /** Absent if none did. */
  madeFuzzy?: Partial<Record<FuzzyCause, number>>;
}

export function tally(changes: EntryChange[], guessed: number): UpdateTally {
  const sum: UpdateTally = { added: 0, guessed, obsolete: 0 };
  for (const change of changes) {
    const { kind, after, aspects } = change;
    if (kind === "added") sum.added++;
    else if (kind === "removed" && after) sum.obsolete += +hasText(after);
    else if (isLoss(change)) {
      // A removed entry that is not obsolete has gone into a guess.
      const cause = kind === "removed"
        ? "reworded"
        : aspects.includes("plural")
        ? "plural"
        : "format";
      (sum.madeFuzzy ??= {})[cause] = (sum.madeFuzzy[cause] ?? 0) + 1;
    }
  }
  return sum;
}

/** So many at once are more likely a fault in the template than a change in the program. */
const MOST_OBSOLETE_SHARE = 1 / 4;

/** A catalog of this many messages at least, which shares at most this part of them, is another's. */
const LEAST_TO_COMPARE = 4, UNRELATED_SHARE = 1 / 10;

export function lossWarnings(
  before: Message[],
  changes: EntryChange[],
  { obsolete }: UpdateTally,
  file: string,
): Diagnostic[] {
  const live = before.filter(isLive), translated = live.filter(hasText).length;
  const shared = live.length - changes.filter(({ kind }) => kind === "removed").length;
  const warnings: Omit<Diagnostic, "severity">[] = [];
  if (obsolete > MOST_OBSOLETE_SHARE * translated) {
    warnings.push({
      code: "many-obsolete",
      message: `${obsolete} of ${counted(translated, "translation")} became obsolete`,
      hint: "if the template is incomplete, mend it and update again: they come back",
    });
  }
  if (live.length >= LEAST_TO_COMPARE && shared <= UNRELATED_SHARE * live.length) {
    warnings.push({
      code: "unrelated-template",
      message: `the template has ${
        shared > 0 ? "only " + shared : "none"
      } of this catalog's ${live.length} msgids`,
      hint:
        "see whether the msgids were translated in place of the msgstrs, or the template is another's",
    });
  }
  return warnings.map((warning) => ({ severity: "warning", ...warning, file }));
}
