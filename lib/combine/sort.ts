import { splitDomains } from "../catalog/catalog.ts";
import type { Message } from "../catalog/message.ts";
import { type Place, splitReference } from "../catalog/reference.ts";
import { byteOrder } from "../charset/byte_order.ts";
import { charsetOf } from "../charset/catalog_charset.ts";

export type SortOrder = "msgid" | "file";

type Compare<T> = (a: T, b: T) => number;

/** Sorts within each domain. Sorting by file also puts each entry's references in order. */
export function sortMessages(messages: Message[], order: SortOrder): Message[] {
  return splitDomains(messages).flatMap(({ messages }) => {
    const byText = byteOrder(charsetOf(messages));
    const byContext = absentFirst(byText);
    const byKey: Compare<Message> = (a, b) =>
      byText(a.msgid, b.msgid) || byContext(a.msgctxt, b.msgctxt);
    return order === "msgid" ? messages.toSorted(byKey) : sortByFile(messages, byText, byKey);
  });
}

function sortByFile(messages: Message[], byText: Compare<string>, byKey: Compare<Message>) {
  const byPlace: Compare<Place> = (a, b) =>
    byText(a.file, b.file) || (a.line ?? -1) - (b.line ?? -1);
  const byFirstPlace = absentFirst(byPlace);
  return messages
    .map((message) => {
      const places = message.references.map((text) => ({ ...splitReference(text), text }));
      const references = places.sort(byPlace).map(({ text }) => text);
      return { message: { ...message, references }, first: places.at(0) };
    })
    .sort((a, b) => byFirstPlace(a.first, b.first) || byKey(a.message, b.message))
    .map(({ message }) => message);
}

function absentFirst<T>(compare: Compare<T>): Compare<T | undefined> {
  return (a, b) =>
    a === undefined || b === undefined ? +(a !== undefined) - +(b !== undefined) : compare(a, b);
}
