import { type FlagMeaning, flagReader } from "../catalog/flags.ts";
import { hasTranslation, type Message, type PreviousStrings } from "../catalog/message.ts";
import type { Charset } from "../charset/charset.ts";
import { type Layout, resolveLayout, type StringifyOptions } from "./layout.ts";
import { writeComments, writeFlags, writeReferences } from "./write_comments.ts";
import { type StringStyle, StringWriter } from "./write_string.ts";
import { controlWarning, keyWarning } from "./write_warnings.ts";

/** Writes single entries, for one charset and set of options. */
export class EntryWriter {
  readonly #charset: Charset;
  readonly #layout: Layout;
  readonly #strings: StringWriter;
  readonly #readFlags = flagReader();
  /** The flag lines of live, translated entries, of which a catalog has few kinds. */
  readonly #flagLines = new Map<FlagMeaning, string>();

  constructor(charset: Charset, options?: StringifyOptions) {
    this.#charset = charset;
    this.#layout = resolveLayout(options);
    this.#strings = new StringWriter(charset, this.#layout);
  }

  /** The entry's lines, without a separator. An untranslated obsolete entry has none. */
  write(message: Message): string {
    const { obsolete, previous, msgstr } = message;
    if (obsolete && !hasTranslation(message)) return "";
    const layout = this.#layout, meaning = this.#readFlags(message.flags);
    let lines = "";
    if (message.comments.length > 0 || message.extractedComments.length > 0) {
      lines = writeComments("#", message.comments) + writeComments("#.", message.extractedComments);
      // A backslash at the end of a comment would swallow the next line when the file is read.
      lines = lines.replaceAll("\\\n", "\\ \n");
    }
    lines += writeReferences(message, layout, this.#charset);
    if (message.flags.length > 0) lines += this.#flagLine(message, meaning);

    const style: StringStyle = {
      prefix: obsolete ? "#~ " : "",
      extraIndent: !previous ? 0 : obsolete ? 1 : 3,
      width: layout.wrap && meaning.wrap ? layout.width : Infinity,
      format: meaning.formats[0],
    };
    if (previous) {
      const prefix = obsolete ? "#~| " : "#| ";
      lines += this.#source(previous, { ...style, prefix, extraIndent: 0 });
    }
    lines += this.#source(message, style);
    if (message.msgidPlural === undefined) {
      lines += this.#strings.write("msgstr", msgstr[0] ?? "", style);
    } else {
      for (let i = 0; i === 0 || i < msgstr.length; i++) {
        lines += this.#strings.write(`msgstr[${i}]`, msgstr[i] ?? "", style);
      }
    }
    if (layout.onWarning) this.#warn(message, layout.onWarning);
    return lines;
  }

  #source({ msgctxt, msgid, msgidPlural }: PreviousStrings, style: StringStyle): string {
    let lines = this.#strings.write("msgid", msgid, style);
    if (msgctxt !== undefined) lines = this.#strings.write("msgctxt", msgctxt, style) + lines;
    if (msgidPlural !== undefined) lines += this.#strings.write("msgid_plural", msgidPlural, style);
    return lines;
  }

  #flagLine(message: Message, meaning: FlagMeaning): string {
    const isUsual = (!meaning.fuzzy || hasTranslation(message)) &&
      (!meaning.range || !message.obsolete);
    if (!isUsual) return writeFlags(message, meaning, this.#layout);
    let line = this.#flagLines.get(meaning);
    if (line === undefined) {
      this.#flagLines.set(meaning, line = writeFlags(message, meaning, this.#layout));
    }
    return line;
  }

  #warn(message: Message, onWarning: NonNullable<Layout["onWarning"]>): void {
    const control = controlWarning(message);
    if (control) onWarning(control);
    const key = this.#charset.name === "UTF-8" ? undefined : keyWarning(message, this.#charset);
    if (key) onWarning(key);
  }
}
