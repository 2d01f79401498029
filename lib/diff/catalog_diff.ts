// The changes between two catalogs, with all that a reviewer needs to see.

import { splitDomains } from "../catalog/catalog.ts";
import {
  hasHeaderKey,
  isCompiled,
  isLive,
  mapText,
  type Message,
  messageKey,
} from "../catalog/message.ts";
import {
  type ChangeKind,
  changesBetween,
  type EntryChange,
  isLoss,
  reviewedAspects,
} from "../changes/changes_between.ts";
import { headerChanges } from "../changes/header_changes.ts";
import { charsetOf } from "../charset/catalog_charset.ts";
import { pairRewordings } from "./rewordings.ts";

/** How one message differs between two versions of a catalog. */
export interface MessageDiff {
  /** What became of it. */
  kind: ChangeKind;
  /** The message's context. */
  msgctxt?: string | undefined;
  /** The message's source text. */
  msgid: string;
  /** Whether a finished translation goes out of use, and no finished rewording takes its place. */
  isLoss: boolean;
  /** On an added message, the removed one that it is a rewording of. */
  rewords?: { msgctxt?: string | undefined; msgid: string } | undefined;
  /** The earlier entry, unless the message was added. */
  before?: Message | undefined;
  /** The later entry, unless the message was removed. */
  after?: Message | undefined;
}

/** How two versions of a catalog differ. Wrapping, order, line numbers and dates do not count. */
export interface CatalogDiff {
  /** The messages in use that differ, in the later version's order, and then the removed ones. */
  changes: MessageDiff[];
  /** The header's fields that differ. Its comments are the field `#`, and its flags `#,`. */
  header: { field: string; before?: string | undefined; after?: string | undefined }[];
  /** The obsolete entries that differ, but for messages that are in use in either version. */
  obsolete: MessageDiff[];
}

export function catalogDiff(before: Message[], after: Message[]): CatalogDiff {
  const [old, now] = [before, after].map((all) =>
    new Map(splitDomains(all).map(({ name, messages }) => [name, inUnicode(messages)]))
  );
  const domains = [...new Set([...now.keys(), ...old.keys()])]
    .map((name) => [old.get(name) ?? [], now.get(name) ?? []] as const);
  return {
    changes: domains.flatMap((pair) => liveChanges(...pair)),
    header: domains.flatMap((pair) => headerChanges(...pair)),
    obsolete: domains.flatMap((pair) => obsoleteChanges(...pair)),
  };
}

export function isEmptyDiff({ changes, header, obsolete }: CatalogDiff): boolean {
  return changes.length + header.length + obsolete.length === 0;
}

/** A few charsets are read into stand-in characters, which would differ from the same text in UTF-8. */
function inUnicode(messages: Message[]): Message[] {
  const charset = charsetOf(messages);
  if (!charset.toUnicode) return messages;
  return messages.map((message) => mapText(message, (text) => charset.toUnicode!(text)));
}

function liveChanges(before: Message[], after: Message[]): MessageDiff[] {
  const changes = changesBetween(before, after, reviewedAspects).map(toMessageDiff);
  const origins = pairRewordings(
    changes.flatMap(({ kind, before }) => kind === "removed" ? before! : []),
    changes.flatMap(({ kind, after }) => kind === "added" ? after! : []),
  );
  const replaced = new Set([...origins].flatMap(([now, was]) => isCompiled(now) ? was : []));
  for (const change of changes) {
    const origin = change.after && origins.get(change.after);
    if (origin) change.rewords = { msgctxt: origin.msgctxt, msgid: origin.msgid };
    if (change.before && replaced.has(change.before)) change.isLoss = false;
  }
  return changes;
}

function obsoleteChanges(before: Message[], after: Message[]): MessageDiff[] {
  const obsolete = [before, after].map((all) =>
    all.filter((one) => one.obsolete && !hasHeaderKey(one))
  );
  if (obsolete.every(({ length }) => length === 0)) return [];
  const inUse = new Set(before.concat(after).filter(isLive).map(messageKey));
  // The model compares live entries, so these pass for such.
  const [old, now] = obsolete.map((all) =>
    all.filter((one) => !inUse.has(messageKey(one))).map((one) => ({ ...one, obsolete: false }))
  );
  const changes = changesBetween(old, now, reviewedAspects);
  for (const one of old.concat(now)) one.obsolete = true;
  return changes.map((change) => ({ ...toMessageDiff(change), isLoss: false }));
}

function toMessageDiff(change: EntryChange): MessageDiff {
  const { kind, before } = change, after = kind === "removed" ? undefined : change.after;
  const { msgctxt, msgid } = before ?? after!;
  return { kind, msgctxt, msgid, isLoss: isLoss(change), rewords: undefined, before, after };
}
