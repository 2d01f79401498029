import { declareCharset, editHeader, headerText } from "../catalog/header.ts";
import { hasHeaderKey, type Message, stringsMatch } from "../catalog/message.ts";
import { NON_ASCII } from "../catalog/text.ts";
import { headerCharset } from "../charset/catalog_charset.ts";
import type { Charset } from "../charset/charset.ts";
import { stampCharset } from "../charset/stamp.ts";
import { UTF_8 } from "../charset/utf8.ts";
import { decodedDomains, reinterpretNotes } from "./domains.ts";

/**
 * Makes messages come out in `charset` even where no header names it. Strings that are not ASCII,
 * which gettext would drop, get a header that does.
 */
export function declareWhereNeeded(all: Message[], charset: Charset): Message[] {
  if (charset === UTF_8) return all;
  return decodedDomains(all).flatMap(({ messages, charset: assumed }) => {
    if (headerCharset(headerText(messages))) return messages;
    if (!messages.some((message) => stringsMatch(message, NON_ASCII))) {
      return messages.map((message) => reinterpretNotes(message, charset, assumed));
    }
    return messages.some(hasHeaderKey)
      ? editHeader(messages, (header) => declareCharset(header, charset.name))
      : stampCharset(messages, charset);
  });
}
