// Picks the messages to send, and gives each what a translator needs.

import { isFuzzy } from "../../catalog/message.ts";
import { CheckedCatalog } from "../../check/checked_catalog.ts";
import { messageSyntax } from "../../check/message_syntax.ts";
import { sentTag, spellId } from "../../exchange/ids.ts";
import type { SentCatalog, SentForm } from "../../exchange/parcel.ts";
import { isSingularForm } from "../../locale/plural_usage.ts";
import { neededForms, type OpenCatalog, type OpenEntry } from "./open_catalog.ts";

export function packCatalog(open: OpenCatalog, takesAll: boolean): SentCatalog {
  const { messages } = open.document.catalog, { extractor } = open.set.config;
  const checked = new CheckedCatalog(messages, messages, { purpose: "full", extractor });
  const needsWork = (entry: OpenEntry) =>
    isFuzzy(entry.message) || neededForms(entry, open).some((form) => !entry.message.msgstr[form]);
  const sent = open.entries.filter((entry) => takesAll || needsWork(entry)).map((entry) => {
    const { message, sources } = entry;
    const key = sources.some((text) => text !== message.msgid && text !== message.msgidPlural);
    return {
      entry: message,
      syntax: messageSyntax(
        key ? { ...message, msgid: sources[0], extractedComments: [] } : message,
        checked,
      ),
      notes: [
        ...key ? [`Key: ${message.msgid}`] : [],
        ...message.extractedComments,
        ...message.comments,
      ],
      forms: sources.map((_, form) => packForm(entry, form, open)),
    };
  });
  return { path: open.name, header: open.header, messages: sent };
}

function packForm({ message, tag, sources }: OpenEntry, form: number, open: OpenCatalog): SentForm {
  const text = message.msgstr[form] ?? "", { previous } = message;
  const [translation, suggestion] = isFuzzy(message) ? ["", text] : [text, ""];
  const plural = message.msgidPlural === undefined ? undefined : open.plurals[form];
  const sent = translation === "" ? undefined : sentTag(translation);
  const previousPlural = plural && !isSingularForm(plural) ? previous?.msgidPlural : undefined;
  return {
    id: spellId({ catalog: open.tag, entry: tag, form, sent }),
    source: sources[form],
    translation,
    suggestion,
    previousSource: suggestion === "" ? undefined : previousPlural ?? previous?.msgid,
    plural,
  };
}

/** Cuts the messages into lists of at most `size`. A message's forms stay together. */
export function inBatches(catalogs: SentCatalog[], size: number): SentCatalog[][] {
  const batches: SentCatalog[][] = [[]];
  let room = size;
  for (const catalog of catalogs) {
    for (let start = 0; start < catalog.messages.length;) {
      if (room === 0) {
        batches.push([]);
        room = size;
      }
      const messages = catalog.messages.slice(start, start + room);
      batches.at(-1)!.push({ ...catalog, messages });
      start += messages.length;
      room -= messages.length;
    }
  }
  return batches;
}
