import type { Charset } from "../../../charset/charset.ts";
import type { Literal } from "../../core/literal.ts";
import { words } from "../../lexing/defaults.ts";
import { settleText } from "../../lexing/escapes.ts";
import type { Input } from "./input.ts";
import { expandEscapes } from "./strings.ts";
import type { Word } from "./word.ts";

/** The reserved words that a command follows. */
export const LEADERS: ReadonlySet<string> = new Set(
  words("! { do elif else if then time until while"),
);
const TAKES_ESCAPES = words("gettext ngettext");
const TAKES_CONTEXT = words("gettext ngettext printf_gettext printf_ngettext");
const CONTEXT_OPTION = "--context=";

/**
 * Feeds words to the call matcher. As in gettext, a command is over once its keyword has all its
 * arguments, any other after its first, and the next word is taken for a name again.
 */
export class Command {
  private readonly input: Input;
  private readonly charset: Charset | undefined;
  private name: string | undefined;
  private expandsEscapes = false;
  private awaitsContext = false;
  private awaitsTarget = false;

  constructor(input: Input, charset: Charset | undefined) {
    this.input = input;
    this.charset = charset;
  }

  /** Comes before each word is read, since the commands within it need their format context. */
  startWord(): void {
    if (this.name === undefined) this.input.cursor.scan.calls.openGroup(false);
  }

  /** Takes a word, or without one an operator that is neither redirection nor separator. */
  endWord(word?: Word): void {
    const { cursor } = this.input, { calls, extractAll } = cursor.scan;
    const literal = word && !word.hasSubstitution && !word.isAssignment
      ? this.literalOf(word)
      : undefined;
    if (literal && extractAll) {
      calls.message(literal);
      literal.comments = cursor.scan.comments.current;
    }
    if (this.name === undefined) calls.close();
    if (this.awaitsTarget) {
      this.awaitsTarget = false;
      this.skip();
    } else if (this.name === undefined) {
      if (literal && literal.text !== "env") this.open(literal.text);
    } else if (!literal) {
      if (word?.hasSubstitution && word.text && !calls.isIdle) {
        calls.computed(cursor.lineAt(word.start));
      }
      this.nextArgument();
    } else if (this.isLedBy(this.name, literal.text)) {
      this.end();
      this.open(literal.text);
    } else if (this.takeOption(this.name, literal)) this.skip();
    else {
      if (this.expandsEscapes) literal.text = settleText(expandEscapes(literal.text), this.charset);
      calls.argument(literal);
      this.nextArgument();
    }
  }

  /** Takes the place of {@link endWord} for a redirection's operator. */
  endRedirection(): void {
    if (this.name === undefined) this.input.cursor.scan.calls.close();
    this.awaitsTarget = !this.awaitsTarget;
    this.skip();
  }

  end(): void {
    if (this.name !== undefined) this.input.cursor.scan.calls.close();
    this.name = undefined;
    this.expandsEscapes = this.awaitsContext = this.awaitsTarget = false;
  }

  /** Lines are not counted for a word that can be no part of a message. */
  private literalOf({ text, start }: Word): Literal {
    const { cursor } = this.input, { calls, comments } = cursor.scan;
    const line = calls.isIdle ? 0 : cursor.lineAt(start);
    return { text: settleText(text, this.charset), line, comments: comments.current };
  }

  private open(name: string): void {
    this.input.cursor.scan.calls.openCall(this.name = name);
  }

  /** gettext misses the call in `then gettext …`. */
  private isLedBy(name: string, text: string): boolean {
    const { mends, cursor: { scan: { calls } } } = this.input;
    return mends && LEADERS.has(name) && !calls.isKeyword(name) && calls.isKeyword(text);
  }

  private takeOption(name: string, literal: Literal): boolean {
    const { calls, extractAll } = this.input.cursor.scan, { text } = literal;
    if (!TAKES_CONTEXT.includes(name)) return false;
    if (this.awaitsContext) {
      this.awaitsContext = false;
      calls.context(literal);
    } else if (text.startsWith(CONTEXT_OPTION)) {
      calls.context({ ...literal, text: text.slice(CONTEXT_OPTION.length) });
    } else if (extractAll) return false;
    else if (text === "-c" || text === "--context") this.awaitsContext = true;
    else if (text === "-e" && TAKES_ESCAPES.includes(name)) this.expandsEscapes = true;
    else return false;
    return true;
  }

  private skip(): void {
    if (this.name !== undefined) this.input.cursor.scan.calls.skipArgument();
  }

  private nextArgument(): void {
    const { calls } = this.input.cursor.scan;
    if (calls.isSatisfied) this.end();
    else calls.nextArgument();
  }
}
