import type { Catalog } from "../../catalog/catalog.ts";
import type { Message } from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import { convertMessage } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { readPo } from "../../syntax/po/read/parse.ts";

/** A catalog's header and live messages in UTF-8, as a record of what its project's tools found. */
export function readKnownCatalog(bytes: Uint8Array, file: string, flagsOnly = false): Catalog {
  const { messages } = readPo(bytes, { file, allowDuplicates: true, flagsOnly }),
    charset = charsetOf(messages);
  const live = messages.filter(({ obsolete }) => !obsolete);
  const convert = (message: Message) => convertMessage(message, charset, UTF_8, file);
  return { messages: charset === UTF_8 ? live : live.map(convert), file };
}
