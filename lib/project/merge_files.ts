import { sameStrings } from "../catalog/compare.ts";
import type { Message } from "../catalog/message.ts";
import { charsetOf } from "../charset/catalog_charset.ts";
import { mergeThreeWay } from "../merge/three_way/merge.ts";
import type { PoDocument } from "../po/document.ts";
import { EntryWriter } from "../po/write_entry.ts";

/** A three-way merge of files, in which each entry keeps the lines of the side that it comes from. */
export function mergeDocuments(
  base: PoDocument,
  ours: PoDocument,
  theirs: PoDocument,
): { bytes: Uint8Array; conflicts: Message[] } {
  const { catalog, conflicts } = mergeThreeWay(base.catalog, ours.catalog, theirs.catalog);
  const declared = charsetOf(catalog.messages);
  const isConverted = declared !== charsetOf(ours.catalog.messages) &&
    declared !== ours.saved.charset;
  const charset = isConverted ? declared : ours.saved.charset;
  const borrows = theirs.lineEnd === ours.lineEnd && theirs.saved.charset === charset;
  const text = ours.rewrite(catalog.messages, new EntryWriter(charset), (message) => {
    const own = isConverted ? undefined : ours.entryFor(message);
    const other = borrows ? theirs.entryFor(message) : undefined;
    const isOwn = own &&
      (sameStrings(own.message, message) || !other || !sameStrings(other.message, message));
    return isOwn ? own : other && { message: other.message, text: other.text, isOdd: other.isOdd };
  });
  return { bytes: isConverted ? charset.encode(text) : ours.saved.encode(text), conflicts };
}
