import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { Literal, Scan } from "../language.ts";
import { decodeBytes } from "../source.ts";
import { columnAt, type PythonText } from "./decode.ts";
import { readStringBody, type StringStyle } from "./string_body.ts";

export type Token =
  | { kind: "(" | ")" | "[" | "]" | "," | "+" | "other" | "end" }
  | { kind: "name"; name: string }
  | { kind: "string"; literal: Literal; warnings: Diagnostic[] };

/** An f-string's replacement field that is being read. */
interface Field {
  style: StringStyle;
  /** Where its `{` is. */
  at: number;
  line: number;
  /** The lexer's counts at the opening `{`. */
  brackets: number;
  braces: number;
  inFormatSpec: boolean;
}

const OTHER: Token = { kind: "other" };
const NAME = /\w+/y;
/** Gettext takes any other prefix (`rb`, `ur`, `t`) for a name before a plain string. */
const STRING_START = /([rubf]|br|fr|rf)?("""|'''|"|')/iy;

/**
 * Splits Python into names, brackets and strings, with no regard for its grammar. The code in an
 * f-string's fields is read as any other, and the text around those fields is no string.
 */
export class Lexer {
  line = 1;
  private readonly source: PythonText;
  private readonly scan: Scan;
  private at = 0;
  /** Open `(` and `[`. */
  private brackets = 0;
  /** Open `{` within the innermost field, or else in the file. */
  private braces = 0;
  private readonly fields: Field[] = [];
  /** Tokens read while looking for the rest of a string, the next one last. */
  private readonly unread: Token[] = [];

  constructor(source: PythonText, scan: Scan) {
    this.source = source;
    this.scan = scan;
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

  private continuation(): Token & { kind: "string" } | undefined {
    const first = this.read(), second = first.kind === "+" ? this.read() : first;
    if (second.kind === "string") return second;
    this.unread.push(second);
    if (first.kind === "+") this.unread.push(first);
    return undefined;
  }

  private decodeByteEscapes(text: string): string {
    const { charset } = this.source;
    return text.replace(
      /[\udc80-\udcff]+/gu,
      (run) => decodeBytes(Uint8Array.from(run, (char) => char.charCodeAt(0) & 0xff), charset),
    );
  }

  private read(): Token {
    if (this.unread.length > 0) return this.unread.pop()!;
    const { text } = this.source, { comments } = this.scan;
    while (this.at < text.length) {
      // For gettext, a string right after a backslash and a line end is on the backslash's line.
      const { line } = this;
      this.skipInvisible();
      const char = text[this.at];
      if (char === undefined) break;
      if (char === " " || char === "\t" || char === "\f") this.at++;
      else if (char === "\n") {
        this.at++;
        this.line++;
        comments.newline();
        if (this.brackets === 0 && this.braces === 0) return OTHER;
      } else {
        comments.code(this.line);
        return this.string(line) ?? this.name() ?? this.punctuation(char);
      }
    }
    const [unclosed] = this.fields.splice(0);
    if (unclosed) this.unterminated(unclosed.at, unclosed.line, "f-string field", "file", "}");
    return { kind: "end" };
  }

  /** Passes backslashes that end a line, and a comment, since neither makes a token. */
  private skipInvisible(): void {
    const { text } = this.source;
    for (; text.startsWith("\\\n", this.at); this.at += 2) this.line++;
    if (text[this.at] === "#" && !this.formatSpec()) this.comment();
  }

  private comment(): void {
    const { text } = this.source;
    const newline = text.indexOf("\n", this.at), end = newline < 0 ? text.length : newline;
    this.scan.comments.add(text.slice(this.at + 1, end).split("\0", 1)[0], this.line);
    this.at = end;
  }

  private name(): Token | undefined {
    const { text } = this.source;
    let name = "";
    for (NAME.lastIndex = this.at; NAME.test(text); NAME.lastIndex = this.at) {
      name += text.slice(this.at, NAME.lastIndex);
      this.at = NAME.lastIndex;
      this.skipInvisible();
    }
    return name ? { kind: "name", name } : undefined;
  }

  private punctuation(char: string): Token {
    this.at++;
    const field = this.fields.at(-1);
    switch (char) {
      case "(":
      case "[":
        this.brackets++;
        return { kind: char };
      case ")":
      case "]":
        if (this.brackets > 0) this.brackets--;
        return { kind: char };
      case ",":
      case "+":
        return { kind: char };
      case ".":
        // Gettext looks ahead for a digit, which settles the line of a string that follows.
        this.skipInvisible();
        break;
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
    const spec = this.formatSpec();
    if (spec && !quotes.startsWith(spec.style.quotes)) return undefined;
    this.at += match[0].length;
    const { value, stop, warnings } = this.stringBody({
      quotes,
      isRaw: prefix.includes("r"),
      isBytes: prefix.includes("b"),
      isFormatted: prefix.includes("f"),
    }, start);
    if (stop === "field") return OTHER;
    const literal = { text: value, line, comments: this.scan.comments.current };
    return { kind: "string", literal, warnings };
  }

  private stringBody(style: StringStyle, start: number) {
    const { text } = this.source;
    const body = readStringBody(text, this.at, this.line, style);
    if (body.stop === "field") {
      const { brackets, braces } = this;
      const place = { at: body.end - 1, line: body.line };
      this.fields.push({ style, ...place, brackets, braces, inFormatSpec: false });
      this.braces = 0;
    } else if (body.stop === "unterminated") {
      const limit = body.end === text.length ? "file" : "line";
      this.unterminated(start, this.line, "string", limit, style.quotes);
    }
    this.at = body.end;
    this.line = body.line;
    return body;
  }

  private unterminated(at: number, line: number, what: string, limit: string, closer: string) {
    this.scan.report({
      severity: "warning",
      code: "unterminated-string",
      message: `this ${what} is still open at the end of the ${limit}`,
      line,
      column: columnAt(this.source.text, at),
      hint: `close it with ${closer}`,
    });
  }
}
