import { NESTING, type QuietCode } from "../../core/quiet_code.ts";
import { JsxClosers, startsFunctionType } from "./jsx.ts";
import { MAX_DEPTH, type Problems } from "./problems.ts";
import { isNamePart, regExpStop, skip, stringStop, templateStop } from "./token_ends.ts";
import { isOperatorWord, type TokenKind, type TokenListener } from "./token.ts";

/** What the text at some place is inside of. `${` is in a template, and `<` holds a tag's types. */
interface Context {
  kind: "(" | "[" | "{" | "${" | "<" | "tag" | "element";
  start: number;
  /** The word before a parenthesis, or the name of a tag. */
  name: string;
  /** Whether a value may start after its end. */
  precedesValue: boolean;
}

const BLANK = /\s*/y;
const ARGUMENTS_START = /\s*\(/y;
const REST_OF_LINE = /.*/y;
const NUMBER = /0[box]\w*|[\d_]*\.?[\d_]*(?:e[+-]?[\d_]+)?n?/iy;
const OPERATOR = /\.\.\.|\?\.(?!\d)|=>|\+[+=]|--|<[<=]|[^]/y;
const JSX_TEXT = /[^<{]*/y;
const JSX_NAME = /[\w$.:\-\x80-\uffff]*/y;
const TAG_START = /\s*[A-Za-z_$>\x80-\uffff]|\s*\/[/*]/y;
const STATEMENT_HEADS = ["if", "for", "while", "with"];

/**
 * Splits JavaScript, TypeScript or Flow into tokens in one pass, keeping only the open brackets.
 * The token before decides whether `/` starts a regular expression, and `<` an element. The text
 * need not be a program: a stray quote or slash spoils no more than the rest of its line.
 */
export function tokenize(
  text: string,
  hasJsx: boolean,
  listener: TokenListener,
  problems: Problems,
  quiet: QuietCode | undefined,
): void {
  new Tokenizer(text, hasJsx, listener, problems, quiet).run();
}

class Tokenizer {
  private readonly text: string;
  private readonly listener: TokenListener;
  private readonly problems: Problems;
  private readonly quiet: QuietCode | undefined;
  /** Is absent where `<` never starts an element. */
  private readonly closers: JsxClosers | undefined;
  private readonly contexts: Context[] = [];
  private readonly depths = { "(": 0, "[": 0, "{": 0, "${": 0, "<": 0, "tag": 0, "element": 0 };
  private context: Context | undefined;
  private at = 0;
  private expectsValue = true;
  /** The last token that is no comment, if it is an operator, a bracket or a word but no property. */
  private previous = "";
  private startsLine = true;
  /** Where a search for the end of a regular expression has failed, so that it is not repeated. */
  private noRegExpBefore = 0;

  constructor(
    text: string,
    hasJsx: boolean,
    listener: TokenListener,
    problems: Problems,
    quiet: QuietCode | undefined,
  ) {
    this.quiet = quiet;
    this.text = text;
    this.listener = listener;
    this.problems = problems;
    this.closers = hasJsx ? new JsxClosers(text) : undefined;
  }

  run(): void {
    const { text } = this;
    if (text.startsWith("#!")) this.skipLine();
    this.skipQuiet();
    while (this.at < text.length) {
      const kind = this.context?.kind;
      if (kind === "element") this.readContent();
      else if (this.skipSpace()) continue;
      else if (kind === "tag") this.readInTag(this.context!);
      else this.readCode();
    }
    if (!this.context) return;
    const { kind, name, start } = this.context;
    const opener = kind === "tag" || kind === "element" ? `<${name}>` : kind;
    this.problems.malformed(`this ${opener} is never closed`, start);
  }

  private emit(kind: TokenKind, end: number, expectsValue: boolean, previous = ""): void {
    this.listener.read(kind, this.at, end);
    this.at = end;
    this.expectsValue = expectsValue;
    this.previous = previous;
    this.startsLine = false;
  }

  private push(kind: Context["kind"], name = "", precedesValue = false, start = this.at): void {
    this.problems.nested(this.depths[kind]++, start);
    this.contexts.push(this.context = { kind, start, name, precedesValue });
  }

  private pop(): Context {
    const context = this.contexts.pop()!;
    this.depths[context.kind]--;
    this.context = this.contexts.at(-1);
    return context;
  }

  /** Passes code in which nothing matters. */
  private skipQuiet(): void {
    const { quiet, at } = this;
    if (!quiet || at < this.noRegExpBefore) return;
    const kind = this.context?.kind;
    if (kind === "<" || kind === "tag" || kind === "element") return;
    if (this.contexts.length + NESTING < MAX_DEPTH) this.at = quiet.endFrom(at);
    if (this.at > at) this.previous = "";
  }

  /** Passes one blank or comment, if there is one. */
  private skipSpace(): boolean {
    const { text, at } = this, code = text.charCodeAt(at);
    if (code === 0x20 || code >= 0x09 && code <= 0x0d || code > 0x7f && /\s/.test(text[at])) {
      this.startsLine ||= code === 0x0a || code === 0x0d;
      this.at++;
      return true;
    }
    if (code !== 0x2f || text[at + 1] !== "/" && text[at + 1] !== "*") return false;
    if (text[at + 1] === "/") this.at = skip(REST_OF_LINE, text, at);
    else {
      const close = text.indexOf("*/", at + 2);
      if (close < 0) this.problems.unterminated("*/", at);
      this.at = close < 0 ? text.length : close + 2;
    }
    this.listener.read("comment", at, this.at);
    return true;
  }

  /** A `#!` line or an HTML-like comment, which are not for translators. */
  private skipLine(): void {
    this.emit("other", skip(REST_OF_LINE, this.text, this.at), this.expectsValue);
  }

  private readCode(): void {
    const { text, at } = this, char = text[at];
    if (char >= "0" && char <= "9" || char === "." && text[at + 1] >= "0" && text[at + 1] <= "9") {
      return this.emit("other", skip(NUMBER, text, at), false);
    }
    if (isNamePart(text.charCodeAt(at)) || char === "#") return this.readWord();
    switch (char) {
      case '"':
      case "'":
        return this.readString(char);
      case "`":
        return this.readTemplate();
      case "(":
      case "[":
      case "{":
        return this.open(char);
      case ")":
        return this.close("(");
      case "]":
        return this.close("[");
      case "}":
        if (this.context?.kind !== "${") return this.close("{");
        return this.readTemplate(this.pop().start);
      case ",":
      case ";":
        this.emit("other", at + 1, true, char);
        return this.skipQuiet();
    }
    if (char === "/" && this.readRegExp() || char === "<" && this.readAngle()) return;
    if (char === "-" && this.startsLine && text.startsWith("-->", at)) return this.skipLine();
    this.readOperator();
  }

  private readWord(): void {
    const { text, at, previous } = this;
    let end = at + 1;
    while (isNamePart(text.charCodeAt(end))) end++;
    const word = previous === "." || previous === "?." ? "" : text.slice(at, end);
    // Minifiers use `of` as a name.
    const isOperator = word === "of"
      ? this.context?.name === "for" && (!this.expectsValue || previous === "}")
      : isOperatorWord(word);
    this.emit("word", end, isOperator, word === "await" && previous === "for" ? previous : word);
  }

  private readString(quote: string): void {
    const stop = stringStop(this.text, this.at);
    if (this.text[stop] === quote) return this.emit("string", stop + 1, false);
    this.problems.unterminated(quote, this.at);
    this.emit("unterminated", stop, false);
  }

  /** Reads one piece of the template that starts at `start`. */
  private readTemplate(start = this.at): void {
    const { text, at } = this, stop = templateStop(text, at);
    if (stop === text.length) {
      this.problems.unterminated("`", start);
      return this.emit(at === start ? "unterminated" : "other", stop, false);
    }
    if (text[stop] === "`") return this.emit("template", stop + 1, false);
    this.push("${", "", false, start);
    this.emit("template", stop + 2, true, "(");
  }

  private open(bracket: "(" | "[" | "{"): void {
    const { previous } = this;
    // A statement may follow a block, or the condition of an `if`.
    const precedesValue = bracket === "{"
      ? previous !== "(" && previous !== ","
      : bracket === "(" && STATEMENT_HEADS.includes(previous);
    this.push(bracket, bracket === "(" ? previous : "", precedesValue);
    this.emit("open", this.at + 1, true, bracket);
    this.skipQuiet();
  }

  /** A bracket of the wrong kind closes nothing. */
  private close(opener: Context["kind"]): void {
    const { at } = this, bracket = this.text[at], fits = this.context?.kind === opener;
    if (!fits) this.problems.malformed(`unexpected ${bracket}`, at);
    this.emit("close", at + 1, fits && this.pop().precedesValue, bracket);
    // The arguments in `(0, a.gettext)("text")` are not quiet, though they have no keyword.
    if (bracket !== ")" || skip(ARGUMENTS_START, this.text, this.at) <= 0) this.skipQuiet();
  }

  private readRegExp(): boolean {
    const { text, at } = this;
    if (!this.expectsValue || at < this.noRegExpBefore) return false;
    let end = regExpStop(text, at);
    if (text[end] !== "/") {
      if (this.previous !== "}") this.problems.malformed("unterminated regular expression", at);
      this.noRegExpBefore = end;
      return false;
    }
    do end++; while (isNamePart(text.charCodeAt(end)));
    this.emit("other", end, false);
    return true;
  }

  /** Reads a `<` that is more than an operator. */
  private readAngle(): boolean {
    const { text, at } = this;
    if (text.startsWith("<!--", at)) this.skipLine();
    else if (this.context?.kind === "<") this.openTypeArguments();
    else if (text[at + 1] === "/" && this.expectsValue) {
      // The end tag of a page around the script starts no regular expression.
      this.problems.malformed("unexpected </", at);
      this.emit("other", at + 2, false);
    } else if (this.closers && this.expectsValue && skip(TAG_START, text, at + 1) > 0) {
      this.openTag();
    } else return false;
    return true;
  }

  private readOperator(): void {
    const { text, at, expectsValue } = this;
    const end = skip(OPERATOR, text, at), operator = text.slice(at, end);
    if (operator === ">" && this.context?.kind === "<") this.pop();
    // The sign of a web framework's tags, `{% %}` and `<% %>`. Flow has `%checks`.
    if (operator === "%" && expectsValue && (text[at - 1] === "{" || text[at - 1] === "<")) {
      this.problems.malformed("unexpected %", at);
    }
    const isPostfix = !expectsValue && !this.startsLine &&
      (operator === "++" || operator === "--" || operator === "!");
    this.emit("other", end, !isPostfix, operator);
  }

  private openTypeArguments(): void {
    this.push("<");
    this.emit("other", this.at + 1, true);
  }

  private openTag(): void {
    const { text } = this, start = skip(BLANK, text, this.at + 1);
    this.push("tag", text.slice(start, skip(JSX_NAME, text, start)));
    this.emit("other", this.at + 1, false);
  }

  private readInTag(tag: Context): void {
    const { text, at } = this, char = text[at];
    if (isNamePart(text.charCodeAt(at))) {
      return this.emit("word", Math.max(at + 1, skip(JSX_NAME, text, at)), false);
    }
    if (char === "=" || char === "/") return this.emit("other", at + 1, true, char);
    if (char === "{") return this.open(char);
    if (char === "<") return this.previous === "=" ? this.openTag() : this.openTypeArguments();
    const close = char === '"' || char === "'" ? text.indexOf(char, at + 1) : -1;
    if (close >= 0) return this.emit("attribute", close + 1, false);
    this.pop();
    // Else these are the parameters of a generic function, as in `<A, B>(a: A) => b`.
    if (char === ">") this.endTag(tag);
  }

  private endTag({ name, start }: Context): void {
    const { text } = this, end = this.at + 1;
    if (this.previous === "/") return this.emit("other", end, false);
    if (this.closers!.isClosedAfter(name, end) && !startsFunctionType(text, end)) {
      this.push("element", name, false, start);
      return this.emit("open", end, false);
    }
    const next = text[skip(BLANK, text, end)];
    if (next !== "(") this.problems.malformed(`this <${name}> is never closed`, start);
    this.emit("other", end, true);
  }

  /** Reads what stands between an element's tags. */
  private readContent(): void {
    const { text, at } = this;
    if (text[at] === "{") return this.open("{");
    if (text[at] !== "<") return this.emit("text", skip(JSX_TEXT, text, at), false);
    const slash = skip(BLANK, text, at + 1);
    if (text[slash] !== "/" || text[slash + 1] === "/" || text[slash + 1] === "*") {
      return this.openTag();
    }
    const nameStart = skip(BLANK, text, slash + 1), nameEnd = skip(JSX_NAME, text, nameStart);
    const last = skip(BLANK, text, nameEnd), { name, start } = this.context!;
    this.emit("other", nameEnd, false);
    if (text[last] !== ">") return this.problems.malformed("the end tag lacks its >", at);
    if (text.slice(nameStart, nameEnd) !== name) {
      this.problems.malformed(`this <${name}> is never closed`, start);
    }
    this.pop();
    this.at = last;
    this.emit("close", last + 1, false);
  }
}
