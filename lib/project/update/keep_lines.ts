// What the keys `order`, `lineNumbers` and `style` leave as it is, in a template or a catalog.

import { liveFirst } from "../../catalog/catalog.ts";
import { sameList } from "../../catalog/compare.ts";
import { flagReader } from "../../catalog/flags.ts";
import { isLive, type Message } from "../../catalog/message.ts";
import { indexMessages } from "../../catalog/message_index.ts";
import { filesOf, sameFiles, splitReference } from "../../catalog/reference.ts";
import { differingAspects } from "../../changes/changes_between.ts";
import type { LineOptions, UpdateConfig } from "../config/config.ts";
import { sourceBehind } from "../search/references.ts";
import { inOldOrder } from "./keep_order.ts";

export type Keeping = Pick<UpdateConfig, "order" | "lineNumbers" | "style">;

/** The fresh messages in the order to write them, with what is to stay of the old ones. */
export function keepLines(old: Message[], fresh: Message[], keeping: Keeping): Message[] {
  const ordered = keeping.order === "keep" ? inOldOrder(old, fresh) : liveFirst(fresh);
  if (keeping.lineNumbers !== "keep") return ordered;
  const index = indexMessages(old.filter(isLive)), meaningOf = flagReader();
  const fileOf = keeping.style === "keep" ? fileMeant : (one: string) => filesOf([one])[0];
  return ordered.map((now) => {
    const was = isLive(now) && index.find(now);
    if (!was) return now;
    const kept = {
      ...now,
      references: keptReferences(was.references, now.references, fileOf),
      extractedComments: saysTheSame(was.extractedComments, now.extractedComments)
        ? was.extractedComments
        : now.extractedComments,
    };
    return differingAspects(was, kept, meaningOf).length === 0 ? was : kept;
  });
}

/** A reference may have been made in another folder, on Windows, or by way of generated code. */
function fileMeant(reference: string): string {
  const { file } = splitReference(reference);
  return sourceBehind(file.replaceAll("\\", "/").replace(/^(?:\.\.?\/)+/, ""));
}

/** The old references to the files that are still named, and then those to new files. */
function keptReferences(
  old: string[],
  fresh: string[],
  fileOf: (reference: string) => string,
): string[] {
  if (sameFiles(old, fresh)) return old;
  const [before, now] = [old, fresh].map((references) => new Set(references.map(fileOf)));
  return old.filter((one) => now.has(fileOf(one))).concat(
    fresh.filter((one) => !before.has(fileOf(one))),
  );
}

/** Tools differ in the order of comments, and in their blanks and line breaks. */
function saysTheSame(a: string[], b: string[]): boolean {
  const flat = (lines: string[]) => lines.join("").replace(/\s/g, "");
  const linesOf = (lines: string[]) => [...new Set(lines.map((line) => line.trim()))].sort();
  return sameList(a, b) || sameList(linesOf(a), linesOf(b)) || flat(a) === flat(b);
}

/** A merged catalog with the kind of references that its old entries have, where they show one. */
export function withOwnReferences(old: Message[], merged: Message[]): Message[] {
  const index = indexMessages(old.filter(isLive)), pairs: [was: string[], now: string[]][] = [];
  for (const now of merged) {
    const was = isLive(now) && index.find(now);
    if (was) pairs.push([was.references, now.references]);
  }
  const lacks = (side: 0 | 1, has: (references: string[]) => boolean) =>
    !pairs.some((pair) => has(pair[side])) && pairs.some((pair) => has(pair[1 - side]));
  const hasAny = ({ length }: string[]) => length > 0;
  const hasLine = (references: string[]) =>
    references.some((one) => splitReference(one).line !== undefined);
  if (lacks(0, hasAny)) return withReferences(merged, "never");
  if (lacks(0, hasLine)) return withReferences(merged, "file");
  if (!lacks(1, hasAny)) return merged;
  return merged.map((now) => ({
    ...now,
    references: isLive(now) && index.find(now)?.references || now.references,
  }));
}

/** The messages with their references as they are to be written, so that comparing finds no change. */
export function withReferences(messages: Message[], kind: LineOptions["references"]): Message[] {
  if (kind !== "file" && kind !== "never") return messages;
  const shorten = ({ references }: Message) =>
    kind === "never" ? [] : [...new Set(references.map((one) => splitReference(one).file))];
  return messages.map((one) => one.obsolete ? one : { ...one, references: shorten(one) });
}
