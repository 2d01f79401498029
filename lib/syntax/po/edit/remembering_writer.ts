import { sameSource } from "../../../catalog/compare.ts";
import type { Message } from "../../../catalog/message.ts";
import type { Charset } from "../../../charset/charset.ts";
import { EntryWriter } from "../write/entry.ts";
import type { StringifyOptions } from "../write/options.ts";

export interface EditLayout extends StringifyOptions {
  /** One to a line, as WordPress, Odoo and Lingui write them, or all on one line. */
  referencesPerLine?: "one" | "all" | undefined;
}

/**
 * A writer for many languages of one template, in which references and new entries come out the
 * same every time. Merged messages share the template's array of references, so that is the key.
 */
export class RememberingWriter extends EntryWriter {
  private readonly referenceLines = new Map<string[], string>();
  private readonly blankEntries = new Map<string[], { message: Message; text: string }>();
  private readonly referencesPerLine: EditLayout["referencesPerLine"];

  constructor(charset: Charset, layout: EditLayout = {}) {
    super(charset, layout);
    this.referencesPerLine = layout.referencesPerLine;
  }

  override references(message: Message): string {
    if (message.references.length === 0) return "";
    let lines = this.referenceLines.get(message.references);
    if (lines === undefined) {
      lines = this.referencesPerLine === "one"
        ? message.references.map((one) => super.references({ ...message, references: [one] })).join(
          "",
        )
        : super.references(message);
      if (this.referencesPerLine === "all") lines = lines.replaceAll("\n#:", "");
      this.referenceLines.set(message.references, lines);
    }
    return lines;
  }

  override write(message: Message): string {
    if (message.msgstr[0] !== "") return super.write(message);
    const known = this.blankEntries.get(message.references);
    if (known && sharesEveryPart(known.message, message)) return known.text;
    const text = super.write(message);
    this.blankEntries.set(message.references, { message, text });
    return text;
  }
}

function sharesEveryPart(a: Message, b: Message): boolean {
  return a.msgstr === b.msgstr && a.comments === b.comments && a.flags === b.flags &&
    a.extractedComments === b.extractedComments && a.previous === b.previous &&
    a.obsolete === b.obsolete && sameSource(a, b);
}
