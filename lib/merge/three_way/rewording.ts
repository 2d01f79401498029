import { hasHeaderKey, isFuzzy, type Message } from "../../catalog/message.ts";
import { type Entries, keyOf } from "./entries.ts";
import { hasNewWork } from "./entry.ts";
import { findOrigin, formsFor, isCopyOf, textFinder } from "./guesses.ts";
import { isBlank, sourceOf } from "./translation.ts";
import { mergeNotes } from "./values.ts";

/**
 * The side as it would be had the other side's corrections come before its update: a guess that was
 * copied from an entry of the base takes that entry's new translation and notes.
 */
export function followRewordings(base: Entries, side: Entries, other: Entries): Entries {
  const withText = textFinder(base.values());
  const correctionOf = (old: Message): Message | undefined => {
    const now = other.get(keyOf(old));
    return now && hasNewWork(old, now) ? now : undefined;
  };
  const result = new Map(side);
  for (const [key, guess] of side) {
    if (!isFuzzy(guess) || hasHeaderKey(guess) || isBlank(guess)) continue;
    const before = base.get(key);
    if (before && !isBlank(before)) continue;
    const named = guess.previous && base.get(keyOf({ ...guess.previous, domain: guess.domain }));
    const alike = withText(guess);
    const origin = (alike.some(correctionOf) ? findOrigin(guess, alike) : undefined) ?? named;
    const correction = origin && origin !== before ? correctionOf(origin) : undefined;
    if (correction) result.set(key, corrected(guess, origin!, correction));
  }
  return result;
}

function corrected(guess: Message, origin: Message, correction: Message): Message {
  const comments = mergeNotes([origin.comments, guess.comments, correction.comments]);
  if (!isCopyOf(guess, origin) || isBlank(correction)) return { ...guess, comments };
  const previous = isFuzzy(correction) ? correction.previous : sourceOf(correction);
  return {
    ...guess,
    comments,
    msgstr: formsFor(guess, correction),
    previous: guess.previous && previous,
  };
}
