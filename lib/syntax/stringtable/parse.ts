import { asContent } from "../../catalog/arguments.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { quote, type ReadOptions } from "../../catalog/diagnostic.ts";
import { asOptions, READ_OPTION_KINDS } from "../../catalog/option_kinds.ts";
import { isConflictMarker } from "../../catalog/wrong_file.ts";
import { indexOrEnd, PairSource, skipAny } from "../properties/pair_source.ts";
import { commentLines, EntryComments } from "./comments.ts";
import { findClosingQuote, resolveEscapes } from "./quoted.ts";

const WHITE_SPACE = " \t\n\r\f\b";
/** What ends a string that has no quotes. */
const WORD_END = /[^\w!#$%&*+\-./:?@^|~]|\/[*/]|$/g;
/** gettext skips the character after such a string, so files made for it double the separator. */
const SPARE_SEPARATOR = /[=;](?=\s*[=;])/y;

/**
 * Reads a NeXTstep, GNUstep or Apple .strings file. Bytes are read as UTF-8 if they are valid as
 * that, as UTF-16 after a byte order mark, and otherwise as ISO-8859-1.
 *
 * @throws {CatalogError} With every error found, when the file is not valid.
 *
 * @example
 * ```ts
 * import { parseStringTable } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseStringTable('"Open" = "Ouvrir";\n').messages[0].msgstr, ["Ouvrir"]);
 * ```
 */
export function parseStringTable(
  input: string | Uint8Array | ArrayBuffer,
  options: ReadOptions = {},
): Catalog {
  return new StringTableParser(
    new PairSource(asContent(input), asOptions(options, READ_OPTION_KINDS)),
  ).parse();
}

class StringTableParser {
  private readonly text: string;
  private position = 0;
  /** Where the entry's latest string or `=` ended. */
  private tokenEnd = 0;
  private comments = new EntryComments();
  /** The translation of a fuzzy entry, which a comment holds. */
  private fuzzyValue: string | undefined;

  constructor(private readonly source: PairSource) {
    this.text = source.text;
  }

  parse(): Catalog {
    while (!this.source.isHopeless) {
      this.comments = new EntryComments();
      this.fuzzyValue = undefined;
      if (this.peek() === undefined) break;
      if (!this.readEntry()) this.skipLine();
    }
    return this.source.finish();
  }

  /** False after a syntax error that leaves the rest of the line unread. */
  private readEntry(): boolean {
    const start = this.position;
    this.comments.settleFlags();
    const key = this.readString("a quoted key");
    if (key === undefined) return false;
    let value: string | undefined = "";
    const hasValue = this.peek() === "=";
    if (hasValue) {
      this.tokenEnd = ++this.position;
      value = this.readString("a quoted value");
      if (value === undefined) return false;
    }
    if (this.peek(hasValue) !== ";") return this.missingSeparator(hasValue ? "';'" : "'=' or ';'");
    this.position++;
    if (hasValue && this.expectsFuzzyValue) {
      this.position = skipAny(this.text, " ", this.position);
      this.readComment("//");
    }
    const translation = value === key ? this.fuzzyValue ?? value : value;
    this.source.add(this.comments.toMessage(key, translation), start);
    return true;
  }

  private get expectsFuzzyValue(): boolean {
    return this.comments.isMarkedUntranslated && this.fuzzyValue === undefined;
  }

  /** Passes white space and comments, and gives the character after them. */
  private peek(isAfterValue = false): string | undefined {
    const fuzzyOpener = isAfterValue && this.comments.isMarkedUntranslated ? "/*" : undefined;
    do this.position = skipAny(this.text, WHITE_SPACE, this.position); while (
      this.readComment(fuzzyOpener)
    );
    return this.text[this.position];
  }

  /** Reads a comment if one starts here. One that opens with `fuzzyOpener` may hold the value. */
  private readComment(fuzzyOpener: string | undefined): boolean {
    const { text, position: start } = this;
    const opener = text.slice(start, start + 2);
    if (opener !== "/*" && opener !== "//") return false;
    const isBlock = opener === "/*", closer = isBlock ? "*/" : "\n";
    const end = indexOrEnd(text, closer, start + 2);
    this.position = Math.min(end + closer.length, text.length);
    if (isBlock && end === text.length) {
      const cause = "the comment has no end, so the rest of the file is ignored";
      this.source.warn("unterminated-comment", start, cause, "close it with */");
    }
    const lines = commentLines(text.slice(start + 2, end), isBlock);
    const mayHoldValue = opener === fuzzyOpener && this.expectsFuzzyValue && lines.length === 1;
    if (!mayHoldValue || !this.readFuzzyValue(lines[0], start)) {
      for (const line of lines) this.comments.add(line);
    }
    return true;
  }

  private readFuzzyValue(comment: string, offset: number): boolean {
    const close = comment.startsWith('= "') ? findClosingQuote(comment, 2) : -1;
    if (close < 0) return false;
    this.fuzzyValue = this.source.finishString(resolveEscapes(comment.slice(3, close)), offset);
    return true;
  }

  private readString(expected: string): string | undefined {
    const isQuoted = this.peek() === '"';
    const { text, position: start } = this;
    if (!isQuoted) return this.readWord(expected);
    const close = findClosingQuote(text, start);
    if (close < 0) {
      const hint = 'add the quote, or write \\" for an earlier one that is part of a text';
      this.source.error("unterminated-string", start, "the string has no closing quote", hint);
      return undefined;
    }
    this.tokenEnd = this.position = close + 1;
    return this.source.finishString(resolveEscapes(text.slice(start + 1, close)), start);
  }

  private readWord(expected: string): string | undefined {
    const { text, position: start } = this;
    WORD_END.lastIndex = start;
    const end = WORD_END.exec(text)!.index;
    if (end === start) {
      this.unexpected(expected, 'enclose the text in straight quotes (")');
      return undefined;
    }
    SPARE_SEPARATOR.lastIndex = end;
    this.tokenEnd = this.position = SPARE_SEPARATOR.test(text) ? end + 1 : end;
    return text.slice(start, end);
  }

  /** Reports the fault. True when only the line's end is missing, so the next line can be read. */
  private missingSeparator(expected: string): boolean {
    const { source, text, position, tokenEnd } = this;
    const endsLine = position === text.length || source.lineAt(tokenEnd) < source.lineAt(position);
    if (endsLine && !this.isAtConflict()) {
      const hint = 'an entry has the form "key" = "value";';
      source.error("syntax", tokenEnd, `expected ${expected} after the string`, hint);
      return true;
    }
    const hint = text[tokenEnd - 1] === '"'
      ? 'an entry has the form "key" = "value"; write \\" for a quote inside the text'
      : 'enclose the text in straight quotes (")';
    this.unexpected(expected, hint);
    return false;
  }

  private isAtConflict(): boolean {
    const { text, position } = this;
    return (position === 0 || text[position - 1] === "\n") && isConflictMarker(text, position);
  }

  private unexpected(expected: string, hint: string): void {
    const { source, text, position } = this;
    if (this.isAtConflict()) return source.conflict(position);
    const [char] = text.slice(position, position + 2);
    const found = char === undefined ? "the end of the file" : quote(char);
    const code = /[\u201c\u201d\u201e\u2018\u2019]/.test(found) ? "curly-quote" : "syntax";
    source.error(code, position, `expected ${expected}, found ${found}`, hint);
  }

  private skipLine(): void {
    this.position = indexOrEnd(this.text, "\n", this.position);
  }
}
