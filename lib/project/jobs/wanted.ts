// The messages that a catalog is counted against.

import { isLive, type Message, messageKey } from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import { reinterpret } from "../../charset/convert.ts";
import { OPAQUE } from "../../charset/registry.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { CheckedCatalog } from "../../check/checked_catalog.ts";
import { withKeyTexts } from "../../check/keys/key_texts.ts";
import { countWords } from "../../check/words.ts";
import type { JobInputs } from "./inputs.ts";

export interface Wanted {
  keys: string[];
  /** The words of the message with the key of this index. Each is counted once, when asked for. */
  wordsAt(index: number): number;
}

/** `source` is the source language's catalog. */
export function wantedIn(
  messages: Message[],
  live: Map<string, Message>,
  source: string | undefined,
  inputs: JobInputs,
): Wanted {
  const counts: number[] = [], known = inputs.once("words", () => new Map<string, number>());
  let catalog: CheckedCatalog | undefined;
  const withTexts = () => {
    const inUnicode = unicodeReader(messages);
    const all = [...live.values(), ...messages.filter((one) => !isLive(one))];
    const texts = withKeyTexts(all, source === undefined ? new Map() : inputs.keyTexts(source));
    // The texts are this function's own copies.
    for (const text of texts) {
      text.msgid = inUnicode(text.msgid);
      text.msgidPlural &&= inUnicode(text.msgidPlural);
    }
    return new CheckedCatalog(texts, texts, { purpose: "full" });
  };
  return {
    keys: [...live.keys()],
    wordsAt(index) {
      catalog ??= withTexts();
      return counts[index] ??= countWords(catalog.messages[index], catalog, known);
    },
  };
}

/** The keys are in Unicode, as a catalog and its template may differ in charset. */
export function liveByKey(messages: Message[]): Map<string, Message> {
  const inUnicode = unicodeReader(messages), live = new Map<string, Message>();
  for (const message of messages) {
    if (isLive(message)) live.set(inUnicode(messageKey(message)), message);
  }
  return live;
}

function unicodeReader(messages: Message[]): (text: string) => string {
  const charset = charsetOf(messages);
  return (text) =>
    charset === OPAQUE ? reinterpret(text, OPAQUE, UTF_8) : charset.toUnicode?.(text) ?? text;
}
