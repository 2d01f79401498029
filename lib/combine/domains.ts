import { type Catalog, type Domain, splitDomains } from "../catalog/catalog.ts";
import { createMessage, type Message, messageKey } from "../catalog/message.ts";
import { charsetOf } from "../charset/catalog_charset.ts";
import type { Charset } from "../charset/charset.ts";
import { reinterpret, unknownCharsetError } from "../charset/convert.ts";
import { OPAQUE } from "../charset/registry.ts";
import { UTF_8 } from "../charset/utf8.ts";

/** A domain, with the charset that its text was read in. */
export interface DecodedDomain extends Domain {
  charset: Charset;
}

/** A domain that declares no charset is in that of the domain before it. */
export function decodedDomains(messages: Message[]): DecodedDomain[] {
  let charset = UTF_8;
  return splitDomains(messages).map((domain) => {
    charset = charsetOf(domain.messages, charset);
    return { ...domain, charset };
  });
}

/** Refuses a catalog whose characters cannot be told, because its charset is unknown. */
export function requireKnownCharset({ messages, file }: Catalog): void {
  const unknown = decodedDomains(messages).find(({ charset }) => charset === OPAQUE);
  if (unknown) throw unknownCharsetError(unknown.messages, file);
}

/**
 * The messages of all the domains. gettext writes the `domain` line of one that has lost all its
 * messages, so that gets an obsolete, untranslated entry, which is never written.
 */
export function joinDomains(domains: Domain[]): Message[] {
  if (domains.length === 1) return domains[0].messages;
  return domains.flatMap(({ name, messages }) =>
    messages.length > 0 || name === undefined
      ? messages
      : createMessage({ msgid: "", obsolete: true, domain: name })
  );
}

/** A message's key as bytes, which is how gettext matches catalogs that it does not convert. */
export function byteKey(message: Message, charset: Charset): string {
  return reinterpret(messageKey(message), charset, OPAQUE);
}

/** The message with the bytes of its comments and references read in another charset. */
export function reinterpretNotes(message: Message, from: Charset, to: Charset): Message {
  if (from === to) return message;
  const change = (texts: string[]) => texts.map((text) => reinterpret(text, from, to));
  return {
    ...message,
    comments: change(message.comments),
    extractedComments: change(message.extractedComments),
    references: change(message.references),
  };
}
