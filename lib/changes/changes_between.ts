// The one model of how two versions of a catalog differ. Summaries, --check and --dry-run are views of it.

import { sameFlags, sameList, sameSource, sameStrings } from "../catalog/compare.ts";
import { type FlagMeaning, flagReader } from "../catalog/flags.ts";
import { hasHeaderKey, hasText, isCompiled, isLive, type Message } from "../catalog/message.ts";
import { indexMessages } from "../catalog/message_index.ts";
import { sameFiles } from "../catalog/reference.ts";

/**
 * What became of a message. A translation is `translated` where there was no finished one,
 * `approved` where it only lost its fuzzy flag, `changed` where it was and is finished, and
 * `demoted` where it no longer is. Any other difference leaves a message `annotated`.
 */
export type ChangeKind =
  | "added"
  | "removed"
  | "translated"
  | "approved"
  | "changed"
  | "demoted"
  | "annotated";

/** A part of an entry. `notes` are the comments from the source, and `files` those in its references. */
export type Aspect =
  | "plural"
  | "flags"
  | "notes"
  | "files"
  | "comments"
  | "translation"
  | "previous";

export interface EntryChange {
  kind: ChangeKind;
  /** The live entry before. An added message has none. */
  before: Message | undefined;
  /** For a removed message, this is its obsolete entry, if it has one. */
  after: Message | undefined;
  /** What differs, in a message that both versions have. */
  aspects: readonly Aspect[];
}

/**
 * A change for each live message that differs, in the later version's order and then the removed
 * ones. Order, wrapping, line numbers and the header do not count.
 */
export function changesBetween(
  before: Message[],
  after: Message[],
  aspectsOf = differingAspects,
): EntryChange[] {
  const old = before.filter(isLive), index = indexMessages(old), meaningOf = flagReader();
  const changes: EntryChange[] = [],
    stayed = new Set<Message>(),
    obsolete = new Map<Message, Message>();
  for (const now of after) {
    if (hasHeaderKey(now)) continue;
    const was = index.find(now);
    if (now.obsolete) {
      if (was) obsolete.set(was, now);
    } else if (!was) changes.push({ kind: "added", before: undefined, after: now, aspects: [] });
    else {
      stayed.add(was);
      const aspects = aspectsOf(was, now, meaningOf);
      if (aspects.length > 0) {
        changes.push({ kind: kindOf(was, now), before: was, after: now, aspects });
      }
    }
  }
  for (const was of stayed.size < old.length ? old : []) {
    if (stayed.has(was)) continue;
    changes.push({ kind: "removed", before: was, after: obsolete.get(was), aspects: [] });
  }
  return changes;
}

export function differingAspects(
  was: Message,
  now: Message,
  meaningOf: (flags: readonly string[]) => FlagMeaning,
): Aspect[] {
  const aspects: Aspect[] = [];
  if (was.msgidPlural !== now.msgidPlural) aspects.push("plural");
  if (!sameList(was.flags, now.flags) && !sameFlags(meaningOf(was.flags), meaningOf(now.flags))) {
    aspects.push("flags");
  }
  if (!sameList(was.extractedComments, now.extractedComments)) aspects.push("notes");
  if (!sameFiles(was.references, now.references)) aspects.push("files");
  if (!sameList(was.comments, now.comments)) aspects.push("comments");
  if (!sameList(was.msgstr, now.msgstr) && (hasText(was) || hasText(now))) {
    aspects.push("translation");
  }
  return aspects;
}

/** Also the `#|` lines, which matter to a reviewer but do not make a catalog out of date. */
export const reviewedAspects: typeof differingAspects = (was, now, meaningOf) => {
  const aspects = differingAspects(was, now, meaningOf);
  return sameSource(was.previous, now.previous) ? aspects : [...aspects, "previous"];
};

/** None for an entry whose strings and flags stay. Nearly all do, and no count depends on them. */
export const countedAspects: typeof differingAspects = (was, now, meaningOf) =>
  sameStrings(was, now) && sameList(was.flags, now.flags)
    ? []
    : differingAspects(was, now, meaningOf);

function kindOf(was: Message, now: Message): ChangeKind {
  if (!isCompiled(now)) return isCompiled(was) ? "demoted" : "annotated";
  if (sameList(was.msgstr, now.msgstr)) return isCompiled(was) ? "annotated" : "approved";
  return isCompiled(was) ? "changed" : "translated";
}

/** Whether a finished translation is no longer in use. */
export function isLoss({ kind, before }: EntryChange): boolean {
  return kind === "demoted" || kind === "removed" && isCompiled(before!);
}
