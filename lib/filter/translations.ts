// Hands each translation to something else, as msgfilter and msgexec do.

import type { Catalog } from "../catalog/catalog.ts";
import { catalogError, quote } from "../catalog/diagnostic.ts";
import { hasHeaderKey, isHeader, mapText, type Message } from "../catalog/message.ts";
import { headerCharset } from "../charset/catalog_charset.ts";
import { type Charset, RAW_BYTE } from "../charset/charset.ts";
import { convertMessages, reinterpret } from "../charset/convert.ts";
import { OPAQUE } from "../charset/registry.ts";
import { UTF_8 } from "../charset/utf8.ts";
import { decodedDomains, requireKnownCharset } from "../combine/domains.ts";
import { curlQuotes } from "./quotes.ts";
import { serbianToLatin } from "./serbian.ts";

/** One form of one message, in the charset of its catalog. */
export interface Translation {
  message: Message;
  form: number;
  bytes: Uint8Array;
}

type TextFilter = (text: string) => string;

export const BUILT_IN_FILTERS: ReadonlyMap<string, TextFilter> = new Map<string, TextFilter>([
  ["quot", (text) => curlQuotes(text, false)],
  ["boldquot", (text) => curlQuotes(text, true)],
  ["recode-sr-latin", serbianToLatin],
]);

function formsOf(message: Message, charset: Charset): Translation[] {
  return message.msgstr.map((text, form) => ({ message, form, bytes: charset.encode(text) }));
}

/** Every translation, domain by domain: headers, empty ones and obsolete ones too. */
export function allTranslations(all: Message[]): Translation[] {
  return decodedDomains(all).flatMap(({ messages, charset }) =>
    messages.flatMap((message) => formsOf(message, charset))
  );
}

/** Converts the catalog to UTF-8, and changes the text of each translation. */
export function filterText(catalog: Catalog, filter: TextFilter, keepHeader: boolean): Message[] {
  return convertMessages(catalog.messages, UTF_8, catalog.file).map((message) =>
    keepHeader && hasHeaderKey(message)
      ? message
      : { ...message, msgstr: message.msgstr.map(filter) }
  );
}

/** Changes the bytes of each translation in turn. They are in the charset that the header then has. */
export async function filterBytes(
  { messages: all, file }: Catalog,
  filter: (translation: Translation) => Promise<Uint8Array>,
  keepHeader: boolean,
): Promise<Message[]> {
  requireKnownCharset({ messages: all, file });
  const result: Message[] = [];
  let declared: Charset | undefined;
  for (const { messages, charset: before } of decodedDomains(all)) {
    const outputs: Uint8Array[][] = [];
    for (const message of messages) {
      const forms: Uint8Array[] = [], isKept = keepHeader && hasHeaderKey(message);
      for (const form of formsOf(message, before)) {
        forms.push(isKept ? form.bytes : (await filter(form)).filter((byte) => byte !== 0));
      }
      if (isHeader(message)) declared = headerCharset(UTF_8.decode(forms[0])) ?? declared;
      outputs.push(forms);
    }
    const after = declared ?? UTF_8, reread = (text: string) => reinterpret(text, before, after);
    messages.forEach((message, index) => {
      const msgstr = outputs[index].map((bytes) => after.decode(bytes));
      if (declared && declared !== OPAQUE) requireValid(msgstr, message, declared, file);
      result.push({
        ...mapText(message, reread),
        references: message.references.map(reread),
        msgstr,
      });
    });
  }
  return result;
}

function requireValid(forms: string[], old: Message, charset: Charset, file: string | undefined) {
  const broken = forms.find((text, form) => text !== old.msgstr[form] && RAW_BYTE.test(text));
  if (broken === undefined) return;
  const cause = `the filter gave ${quote(broken)}, which is not valid ${charset.name}`;
  const hint = "the filter must work in the catalog's charset: set LC_ALL, or use msgconv first";
  throw catalogError("invalid-bytes", cause, { file, line: old.line, hint });
}
