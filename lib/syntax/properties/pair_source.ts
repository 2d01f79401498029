// What the readers of .properties and .strings share: both hold pairs of a key and a value, in
// text whose encoding does not depend on the header.

import type { Catalog } from "../../catalog/catalog.ts";
import {
  CatalogError,
  type Diagnostic,
  quote,
  type ReadOptions,
} from "../../catalog/diagnostic.ts";
import { duplicateError } from "../../catalog/duplicate.ts";
import { editHeader, headerText, replaceCharset } from "../../catalog/header.ts";
import { type Message, textMatches } from "../../catalog/message.ts";
import { NON_ASCII } from "../../catalog/text.ts";
import { conflictMarkerError, rejectBinary } from "../../catalog/wrong_file.ts";
import { applyByteOrderMark } from "../../charset/bom.ts";
import { headerCharset } from "../../charset/catalog_charset.ts";
import { RAW_BYTE } from "../../charset/charset.ts";
import { unitsToString } from "../../charset/units.ts";
import { decodeStrictUtf8, UTF_8 } from "../../charset/utf8.ts";
import { normalizeLineEnds } from "../po/read/line_ends.ts";
import { ERROR_LIMIT } from "../po/read/parser.ts";
import { withoutRepeats } from "../po/read/comment.ts";

type PairOptions = ReadOptions & { allowDuplicates?: boolean | undefined };

/** A file's text, and the messages and errors found in it so far. */
export class PairSource {
  /** The decoded file, with LF line ends. */
  readonly text: string;
  private readonly messages: Message[] = [];
  private readonly firsts = new Map<string, Message>();
  private readonly errors: Diagnostic[] = [];
  private warningCount = 0;
  private hasConflict = false;
  private hasInvalidBytes = false;
  /** The line that was looked up last. Lookups are near one another, so time stays linear. */
  private line = { number: 0, start: 0, end: -1 };

  constructor(input: string | Uint8Array, private readonly options: PairOptions) {
    const content = applyByteOrderMark(input, options.file);
    if (typeof content === "string") this.text = normalizeLineEnds(content);
    else if (content === input) {
      rejectBinary(content, options.file);
      const utf8 = decodeStrictUtf8(content);
      this.text = normalizeLineEnds(utf8 ?? unitsToString(content));
      if (utf8 === undefined) this.warnOfMixedText(content);
    } else {
      this.text = normalizeLineEnds(UTF_8.decode(content));
      this.hasInvalidBytes = true;
      const cause = "the file starts with UTF-8's byte order mark, but this is not valid UTF-8";
      this.error("invalid-bytes", this.text.search(RAW_BYTE), cause, "type the text again");
    }
  }

  /** One stray byte makes a UTF-8 file read as Latin-1, which garbles all its other letters. */
  private warnOfMixedText(bytes: Uint8Array): void {
    const asUtf8 = normalizeLineEnds(UTF_8.decode(bytes));
    if (asUtf8.length === this.text.length) return;
    const offset = UTF_8.encode(asUtf8.slice(0, asUtf8.search(RAW_BYTE))).length;
    const cause = "the file looks like UTF-8 but this byte is not, so all of it is read as Latin-1";
    this.warn("invalid-bytes", offset, cause, "type the character again");
  }

  /** Whether reading on would only give more noise. */
  get isHopeless(): boolean {
    return this.hasConflict || this.errors.length >= ERROR_LIMIT;
  }

  lineAt(offset: number): number {
    const { text, line } = this;
    for (; offset > line.end && line.end < text.length; line.number++) {
      line.start = line.end + 1;
      line.end = indexOrEnd(text, "\n", line.start);
    }
    for (; offset < line.start; line.number--) {
      line.end = line.start - 1;
      line.start = line.end === 0 ? 0 : text.lastIndexOf("\n", line.end - 1) + 1;
    }
    return line.number;
  }

  private placeAt(offset: number): Pick<Diagnostic, "file" | "line" | "column"> {
    const line = this.lineAt(offset);
    let column = 1;
    for (const _ of this.text.slice(this.line.start, offset)) column++;
    return { file: this.options.file, line, column };
  }

  error(code: string, offset: number, message: string, hint?: string): void {
    if (this.isHopeless) return;
    this.errors.push({ severity: "error", code, message, hint, ...this.placeAt(offset) });
  }

  warn(code: string, offset: number, message: string, hint?: string): void {
    if (this.warningCount++ >= ERROR_LIMIT) return;
    this.options.onWarning?.({ severity: "warning", code, message, hint, ...this.placeAt(offset) });
  }

  /** Reports a git conflict and ends the reading, since its two sides would be duplicates. */
  conflict(offset: number): void {
    this.errors.push(conflictMarkerError(this.options.file, this.lineAt(offset)));
    this.hasConflict = true;
  }

  /** Checks a key or value whose escapes are resolved. As in gettext, a NUL ends it. */
  finishString(value: string, offset: number): string {
    if (!value.isWellFormed() && !this.hasInvalidBytes) {
      const cause = `${quote(value)} holds half of a surrogate pair`;
      this.error("lone-surrogate", offset, cause, "\\ud800-\\udbff needs \\udc00-\\udfff after it");
    }
    const kept = beforeNul(value);
    if (kept.length < value.length) {
      const cause = `a NUL character cuts ${quote(value)} short`;
      this.warn("nul-in-string", offset, cause, "remove it: catalogs cannot hold NUL");
    }
    return kept;
  }

  /** Adds the message whose key starts at `offset`. */
  add(message: Message, offset: number): void {
    message.line = this.lineAt(offset);
    message.references = withoutRepeats(message.references);
    const first = this.firsts.get(message.msgid);
    this.messages.push(message);
    if (!first) this.firsts.set(message.msgid, message);
    else if (!this.options.allowDuplicates && !this.isHopeless) {
      const error = duplicateError(message, first, this.placeAt(offset), this.options.file);
      this.errors.push({ ...error, hint: "delete one of the two" });
    }
  }

  /** The catalog, unless there were errors. */
  finish(): Catalog {
    if (this.errors.length > 0) {
      throw new CatalogError(
        this.errors.sort((a, b) => a.line! - b.line! || a.column! - b.column!),
      );
    }
    return { messages: withTrueCharset(this.messages), file: this.options.file };
  }
}

/** The text is Unicode whatever the header says, so a header that says otherwise is mended. */
function withTrueCharset(messages: Message[]): Message[] {
  const isMisdeclared = (headerCharset(headerText(messages)) ?? UTF_8) !== UTF_8 &&
    messages.some((message) =>
      textMatches(message, NON_ASCII) || message.references.some((name) => NON_ASCII.test(name))
    );
  return isMisdeclared ? editHeader(messages, (text) => replaceCharset(text, "UTF-8")) : messages;
}

export function indexOrEnd(text: string, search: string, from: number): number {
  const index = text.indexOf(search, from);
  return index < 0 ? text.length : index;
}

export function beforeNul(text: string): string {
  return text.slice(0, indexOrEnd(text, "\0", 0));
}

/** The offset of the first character from `from` on that is not one of `characters`. */
export function skipAny(text: string, characters: string, from: number): number {
  while (from < text.length && characters.includes(text[from])) from++;
  return from;
}

/** The text without any of `characters` at its end. */
export function trimEndOf(text: string, characters: string): string {
  let end = text.length;
  while (end > 0 && characters.includes(text[end - 1])) end--;
  return text.slice(0, end);
}
