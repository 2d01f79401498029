// The new bytes of one template or catalog.

import { attempt, catalogError, type Report } from "../../catalog/diagnostic.ts";
import { editHeader, replaceCharset } from "../../catalog/header.ts";
import {
  createMessage,
  hasText,
  isCompiled,
  isFuzzy,
  isHeader,
  type Message,
  type PreviousStrings,
} from "../../catalog/message.ts";
import { NON_ASCII } from "../../catalog/text.ts";
import type { Charset } from "../../charset/charset.ts";
import { convertMessage } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { PoDocument } from "../../syntax/po/edit/document.ts";
import { RememberingWriter } from "../../syntax/po/edit/remembering_writer.ts";
import { EntryRewriter } from "../../syntax/po/edit/rewrite_entry.ts";
import type { LineOptions } from "../config/config.ts";
import { ownLayout } from "../sets/line_style.ts";
import { inOldOrder } from "../update/keep_order.ts";
import { failsItsFormat, newMisfit } from "./misfits.ts";
import { type EntryRename, type RenamedFile, renameEntry } from "./rename_entry.ts";
import { describeKey, hasKey, type Renaming } from "./renaming.ts";

export interface FilePlan {
  bytes: Uint8Array;
  entry: Message;
}

interface FileSettings extends Omit<RenamedFile, "messages"> {
  layout: LineOptions;
}

/** Undefined if the file stays as it is. A refusal is thrown. */
export function planFile(
  read: Uint8Array,
  settings: FileSettings,
  wanted: Renaming,
  warn: Report,
): FilePlan | undefined {
  const { file } = settings, document = new PoDocument(read, { file, onWarning: warn });
  const { saved, catalog: { messages } } = document, header = messages.filter(isHeader);
  const isWidened = saved.charset.name === "ASCII" &&
    NON_ASCII.test(Object.values(wanted.to).join(""));
  const charset = isWidened ? UTF_8 : saved.charset;
  const from = attempt(() => inCharset(wanted.from, charset, file));
  if (!from) return undefined;
  const hasOld = messages.some((one) => hasKey(one, from));
  const convertNew = () => inCharset(wanted.to, charset, file);
  const to = hasOld ? convertNew() : attempt(convertNew);
  if (!to) return undefined;

  const change = renameEntry({ ...settings, messages }, { ...wanted, from, to });
  // A translation that never fitted its format was fuzzy for that reason.
  if (!change || change.isRestored && failsItsFormat(change.origin, header)) {
    const left = messages.find((one) => hasKey(one, to) && !one.obsolete);
    if (left && isFuzzy(left) && hasText(left)) warn(staysFuzzyWarning(left, wanted, file));
    return undefined;
  }
  const { entry, origin } = change;
  const misfit = isCompiled(entry) && hasText(origin) && newMisfit(origin, entry, header);
  if (misfit) {
    throw catalogError("rename-placeholders", `the translation would no longer fit: ${misfit}`, {
      file,
      line: origin.line,
      hint: "such a change needs a translator: edit the source, then extract and update",
    });
  }
  const renamed = withChange(messages, change);
  const text = rewrite(
    document,
    isWidened ? editHeader(renamed, (text) => replaceCharset(text, charset.name)) : renamed,
    entry,
    new RememberingWriter(charset, ownLayout(saved.text, settings.layout)),
  );
  return { bytes: isWidened ? UTF_8.encode(text) : saved.encode(text), entry };
}

function inCharset(strings: PreviousStrings, charset: Charset, file: string): PreviousStrings {
  const { msgctxt, msgid, msgidPlural } = convertMessage(
    createMessage(strings),
    UTF_8,
    charset,
    file,
  );
  return { msgctxt, msgid, msgidPlural };
}

function withChange(messages: Message[], { entry, absorbed, origin }: EntryRename): Message[] {
  const kept = messages.filter((one) => one !== absorbed);
  const place = kept.findIndex((one) => hasKey(one, entry) || hasKey(one, origin));
  const renamed = kept.with(place, entry);
  return entry.obsolete || hasKey(kept[place], entry) ? renamed : inOldOrder(kept, renamed);
}

/** The entry's translation keeps its line breaks, which an update would make afresh. */
function rewrite(
  document: PoDocument,
  messages: Message[],
  entry: Message,
  writer: RememberingWriter,
): string {
  const rewriter = new EntryRewriter(writer, document.lineEnd, true);
  return document.rewrite(messages, writer, (message) => {
    const saved = document.entryOnLine(message.line);
    if (!saved || message !== entry) return saved;
    return { ...saved, message, text: rewriter.write(message, saved) };
  });
}

function staysFuzzyWarning({ previous, line }: Message, { from, to }: Renaming, file: string) {
  const hint = !previous
    ? "if it was finished before the update, use --assume-finished"
    : hasKey(previous, from)
    ? "if its plural has changed too, name the new one with --plural"
    : undefined;
  const message = `${describeKey(to)} stays fuzzy, as nothing shows that it was finished`;
  return { severity: "warning", code: "stays-fuzzy", message, hint, file, line } as const;
}
