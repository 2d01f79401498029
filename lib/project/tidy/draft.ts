import { attempt } from "../../catalog/diagnostic.ts";
import { findHeader } from "../../catalog/header.ts";
import type { Message } from "../../catalog/message.ts";
import { decodeStrictUtf8, UTF_8 } from "../../charset/utf8.ts";
import { boundsFinder, lineEndOf } from "../../syntax/po/edit/entry_bounds.ts";
import { EntryRewriter, hasOddLines } from "../../syntax/po/edit/rewrite_entry.ts";
import { decodeSaved, type SavedText } from "../../syntax/po/edit/saved_text.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import type { ParsedText } from "../../syntax/po/read/parser.ts";
import type { PageLayout } from "./lay_out.ts";
import { LosslessWriter } from "./lossless_writer.ts";
import { AS_SAVED, readSavedEntries } from "./saved_entries.ts";

/** Gives an entry's new lines, or "" to remove it. */
export type LineEdit = (lines: string) => string;

/** A file that is being mended. It may have duplicates, and a header that is wrong. */
export class Draft {
  readonly messages: Message[];
  readonly header: Message | undefined;
  readonly saved: SavedText;
  private readonly spans: ParsedText["spans"];
  private readonly lineEnd: string;
  private readonly rewriter: EntryRewriter;

  /** Undefined if the file cannot be read. */
  static open(bytes: Uint8Array, layout: PageLayout): Draft | undefined {
    const read = attempt(() => readSavedEntries(bytes, {})) ?? attempt(() => readAsUtf8(bytes));
    return read && new Draft(read.parsed, read.saved, layout);
  }

  private constructor({ messages, spans }: ParsedText, saved: SavedText, layout: PageLayout) {
    this.messages = messages;
    this.header = findHeader(messages);
    this.saved = saved;
    this.spans = spans;
    this.lineEnd = lineEndOf(saved.text);
    const writer = new LosslessWriter(saved.charset, layout);
    this.rewriter = new EntryRewriter(writer, this.lineEnd, true);
  }

  /** Turns the lines of `message` into those of `changed`, touching as few as it can. */
  rewriteAs(message: Message, changed: Message): LineEdit {
    return (text) => this.rewriter.write(changed, { message, text, isOdd: hasOddLines(text) });
  }

  /** The bytes with these edits. Undefined if nothing changes, or an entry shares a line with another. */
  edit(edits: Map<Message, LineEdit>): Uint8Array | undefined {
    const { saved: { text, encode }, spans } = this, boundsOf = boundsFinder(text, this.lineEnd);
    let result = "", copied = 0;
    for (const [index, message] of this.messages.entries()) {
      const edit = edits.get(message), { first, last } = spans[index];
      if (!edit) continue;
      if (spans[index - 1]?.last >= first || spans[index + 1]?.first <= last) return undefined;
      const { start, end } = boundsOf(first, last), lines = edit(text.slice(start, end));
      const before = text.slice(copied, start);
      // A removed entry takes the blank line above it along.
      result += (lines === "" ? before.replace(/(?<=^|\n|\r(?!\n))(?:\r?\n|\r)$/, "") : before) +
        lines;
      copied = end;
    }
    result += text.slice(copied);
    return result === text ? undefined : encode(result);
  }

  editHeader(edit: LineEdit): Uint8Array | undefined {
    return this.header && this.edit(new Map([[this.header, edit]]));
  }

  withHeaderText(text: string): Uint8Array | undefined {
    const { header } = this;
    return header && this.editHeader(this.rewriteAs(header, { ...header, msgstr: [text] }));
  }
}

/** For a file in UTF-8 whose header names a charset in which its bytes are not valid. */
function readAsUtf8(bytes: Uint8Array): { parsed: ParsedText; saved: SavedText } | undefined {
  const text = decodeStrictUtf8(bytes), parsed = text ? readPo(text, AS_SAVED) : undefined;
  return parsed?.domainLines.length === 0
    ? { parsed, saved: decodeSaved(bytes, UTF_8) }
    : undefined;
}
