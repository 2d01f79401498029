// Lingui tells by a comment whether a msgid is an id that the code gives, or the source text.

import type { Message } from "./message.ts";

const marksExplicitId = (comment: string) => comment.includes("js-lingui-explicit-id");

export function hasExplicitId({ extractedComments }: Message): boolean {
  return extractedComments.some(marksExplicitId);
}

export function withoutExplicitId(entry: Message): Message {
  const extractedComments = entry.extractedComments.filter((one) => !marksExplicitId(one));
  return { ...entry, extractedComments };
}

/** With `explicitIdAsDefault`, it is the others that have a comment. */
function hasGeneratedId({ extractedComments }: Message): boolean {
  return extractedComments.some((comment) => comment.includes("js-lingui-generated-id"));
}

/** Whether Lingui takes two entries with one key for different messages. */
export function differInIdKind(one: Message, other: Message): boolean {
  return [hasExplicitId, hasGeneratedId].some((has) => has(one) !== has(other));
}
