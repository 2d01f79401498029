import { type Catalog, splitDomains } from "../catalog/catalog.ts";
import { catalogError, quote } from "../catalog/diagnostic.ts";
import { type Message, messageKey } from "../catalog/message.ts";
import { MessageIndex } from "../catalog/message_index.ts";
import { splitReference } from "../catalog/reference.ts";
import type { Charset } from "../charset/charset.ts";
import { convertMessages } from "../charset/convert.ts";
import { declareWhereNeeded } from "./declare.ts";

/** Converts a catalog as `msgconv` does, refusing a result that would not read back the same. */
export function recode({ messages, file }: Catalog, target: Charset): Message[] {
  requireMarkableNames({ messages, file }, target);
  const converted = convertMessages(messages, target, file);
  for (const domain of splitDomains(converted)) {
    const index = new MessageIndex(domain.messages.length);
    const repeat = domain.messages.find((message) => index.add(message));
    if (!repeat) continue;
    const cause = `in ${target.name}, two messages are both ${quote(messageKey(repeat))}`;
    const hint = "delete one of the two, or tell them apart with msgctxt";
    throw catalogError("duplicate-message", cause, { file, line: repeat.line, hint });
  }
  return declareWhereNeeded(converted, target);
}

/** A reference whose file name holds a space, and so needs Unicode's marks around it. */
export function spacedReference({ references }: Message): string | undefined {
  return references.find((reference) => /[ \t]/.test(reference));
}

export function requireMarkableNames({ messages, file }: Catalog, target: Charset): void {
  const message = messages.find(spacedReference);
  if (!message || target.canEncode("\u2068")) return;
  const name = quote(splitReference(spacedReference(message)!).file);
  const cause = `the file name ${name} holds a space, which ${target.name} cannot mark`;
  const hint = "convert to UTF-8 instead, or rename the file";
  throw catalogError("reference-with-space", cause, { file, line: message.line, hint });
}
