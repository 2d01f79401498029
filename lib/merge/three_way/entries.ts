import { DEFAULT_DOMAIN } from "../../catalog/catalog.ts";
import { type Message, messageKey } from "../../catalog/message.ts";

/** One version's messages by {@link keyOf}, in their order. */
export type Entries = Map<string, Message>;

export function keyOf(message: Pick<Message, "domain" | "msgctxt" | "msgid">): string {
  return `${message.domain ?? DEFAULT_DOMAIN}\0${messageKey(message)}`;
}

export function indexEntries(messages: Message[]): Entries {
  return new Map(messages.map((message) => [keyOf(message), message]));
}
