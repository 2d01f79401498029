import type { Literal } from "../../core/literal.ts";
import type { Cursor } from "../../lexing/cursor.ts";
import { words } from "../../lexing/defaults.ts";
import { Lexer } from "../../lexing/lexer.ts";
import { nextToken } from "../../lexing/strict_text.ts";
import { LEXICON } from "./lexicon.ts";

export interface GoToken {
  /** For a string `"`, for another literal `0`, and at the end empty. */
  text: string;
  at: number;
  /** Whether it is a name, and no reserved word. */
  isName?: boolean;
  literal?: Literal;
}

const RESERVED = new Set(words(
  "break case chan const continue default defer else fallthrough for func go goto if import " +
    "interface map package range return select struct switch type var",
));
const ENDS_STATEMENT = new Set(words('" 0 ) ] } ++ -- break continue fallthrough return'));

/** A file's tokens, with the semicolons that line ends stand for. */
export class Tokens {
  readonly cursor: Cursor;
  current: GoToken;
  private readonly lexer: Lexer;
  /** Read while looking ahead. Nothing else is, as reading moves the pending comments on. */
  private readonly ahead: GoToken[] = [];
  private mayEndStatement = false;
  private depth = 0;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
    this.lexer = new Lexer(cursor, LEXICON);
    this.current = this.peek(1);
    this.take();
  }

  is(text: string): boolean {
    return this.current.text === text;
  }

  take(): GoToken {
    const token = this.current;
    if (this.ahead.length === 0) this.read();
    this.current = this.ahead.shift()!;
    return token;
  }

  skip(text: string): boolean {
    const isNext = this.is(text);
    if (isNext) this.take();
    return isNext;
  }

  peek(distance: number): GoToken {
    while (this.ahead.length < distance) this.read();
    return this.ahead[distance - 1];
  }

  /**
   * Passes an opening bracket, and repeats `read` up to its closer, which stays. What that cannot
   * read is passed over. A brace ends the other brackets too, which mends one that is left open.
   */
  within(closer: string, read: () => void): void {
    this.deeper();
    this.take();
    while (!this.is(closer) && !this.is("}") && !this.is("")) {
      const { current } = this;
      read();
      if (this.current === current) this.take();
    }
    this.shallower();
  }

  /** Each recursion of the parser goes through this. */
  deeper(): void {
    this.cursor.checkDepth(++this.depth, this.current.at);
  }

  shallower(): void {
    this.depth--;
  }

  private read(): void {
    const { cursor, ahead } = this, end = cursor.at;
    const token = nextToken(this.lexer), { at } = token;
    if (this.mayEndStatement && at > end && cursor.lineAt(at) > cursor.lineAt(end)) {
      ahead.push({ text: ";", at: end });
    }
    const next: GoToken = token.kind === "string"
      ? { text: '"', at, literal: token.literal }
      : "text" in token
      ? { text: token.text, at, isName: token.kind === "name" && !RESERVED.has(token.text) }
      : { text: token.kind === "end" ? "" : "0", at };
    this.mayEndStatement = next.isName || ENDS_STATEMENT.has(next.text);
    ahead.push(next);
  }
}
