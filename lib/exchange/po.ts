// One PO file for the messages of any number of catalogs.

import { headerField, headerText } from "../catalog/header.ts";
import { createMessage, isFuzzy, isLive, type Message, messageKey } from "../catalog/message.ts";
import { charsetOf } from "../charset/catalog_charset.ts";
import { convertMessages } from "../charset/convert.ts";
import { OPAQUE } from "../charset/registry.ts";
import { UTF_8 } from "../charset/utf8.ts";
import { describePluralForm } from "../locale/plural_usage.ts";
import { pluralFormsFor } from "../plural/language_rules.ts";
import { readPo } from "../syntax/po/read/parse.ts";
import { encodePo } from "../syntax/po/write/stringify.ts";
import { readId, sentTag, spellId } from "./ids.ts";
import type { Parcel, ReturnedForm, SentMessage } from "./parcel.ts";
import { requireUnicode } from "./text.ts";

const ID_LEAD = "msgkit-id: ";

export function writePo({ language, catalogs }: Parcel): Uint8Array {
  const keys = new Set<string>();
  const entries = catalogs.flatMap(({ path, messages }) =>
    messages.map(toEntry).map((entry) => {
      // Two catalogs may have one message, which a PO file cannot hold twice.
      if (keys.has(messageKey(entry))) {
        entry.msgctxt = [entry.msgctxt ?? [], `(${path})`].flat().join(" ");
      }
      keys.add(messageKey(entry));
      return entry;
    })
  );
  const field = (name: string) =>
    catalogs.map(({ header }) => headerField(header, name)).find(Boolean);
  const fields = {
    "Project-Id-Version": field("Project-Id-Version"),
    "PO-Revision-Date": field("PO-Revision-Date"),
    "Last-Translator": field("Last-Translator"),
    "Language-Team": field("Language-Team"),
    "Language": language,
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms": field("Plural-Forms") ?? pluralFormsFor(language),
  };
  const header = Object.entries(fields).map(([name, value]) => value ? `${name}: ${value}\n` : "");
  return encodePo({
    messages: [createMessage({ msgid: "", msgstr: [header.join("")] }), ...entries],
  });
}

/** A PO editor shows a guess in the translation's place, and its flag tells whether it was approved. */
function toEntry({ entry, forms }: SentMessage): Message {
  const msgstr = forms.map(({ translation, suggestion }) => translation || suggestion);
  const ids = forms.map(({ id, suggestion }) =>
    suggestion ? spellId({ ...readId(id)!, sent: sentTag(suggestion, true) }) : id
  );
  const notes = forms.flatMap(({ source, plural }, index) => {
    const isOfKey = source !== entry.msgid && source !== entry.msgidPlural;
    return [
      plural ? `msgstr[${index}] is for ${describePluralForm(plural)}` : [],
      isOfKey ? `Source text: ${source}`.split(/\r?\n|\r/) : [],
    ].flat();
  });
  const extractedComments = [...entry.extractedComments, ...notes, ID_LEAD + ids.join(" ")];
  return createMessage({ ...entry, msgstr, extractedComments });
}

export function readPoForms(bytes: Uint8Array, file: string): ReturnedForm[] {
  const messages = readAsUnicode(bytes, file), header = headerText(messages) ?? "";
  const language = headerField(header, "Language") || undefined;
  return messages.filter(isLive).flatMap((entry) => {
    const { msgctxt: context, msgid, msgidPlural, msgstr, extractedComments, line } = entry;
    // Some editors wrap comments.
    const ids = extractedComments.join(" ").split(ID_LEAD)[1]?.trim().split(/\s+/) ?? [];
    const fault = ids.length > 0 && ids.length < msgstr.length
      ? `it has ${msgstr.length} plural forms, and was sent with ${ids.length}`
      : undefined;
    return msgstr.map((translation, index): ReturnedForm => ({
      line,
      translation,
      id: ids[index] ?? ids[0],
      source: msgid,
      context,
      plural: msgidPlural === undefined ? undefined : { source: msgidPlural, index, header },
      language,
      isFuzzy: isFuzzy(entry),
      fault,
    }));
  });
}

function readAsUnicode(bytes: Uint8Array, file: string): Message[] {
  const options = { file, allowDuplicates: true }, { messages } = readPo(bytes, options);
  return charsetOf(messages) === OPAQUE
    ? readPo(requireUnicode(bytes, file), options).messages
    : convertMessages(messages, UTF_8, file);
}
