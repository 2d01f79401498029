import { sameList, sameStrings } from "../catalog/compare.ts";
import { groupBy } from "../catalog/group_by.ts";
import { type Message, messageKey } from "../catalog/message.ts";
import type { Model, Splicer } from "../syntax/po/edit/splice.ts";
import type { EntryWriter } from "../syntax/po/write/entry.ts";

/** A message to write, and the number of the file's entry that it stands for. */
export interface Edited {
  message: Message;
  origin: number | undefined;
}

/** Gives each message without an origin that of a vanished entry with its key. */
export function matchReplacements(edited: Edited[], before: Message[]): void {
  const taken = new Set(edited.map(({ origin }) => origin));
  const free = groupBy(
    [...before.keys()].filter((index) => !taken.has(index)),
    (index) => messageKey(before[index]),
  );
  for (const one of edited) {
    const candidates = one.origin === undefined && free.get(messageKey(one.message));
    if (!candidates) continue;
    // Of a message and its obsolete twin, each is to find its own lines.
    const alike = candidates.findIndex((index) => before[index].obsolete === one.message.obsolete);
    one.origin = candidates.splice(Math.max(alike, 0), 1).at(0);
  }
}

/** The file's text with exactly these entries. Lines for which `isStale` holds are written afresh. */
export function spliceEdited(
  splicer: Splicer,
  edited: Edited[],
  writer: EntryWriter,
  isStale: (lines: string) => boolean,
): string {
  const entries = newBeforeObsolete(edited), messages = [], models: (Model | undefined)[] = [];
  for (let at = 0; at < entries.length; at++) {
    const { message, origin = -1 } = entries[at], count = splicer.counts[origin];
    const saved = count > 0 ? splicer.entryAt(origin) : undefined;
    // Entries that share a line keep it only if none of them changes. The first then brings it.
    const stays = (old: Message, i: number) =>
      entries[at + i]?.origin === origin + i && isUnchanged(old, entries[at + i].message);
    const keepsLines = saved && !isStale(saved.text) &&
      (count === 1 || splicer.entries.slice(origin, origin + count).every(stays));
    messages.push(message);
    models.push(keepsLines ? saved : saved && { index: origin, gap: saved.gap });
    if (keepsLines) at += count - 1;
  }
  return splicer.splice(messages, writer, (_, at) => models[at]);
}

export function isUnchanged(old: Message, message: Message): boolean {
  return sameStrings(old, message) && sameList(old.flags, message.flags) &&
    sameList(old.comments, message.comments) && sameList(old.references, message.references) &&
    sameList(old.extractedComments, message.extractedComments);
}

/** A message that was pushed onto the list belongs before the obsolete ones at the file's end. */
function newBeforeObsolete(edited: Edited[]): Edited[] {
  const settled = 1 +
    edited.findLastIndex(({ message, origin }) => origin !== undefined && !message.obsolete);
  const rest = edited.slice(settled).sort((a, b) => +a.message.obsolete - +b.message.obsolete);
  return edited.slice(0, settled).concat(rest);
}
