import { catalogError } from "../../../lib/catalog/diagnostic.ts";
import { declaredCharset, headerText } from "../../../lib/catalog/header.ts";
import { isHeader, type Message } from "../../../lib/catalog/message.ts";
import type { Charset } from "../../../lib/charset/charset.ts";
import { convertMessages } from "../../../lib/charset/convert.ts";
import { markUtf16 } from "../../../lib/charset/unmarked_utf16.ts";
import { UTF_8 } from "../../../lib/charset/utf8.ts";
import { DEFAULT_DESKTOP_KEYS, extractDesktop } from "../../../lib/templates/desktop/extract.ts";
import { cLanguage, type CSettings } from "../../../lib/extract/languages/c/language.ts";
import type { Argument, Occurrence } from "../../../lib/extract/core/calls.ts";
import type { Collector, Origin } from "../../../lib/extract/core/collector.ts";
import { linkComments } from "../../../lib/extract/core/comment_block.ts";
import { PendingComments } from "../../../lib/extract/core/comments.ts";
import { NO_CONTEXT } from "../../../lib/extract/core/flag_rules.ts";
import type { CommentLines, SourceLanguage } from "../../../lib/extract/core/language.ts";
import { python } from "../../../lib/extract/languages/python/language.ts";
import {
  createScanner,
  type Scanner,
  type ScanSettings,
  withDefaultKeywords,
} from "../../../lib/extract/core/scan_source.ts";
import { decodeSource } from "../../../lib/extract/core/source.ts";
import { parsePo } from "../../../lib/syntax/po/read/parse.ts";
import { parseProperties } from "../../../lib/syntax/properties/parse.ts";
import { parseStringTable } from "../../../lib/syntax/stringtable/parse.ts";
import { type LanguageName, languageOfFile } from "./languages.ts";
import type { InputFile } from "../../io/read_file.ts";
import type { Reporter } from "../../report/reporter.ts";

export interface ReaderSettings extends ScanSettings, CSettings {
  /** The language of every file; by default each file's name tells. */
  language?: LanguageName | undefined;
  /** The charset of source code; by default ASCII, or what the language prescribes. */
  charset?: Charset | undefined;
  /** ITS rules, with which every file is read as XML. */
  itsFile?: string | undefined;
  omitHeader?: boolean | undefined;
  /** Knows the languages of more files than their endings tell GNU. */
  languageOf?: ((path: string) => LanguageName | undefined) | undefined;
  /** Is filled with the messages, in quotes, and the comments of each file, by its name. */
  accounted?: Map<string, string[]> | undefined;
}

const CATALOG_PARSERS = {
  PO: parsePo,
  JavaProperties: parseProperties,
  NXStringTable: parseStringTable,
};

type CodeLanguage = Exclude<
  LanguageName,
  keyof typeof CATALOG_PARSERS | "Desktop" | "Glade" | "GSettings"
>;

/** Reads each file in its language, and gives its messages to the collector. */
export class SourceReader {
  /** Whether a catalog among the inputs has declared a charset. */
  sawCharset = false;
  private readonly settings: ReaderSettings;
  private readonly collector: Collector;
  private readonly reporter: Reporter;
  private readonly comments = new PendingComments();
  /** Those of the file that is being read, if they are asked for. */
  private accounted: string[] | undefined;
  private readonly scanners = new Map<CodeLanguage, Scanner>();

  constructor(settings: ReaderSettings, collector: Collector, reporter: Reporter) {
    this.reporter = reporter;
    this.settings = settings;
    this.collector = collector;
    // The slash keeps a comment's words from passing for a string.
    if (settings.accounted) this.comments.onLine = (text) => this.accounted!.push("/ " + text);
  }

  private readonly add = (occurrence: Occurrence, origin: Origin): void => {
    for (const part of [occurrence.context, occurrence.singular, occurrence.plural]) {
      if (part) this.accounted?.push(`"${part.text}"`);
    }
    this.collector.add(occurrence, origin);
  };

  /** `reference` is the name that the messages' references give. */
  async read(input: InputFile, reference: string, given: LanguageName | undefined): Promise<void> {
    const { itsFile, languageOf = languageOfFile, accounted } = this.settings;
    const language = given ?? (itsFile === undefined ? languageOf(reference) : undefined);
    accounted?.set(input.name, this.accounted = []);
    input = { ...input, bytes: markUtf16(input.bytes) };
    switch (language) {
      case "PO":
      case "JavaProperties":
      case "NXStringTable":
        return this.readCatalog(input, language);
      case "Desktop":
        return this.readDesktop(input, reference);
      case "Glade":
      case "GSettings":
      case undefined:
        return await this.readXmlOrC(input, reference, language);
      default:
        return await this.readCode(input, reference, language);
    }
  }

  private readDesktop({ name: file, bytes }: InputFile, reference: string): void {
    const text = decodeSource({ file, bytes, charset: this.settings.charset ?? UTF_8 });
    const keys = withDefaultKeywords(DEFAULT_DESKTOP_KEYS, this.settings);
    for (const found of extractDesktop(text, keys, { file, onWarning: this.reporter.report })) {
      const singular = toArgument(found, linkComments(found.extractedComments));
      this.add({ singular }, { file, reference, formats: [] });
    }
  }

  private async readXmlOrC(input: InputFile, reference: string, language?: string): Promise<void> {
    const { name: file, bytes } = input, { itsFile } = this.settings;
    // An empty file, such as the /dev/null that build systems probe with, needs no XML parser.
    if (bytes.length === 0 && language === undefined && itsFile === undefined) return;
    const { findItsRules } = await import("./its_rules.ts");
    const rules = findItsRules(input, { language, itsFile }, this.reporter);
    if (!rules) {
      if (language !== undefined) {
        throw catalogError("its-rules-missing", `the file is not ${language}`, { file });
      }
      const message = "the file's name tells no language, so it is read as C";
      const hint = "give --language, or for XML --its";
      this.reporter.report({ severity: "warning", code: "unknown-language", message, hint, file });
      return await this.readCode(input, reference, "C");
    }
    const { extractXml } = await import("../../../lib/templates/its/extract.ts");
    for (const found of extractXml(bytes, rules, { file })) {
      const { msgctxt, extractedComments: notes, flags } = found;
      const singular = toArgument(found, undefined);
      const context = msgctxt === undefined ? undefined : { ...singular, text: msgctxt };
      this.add({ context, singular, notes, flags }, { file, reference, formats: [] });
    }
  }

  private async readCode(input: InputFile, reference: string, name: CodeLanguage): Promise<void> {
    const sink = { add: this.add, report: this.collector.report };
    const scanner = this.scanners.get(name) ??
      createScanner(await this.loadLanguage(name), this.settings, sink, this.comments);
    this.scanners.set(name, scanner);
    scanner({ file: input.name, bytes: input.bytes, charset: this.settings.charset }, reference);
  }

  private async loadLanguage(name: CodeLanguage): Promise<SourceLanguage> {
    if (name === "C" || name === "C++" || name === "ObjectiveC") {
      return cLanguage(name, this.settings);
    }
    if (name === "Python") return python;
    // The JavaScript parser takes longer to load than most runs take.
    const { javascript, typescript, tsx } = await import(
      "../../../lib/extract/languages/javascript/language.ts"
    );
    return name === "JavaScript" ? javascript : name === "TypeScript" ? typescript : tsx;
  }

  private readCatalog(
    { name: file, bytes }: InputFile,
    syntax: keyof typeof CATALOG_PARSERS,
  ): void {
    const { messages } = CATALOG_PARSERS[syntax](bytes, { file, onWarning: this.reporter.report });
    const stray = messages.find(({ domain }) => domain !== undefined);
    if (stray) {
      const place = { file, line: stray.line, hint: "give each domain a file of its own" };
      throw catalogError("unsupported-domain", "a template cannot hold several domains", place);
    }
    this.sawCharset ||= declaredCharset(headerText(messages)) !== undefined;
    // With no header of our own, the catalog's stays, and so does its charset.
    const entries = this.settings.omitHeader
      ? messages
      : convertMessages(messages, UTF_8, file).filter((message) => !isHeader(message));
    for (const entry of entries) if (!entry.obsolete) this.collector.addEntry(entry, file);
  }
}

function toArgument({ msgid, line = 1 }: Message, comments: CommentLines): Argument {
  return { text: msgid, line, comments, formats: NO_CONTEXT };
}
