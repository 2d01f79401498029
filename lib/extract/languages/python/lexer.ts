import { catalogError, type Diagnostic } from "../../../catalog/diagnostic.ts";
import { replaceMatches } from "../../../catalog/replace.ts";
import type { Scan } from "../../core/language.ts";
import type { Literal } from "../../core/literal.ts";
import { Places } from "../../core/places.ts";
import type { QuietCode } from "../../core/quiet_code.ts";
import { decodeBytes } from "../../core/source.ts";
import type { PythonText } from "./decode.ts";
import { quietPython } from "./quiet.ts";
import { readStringBody, type StringStyle } from "./string_body.ts";

export type Token =
  | { kind: "(" | "["; at: number }
  | { kind: ")" | "]" | "," | "+" | "%" | "." | "=" | "other" | "end" }
  /** The start of an f-string that has fields. */
  | { kind: "interpolation"; line: number }
  | { kind: "name"; name: string; isAttribute: boolean }
  | { kind: "string"; literal: Literal; warnings: Diagnostic[] };

/** An f-string's replacement field that is being read. */
interface Field {
  style: StringStyle;
  /** Where its `{` is. */
  at: number;
  /** The lexer's counts at the opening `{`. */
  brackets: number;
  braces: number;
  inFormatSpec: boolean;
}

/** Gettext refuses a file with more open brackets of one kind. Python itself stops at 200. */
const MAX_DEPTH = 1000;

const OTHER: Token = { kind: "other" };
const NEWLINE = 0x0a, HASH = 0x23, BACKSLASH = 0x5c;
/** Gettext takes any other prefix (`rb`, `ur`), and those with `t`, for a name before a plain string. */
const STRING_START = /([rubft]|br|[ft]r|r[ft])?("""|'{3}|"|')/iy;
/** A brace that is doubled, or a field with a name and no more code. */
const PLAIN_FIELD = /\{\{|\{[\w.]+(?:![ars])?(?::[^{}]*)?\}/g;

const isBlank = (code: number) => code === 0x20 || code === 0x09 || code === 0x0c;
const isQuote = (code: number) => code === 0x22 || code === 0x27;

/** Where a run of ASCII letters, digits and underscores ends. */
function nameEnd(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at), lower = code | 0x20;
    if (!(lower >= 0x61 && lower <= 0x7a || code === 0x5f || code >= 0x30 && code <= 0x39)) break;
  }
  return at;
}

/**
 * Splits Python into names, brackets and strings, with no regard for its grammar. The code in an
 * f-string's fields is read as any other, and the text around those fields is no string.
 */
export class Lexer {
  private line = 1;
  private readonly source: PythonText;
  private readonly file: string;
  private readonly places: Places;
  private readonly scan: Scan;
  private readonly quiet: QuietCode | undefined;
  private at = 0;
  /** Open `(` and `[`. */
  private brackets = 0;
  /** Open `{` within the innermost field, or else in the file. */
  private braces = 0;
  private readonly fields: Field[] = [];
  /** Tokens read while looking for the rest of a string, the next one last. */
  private readonly unread: Token[] = [];

  constructor(source: PythonText, file: string, scan: Scan) {
    this.source = source;
    this.file = file;
    this.places = new Places(source.text);
    this.scan = scan;
    this.quiet = scan.landmarks?.inCode(source.text, quietPython, scan);
  }

  /** Passes code in which nothing matters. */
  skipQuiet(): void {
    if (!this.quiet || this.unread.length > 0 || this.fields.length > 0) return;
    const { text } = this.source, end = this.quiet.endFrom(this.at);
    if (end === this.at) return;
    if (end < text.length) {
      const passed = text.slice(this.at, end);
      for (let at = 0; (at = passed.indexOf("\n", at) + 1) > 0;) this.line++;
    }
    this.at = end;
  }

  /** The next token. Strings that are adjacent, or have only a `+` between them, come as one. */
  next(): Token {
    const token = this.read();
    if (token.kind !== "string") return token;
    const { literal, warnings } = token;
    for (let more = this.continuation(); more; more = this.continuation()) {
      literal.text += more.literal.text;
      for (const warning of more.warnings) warnings.push(warning);
    }
    if (!literal.text.isWellFormed()) literal.text = this.decodeByteEscapes(literal.text);
    return token;
  }

  /** Refuses the file if the bracket at `at` is too deep among those of its kind. */
  checkDepth(depth: number, at: number): void {
    if (depth <= MAX_DEPTH) return;
    const message = `more than ${MAX_DEPTH} "${this.source.text[at]}" are open at once`;
    const hint = "close the brackets before it";
    throw catalogError("too-large", message, { file: this.file, ...this.places.at(at), hint });
  }

  private continuation(): Token & { kind: "string" } | undefined {
    const first = this.read(), second = first.kind === "+" ? this.read() : first;
    if (second.kind === "string") return second;
    this.unread.push(second);
    if (first.kind === "+") this.unread.push(first);
    return undefined;
  }

  private decodeByteEscapes(text: string): string {
    const { charset } = this.source;
    return replaceMatches(
      text,
      /[\udc80-\udcff]+/gu,
      (run) => decodeBytes(Uint8Array.from(run, (char) => char.charCodeAt(0) & 0xff), charset),
    );
  }

  private read(): Token {
    if (this.unread.length > 0) return this.unread.pop()!;
    const { text } = this.source, { comments } = this.scan;
    while (true) {
      let { at } = this;
      while (isBlank(text.charCodeAt(at))) at++;
      this.at = at;
      // For gettext, a string right after a backslash and a line end is on the backslash's line.
      const { line } = this;
      this.skipInvisible();
      if (this.at >= text.length) break;
      const code = text.charCodeAt(this.at);
      if (code === NEWLINE) {
        this.at++;
        this.line++;
        comments.newline();
        if (this.brackets === 0 && this.braces === 0) return OTHER;
      } else if (!isBlank(code)) {
        comments.code(this.line);
        // Most tokens are names, and all prefixes are short: spare them the pattern for strings.
        const end = nameEnd(text, this.at);
        const string = end - this.at <= 2 && isQuote(text.charCodeAt(end)) && this.string(line);
        return string || (end > this.at ? this.name(end) : this.punctuation(text[this.at]));
      }
    }
    const [unclosed] = this.fields.splice(0);
    if (unclosed) this.unterminated(unclosed.at, "f-string field", "file", "}");
    return { kind: "end" };
  }

  /** Passes backslashes that end a line, and a comment, since neither makes a token. */
  private skipInvisible(): void {
    const { text } = this.source;
    for (; text.charCodeAt(this.at) === BACKSLASH && text[this.at + 1] === "\n"; this.at += 2) {
      this.line++;
    }
    if (text.charCodeAt(this.at) === HASH && !this.formatSpec()) this.comment();
  }

  private comment(): void {
    const { text } = this.source;
    const newline = text.indexOf("\n", this.at), end = newline < 0 ? text.length : newline;
    const comment = text.slice(this.at + 1, end), nul = comment.indexOf("\0");
    this.scan.comments.add(nul < 0 ? comment : comment.slice(0, nul), this.line);
    this.at = end;
  }

  private name(end: number): Token {
    const { text } = this.source;
    const isAttribute = text[this.at - 1] === ".";
    let name = "";
    for (; end > this.at; end = nameEnd(text, this.at)) {
      name += text.slice(this.at, end);
      this.at = end;
      this.skipInvisible();
    }
    return { kind: "name", name, isAttribute };
  }

  private punctuation(char: string): Token {
    this.at++;
    const field = this.fields.at(-1);
    // Only brackets wrap a statement of Python's, so a last dot or sign does not.
    const endsField = char === "}" && this.braces === 0;
    if ("()[]{},;".includes(char) && !endsField) this.scan.comments.mark(char);
    switch (char) {
      case "=":
        if (this.source.text[this.at] !== "=") return { kind: char };
        break;
      case "(":
      case "[":
        this.brackets++;
        return { kind: char, at: this.at - 1 };
      case ")":
      case "]":
        if (this.brackets > 0) this.brackets--;
        return { kind: char };
      case ",":
      case "+":
      case "%":
        return { kind: char };
      case ".":
        // Gettext looks ahead for a digit, which settles the line of a string that follows.
        this.skipInvisible();
        return { kind: char };
      case ":":
        if (this.braces === 0 && field?.brackets === this.brackets) field.inFormatSpec = true;
        break;
      case "{":
        this.braces++;
        break;
      case "}":
        if (this.braces > 0) this.braces--;
        else if (field) {
          this.fields.pop();
          this.braces = field.braces;
          this.stringBody(field.style, this.at - 1);
        }
    }
    return OTHER;
  }

  /**
   * The field whose format spec this is. There `#` and quotes are text, as in `f"{n:#x}"`. Gettext
   * takes them for a comment or a string, and loses the messages after them.
   */
  private formatSpec(): Field | undefined {
    const field = this.fields.at(-1);
    return this.braces === 0 && field?.inFormatSpec ? field : undefined;
  }

  private string(line: number): Token | undefined {
    const start = this.at;
    STRING_START.lastIndex = start;
    const match = STRING_START.exec(this.source.text);
    if (!match) return undefined;
    const prefix = match[1]?.toLowerCase() ?? "", quotes = match[2];
    const isTemplate = prefix.includes("t");
    if (isTemplate && !this.scan.readsIdioms) return undefined;
    const spec = this.formatSpec();
    if (spec && !quotes.startsWith(spec.style.quotes)) return undefined;
    this.at += match[0].length;
    const style = {
      quotes,
      isRaw: prefix.includes("r"),
      isBytes: prefix.includes("b"),
      isFormatted: prefix.includes("f"),
    };
    if (isTemplate) style.isFormatted = this.holdsCode(style);
    const { value, stop, warnings } = this.stringBody(style, start);
    if (stop === "field") return { kind: "interpolation", line };
    const literal = { text: value, line, comments: this.scan.comments.current };
    return { kind: "string", literal, warnings };
  }

  /** A t-string keeps its fields apart, so with only names in them it is a message as written. */
  private holdsCode(style: StringStyle): boolean {
    const { value } = readStringBody(this.source.text, this.at, this.line, style);
    return value.replace(PLAIN_FIELD, "").includes("{");
  }

  private stringBody(style: StringStyle, start: number) {
    const { text } = this.source;
    const body = readStringBody(text, this.at, this.line, style);
    if (body.stop === "field") {
      const { brackets, braces } = this;
      const at = body.end - 1;
      this.checkDepth(this.fields.push({ style, at, brackets, braces, inFormatSpec: false }), at);
      this.braces = 0;
    } else if (body.stop === "unterminated") {
      const limit = body.end === text.length ? "file" : "line";
      this.unterminated(start, "string", limit, style.quotes);
    }
    this.at = body.end;
    this.line = body.line;
    return body;
  }

  private unterminated(at: number, what: string, limit: string, closer: string) {
    this.scan.report({
      severity: "warning",
      code: "unterminated-string",
      message: `this ${what} is still open at the end of the ${limit}`,
      ...this.places.at(at),
      hint: `close it with ${closer}`,
    });
  }
}
