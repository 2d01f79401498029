import { groupBy } from "../../catalog/group_by.ts";
import { sameFlags, sameList, sameStrings } from "../../catalog/compare.ts";
import { flagReader } from "../../catalog/flags.ts";
import { isLive, type Message } from "../../catalog/message.ts";
import { indexMessages } from "../../catalog/message_index.ts";
import { splitReference } from "../../catalog/reference.ts";

export type Difference = "new" | "removed" | "changed";

/** One item for each live message that differs. Line numbers and order do not count. */
export function findDifferences(
  before: Message[],
  after: Message[],
  hadTwins: boolean,
): Difference[] {
  const old = before.filter(isLive), index = indexMessages(old), meaningOf = flagReader();
  const files = ({ references }: Message) =>
    [...new Set(references.map((one) => splitReference(one).file.replace(/^(?:\.\/)+/, "")))]
      .sort();
  const differences: Difference[] = hadTwins ? ["changed"] : [];
  let found = 0;
  for (const message of after.filter(isLive)) {
    const was = index.find(message);
    if (was) found++;
    const isSame = was && was.msgidPlural === message.msgidPlural &&
      sameList(files(was), files(message)) &&
      sameList(was.extractedComments, message.extractedComments) &&
      sameFlags(meaningOf(was.flags), meaningOf(message.flags));
    if (!isSame) differences.push(was ? "changed" : "new");
  }
  return differences.concat(new Array<Difference>(old.length - found).fill("removed"));
}

/** Such as `2 new, 1 removed`. */
export function describeDifferences(differences: Difference[]): string {
  return [...groupBy(differences, (kind) => kind)].map(([kind, { length }]) => `${length} ${kind}`)
    .join(", ");
}

/** Whether all live messages are still there with the same strings, so that at most some are new. */
export function keepsEveryEntry(before: Message[], after: Message[]): boolean {
  // A merged message has the line of the one that it continues.
  const byLine = new Map<number | undefined, Message>();
  for (const message of after) byLine.set(message.line, message);
  return before.every((message) => {
    const now = isLive(message) ? byLine.get(message.line) : message;
    return now !== undefined && sameStrings(message, now);
  });
}
