import { type FlagMeaning, flagReader, type FormatName } from "../../../catalog/flags.ts";
import { hasTranslation, type Message, type PreviousStrings } from "../../../catalog/message.ts";
import type { Charset } from "../../../charset/charset.ts";
import { UTF_8 } from "../../../charset/utf8.ts";
import { resolveWriteSettings, type StringifyOptions, type WriteSettings } from "./options.ts";
import { writeComments, writeFlags, writeReferences } from "./comments.ts";
import { Keywords } from "./keywords.ts";
import { StringWriter } from "./string.ts";
import { controlWarning, keyWarning } from "./warnings.ts";

/** Writes single entries, for one charset and set of options. */
export class EntryWriter {
  protected readonly charset: Charset;
  protected readonly settings: WriteSettings;
  private readonly strings: StringWriter;
  private readonly live: EntryKeywords;
  private readonly obsolete: EntryKeywords;
  private readonly readFlags = flagReader();
  /** The flag lines of live, translated entries, of which a catalog has few kinds. */
  private readonly flagLines = new Map<FlagMeaning, string>();

  constructor(charset: Charset, options?: StringifyOptions) {
    this.charset = charset;
    this.settings = resolveWriteSettings(options);
    this.strings = new StringWriter(charset, this.settings);
    this.live = entryKeywords("", "#| ", this.settings.indent);
    this.obsolete = entryKeywords("#~ ", "#~| ", this.settings.indent);
  }

  /** The entry's lines, without a separator. An untranslated obsolete entry has none. */
  write(message: Message): string {
    return message.obsolete && !hasTranslation(message) ? "" : this.writeAlways(message);
  }

  /** The entry's lines, even where gettext would leave it out. */
  writeAlways(message: Message): string {
    const { obsolete, previous, msgstr } = message;
    const settings = this.settings, meaning = this.readFlags(message.flags);
    let lines = "";
    if (message.comments.length > 0) lines = this.comments("#", message.comments);
    if (message.extractedComments.length > 0) {
      lines += this.comments("#.", message.extractedComments);
    }
    lines += this.references(message);
    if (message.flags.length > 0) lines += this.flagLine(message, meaning);

    const width = settings.wrap && meaning.wrap ? settings.width : Infinity,
      format = meaning.formats[0];
    const strings = this.strings, kinds = obsolete ? this.obsolete : this.live;
    const keywords = previous ? kinds.afterPrevious : kinds.alone;
    strings.sawUnusualText = false;
    if (previous) lines += this.source(previous, kinds.previous, width, format);
    lines += this.source(message, keywords, width, format);
    if (message.msgidPlural === undefined) {
      lines += strings.write(keywords.msgstr, msgstr[0] ?? "", width, format);
    } else {
      for (let i = 0; i === 0 || i < msgstr.length; i++) {
        lines += strings.write(keywords.pluralForm(i), msgstr[i] ?? "", width, format);
      }
    }
    if (strings.sawUnusualText) this.warn(message, controlWarning);
    if (this.charset !== UTF_8) this.warn(message, keyWarning);
    return lines;
  }

  comments(marker: "#" | "#.", comments: string[]): string {
    // A backslash at the end of a comment would swallow the next line when the file is read.
    return writeComments(marker, comments).replaceAll("\\\n", "\\ \n");
  }

  references(message: Message): string {
    return writeReferences(message, this.settings, this.charset);
  }

  flags(message: Message): string {
    return this.flagLine(message, this.readFlags(message.flags));
  }

  private source(
    source: PreviousStrings,
    keywords: Keywords,
    width: number,
    format?: FormatName,
  ): string {
    const { msgctxt, msgid, msgidPlural } = source, strings = this.strings;
    let lines = strings.write(keywords.msgid, msgid, width, format);
    if (msgctxt !== undefined) {
      lines = strings.write(keywords.msgctxt, msgctxt, width, format) + lines;
    }
    if (msgidPlural !== undefined) {
      lines += strings.write(keywords.msgidPlural, msgidPlural, width, format);
    }
    return lines;
  }

  protected flagLine(message: Message, meaning: FlagMeaning): string {
    const isUsual = (!meaning.fuzzy || hasTranslation(message)) &&
      (!meaning.range || !message.obsolete);
    if (!isUsual) return writeFlags(message, meaning, this.settings);
    let line = this.flagLines.get(meaning);
    if (line === undefined) {
      this.flagLines.set(meaning, line = writeFlags(message, meaning, this.settings));
    }
    return line;
  }

  private warn(message: Message, check: typeof keyWarning): void {
    const { onWarning } = this.settings, warning = onWarning && check(message, this.charset);
    if (warning) onWarning(warning);
  }
}

/** The keywords of an entry by itself, of its previous strings, and of the entry after those. */
type EntryKeywords = Record<"alone" | "previous" | "afterPrevious", Keywords>;

function entryKeywords(prefix: string, previousPrefix: string, indent: boolean): EntryKeywords {
  return {
    alone: new Keywords(prefix, indent),
    previous: new Keywords(previousPrefix, indent),
    afterPrevious: new Keywords(prefix, indent, previousPrefix.length - prefix.length),
  };
}
