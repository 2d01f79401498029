import type { Message } from "./message.ts";

/** The content of a PO or MO file, as plain data. */
export interface Catalog {
  /** Every entry in file order, the header and obsolete entries included. */
  messages: Message[];
  /** The name that diagnostics give for this catalog. */
  file?: string | undefined;
}

export const DEFAULT_DOMAIN = "messages";

/** The messages of one domain. `name` is undefined for the default domain. */
export interface Domain {
  name: string | undefined;
  messages: Message[];
}

/** The default domain first, even when empty, then the others in order of their first entry. */
export function splitDomains(messages: Message[]): Domain[] {
  if (messages.every((message) => message.domain === undefined)) {
    return [{ name: undefined, messages }];
  }
  const domains = new Map<string, Domain>([[DEFAULT_DOMAIN, { name: undefined, messages: [] }]]);
  for (const message of messages) {
    const name = message.domain ?? DEFAULT_DOMAIN;
    const domain = domains.get(name);
    if (domain) domain.messages.push(message);
    else domains.set(name, { name, messages: [message] });
  }
  return [...domains.values()];
}

/** gettext writes the obsolete entries last. */
export function liveFirst(messages: Message[]): Message[] {
  return messages.filter((one) => !one.obsolete).concat(messages.filter((one) => one.obsolete));
}
