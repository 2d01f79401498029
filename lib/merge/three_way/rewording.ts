import { sameList, sameSource } from "../../catalog/compare.ts";
import { hasHeaderKey, isFuzzy, type Message } from "../../catalog/message.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { matchMessages } from "../match.ts";
import { type Entries, keyOf } from "./entries.ts";
import { hasNewWork } from "./entry.ts";
import { isBlank, sourceOf } from "./translation.ts";
import { mergeNotes } from "./values.ts";

/**
 * The side as it would be had the other side's corrections come before its update: a guess that was
 * copied from an entry of the base takes that entry's new translation and notes.
 */
export function followRewordings(base: Entries, side: Entries, other: Entries): Entries {
  const byText = new Map<string, Message[]>();
  for (const old of base.values()) {
    if (!byText.has(old.msgstr[0])) byText.set(old.msgstr[0], []);
    byText.get(old.msgstr[0])!.push(old);
  }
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
    const alike = byText.get(guess.msgstr[0]) ?? [];
    const origin = (alike.some(correctionOf) ? findOrigin(guess, alike) : undefined) ?? named;
    const correction = origin && origin !== before ? correctionOf(origin) : undefined;
    if (correction) result.set(key, corrected(guess, origin!, correction));
  }
  return result;
}

/** Without `--previous`, and for a guess made from a guess, no `#|` line names the origin. */
function findOrigin(guess: Message, alike: Message[]): Message | undefined {
  const candidates = alike.filter((old) =>
    old.domain === guess.domain && !hasHeaderKey(old) &&
    (!guess.previous || sameSource(isFuzzy(old) ? old.previous : old, guess.previous))
  );
  const options = { fuzzy: true, threshold: undefined, charset: UTF_8, oldIndex: undefined };
  return matchMessages([guess], candidates, [], options)[0].source;
}

function corrected(guess: Message, origin: Message, correction: Message): Message {
  const comments = mergeNotes([origin.comments, guess.comments, correction.comments]);
  const wasEdited = !sameList(guess.msgstr, formsFor(guess, origin));
  if (wasEdited || isBlank(correction)) return { ...guess, comments };
  const previous = isFuzzy(correction) ? correction.previous : sourceOf(correction);
  return {
    ...guess,
    comments,
    msgstr: formsFor(guess, correction),
    previous: guess.previous && previous,
  };
}

/** The forms that an update gives `entry` when it guesses from `source`. */
function formsFor(entry: Message, { msgstr, msgidPlural }: Message): string[] {
  if (entry.msgidPlural === undefined) return [msgstr[0]];
  return msgidPlural === undefined ? entry.msgstr.map(() => msgstr[0]) : msgstr;
}
