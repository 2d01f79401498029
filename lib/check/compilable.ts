import { headerText } from "../catalog/header.ts";
import { type Message, messageKey } from "../catalog/message.ts";
import { MessageIndex } from "../catalog/message_index.ts";
import { headerCharset } from "../charset/catalog_charset.ts";
import { UTF_8 } from "../charset/utf8.ts";
import { compiledPart, rejectDuplicate, toUtf8 } from "../syntax/mo/encode.ts";

/**
 * Takes the steps at which the compiled syntaxes can refuse what the reader gave, without the cost
 * of sorting and writing. It is no row of the table, since no level or comment makes these pass.
 *
 * @throws {CatalogError} What compiling would throw.
 */
export function requireCompilable(
  messages: Message[],
  file: string | undefined,
  useFuzzy: boolean | undefined,
): void {
  // Such a file is not converted, and the reader has refused its duplicates.
  const isPlain = headerCharset(headerText(messages)) === UTF_8 &&
    messages.every(({ domain }) => domain === undefined);
  if (isPlain) return;
  const compiled = compiledPart({ messages, file }, useFuzzy);
  const seen = new MessageIndex(compiled.messages.length);
  const repeat = toUtf8(compiled).find((message) => seen.add(message));
  if (repeat) rejectDuplicate(messageKey(repeat), compiled);
}
