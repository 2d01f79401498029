import { quote } from "../../../catalog/diagnostic.ts";
import { TextBuilder } from "../../../catalog/text_builder.ts";
import { isConflictMarker } from "../../../catalog/wrong_file.ts";
import { rawByte } from "../../../charset/charset.ts";

export type Token =
  | "end"
  | "comment"
  | "string"
  | "msgctxt"
  | "msgid"
  | "msgid_plural"
  | "msgstr"
  | "domain"
  | "["
  | "]"
  | "number"
  | "conflict"
  | "junk";

/** Receives a fault inside a string, at an offset on the scanner's current line. */
export type FaultHandler = (code: string, offset: number, message: string, hint: string) => void;

const KEYWORDS: readonly Token[] = ["msgid", "msgstr", "msgctxt", "msgid_plural", "domain"];
const ESCAPE_LETTERS = 'ntbrfva\\"';
const ESCAPED = '\n\t\b\r\f\v\x07\\"';
const WORD = /[A-Za-z_$][\w$]*|\d+|[^]/uy;
const NUMERIC_ESCAPE = /[0-7]{1,3}|x[\dA-Fa-f]+/y;

/** A string that ends its line, has no escape, and is not continued on the next line. */
const LONE_STRING = /"[^"\\\n]*"\n(?!")/y;
/**
 * Strings on lines of their own, with only such escapes and characters as JSON reads alike. The
 * bound keeps the pattern's stack small.
 */
// deno-lint-ignore no-control-regex
const STRING_LINES = /"[^"\\\0-\x1f]*(?:(?:"\n"|\\["\\nt])[^"\\\0-\x1f]*){0,999}"\n/y;

/**
 * Cuts PO text into tokens. Lines end in LF alone, and continued lines are already joined.
 *
 * This is the hot loop of every command, and mostly runs before the JIT has warmed up. So it
 * leaves the scanning to `indexOf` and touches only a few characters of each line itself.
 */
export class Scanner {
  token: Token = "end";
  /** A string's content, or the text of a number or of junk. */
  value = "";
  /** The code of the character after a comment's `#`. */
  commentKind = 0;
  /** The part of the text that holds the token. Offsets count from its start. */
  text: string;
  /** Where the token starts. */
  start = 0;
  line = 1;
  lineStart = 0;
  /** Whether the token follows `#~` on its line. */
  obsolete = false;
  /** Whether the token follows `#|` on its line. */
  previous = false;
  /** Set by an octal or hex escape, whose byte only a charset can make sense of. */
  sawNumericEscape = false;
  /** Just past the token. */
  position = 0;
  private lineEnd: number;
  private nextBackslash = -1;
  private readonly parts: readonly string[];
  private partsTaken = 1;
  private readonly onFault: FaultHandler;

  /** There is at least one part, and each but the last ends in a line end. */
  constructor(parts: readonly string[], onFault: FaultHandler) {
    this.parts = parts;
    this.text = parts[0];
    this.onFault = onFault;
    this.lineEnd = this.find("\n", 0);
  }

  next(): Token {
    const text = this.text;
    for (let at = this.position;;) {
      if (at >= this.lineEnd) {
        if (at >= text.length) return this.nextInNextPart();
        this.lineStart = ++at;
        this.line++;
        this.obsolete = this.previous = false;
        const newline = text.indexOf("\n", at);
        this.lineEnd = newline < 0 ? text.length : newline;
        if (at === this.lineEnd) continue;
      }
      const char = text.charCodeAt(at);
      this.start = at;
      if (char === 0x22) {
        this.readString(at + 1);
        return this.token = "string";
      } else if (char === 0x23) {
        const kind = at + 1 < this.lineEnd ? text.charCodeAt(at + 1) : 0;
        if (kind !== 0x7e && kind !== 0x7c) {
          this.commentKind = kind;
          this.position = this.lineEnd;
          return this.token = "comment";
        }
        at += 2;
        if (kind === 0x7c) this.previous = true;
        else {
          this.obsolete = true;
          if (text.startsWith("|", at)) {
            this.previous = true;
            at++;
          }
        }
      } else if (char === 0x20 || char >= 0x09 && char <= 0x0d) {
        at++;
      } else if (text.startsWith("msgid ", at)) {
        this.position = at + 6;
        return this.token = "msgid";
      } else if (text.startsWith("msgstr ", at)) {
        this.position = at + 7;
        return this.token = "msgstr";
      } else if (text.startsWith("msgctxt ", at)) {
        this.position = at + 8;
        return this.token = "msgctxt";
      } else {
        return this.token = this.readWord(at);
      }
    }
  }

  /** What follows the `#` of the current token, a comment. */
  commentText(): string {
    return this.text.slice(this.start + 1, this.lineEnd);
  }

  /**
   * Takes at once the strings that come next, as far as they are ordinary, and joins them. Native
   * code does all of this, and the result is one flat string. Undefined if it took nothing.
   */
  takeOrdinaryStrings(): string | undefined {
    const { text, position } = this;
    LONE_STRING.lastIndex = position;
    if (LONE_STRING.test(text)) return text.slice(position + 1, (this.position = this.lineEnd) - 1);
    STRING_LINES.lastIndex = position;
    if (!STRING_LINES.test(text)) return undefined;
    const lines = text.slice(position, this.position = this.lineEnd = STRING_LINES.lastIndex - 1);
    const joined = lines.replaceAll('"\n"', "");
    this.line += (lines.length - joined.length) / 3;
    return joined.includes("\\") ? JSON.parse(joined) : joined.slice(1, -1);
  }

  /** Leaves the rest of the line unread. */
  skipLine(): void {
    this.position = this.lineEnd;
  }

  private nextInNextPart(): Token {
    if (this.partsTaken === this.parts.length) {
      this.start = this.position = this.text.length;
      return this.token = "end";
    }
    this.text = this.parts[this.partsTaken++];
    this.position = this.lineStart = 0;
    this.lineEnd = this.find("\n", 0);
    this.nextBackslash = -1;
    return this.next();
  }

  private find(char: string, from: number): number {
    const index = this.text.indexOf(char, from);
    return index < 0 ? this.text.length : index;
  }

  private readWord(at: number): Token {
    WORD.lastIndex = at;
    WORD.test(this.text);
    const word = this.value = this.text.slice(at, this.position = WORD.lastIndex);
    if (word === "[") return "[";
    if (word === "]") return "]";
    if (word[0] >= "0" && word[0] <= "9") return "number";
    const keyword = KEYWORDS.indexOf(word as Token);
    if (keyword >= 0) return KEYWORDS[keyword];
    return at === this.lineStart && isConflictMarker(this.text, at) ? "conflict" : "junk";
  }

  private readString(from: number): void {
    const text = this.text;
    let close = this.find('"', from);
    const value = new TextBuilder();
    for (;;) {
      if (this.nextBackslash < from) this.nextBackslash = this.find("\\", from);
      const backslash = this.nextBackslash;
      if (backslash >= close || backslash >= this.lineEnd - 1) break;
      const letter = ESCAPE_LETTERS.indexOf(text[backslash + 1]);
      value.add(text.slice(from, backslash));
      if (letter >= 0) {
        value.add(ESCAPED[letter]);
        from = backslash + 2;
        if (from > close) close = this.find('"', from);
      } else {
        value.add(this.readNumericEscape(backslash));
        from = this.position;
      }
    }
    if (close < this.lineEnd) {
      this.value = value.add(text.slice(from, close)).text;
      this.position = close + 1;
    } else {
      this.value = value.add(text.slice(from, this.position = this.lineEnd)).text;
      this.reportOpenString();
    }
  }

  private readNumericEscape(backslash: number): string {
    NUMERIC_ESCAPE.lastIndex = backslash + 1;
    const digits = NUMERIC_ESCAPE.exec(this.text)?.[0];
    this.position = backslash + 1 + (digits?.length ?? 0);
    if (digits === undefined) {
      const letter = String.fromCodePoint(this.text.codePointAt(backslash + 1)!);
      const hint = letter === "u" || letter === "U"
        ? "write the character itself; PO files have no Unicode escapes"
        : "write \\\\ for a backslash";
      this.onFault("invalid-escape", backslash, `unknown escape ${quote("\\" + letter)}`, hint);
      return "";
    }
    // Only the low eight bits count, however many digits there are.
    const isHex = digits[0] === "x";
    const byte = isHex ? parseInt(digits.slice(1).slice(-2), 16) : parseInt(digits, 8) & 0xff;
    this.sawNumericEscape = true;
    return byte < 0x80 ? String.fromCharCode(byte) : rawByte(byte);
  }

  private reportOpenString(): void {
    const line = this.text.slice(this.lineStart, this.lineEnd).trimEnd();
    const last = this.lineStart + line.length - 1;
    if (/[\u201c\u201d\u201e\u201f\u2033\uff02]/.test(this.text[last])) {
      const cause = `the string is closed by the curly quote ${this.text[last]}`;
      this.onFault("curly-quote", last, cause, 'end it with a straight quote (")');
    } else if (last === this.start && line.indexOf('"') < line.length - 1) {
      const hint = 'write \\" for a quote inside the text';
      this.onFault("unescaped-quote", last, "the line has one quote too many", hint);
    } else {
      const hint = line.endsWith('\\"')
        ? 'the last quote is escaped: add a closing ", or write \\\\ for a backslash'
        : 'end it with " on the same line, and write \\n for a line break';
      this.onFault("unterminated-string", this.start, "the string has no closing quote", hint);
    }
  }
}
