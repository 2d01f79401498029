import { splitDomains } from "../catalog/catalog.ts";
import { declareCharset, editHeader, headerText } from "../catalog/header.ts";
import { hasHeaderKey, type Message, stringsMatch } from "../catalog/message.ts";
import { NON_ASCII } from "../catalog/text.ts";
import { headerCharset } from "../charset/catalog_charset.ts";
import type { Charset } from "../charset/charset.ts";
import { stampCharset } from "../charset/stamp.ts";
import { UTF_8 } from "../charset/utf8.ts";

/**
 * Names a legacy charset wherever the text needs it and no header does, since undeclared text is
 * written as UTF-8. gettext drops such text.
 */
export function declareWhereNeeded(all: Message[], charset: Charset): Message[] {
  if (charset === UTF_8) return all;
  return splitDomains(all).flatMap(({ messages }) => {
    const isFine = headerCharset(headerText(messages)) ||
      !messages.some((message) => stringsMatch(message, NON_ASCII));
    if (isFine) return messages;
    return messages.some(hasHeaderKey)
      ? editHeader(messages, (header) => declareCharset(header, charset.name))
      : stampCharset(messages, charset);
  });
}
