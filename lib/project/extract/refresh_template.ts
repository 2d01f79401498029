import type { Catalog } from "../../catalog/catalog.ts";
import type { ReadOptions } from "../../catalog/diagnostic.ts";
import { declareCharset, findHeader, headerField, setHeaderField } from "../../catalog/header.ts";
import { isHeader, type Message } from "../../catalog/message.ts";
import { headerCharset } from "../../charset/catalog_charset.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { PoDocument } from "../../syntax/po/edit/document.ts";
import type { StringifyOptions } from "../../syntax/po/write/options.ts";
import { EntryWriter } from "../../syntax/po/write/entry.ts";
import { differsInDateAtMost } from "../update/update_catalog.ts";

/** A template with newly extracted messages under its old header. Undefined if only the date differs. */
export function refreshTemplate(
  bytes: Uint8Array,
  extracted: Catalog,
  layout: StringifyOptions,
  options: ReadOptions,
): Uint8Array | undefined {
  const document = new PoDocument(bytes, options);
  const old = findHeader(document.catalog.messages);
  const messages = extracted.messages.map((one) =>
    old && isHeader(one) ? refreshHeader(old, one.msgstr[0]) : one
  );
  const text = document.rewrite(messages, new EntryWriter(UTF_8, layout));
  if (differsInDateAtMost(text, document.saved.text)) return undefined;
  return document.saved.charset === UTF_8 ? document.saved.encode(text) : UTF_8.encode(text);
}

function refreshHeader(old: Message, fresh: string): Message {
  let [text] = old.msgstr;
  for (const name of ["POT-Creation-Date", "Plural-Forms"]) {
    const value = headerField(fresh, name), has = headerField(text, name) !== undefined;
    // A project that leaves the date out wants it so; a plural rule is added once it is needed.
    if (value !== undefined && has === (name === "POT-Creation-Date")) {
      text = setHeaderField(text, name, value);
    }
  }
  const needsUtf8 = headerCharset(fresh) === UTF_8 && headerCharset(text) !== UTF_8;
  return { ...old, msgstr: [needsUtf8 ? declareCharset(text, "UTF-8") : text] };
}
