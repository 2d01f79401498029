import type { QuietCode } from "../../core/quiet_code.ts";
import { words } from "../../lexing/defaults.ts";
import { closerOf, type Code } from "./code.ts";
import { Context, type Last } from "./context.ts";
import type { Piece } from "./strings.ts";
import type { Embedded, StringToken, Token } from "./tokens.ts";

const NAMED_OPERATORS = new Set(words("and cmp eq ge gt if le lt ne not or unless while xor"));
const WITHOUT_ARGUMENTS = new Set(words(
  "wantarray fork time times getlogin getppid getpwent getgrent gethostent getnetent " +
    "getprotoent getservent setpwent setgrent endpwent endgrent endhostent endnetent " +
    "endprotoent endservent",
));
const QUOTE_OPERATORS = new Set(words("q qq qx qw qr m s tr y"));

const ASCII_WORD = /\w+/y, WORD = /[\w\u0080-\uffff]+/y;
const HERE_DOCUMENT = /<<(~?)(?:(\\?)([A-Za-z_]\w*)|[ \t]*(?=["'`]))/y;
const FORMAT_HEAD = /[ \t]*(?:[\w:]+[ \t]*)?=[ \t]*\n/y;

/** Splits Perl into tokens. */
export class Lexer {
  private readonly code: Code;
  private readonly embedded: Embedded;
  private readonly context: Context;
  /** Was read while looking ahead. */
  private unread: Token | undefined;

  constructor(code: Code, embedded: Embedded) {
    this.code = code;
    this.embedded = embedded;
    this.context = new Context(code.cursor);
  }

  next(): Token {
    const { context: { last: follows }, unread } = this;
    this.unread = undefined;
    const token = unread ?? this.read();
    if (token.kind === "string") token.isPart = follows === "dot";
    return token;
  }

  /** Passes code in which nothing matters. */
  skipQuiet(quiet: QuietCode): void {
    const { code } = this, { cursor } = code;
    if (this.unread || code.awaitsDetour) return;
    // The end of this line may drop the pending comments, which would stand in the way.
    if (cursor.scan.comments.current) code.skipBlanks();
    const { at } = cursor;
    cursor.at = quiet.endFrom(at);
    if (cursor.at > at) this.context.last = ";";
  }

  /** Adds the strings that dots join to the one just read. */
  join(token: StringToken): void {
    const { code } = this;
    for (let hasDot = false;;) {
      code.skipBlanks(true);
      if (this.unread) return;
      if (code.cursor.skip(".")) {
        hasDot = true;
        if (this.context.knowsVariables) this.context.last = "dot";
        continue;
      }
      const more = hasDot && this.startsString() ? this.read() : undefined;
      if (more?.kind !== "string") {
        this.unread = more;
        return void (token.isPart ||= hasDot);
      }
      token.pieces.push(more.pieces[0]);
      hasDot = false;
    }
  }

  /** Passes `->` after a variable or a subscript. */
  skipArrow(): boolean {
    const isNext = this.code.cursor.skip("->");
    if (isNext) this.context.last = "arrow";
    return isNext;
  }

  /** Passes the bracket that opens a subscript, and gives it. */
  openSubscript(): "[" | "{" | undefined {
    const { char } = this.code;
    if (char !== "[" && char !== "{") return undefined;
    this.code.cursor.at++;
    this.context.last = char === "{" ? "{" : "operator";
    return char;
  }

  /** Passes a key that is one word, and the brace after it. */
  readBareKey(): string | undefined {
    const { code } = this, { cursor } = code;
    code.skipBlanks(true);
    const key = cursor.match(/[A-Za-z_]\w*(?=\s*\})/y)?.[0];
    if (key === undefined) return undefined;
    code.addCode();
    code.skipBlanks();
    cursor.at++;
    this.closeSubscript();
    return key;
  }

  closeSubscript(): void {
    this.context.last = "term";
  }

  private startsString(): boolean {
    const { char = "", cursor } = this.code;
    if (char === "<") return this.context.knowsVariables && cursor.text[cursor.at + 1] === "<";
    return /["'`q]/.test(char);
  }

  private read(): Token {
    const { code } = this, { cursor } = code;
    do {
      code.skipBlanks();
      if (cursor.isDone) return { kind: "end", at: cursor.at };
      code.addCode();
    } while (code.char === "=" && this.context.allowsPod() && code.skipPod());
    const { at } = cursor, char = cursor.text[at];
    cursor.scan.comments.mark(char);
    const word = cursor.match(this.context.knowsVariables ? WORD : ASCII_WORD)?.[0];
    if (word) return char <= "9" ? this.other(at, "term") : this.readWord(word, at);
    switch (char) {
      case '"':
      case "`":
      case "'":
        return this.readString(at, char === "'" ? "single" : "double");
      case "$":
      case "@":
      case "%":
      case "*":
        return this.context.knowsVariables && this.readVariable(at) || this.readOperator(at);
      case "/":
      case "?":
        return this.context.startsPattern() ? this.readPattern("m", at) : this.readOperator(at);
      case "<":
        return this.readHereDocument(at) ?? this.readGlob(at) ?? this.readOperator(at);
      case "-":
        return this.readMinus(at);
      case "(":
        if (this.context.last === "sub" && this.skipPrototype()) return this.read();
        return this.openParenthesis();
      case "[":
      case ",":
        return this.mark(char, "operator");
      case ")":
      case "]":
        return this.mark(char, "term");
      case "{":
      case "}":
      case ";":
        return this.mark(char, char);
      default:
        if (!cursor.skip("=>")) return this.readOperator(at);
        this.context.last = "operator";
        return { kind: ",", at };
    }
  }

  private mark(kind: "(" | ")" | "[" | "]" | "{" | "}" | "," | ";", last: Last): Token {
    this.context.last = last;
    return { kind, at: this.code.cursor.at++ };
  }

  private openParenthesis(): Token {
    const token = this.mark("(", "operator");
    // In a prototype after a package's name or an attribute, `$)` is no variable.
    if (this.context.knowsVariables) this.code.cursor.match(/[\\$@%&*;_+[\] ]+(?=\)\s*[{:;(])/y);
    return token;
  }

  private other(at: number, last: Last): Token {
    this.context.last = last;
    return { kind: "other", at };
  }

  private string(at: number, piece: Piece, line: number): StringToken {
    this.context.last = "term";
    const comments = this.code.cursor.scan.comments.current;
    return { kind: "string", at, pieces: [piece], line, comments, isPart: false };
  }

  private readOperator(at: number): Token {
    const { cursor } = this.code;
    if (this.context.knowsVariables && cursor.match(/\+\+|--/y)) {
      return this.other(at, this.context.last);
    }
    if (cursor.skip("//") || this.context.knowsVariables && cursor.skip("**")) {
      return this.other(at, "operator");
    }
    return this.other(at, cursor.text[cursor.at++] === "." ? "dot" : "operator");
  }

  /** An arrow, a file test such as `-s`, or a key such as `-name =>`. */
  private readMinus(at: number): Token {
    const { cursor } = this.code;
    if (this.skipArrow()) return { kind: "other", at };
    const key = this.context.knowsVariables && cursor.match(/-[A-Za-z_]\w*(?=[ \t]*=>)/y);
    if (key) return this.string(at, { text: key[0], quoting: "verbatim" }, this.code.line);
    const isTest = cursor.match(this.context.knowsVariables ? /-[A-Za-z]\b/y : /-[A-Za-z]/y);
    return isTest ? this.other(at, "operator") : this.readOperator(at);
  }

  private readWord(word: string, at: number): Token {
    const { code, context: { last } } = this, { cursor } = code, { line } = code;
    if (!this.context.knowsVariables || !this.context.isPlainName(at)) {
      if (word === "__END__" || word === "__DATA__") {
        cursor.at = cursor.text.length;
        return { kind: "end", at };
      }
      if (QUOTE_OPERATORS.has(word)) {
        const token = this.readQuoteLike(word, at, line);
        if (token) return token;
      } else if (word === "format" && this.skipFormat(at)) {
        this.context.last = ";";
        return { kind: ";", at };
      }
    }
    const key = this.readKey(word, at, line);
    if (key) return key;
    if (NAMED_OPERATORS.has(word)) return this.other(at, "operator");
    const isDeclared = word === "sub" && last !== "arrow" ||
      last === "sub" && this.context.word === "sub";
    this.context.word = word;
    if (isDeclared) return this.other(at, "sub");
    this.context.last = last === "arrow" || WITHOUT_ARGUMENTS.has(word) ? "term" : "word";
    return { kind: "name", at, text: word };
  }

  /** Makes a string of the name just read, if `=>` follows. */
  private readKey(text: string, at: number, line: number): Token | undefined {
    const { code } = this, { cursor } = code;
    code.skipBlanks();
    if (!cursor.skip("=>")) return undefined;
    const token = this.string(at, { text, quoting: "verbatim" }, line);
    code.addCode();
    this.unread = { kind: ",", at: cursor.at };
    this.context.last = "operator";
    return token;
  }

  private readQuoteLike(operator: string, at: number, line: number): Token | undefined {
    const { code } = this;
    if (code.char !== "#") code.skipBlanks(true);
    if (code.char === undefined || !this.context.knowsVariables && /[A-Za-z\d]/.test(code.char)) {
      return undefined;
    }
    if (operator === "q") return this.readString(at, "single", line);
    if (operator === "qq" || operator === "qx") return this.readString(at, "double", line);
    if (operator !== "qw") return this.readPattern(operator, at);
    // To gettext, a list of words is one name.
    const text = code.readDelimited(at);
    const key = this.readKey(text, at, line);
    if (key) return key;
    this.context.last = this.context.knowsVariables ? "term" : "word";
    return { kind: "name", at, text };
  }

  private readString(at: number, quoting: Piece["quoting"], line = this.code.line): Token {
    const text = this.code.readDelimited(at), token = this.string(at, { text, quoting }, line);
    if (quoting === "double") this.embedded.interpolated(text, this.code.line, at);
    return token;
  }

  /** A match, a substitution or a transliteration, from its first delimiter. */
  private readPattern(operator: string, at: number): Token {
    const { code, embedded, context: { knowsVariables } } = this, opening = code.char!;
    const interpolates = opening !== "'" &&
      (operator === "m" || operator === "s" || operator === "qr" && knowsVariables);
    const pattern = code.readDelimited(at);
    if (interpolates) embedded.interpolated(pattern, code.line, at);
    let replacement: string | undefined;
    if (operator !== "m" && operator !== "qr") {
      const isPaired = closerOf(opening) !== opening;
      if (isPaired && code.char !== "#") code.skipBlanks(true);
      replacement = isPaired ? code.readDelimited(at) : code.readDelimited(at, opening);
    }
    const modifiers = operator === "qr" && !knowsVariables ? "" : code.cursor.match(/[a-z]*/y)![0];
    if (replacement && operator === "s") {
      if (knowsVariables && modifiers.includes("e")) embedded.code(replacement, code.line, at);
      else if (interpolates) embedded.interpolated(replacement, code.line, at);
    }
    return this.other(at, "term");
  }

  private readHereDocument(at: number): Token | undefined {
    const { code } = this, { cursor } = code;
    if (this.context.isShift() && cursor.skip("<<")) return this.other(at, "operator");
    const match = cursor.match(HERE_DOCUMENT);
    if (!match) return undefined;
    const { 1: tilde, 2: backslash, 3: name } = match;
    const isVerbatim = name === undefined ? code.char === "'" : backslash !== "";
    const marker = name ?? code.readDelimited(at);
    const { text, line } = code.readHereDocument(at, marker, tilde !== "");
    const token = this.string(at, { text, quoting: isVerbatim ? "verbatim" : "double" }, line);
    if (!isVerbatim) this.embedded.interpolated(text, line, at);
    return token;
  }

  /** `<FILE>` or `<*.c>`. Like `qw()`, it is a name to gettext, which takes what follows. */
  private readGlob(at: number): Token | undefined {
    if (!this.context.knowsVariables || this.context.followsTerm) return undefined;
    const glob = this.code.cursor.match(/<(?!=>)[^\s<>;()]*>/y);
    if (!glob) return undefined;
    this.context.last = "term";
    return /^<[^$]/.test(glob[0]) && glob[0] !== "<>"
      ? { kind: "name", at, text: "" }
      : { kind: "other", at };
  }

  private readVariable(at: number): Token | undefined {
    const { cursor } = this.code, { text } = cursor;
    const mayBeOperator = this.context.mayBeOperator();
    const sigils = cursor.match(/\$#(?=[\w{$:*])\$*|[^]\$*/y)![0], nameStart = cursor.at;
    while (cursor.match(/[\w\u0080-\uffff]+|::|(?<=\w)'(?=[A-Za-z_])/y));
    const name = text.slice(nameStart, cursor.at);
    const isPunctuation = name === "" && text[cursor.at] !== "{" && !/.\$/.test(sigils);
    if (
      mayBeOperator && (isPunctuation || cursor.scan.calls.isKeyword(name) || sigils.length > 1) ||
      isPunctuation && !cursor.match("$*".includes(text[at]) ? /\S/y : /[^\s()[\]}]/y)
    ) {
      cursor.at = at;
      return undefined;
    }
    this.context.last = "variable";
    return { kind: "variable", at, text: text.slice(at, cursor.at) };
  }

  /** Passes a prototype, such as `($$)`, or a signature whose parameters have no defaults. */
  private skipPrototype(): boolean {
    const { code } = this, { cursor } = code;
    if (this.context.knowsVariables) {
      if (!cursor.match(/\([^()=#]*\)/y)) return false;
    } else {
      cursor.at++;
      do code.skipBlanks(true); while (!cursor.isDone && cursor.text[cursor.at++] !== ")");
    }
    this.context.last = "operator";
    return true;
  }

  /** Passes a format, in which each picture line with fields is followed by a line of code. */
  private skipFormat(at: number): boolean {
    const { code, context: { last } } = this, { cursor } = code;
    const isStatement = last === ";" || last === "{" || last === "}";
    if (!this.context.knowsVariables || !isStatement || !cursor.match(FORMAT_HEAD)) return false;
    for (let isCode = false; !cursor.isDone;) {
      const { line } = code, text = code.takeLine();
      if (text.trimEnd() === ".") return true;
      if (text[0] === "#") continue;
      if (isCode) this.embedded.code(text, line, at);
      isCode = !isCode && /[@^]/.test(text);
    }
    code.warnUnclosed("format", at, "a line that holds only a dot");
    return true;
  }
}
