import { type FlagMeaning, listFlags } from "../../catalog/flags.ts";
import type { Message } from "../../catalog/message.ts";
import { writeReferences } from "../../syntax/po/write/comments.ts";
import { EntryWriter } from "../../syntax/po/write/entry.ts";

/** Writes entries as gettext does, but with the flags and the `./` of references that it drops. */
export class LosslessWriter extends EntryWriter {
  override write(message: Message): string {
    return this.writeAlways(message);
  }

  override references(message: Message): string {
    return writeReferences(message, this.settings, this.charset, (name) => name);
  }

  protected override flagLine({ flags }: Message, meaning: FlagMeaning): string {
    if (flags.length === 0) return "";
    // Where gettext's list lacks a flag, one may overrule another, so their order must stay.
    const listed = listFlags(meaning), isWhole = flags.every((flag) => listed.includes(flag));
    return `#, ${(isWhole ? listed : flags).join(", ")}\n`;
  }
}
