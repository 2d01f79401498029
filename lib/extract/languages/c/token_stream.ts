import type { Scan } from "../../core/language.ts";
import type { Literal } from "../../core/literal.ts";
import { Lexer, type LexerOptions, type Token } from "./lexer.ts";

const INTEGER_MACRO = /^PRI[diouxX](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)$/;

/** Macros of wxWidgets and Windows that only choose the width of a string's characters. */
const WIDTH_MACRO = /^(?:wxT|wxT_2|wxS|_T|__T|_?_?TEXT)$/;
const STRINGS_IN_PARENTHESES = /\s*\((?:\s*"[^"\\\n]*(?:\\.[^"\\\n]*)*")+\s*\)/y;

export interface StreamOptions extends LexerOptions {
  objectiveC: boolean;
}

/** C's tokens with the directives taken out, but for `#define`, and adjacent strings joined. */
export class TokenStream {
  private readonly lexer: Lexer;
  private readonly scan: Scan;
  private readonly objectiveC: boolean;
  private ahead: Token | undefined;
  private atLineStart = true;
  private isInWidthMacro = false;
  /** What the last `#line` directive made of the file's name and line numbers. */
  private file: string | undefined;
  private lineShift = 0;
  /** The line of the last string token that was read, and of the one that `next` gave. */
  private readLine = 0;
  private givenLine = 0;

  constructor(text: string, options: StreamOptions, scan: Scan) {
    this.lexer = new Lexer(text, options, scan);
    this.objectiveC = options.objectiveC;
    this.scan = scan;
  }

  next(): Token {
    const token = this.ahead ?? this.nextUnwrapped();
    this.ahead = undefined;
    if (token.kind === "string") {
      this.givenLine = this.readLine;
      while ((this.ahead = this.nextUnwrapped()).kind === "string") token.text += this.ahead.text;
    }
    this.scan.comments.code(this.lexer.codeLine);
    if (token.kind === "mark") this.scan.comments.mark(token.text);
    return token;
  }

  /** Passes code in which nothing matters. Objective-C's labels matter outside any call. */
  skipQuiet(): void {
    if (!this.ahead && !this.objectiveC) this.lexer.skipQuiet();
  }

  /** The string that `next` has just given. */
  literal({ text, comments }: Token): Literal {
    return { text, comments, line: this.givenLine, file: this.file };
  }

  /** Where the token that `next` has just given is. */
  placeOf({ at }: Token): { line: number; column: number } {
    return this.lexer.source.placeAt(at);
  }

  /** In a keyword's call, `wxT("a")` is read as `"a"`, and so joins the strings beside it. */
  private nextUnwrapped(): Token {
    const { calls, readsIdioms } = this.scan;
    let token = this.nextInCode();
    if (this.isInWidthMacro && token.kind === "mark") {
      this.isInWidthMacro = false;
      token = this.nextInCode();
    }
    if (token.kind !== "name" || !readsIdioms || !calls.isInKeyword) return token;
    this.isInWidthMacro = WIDTH_MACRO.test(token.text) && !calls.isKeyword(token.text) &&
      this.lexer.isBefore(STRINGS_IN_PARENTHESES);
    if (!this.isInWidthMacro) return token;
    this.nextInCode();
    return this.nextInCode();
  }

  private nextInCode(): Token {
    while (true) {
      const token = this.lexer.next(), startsLine = this.atLineStart;
      this.atLineStart = token.kind === "newline";
      if (token.kind === "newline") {
        this.lexer.codeLine++;
        this.scan.comments.newline();
      } else if (token.kind !== "mark") return this.withLine(token);
      else if (token.text === "#" && startsLine) {
        const name = this.lexer.next();
        if (name.kind === "name" && name.text === "define") return name;
        this.skipDirective(name);
      } else if (token.text !== "@" || !this.objectiveC) return token;
    }
  }

  private withLine(token: Token): Token {
    if (token.kind === "name" && token.text.startsWith("PRI") && INTEGER_MACRO.test(token.text)) {
      token = { ...token, kind: "string", text: `<${token.text}>` };
    }
    if (token.kind === "string") {
      this.readLine = this.lexer.source.lineAt(token.at) + this.lineShift;
    }
    return token;
  }

  private skipDirective(first: Token): void {
    const words: Token[] = [];
    let token = first;
    for (; token.kind !== "newline" && token.kind !== "end"; token = this.lexer.next()) {
      if (words.length < 3) words.push(token);
    }
    const [number, file] = first.kind === "name" && first.text === "line" ? words.slice(1) : words;
    if (number?.kind === "number" && file?.kind === "string") {
      this.file = file.text;
      this.lineShift = (parseInt(number.text, 10) || 0) - this.lexer.source.lineAt(token.at) - 1;
    }
    this.atLineStart = true;
    this.scan.comments.clear();
  }
}
