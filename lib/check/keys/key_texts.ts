// Where msgids are keys, the source language's catalog has the texts that they stand for.

import { attempt } from "../../catalog/diagnostic.ts";
import { hasExplicitId, withoutExplicitId } from "../../catalog/lingui_ids.ts";
import {
  createMessage,
  isCompiled,
  isLive,
  type Message,
  messageKey,
} from "../../catalog/message.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import { isKey } from "../source_text.ts";

/** What a key's entry would have, if msgids were texts. */
export interface KeyText {
  singular: string;
  plural: string;
}

/** By {@link textKey}. Empty for an ordinary catalog. */
export type KeyTexts = ReadonlyMap<string, KeyText>;

/** How a check gets the texts. The source language's own catalog has them itself. */
export type KeySource = "self" | (() => KeyTexts);

/** A msgid with a placeholder or a tag is a text, which even the source language must fit. */
const MARKS_OF_TEXT = /[%{<]/;

export function textKey(entry: Message): string {
  const key = messageKey(entry);
  return entry.domain === undefined ? key : `${entry.domain}\0${key}`;
}

export function keyTextsOf(source: Message[], useFuzzy: boolean | undefined): KeyTexts {
  const live = source.filter(isLive);
  const reworded = live.filter((entry) => isCompiled(entry, useFuzzy) && isReworded(entry));
  // Then even a msgid such as "Welcome" or "login button" is a key.
  const isMostlyKeys = reworded.length > live.length / 2;
  const keys = reworded.filter((entry) =>
    isMostlyKeys ? hasExplicitId(entry) || !MARKS_OF_TEXT.test(entry.msgid) : isKey(entry)
  );
  return new Map(keys.map((entry) => [textKey(entry), textOf(entry)]));
}

/** A catalog that cannot be read gives no texts. Its faults are reported when it is checked. */
export function readKeyTexts(
  read: () => string | Uint8Array,
  useFuzzy: boolean | undefined,
): KeyTexts {
  return keyTextsOf(
    attempt(() => readPo(read(), { allowDuplicates: true }).messages) ?? [],
    useFuzzy,
  );
}

export function withText(entry: Message, { singular, plural }: KeyText): Message {
  return createMessage({
    ...withoutExplicitId(entry),
    msgid: singular,
    msgidPlural: entry.msgidPlural === undefined ? undefined : plural,
  });
}

/** Copies with each key's text for its msgid, and with no translation but the header's. */
export function withKeyTexts(messages: Message[], texts: KeyTexts): Message[] {
  return messages.map((entry) => {
    const text = texts.size > 0 ? texts.get(textKey(entry)) : undefined;
    const copy = text ? withText(entry, text) : createMessage(entry);
    if (isLive(entry)) copy.msgstr = [""];
    return copy;
  });
}

function textOf({ msgstr }: Message): KeyText {
  return { singular: msgstr[0], plural: msgstr.findLast((form) => form !== "")! };
}

function isReworded({ msgid, msgidPlural, msgstr }: Message): boolean {
  return msgstr.some((form) => form !== "" && form !== msgid && form !== msgidPlural);
}
