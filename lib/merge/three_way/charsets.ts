import type { Catalog } from "../../catalog/catalog.ts";
import { CatalogError } from "../../catalog/diagnostic.ts";
import { declareCharset, declaredCharset, editHeader, headerText } from "../../catalog/header.ts";
import { type Message, textMatches } from "../../catalog/message.ts";
import { NON_ASCII } from "../../catalog/text.ts";
import { charsetOf, headerCharset } from "../../charset/catalog_charset.ts";
import { convertMessages } from "../../charset/convert.ts";
import { OPAQUE } from "../../charset/registry.ts";
import { UTF_8 } from "../../charset/utf8.ts";

/** The three versions' messages: as they are if the sides agree on a charset, or else in UTF-8. */
export function inOneCharset(base: Catalog, ours: Catalog, theirs: Catalog): Message[][] {
  if (charsetName(ours.messages) === charsetName(theirs.messages)) {
    return [base.messages, ours.messages, theirs.messages];
  }
  const sides = [ours, theirs].map(({ messages, file }) => convertMessages(messages, UTF_8, file));
  try {
    return [convertMessages(base.messages, UTF_8, base.file), ...sides];
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    // The base is only compared. What cannot be converted in it counts as changed by both sides.
    return [base.messages, ...sides];
  }
}

/** Two unknown charsets are the same only if their names are. */
function charsetName(messages: Message[]): string {
  const charset = charsetOf(messages);
  return charset === OPAQUE ? declaredCharset(headerText(messages))!.toUpperCase() : charset.name;
}

/** The merged messages with a header that names the charset of `side`, whichever fields it took. */
export function withCharsetOf(side: Message[], merged: Message[]): Message[] {
  const name = charsetName(side);
  const isTrue = headerCharset(headerText(merged))
    ? charsetName(merged) === name
    : !merged.some((message) => textMatches(message, NON_ASCII));
  return isTrue ? merged : editHeader(merged, (header) => declareCharset(header, name));
}
