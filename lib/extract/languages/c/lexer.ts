import type { Scan } from "../../core/language.ts";
import type { CommentLines } from "../../core/literal.ts";
import type { QuietCode } from "../../core/quiet_code.ts";
import { WARNING_LIMIT } from "../../lexing/cursor.ts";
import { unescape } from "./escapes.ts";
import { quietC } from "./quiet.ts";
import { SplicedText } from "./spliced_text.ts";

export interface Token {
  /** A `mark` is any other single character. */
  kind: "name" | "number" | "string" | "mark" | "other" | "newline" | "end";
  text: string;
  /** Where it starts. */
  at: number;
  comments: CommentLines;
}

export interface LexerOptions {
  rawStrings: boolean;
  /** Whether single quotes hold a string, rather than a character. */
  singleQuotes: boolean;
  trigraphs: boolean;
}

const STRING_PREFIX = /^(?:u8|[uUL])?R?$/;
const DIGIT_SEPARATOR = /^[\da-f]'[\da-f]$/i;
const RAW_OPENING = /^"([^ ()\\\t\v\f\n]*)\(/;
const LONGEST_RAW_OPENING = 256;

const isDigit = (code: number) => code >= 0x30 && code <= 0x39;
const isLetter = (code: number) => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
const isNamePart = (code: number) => isLetter(code) || isDigit(code) || code === 0x5f;
const isBlank = (code: number) => code === 0x20 || code === 0x09 || code === 0x0c;

/** Splits C into tokens, and hands its comments to the scan. It knows nothing of directives. */
export class Lexer {
  /** Counts the lines that comments are matched to code by. The caller advances it. */
  codeLine = 1;
  readonly source: SplicedText;
  private readonly text: string;
  private readonly scan: Scan;
  private readonly options: LexerOptions;
  private readonly quiet: QuietCode | undefined;
  private at = 0;

  constructor(text: string, options: LexerOptions, scan: Scan) {
    this.source = new SplicedText(text, options.trigraphs);
    this.text = this.source.text;
    this.options = options;
    this.scan = scan;
    this.quiet = options.singleQuotes ? undefined : scan.landmarks?.inCode(this.text, quietC, scan);
  }

  /** Passes code in which nothing matters. */
  skipQuiet(): void {
    if (this.quiet) this.at = this.quiet.endFrom(this.at);
  }

  /** Whether a sticky pattern matches after the last token. */
  isBefore(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  next(): Token {
    this.skipSpace();
    const { text, at: start } = this, code = text.charCodeAt(start);
    if (start >= text.length) return this.token("end", "", start);
    if (isDigit(code) || code === 0x2e && isDigit(text.charCodeAt(start + 1))) return this.number();
    if (isNamePart(code)) return this.name();
    if (code === 0x22 || code === 0x27 && this.options.singleQuotes) {
      return this.string(start, false);
    }
    if (code === 0x27) return this.token("other", this.quoted("'"), start);
    return this.token(code === 0x0a ? "newline" : "mark", text[this.at++], start);
  }

  private token(kind: Token["kind"], text: string, at: number): Token {
    return { kind, text, at, comments: this.scan.comments.current };
  }

  private warn(code: string, message: string, at: number, hint: string): void {
    this.scan.report({ severity: "warning", code, message, ...this.source.placeAt(at), hint });
  }

  private skipSpace(): void {
    do {
      while (isBlank(this.text.charCodeAt(this.at))) this.at++;
    } while (this.skipComment());
  }

  private skipComment(): boolean {
    const { text, at } = this, isBlock = text[at + 1] === "*";
    if (text[at] !== "/" || !isBlock && text[at + 1] !== "/") return false;
    let end = text.indexOf(isBlock ? "*/" : "\n", at + 2);
    if (end < 0 && isBlock) {
      this.warn("unterminated-comment", "the comment is never closed", at, 'add "*/"');
    }
    if (end < 0) end = text.length;
    for (const line of text.slice(at + 2, end).split("\n")) {
      this.scan.comments.add(line, this.codeLine);
    }
    this.at = isBlock ? end + 2 : end;
    return true;
  }

  /** GNU reads a comment that touches a word along with it, so before a pending string is extracted. */
  private word(kind: Token["kind"], start: number): Token {
    const token = this.token(kind, this.text.slice(start, this.at), start);
    this.skipComment();
    return token;
  }

  /** A preprocessing number, which takes in letters, an exponent's sign and digit separators. */
  private number(): Token {
    const { text, at: start } = this;
    for (;; this.at++) {
      const char = text[this.at], next = text[this.at + 1];
      if ((next === "+" || next === "-") && "eEpP".includes(char)) this.at++;
      else if (char === "'" && DIGIT_SEPARATOR.test(text.slice(this.at - 1, this.at + 2))) continue;
      else if (char !== "." && !isNamePart(text.charCodeAt(this.at))) break;
    }
    return this.word("number", start);
  }

  private name(): Token {
    const { text, at: start } = this;
    while (isNamePart(text.charCodeAt(this.at))) this.at++;
    const name = text.slice(start, this.at);
    if (text[this.at] === '"' && STRING_PREFIX.test(name)) {
      if (!name.endsWith("R")) return this.string(start, name === "L");
      if (this.options.rawStrings) return this.rawString(start);
    }
    return this.word("name", start);
  }

  /** What stands between two quotes, or between one and the end of the line. */
  private quoted(quote: string): string {
    const { text } = this, start = this.at + 1;
    let end = start;
    while (end < text.length && text[end] !== quote && text[end] !== "\n") {
      end += text[end] === "\\" && text[end + 1] !== "\n" ? 2 : 1;
    }
    if (text[end] !== quote) {
      const message = `the line ends before the closing ${quote}`;
      this.warn("unterminated-string", message, this.at, "check the quotes on this line");
    }
    this.at = text[end] === quote ? end + 1 : end;
    return text.slice(start, end);
  }

  private string(start: number, isWide: boolean): Token {
    const hint = "write the character itself, or \\u and its four hexadecimal digits";
    let warnings = 0;
    const warn = (message: string) => {
      if (warnings++ < WARNING_LIMIT) this.warn("invalid-escape", message, start, hint);
    };
    return this.token("string", unescape(this.quoted(this.text[this.at]), isWide, warn), start);
  }

  private rawString(start: number): Token {
    const { text } = this;
    const opening = RAW_OPENING.exec(text.slice(this.at, this.at + LONGEST_RAW_OPENING));
    const hint = 'write it as R"tag(text)tag"';
    if (!opening) {
      this.warn("syntax", "the raw string has no valid opening", start, hint);
      return this.token("other", this.quoted('"'), start);
    }
    const bodyStart = this.at + opening[0].length, closing = `)${opening[1]}"`;
    const end = text.indexOf(closing, bodyStart);
    this.at = end < 0 ? text.length : end + closing.length;
    if (end >= 0) return this.token("string", text.slice(bodyStart, end), start);
    this.warn("unterminated-string", "the raw string is never closed", start, hint);
    return this.token("other", "", start);
  }
}
