import { type Catalog, liveFirst } from "../../catalog/catalog.ts";
import { sameStrings } from "../../catalog/compare.ts";
import { declaredCharset, editHeader, replaceCharset } from "../../catalog/header.ts";
import { isHeader, type Message } from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import type { Charset } from "../../charset/charset.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { PoDocument } from "../../syntax/po/edit/document.ts";
import type { SavedEntry } from "../../syntax/po/edit/rewrite_entry.ts";
import type { Ending } from "../../syntax/po/edit/splice.ts";
import { EntryWriter } from "../../syntax/po/write/entry.ts";
import { mergeVersions } from "./merge.ts";
import { mergeNotes, pick, type Versions } from "./values.ts";

/** A three-way merge of files, in which each entry keeps the lines of the side that it comes from. */
export function mergeDocuments(
  base: PoDocument,
  ours: PoDocument,
  theirs: PoDocument,
): { bytes: Uint8Array; conflicts: Message[] } {
  const { catalog, conflicts } = mergeVersions(catalogOf(base), catalogOf(ours), catalogOf(theirs));
  const charset = charsetOf(catalog.messages);
  const borrows = theirs.lineEnd === ours.lineEnd;
  const text = ours.rewrite(liveFirst(catalog.messages), new EntryWriter(charset), (message) => {
    const own = reusableEntry(ours, message, charset);
    const other = borrows ? reusableEntry(theirs, message, charset) : undefined;
    const isOwn = own &&
      (sameStrings(own.message, message) || !other || !sameStrings(other.message, message));
    return isOwn ? own : other && { message: other.message, text: other.text, isOdd: other.isOdd };
  }, mergeEndings([base, ours, theirs], charset));
  const mark = charset === UTF_8 && ours.saved.hasUtf8Mark ? "\ufeff" : "";
  return { bytes: charset.encode(mark + text), conflicts };
}

/** The catalog, declared as UTF-8 where a byte order mark and not the header chose the decoding. */
function catalogOf({ catalog, saved }: PoDocument): Catalog {
  if (charsetOf(catalog.messages) === saved.charset) return catalog;
  const messages = editHeader(catalog.messages, (header) => replaceCharset(header, UTF_8.name));
  return { ...catalog, messages };
}

/** The side's lines for the message, if they mean the same in a file in `charset`. */
function reusableEntry(
  side: PoDocument,
  message: Message,
  charset: Charset,
): SavedEntry | undefined {
  const entry = side.entryFor(message);
  if (!entry) return undefined;
  // Reading corrects a charset that a byte order mark overrules, but not in the header's lines.
  const name = isHeader(message) ? declaredCharset(entry.message.msgstr[0]) : undefined;
  if (name !== undefined && !entry.text.includes(`charset=${name}`)) return undefined;
  // Numeric escapes stand for bytes of the old charset.
  const hasEscapes = /\\[0-7x]/.test(entry.text);
  return hasEscapes && charsetOf(side.catalog.messages) !== charset ? undefined : entry;
}

/** The comments after the last entry, merged paragraph by paragraph. */
function mergeEndings(documents: [PoDocument, PoDocument, PoDocument], charset: Charset): Ending {
  const { lineEnd } = documents[1];
  const converted = ({ saved }: PoDocument, text: string): string =>
    saved.charset === charset ? text : saved.charset.toUnicode?.(text) ?? text;
  const tails = documents.map((document) =>
    converted(document, document.ending.tail).replaceAll(document.lineEnd, lineEnd)
  ) as Versions<string>;
  const tail = pick(tails, () => {
    const paragraphs = tails.map((text = "") =>
      text.split(lineEnd + lineEnd).map((paragraph) => paragraph.trim()).filter(Boolean)
    ) as Versions<string[]>;
    return mergeNotes(paragraphs).map((paragraph) => lineEnd + paragraph + lineEnd).join("");
  });
  const remarks = documents.map((document) =>
    document.ending.remarks.map((remark) => converted(document, remark))
  ) as Versions<string[]>;
  return { tail, remarks: mergeNotes(remarks) };
}
