import { sameList, sameSource } from "../../../catalog/compare.ts";
import { quote } from "../../../catalog/diagnostic.ts";
import { groupBy } from "../../../catalog/group_by.ts";
import { differInIdKind } from "../../../catalog/lingui_ids.ts";
import { hasHeaderKey, isFuzzy, type Message, messageKey } from "../../../catalog/message.ts";
import type { LineEdit } from "../draft.ts";
import type { FaultyFile, Mending } from "./fixer.ts";

/** Makes one entry of those that have the same key and say the same. */
export function joinDuplicates({ draft }: FaultyFile): Mending | undefined {
  if (!draft) return undefined;
  const edits = new Map<Message, LineEdit>(), done: string[] = [];
  for (const copies of groupBy(draft.messages, messageKey).values()) {
    if (copies.length < 2 || !agree(copies)) continue;
    const kept = copies.find(({ obsolete }) => !obsolete) ?? copies[0];
    const others = copies.filter((one) => one !== kept);
    for (const other of others) edits.set(other, () => "");
    edits.set(kept, draft.rewriteAs(kept, others.reduce(absorb, kept)));
    const subject = hasHeaderKey(kept) ? "the header" : quote(kept.msgid);
    done.push(`joined ${copies.length} entries for ${subject}`);
  }
  return { bytes: draft.edit(edits), code: "duplicate-message", done };
}

function agree(copies: Message[]): boolean {
  const [first] = copies, previous = copies.find((one) => one.previous)?.previous;
  const flags = new Set(copies.flatMap((one) => one.flags));
  return new Set([...flags].map(settingOf)).size === flags.size &&
    copies.every((one) =>
      sameSource(one, first) && sameList(one.msgstr, first.msgstr) &&
      isFuzzy(one) === isFuzzy(first) && sameSource(one.previous ?? previous, previous) &&
      !differInIdKind(first, one)
    );
}

/** What a flag sets: `c-format` and `no-c-format` set one thing, as do `max-length:5` and `max-length:9`. */
function settingOf(flag: string): string {
  return flag.replace(/^(?:no|possible|impossible)-|:.*/g, "");
}

function absorb(entry: Message, copy: Message): Message {
  const both = (part: "comments" | "extractedComments" | "references" | "flags") => {
    const known = new Set(entry[part]);
    return entry[part].concat(copy[part].filter((one) => !known.has(one)));
  };
  return {
    ...entry,
    comments: both("comments"),
    extractedComments: both("extractedComments"),
    references: both("references"),
    flags: both("flags"),
    previous: entry.previous ?? copy.previous,
  };
}
