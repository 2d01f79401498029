import { DEFAULT_DOMAIN } from "../../../catalog/catalog.ts";
import type { Diagnostic } from "../../../catalog/diagnostic.ts";
import { duplicateError } from "../../../catalog/duplicate.ts";
import { splitFlagLine } from "../../../catalog/flags.ts";
import { isHeader, type Message, type PreviousStrings } from "../../../catalog/message.ts";
import { MessageIndex } from "../../../catalog/message_index.ts";
import { countCharacters } from "../../../catalog/text.ts";
import { TextBuilder } from "../../../catalog/text_builder.ts";
import { conflictMarkerError } from "../../../catalog/wrong_file.ts";
import { headerCharset } from "../../../charset/catalog_charset.ts";
import { type Charset, RAW_BYTE } from "../../../charset/charset.ts";
import { OPAQUE } from "../../../charset/registry.ts";
import { UTF_8 } from "../../../charset/utf8.ts";
import { type Annotations, readComment, withoutRepeats } from "./comment.ts";
import { Scanner } from "./scanner.ts";
import { explainUnexpected } from "./syntax_error.ts";

/** What commands ask of the grammar beyond the public options. */
export interface ParserOptions {
  file?: string | undefined;
  /** Keeps flags but no comments or references, for callers that only compile. Lists are shared. */
  flagsOnly?: boolean | undefined;
  /** Passes over `#:` lines, for callers that take the references from elsewhere. */
  skipsReferences?: boolean | undefined;
  /** Lets messages share their flags and their blank lists, for callers that change no list. */
  sharesLists?: boolean | undefined;
  allowDuplicates?: boolean | undefined;
  /** Fills in {@link ParsedText.spans}. */
  recordSpans?: boolean | undefined;
}

/** The lines that an entry takes up, from its first comment to its last string. */
export interface LineSpan {
  first: number;
  last: number;
}

export interface ParsedText {
  messages: Message[];
  /** The messages of the default domain, unless duplicates are allowed. */
  index: MessageIndex;
  /** One for each message, on request. */
  spans: LineSpan[];
  headers: { message: Message; span: LineSpan }[];
  domainLines: { name: string; line: number }[];
  errors: Diagnostic[];
  /** Strings with bytes that their charset lacks. How grave that is depends on the header. */
  invalidBytes: Diagnostic[];
  /** The same for comments, where gettext lets such bytes pass. */
  invalidComments: Diagnostic[];
}

/** The text and how it was decoded. */
export interface PoText {
  /** One or more, cut after line ends. */
  parts: string[];
  charsetAt(line: number): Charset;
  /** False when the text is known to hold no raw bytes. */
  mayHoldRawBytes: boolean;
}

/** More errors than this only bury the first ones. */
export const ERROR_LIMIT = 20;

const TYPICAL_ENTRY_LENGTH = 128;

const COLON = 0x3a, COMMA = 0x2c, EQUALS = 0x3d, EXCLAMATION = 0x21;

/** Thrown to leave an entry once its syntax error has been recorded. */
const ABANDON_ENTRY = Symbol("abandon entry");

/** Reads entries by the PO grammar. It goes on after an error, so that one run reports several. */
export class Parser {
  private readonly result: ParsedText;
  private readonly source: PoText;
  private readonly options: ParserOptions;
  private readonly scanner: Scanner;
  private readonly inspectsStrings: boolean;
  private readonly keepsComments: boolean;
  private readonly keepsReferences: boolean;
  /** The one empty list, where lists are shared. */
  private readonly none: string[] | undefined;
  private readonly untranslated = [""];
  private readonly flagLines = new Map<string, string[]>();
  private lastFlagLine = "";
  private lastFlags: string[] = [];
  private ownFlags: string[] = [];
  private readonly keysByDomain = new Map<string, MessageIndex>();
  private keys: MessageIndex;
  private domain: string | undefined = undefined;
  private isolates = false;
  private entryIsObsolete = false;
  private lastStringLine = 0;

  constructor(source: PoText, options: ParserOptions) {
    this.source = source;
    this.options = options;
    this.keepsComments = !options.flagsOnly;
    this.keepsReferences = !options.flagsOnly && !options.skipsReferences;
    this.none = options.flagsOnly || options.sharesLists ? [] : undefined;
    const length = source.parts.reduce((sum, part) => sum + part.length, 0);
    this.keys = new MessageIndex(length / TYPICAL_ENTRY_LENGTH);
    this.keysByDomain.set(DEFAULT_DOMAIN, this.keys);
    this.result = {
      messages: [],
      index: this.keys,
      spans: [],
      headers: [],
      domainLines: [],
      errors: [],
      invalidBytes: [],
      invalidComments: [],
    };
    this.scanner = new Scanner(
      source.parts,
      (code, offset, message, hint) => this.report(this.result.errors, code, offset, message, hint),
    );
    this.inspectsStrings = source.mayHoldRawBytes ||
      source.parts.some((part) => part.includes("\0") || part.includes("\x04"));
  }

  parse(): ParsedText {
    const { scanner } = this;
    scanner.next();
    while (scanner.token !== "end" && this.result.errors.length < ERROR_LIMIT) {
      const { line, start } = scanner;
      try {
        this.readEntry();
      } catch (thrown) {
        if (thrown !== ABANDON_ENTRY) throw thrown;
        this.skipToNextEntry(line, start);
      }
    }
    return this.result;
  }

  private readEntry(): void {
    const { scanner, none } = this;
    const firstLine = scanner.line;
    const message: Message = {
      msgctxt: undefined,
      msgid: "",
      msgidPlural: undefined,
      msgstr: this.untranslated,
      comments: none ?? [],
      extractedComments: none ?? [],
      references: none ?? [],
      flags: none ?? [],
      previous: undefined,
      obsolete: false,
      domain: this.domain,
      line: 0,
    };
    if (scanner.token === "comment") this.readAnnotations(message);
    if (scanner.token === "end") return;
    if (scanner.token === "domain") return this.readDomain();
    message.obsolete = this.entryIsObsolete = scanner.obsolete;
    if (scanner.previous) message.previous = this.readPrevious();
    if (scanner.token === "msgctxt") message.msgctxt = this.readField("msgctxt", false);
    const msgidLine = scanner.line;
    message.msgid = this.readField("msgid", false);
    const isPlural = scanner.token === "msgid_plural";
    if (isPlural) message.msgidPlural = this.readField("msgid_plural", false);
    message.line = scanner.line;
    if (isPlural) message.msgstr = this.readForms();
    else {
      const msgstr = this.readField("msgstr", false);
      // A header's text may be mended in place.
      if (msgstr !== "" || !none || message.msgid === "") message.msgstr = [msgstr];
    }
    this.add(message, firstLine, msgidLine);
  }

  private readAnnotations(into: Annotations): void {
    const { scanner } = this;
    do {
      const kind = scanner.commentKind;
      if (kind === COLON) {
        if (this.keepsReferences) readComment(scanner.commentText(), into, this.isolates);
        continue;
      }
      if (this.source.mayHoldRawBytes) this.findInvalidBytes(this.result.invalidComments);
      if (kind === COMMA || kind === EQUALS || kind === EXCLAMATION) this.readFlags(into);
      else if (this.keepsComments) readComment(scanner.commentText(), into, this.isolates);
    } while (scanner.next() === "comment");
    if (into.references.length > 1) into.references = withoutRepeats(into.references);
  }

  private readFlags(into: Annotations): void {
    const text = this.scanner.commentText();
    // Comparing is quicker than hashing, and most lines are like the last.
    if (text !== this.lastFlagLine) {
      let flags = this.flagLines.get(text);
      if (!flags) this.flagLines.set(text, flags = splitFlagLine(text.slice(1)));
      this.lastFlagLine = text;
      this.lastFlags = flags;
    }
    const flags = this.lastFlags;
    if (into.flags.length === 0) into.flags = this.none ? flags : flags.slice();
    else {
      // The flags of a first line may be shared, so they are copied before they grow.
      if (into.flags !== this.ownFlags) into.flags = this.ownFlags = into.flags.slice();
      for (const flag of flags) into.flags.push(flag);
    }
  }

  private readDomain(): void {
    const { scanner } = this;
    const line = scanner.line;
    if (scanner.next() !== "string") this.fail("a quoted name after domain");
    const name = scanner.value;
    this.result.domainLines.push({ name, line });
    this.domain = name === DEFAULT_DOMAIN ? undefined : name;
    this.keys = this.keysByDomain.get(name) ?? new MessageIndex(0);
    this.keysByDomain.set(name, this.keys);
    scanner.next();
  }

  private readPrevious(): PreviousStrings {
    const optional = (keyword: "msgctxt" | "msgid_plural") =>
      this.scanner.token === keyword && this.scanner.previous
        ? this.readField(keyword, true)
        : undefined;
    return {
      msgctxt: optional("msgctxt"),
      msgid: this.readField("msgid", true),
      msgidPlural: optional("msgid_plural"),
    };
  }

  private readForms(): string[] {
    const { scanner } = this;
    const forms: string[] = [];
    do {
      if (scanner.token !== "msgstr" || scanner.previous) this.fail(`msgstr[${forms.length}]`);
      this.requireSameState();
      if (scanner.next() !== "[") this.fail(`[${forms.length}], as the entry has a msgid_plural`);
      if (scanner.next() !== "number") this.fail("the number of a plural form");
      if (Number(scanner.value) !== forms.length) {
        const cause = `this form should be msgstr[${forms.length}]`;
        const hint = "number the plural forms 0, 1, 2... in order";
        this.report(this.result.errors, "plural-index", scanner.start, cause, hint);
      }
      if (scanner.next() !== "]") this.fail("]");
      forms.push(this.readStrings("msgstr", false));
    } while (scanner.token === "msgstr");
    return forms;
  }

  private readField(keyword: string, previous: boolean): string {
    const { scanner } = this;
    if (scanner.token !== keyword || scanner.previous !== previous) {
      this.fail(previous ? "#| " + keyword : keyword);
    }
    if (scanner.obsolete !== this.entryIsObsolete) this.requireSameState();
    return this.readStrings(keyword, previous);
  }

  private readStrings(keyword: string, previous: boolean): string {
    const { scanner } = this;
    // The lines that follow have no #~ or #|, so they can continue only a line without those.
    const isOrdinary = !(previous || scanner.previous || this.entryIsObsolete || scanner.obsolete ||
      this.inspectsStrings || scanner.sawNumericEscape);
    const start = isOrdinary ? scanner.takeOrdinaryStrings() : undefined;
    if (start !== undefined) this.lastStringLine = scanner.line;
    if (scanner.next() === "string" && scanner.previous === previous) {
      return this.readOtherStrings(start ?? "", previous);
    }
    return start ?? this.fail("a quoted string after " + keyword);
  }

  /** Adds to `start` the current string and those that follow, one by one. */
  private readOtherStrings(start: string, previous: boolean): string {
    const { scanner } = this, value = new TextBuilder().add(start);
    let hasEscapedBytes = false;
    do {
      if (scanner.obsolete !== this.entryIsObsolete) this.requireSameState();
      if (this.inspectsStrings || scanner.sawNumericEscape) {
        value.add(this.inspectString());
        hasEscapedBytes ||= scanner.sawNumericEscape;
        scanner.sawNumericEscape = false;
      } else value.add(scanner.value);
      this.lastStringLine = scanner.line;
    } while (scanner.next() === "string" && scanner.previous === previous);
    if (scanner.token === "junk" && scanner.line === this.lastStringLine) this.fail("a new entry");
    return hasEscapedBytes ? this.decodeEscapedBytes(value.text) : value.text;
  }

  /** The rare cases: a NUL ends its piece of the string, and some bytes cannot be in one. */
  private inspectString(): string {
    const { value, start } = this.scanner;
    if (this.source.mayHoldRawBytes) this.findInvalidBytes(this.result.invalidBytes);
    const nul = value.indexOf("\0");
    const kept = nul < 0 ? value : value.slice(0, nul);
    if (kept.includes("\x04")) {
      const cause = "a string cannot hold byte 0x04, which ends the context in MO files";
      this.report(this.result.errors, "context-separator", start, cause, "use msgctxt instead");
    }
    return kept;
  }

  private findInvalidBytes(found: Diagnostic[]): void {
    const { start, position, line } = this.scanner;
    const written = this.scanner.text.slice(start, position);
    const invalid = written.search(RAW_BYTE);
    const charset = invalid < 0 ? OPAQUE : this.source.charsetAt(line);
    if (charset === OPAQUE) return;
    const byte = (written.charCodeAt(invalid) & 0xff).toString(16).toUpperCase();
    const cause = `byte 0x${byte} is not valid ${charset.name}`;
    const hint = charset.name === "ASCII"
      ? "change charset=ASCII in the header to the file's real charset, usually UTF-8"
      : `save the file as ${charset.name}, or name its real charset in the header`;
    this.report(found, "invalid-bytes", start + invalid, cause, hint);
  }

  /** Escapes stand for bytes, so several may make one character. */
  private decodeEscapedBytes(value: string): string {
    const declared = this.source.charsetAt(this.lastStringLine);
    const charset = declared.canEncode(value) ? declared : UTF_8;
    return charset.decode(charset.encode(value));
  }

  private add(message: Message, firstLine: number, msgidLine: number): void {
    const { result, options } = this;
    if (!options.allowDuplicates) {
      const first = this.keys.add(message);
      if (first) {
        const place = { file: options.file, line: msgidLine, column: 1 };
        result.errors.push(duplicateError(message, first, place, options.file));
        return;
      }
    }
    result.messages.push(message);
    if (options.recordSpans) result.spans.push({ first: firstLine, last: this.lastStringLine });
    if (message.msgid === "" && isHeader(message)) {
      result.headers.push({ message, span: { first: firstLine, last: this.lastStringLine } });
      const charset = headerCharset(message.msgstr[0]);
      this.isolates = charset === UTF_8 || charset?.name === "GB18030";
    }
  }

  private requireSameState(): void {
    if (this.scanner.obsolete === this.entryIsObsolete) return;
    const cause = "only a part of this entry is marked obsolete";
    const hint = "start all of its lines with #~, or none";
    this.report(this.result.errors, "partly-obsolete", this.scanner.start, cause, hint);
    throw ABANDON_ENTRY;
  }

  private fail(expected: string): never {
    const { scanner, result: { errors } } = this;
    // A broken string has been reported already, and what follows from it is noise.
    const isReported = errors.at(-1)?.line === scanner.line;
    if (scanner.token !== "conflict" && !isReported) {
      this.report(errors, ...explainUnexpected(scanner, expected, this.lastStringLine));
    }
    throw ABANDON_ENTRY;
  }

  private skipToNextEntry(entryLine: number, entryStart: number): void {
    const { scanner, result: { errors } } = this;
    for (let inConflict = false; scanner.token !== "end"; scanner.next()) {
      const { token } = scanner;
      if (token === "conflict") {
        if (!inConflict) errors.push(conflictMarkerError(this.options.file, scanner.line));
        inConflict = scanner.value !== ">";
      }
      const startsEntry = token === "comment" || token === "msgctxt" || token === "msgid" ||
        token === "domain";
      const hasMoved = scanner.line > entryLine || scanner.start > entryStart;
      if (startsEntry && !inConflict && hasMoved) return;
      scanner.skipLine();
    }
  }

  private report(to: Diagnostic[], code: string, at: number, message: string, hint?: string): void {
    if (to.length >= ERROR_LIMIT) return;
    const { line, lineStart } = this.scanner;
    const column = countCharacters(this.scanner.text, lineStart, at) + 1;
    to.push({ severity: "error", code, message, hint, file: this.options.file, line, column });
  }
}
