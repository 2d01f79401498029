import { declareCharset, findHeader, headerField, setHeaderField } from "../../catalog/header.ts";
import { isHeader, isLive, type Message } from "../../catalog/message.ts";
import { changesBetween, type EntryChange } from "../../changes/changes_between.ts";
import { headerCharset } from "../../charset/catalog_charset.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { PoDocument } from "../../syntax/po/edit/document.ts";
import { RememberingWriter } from "../../syntax/po/edit/remembering_writer.ts";
import { encodePo } from "../../syntax/po/write/stringify.ts";
import { ownLayout } from "../sets/line_style.ts";
import { type Keeping, keepLines } from "../update/keep_lines.ts";
import { differsInDateAtMost } from "../update/update_catalog.ts";
import type { Extracted } from "./extract_template.ts";

/**
 * The file with newly extracted messages under its old header. It has no `bytes` if only the date
 * would differ, or only line numbers where those are kept.
 */
export function planTemplate(
  read: Uint8Array | undefined,
  { template, layout }: Extracted,
  keeping: Keeping,
  file: string,
): { bytes: Uint8Array | undefined; changes: EntryChange[] } {
  if (!read) {
    return { bytes: encodePo(template, layout), changes: changesBetween([], template.messages) };
  }
  const document = new PoDocument(read, { file }), { messages: old } = document.catalog;
  const header = findHeader(old),
    hadPlurals = old.some(({ msgidPlural }) => msgidPlural !== undefined);
  const fields = [
    "POT-Creation-Date",
    ...keeping.style === "keep" && hadPlurals ? [] : ["Plural-Forms"],
  ];
  const fresh = template.messages.map((one) =>
    header && isHeader(one) ? refreshHeader(header, one.msgstr[0], fields) : one
  );
  const messages = keepLines(old, fresh, keeping);
  // What a person or a tool has filled in is no sign that the template lags behind.
  const changes = changesBetween(old, messages)
    .filter(({ aspects }) =>
      aspects.length === 0 || aspects.some((one) => one !== "comments" && one !== "translation")
    );
  if (keeping.lineNumbers === "keep" && changes.length === 0) return { bytes: undefined, changes };
  const { saved } = document,
    style = keeping.style === "keep" ? ownLayout(saved.text, layout) : layout;
  const text = document.rewrite(messages, new RememberingWriter(UTF_8, style));
  if (differsInDateAtMost(text, saved.text)) return { bytes: undefined, changes };
  return { bytes: saved.charset === UTF_8 ? saved.encode(text) : UTF_8.encode(text), changes };
}

/** Whether a translator has worked in the old template, whatever it is called. */
export function holdsTranslations({ old, isFilled }: Extracted): boolean {
  const isTranslated = (one: Message) =>
    isLive(one) && one.msgstr.some((form) => !["", one.msgid, one.msgidPlural].includes(form));
  return (old?.messages.some(isTranslated) ?? false) && !isFilled;
}

function refreshHeader(old: Message, fresh: string, fields: string[]): Message {
  let [text] = old.msgstr;
  for (const name of fields) {
    const value = headerField(fresh, name), has = headerField(text, name) !== undefined;
    // A project that leaves the date out wants it so; a plural rule is added once it is needed.
    if (value !== undefined && has === (name === "POT-Creation-Date")) {
      text = setHeaderField(text, name, value);
    }
  }
  const needsUtf8 = headerCharset(fresh) === UTF_8 && headerCharset(text) !== UTF_8;
  return { ...old, msgstr: [needsUtf8 ? declareCharset(text, "UTF-8") : text] };
}
