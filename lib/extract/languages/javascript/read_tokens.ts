import type { Alias } from "../../core/aliases.ts";
import type { Scan } from "../../core/language.ts";
import type { Literal } from "../../core/literal.ts";
import { reportDamage, unescape, type Unescaped, verbatim } from "./escapes.ts";
import { indirectCallee, passMark, warnOfTag } from "./idioms.ts";
import {
  CLOSERS,
  commentLines,
  isOperatorWord,
  knownName,
  LineCounter,
  OPENERS,
  type TokenKind,
  type TokenListener,
} from "./token.ts";

type Place = Omit<Literal, "text">;

/** A string that `+` may still extend. */
interface Sum extends Literal {
  hasPlus: boolean;
  isDamaged: boolean;
}

/** A template whose tag was named with `--tag`, as far as it has been read. */
interface TaggedTemplate extends Literal {
  placeholders: number;
  isDamaged: boolean;
}

/**
 * Extracts by gettext's rules for JavaScript, which go by tokens: a keyword is any word before a
 * parenthesis, and its message is the first string that stands directly in the argument.
 */
export class TokenReader implements TokenListener {
  private readonly text: string;
  private readonly scan: Scan;
  private readonly lines: LineCounter;
  private lastLine = 1;
  /** The previous token, if it was a word. */
  private word = "";
  /** Whether that word came after a dot. */
  private isMethod = false;
  /** The word before the last dot. */
  private receiver = "";
  private followsDot = false;
  private startsArgument = true;
  private followsPlus = false;
  private followsParenthesis = false;
  private sum: Sum | undefined;
  private readonly templates: (TaggedTemplate | undefined)[] = [];
  private readonly brackets: { closer: string; isKeyword: boolean; start: number }[] = [];

  constructor(text: string, scan: Scan) {
    this.text = text;
    this.scan = scan;
    this.lines = new LineCounter(text);
  }

  read(kind: TokenKind, start: number, end: number): void {
    const { comments } = this.scan, token = this.text.slice(start, end);
    const line = this.lines.lineAt(start);
    if (line > this.lastLine) comments.newline();
    this.lastLine = this.lines.lineAt(end);
    if (kind === "comment") {
      // gettext keeps the CR of a line's CRLF.
      const cr = token[1] === "/" && this.text.startsWith("\r\n", end) ? "\r" : "";
      for (const part of commentLines(token + cr)) comments.add(part, line);
      return;
    }
    if (kind === "text") this.readText(token, line);
    else comments.code(line);
    if (comments.wantsMarks) passMark(this.scan, this.text, { kind, start, end });
    const place = { line, comments: comments.current };
    const mayBeValues = kind === "word" || token === "{" || token === "(";
    if (this.startsArgument && mayBeValues) this.scan.calls.values(token === "{");
    if (kind === "string") this.addString(unescape(token.slice(1, -1)), place);
    else if (kind === "unterminated") this.addString(unescape(token.slice(1)), place);
    else if (kind === "attribute") this.addString(verbatim(token.slice(1, -1)), place);
    else if (kind === "template") this.readTemplate(token, place);
    else if (token === "+" && this.sum?.hasPlus === false) this.sum.hasPlus = true;
    else {
      if (this.sum && (this.sum.hasPlus || token === ".")) this.scan.calls.computed(this.sum.line);
      this.endSum();
      if (kind === "open") this.open(token, start);
      else if (kind === "close") this.close(token, start);
      else if (kind === "other" && token === ",") this.scan.calls.nextArgument();
      else if (token === "?." && (this.scan.calls.isKeyword(this.word) || this.alias)) return;
    }
    if (token === ".") this.receiver = this.isMethod ? "" : this.word;
    else if (token === "?.") this.receiver = "";
    this.word = kind === "word" ? token : "";
    this.isMethod = this.followsDot;
    this.followsDot = token === "." || token === "?.";
    this.startsArgument = kind === "open" || token === ",";
    this.followsPlus = token === "+";
    this.followsParenthesis = token === ")";
  }

  /** What the previous token stands for, if it is an alias. */
  private get alias(): Alias | undefined {
    return this.scan.aliases?.get(this.isMethod ? `${this.receiver}.${this.word}` : this.word);
  }

  /** The last line's end decides whether comments last into the next file. */
  finish(): void {
    if (this.lines.lineAt(this.text.length) > this.lastLine) this.scan.comments.newline();
    this.endSum();
  }

  private endSum(): void {
    const { sum, scan } = this;
    if (!sum) return;
    this.sum = undefined;
    const isWanted = scan.extractAll || this.brackets.at(-1)?.isKeyword;
    if (sum.isDamaged && isWanted) reportDamage(scan, sum.line);
    scan.calls.string({ text: sum.text, line: sum.line, comments: sum.comments });
  }

  /** JSX text parts a comment from what follows it, as code does. */
  private readText(text: string, line: number): void {
    text.split("\n").forEach((part, index) => {
      if (index > 0) this.scan.comments.newline();
      if (part.trim() !== "") this.scan.comments.code(line + index);
    });
  }

  private addString({ text, isDamaged }: Unescaped, place: Place): void {
    if (this.sum?.hasPlus) {
      this.sum.text += text;
      this.sum.isDamaged ||= isDamaged;
      this.sum.hasPlus = false;
    } else {
      this.endSum();
      if (this.followsPlus) this.scan.calls.computed(place.line);
      this.sum = { ...place, text, isDamaged, hasPlus: false };
    }
  }

  private readTemplate(token: string, place: Place): void {
    const isFirst = token[0] === "`", isLast = !token.endsWith("${");
    const body = token.slice(1, isLast ? -1 : -2);
    const tag = isOperatorWord(this.word)
      ? ""
      : knownName(this.word, (word) => this.scan.tags.has(word));
    if (isFirst && isLast && tag === "") return this.addString(unescape(body), place);
    this.endSum();
    if (isFirst && !isLast && tag === "") this.scan.calls.computed(place.line);
    if (isFirst && tag !== "" && !this.scan.tags.has(tag)) {
      warnOfTag(this.scan, this.word, this.alias, place.line);
    }
    const template = !isFirst
      ? this.templates.pop()
      : this.scan.tags.has(tag)
      ? { ...place, text: "", placeholders: 0, isDamaged: false }
      : undefined;
    if (!isLast) this.templates.push(template);
    if (!template) return;
    const { text, isDamaged } = unescape(body);
    template.text += isLast ? text : `${text}{${template.placeholders++}}`;
    template.isDamaged ||= isDamaged;
    if (!isLast) return;
    if (template.isDamaged) reportDamage(this.scan, place.line);
    this.scan.calls.message({ text: template.text, line: place.line, comments: template.comments });
  }

  private open(bracket: string, start: number): void {
    const { calls, readsIdioms } = this.scan, alias = bracket === "(" && this.alias;
    const mayBeIndirect = readsIdioms && bracket === "(" && this.followsParenthesis;
    const callee = mayBeIndirect ? indirectCallee(this.text, start) ?? "" : this.word;
    const name = bracket === "("
      ? knownName(callee, (word) => calls.isKeyword(word) || calls.hasFlags(word))
      : "";
    if (alias) calls.openAlias(callee, alias);
    else if (name !== "") calls.openCall(name);
    else calls.openGroup(bracket === "(" && this.startsArgument);
    if (bracket === "(" && this.word === "format" && !this.isMethod) calls.fillsFirstArgument();
    const closer = CLOSERS[OPENERS.indexOf(bracket)];
    this.brackets.push({ closer, isKeyword: calls.isInKeyword, start });
  }

  /** A bracket of the wrong kind, which only malformed text has, closes nothing. */
  private close(bracket: string, at: number): void {
    if (this.brackets.at(-1)?.closer !== bracket) return;
    const { isKeyword, start } = this.brackets.pop()!;
    this.scan.calls.close(isKeyword ? { text: this.text, open: start, close: at } : undefined);
  }
}
