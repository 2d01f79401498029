// Tells which messages are ICU's, and whose reading of that syntax they are for.

import { headerField, headerText } from "../../catalog/header.ts";
import { isLive, type Message } from "../../catalog/message.ts";
import type { IcuMessage } from "../../format/icu/message.ts";
import { parseIcu } from "../../format/icu/parse.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import { anyFormHas } from "../fault.ts";
import { isKey, sourceTexts } from "../source_text.ts";

/** The start of a choice, which no other syntax has. */
const CHOICE = /\{\s*[^\s{},]+\s*,\s*(?:plural|select|selectordinal)\s*,/;
const ICU_FLAG = /^icu-(?:message-)?format$/;
const FORMAT_FLAG = /^(?!no-).*-format$/;

export function isLinguiCatalog({ messages, settings }: CheckedCatalog): boolean {
  const generator = headerField(headerText(messages) ?? "", "X-Generator");
  return [generator, settings.extractor].some((tool) => /lingui\b/i.test(tool ?? ""));
}

/** Whether even a plain `{name}` in this catalog is ICU's. */
export function isIcuCatalog(catalog: CheckedCatalog): boolean {
  return isLinguiCatalog(catalog) ||
    catalog.messages.some((entry) => isLive(entry) && hasChoice(entry));
}

function hasChoice(entry: Message): boolean {
  return isChoice(entry.msgid) || entry.msgstr.some(isChoice);
}

function isChoice(text: string): boolean {
  return text.includes("{") && CHOICE.test(text);
}

/** Goes by braces, flags and the catalog, without parsing. */
export function looksLikeIcu(entry: Message, catalog: CheckedCatalog): boolean {
  return (entry.msgid.includes("{") || anyFormHas(entry, "{") || anyFormHas(entry, "}")) &&
    isForIcu(entry, catalog);
}

/** Whether FormatJS would look for tags in a translation, even one without braces. */
export function mayHaveIcuTags(entry: Message, catalog: CheckedCatalog): boolean {
  return anyFormHas(entry, "<") && isForIcu(entry, catalog) &&
    catalog.once(readsTags);
}

/** A source such as `<a href="...">` shows that the program does not have FormatJS read tags. */
export function readsTags(catalog: CheckedCatalog): boolean {
  return !catalog.once(isLinguiCatalog) &&
    !catalog.messages.some((entry) =>
      isLive(entry) && entry.msgid.includes("<") && parseSource(entry, catalog)?.tagFault
    );
}

function isForIcu(entry: Message, catalog: CheckedCatalog): boolean {
  const { flags } = entry;
  return hasChoice(entry) || flags.some((flag) => ICU_FLAG.test(flag)) ||
    catalog.once(isIcuCatalog) && !flags.some((flag) => FORMAT_FLAG.test(flag));
}

/** Undefined where the msgid is a key. */
export function parseSource(entry: Message, catalog: CheckedCatalog): IcuMessage | undefined {
  if (isKey(entry)) return undefined;
  return parseIcu(sourceTexts(entry).join(" "), catalog.once(isLinguiCatalog));
}

/** A source that breaks the syntax is still ICU's if it has a choice. */
export function isIcuMessage(entry: Message, catalog: CheckedCatalog): boolean {
  return looksLikeIcu(entry, catalog) &&
    (CHOICE.test(entry.msgid) || !parseSource(entry, catalog)?.fault);
}
