import type { Catalog } from "../../catalog/catalog.ts";
import { withFuzzy } from "../../catalog/flags.ts";
import { createMessage, isHeader, isLive, type Message } from "../../catalog/message.ts";

/** A message without what its translator added. */
export function untranslated(message: Message): Message {
  const { msgctxt, msgid, msgidPlural, extractedComments, references, domain, line } = message;
  const flags = withFuzzy(message.flags, false);
  return createMessage({
    msgctxt,
    msgid,
    msgidPlural,
    extractedComments,
    references,
    flags,
    domain,
    line,
  });
}

/** The source language's catalog as a template, so that its text is not taken for a translation. */
export function asTemplate({ messages, file }: Catalog): Catalog {
  return {
    messages: [...messages.filter(isHeader), ...messages.filter(isLive).map(untranslated)],
    file,
  };
}
