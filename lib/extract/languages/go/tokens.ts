import { PendingComments } from "../../core/comments.ts";
import type { QuietCode } from "../../core/quiet_code.ts";
import { Cursor } from "../../lexing/cursor.ts";
import { words } from "../../lexing/defaults.ts";
import { Lexer, type StringToken, type Token } from "../../lexing/lexer.ts";
import { nextToken } from "../../lexing/strict_text.ts";
import { LEXICON } from "./lexicon.ts";

export interface GoToken {
  /** For a string `"`, for another literal `0`, and at the end empty. */
  text: string;
  at: number;
  /** Whether it is a name, and no reserved word. */
  isName: boolean;
  literal: StringToken | undefined;
}

/**
 * gettext does not read what stands before a method's name, so it finds nothing in
 * `New(G("text")).Error()`. That shows only afterwards, so one pass notes the places for the next:
 * where each ends, by where it starts.
 */
export type Receivers = Map<number, number>;

const RESERVED = new Set(words(
  "break case chan const continue default defer else fallthrough for func go goto if import " +
    "interface map package range return select struct switch type var",
));
const ENDS_STATEMENT = new Set(words('" 0 ) ] } ++ -- break continue fallthrough return'));

/** Quiet code within this many brackets hides no error about their number. */
const SAFE_DEPTH = 900;

/** A file's tokens, with the semicolons that line ends stand for. */
export class Tokens {
  readonly cursor: Cursor;
  current: GoToken;
  private readonly lexer: Lexer;
  /** Read while looking ahead. Nothing else is, as reading moves the pending comments on. */
  private readonly ahead: GoToken[] = [];
  private mayEndStatement = false;
  private depth = 0;
  private roundStart: GoToken | undefined;
  private readonly receivers: Receivers;
  private readonly unseen: Lexer;
  private unreadUntil = 0;
  /** The last string, or token after a line end or what may be a comment. */
  private lastOfNote = 0;
  /** No statement before this offset is passed as quiet. */
  private skipsFrom: number;
  /** Where the statements start that have not been quiet. */
  private loudSince: number | undefined;

  constructor(
    cursor: Cursor,
    file: string,
    receivers: Receivers,
    quiet: QuietCode | undefined,
    declarationsEnd = Infinity,
  ) {
    this.skipsFrom = declarationsEnd;
    this.cursor = cursor;
    this.receivers = receivers;
    this.lexer = new Lexer(cursor, LEXICON, quiet);
    const scan = { ...cursor.scan, comments: new PendingComments() };
    this.unseen = new Lexer(new Cursor(cursor.text, file, scan), LEXICON);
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

  /** Passes an opening bracket, or a word that starts a header. */
  open(): void {
    this.cursor.checkDepth(++this.depth, this.current.at);
    this.take();
  }

  /** As `open`, where nothing that is declared in the bracket is known outside it. */
  openLocal(): void {
    if (this.is("{") && this.ahead.length === 0) this.skipQuiet(this.cursor.at);
    this.open();
  }

  /** Passes quiet statements, from the one that starts here. */
  skipStatements(): void {
    const { current, cursor } = this, { at } = cursor;
    if (current.at < this.skipsFrom || this.ahead.length > 0) return;
    // The first token is read again, so it must be one that has no effect by itself.
    if (!current.isName && !RESERVED.has(current.text)) return;
    if (this.skipQuiet(current.at) && cursor.at >= at) {
      this.mayEndStatement = false;
      this.loudSince = undefined;
      this.take();
    } else {
      cursor.at = at;
      // A try that fails may have read far, so ever fewer are made.
      this.skipsFrom = at + (at - (this.loudSince ??= at) >> 3);
    }
  }

  /**
   * The condition of a loop after `open`. It passes over a token that the last round could not read.
   * A brace ends the other brackets too, which mends one that is left open.
   */
  isBefore(closer: string): boolean {
    if (this.current === this.roundStart) this.take();
    const goesOn = !this.is(closer) && !this.is("}") && !this.is("");
    this.roundStart = goesOn ? this.current : undefined;
    if (!goesOn) this.depth--;
    return goesOn;
  }

  /** For a recursion without a bracket, or one that takes much of the stack. It counts double. */
  deeper<Result>(read: () => Result): Result {
    this.cursor.checkDepth(this.depth += 2, this.current.at);
    const result = read();
    this.depth -= 2;
    return result;
  }

  startOperand(): void {
    this.unreadUntil = Math.max(this.unreadUntil, this.receivers.get(this.current.at) ?? 0);
  }

  /** The operand from `start` has turned out to be a method, whose arguments start here. */
  noteReceiver(start: number): void {
    if (this.lastOfNote > start) this.receivers.set(start, this.current.at);
  }

  private skipQuiet(from: number): boolean {
    const { cursor } = this;
    if (this.depth > SAFE_DEPTH || from < this.unreadUntil) return false;
    cursor.at = from;
    const isPassed = this.lexer.skipQuiet();
    if (cursor.at > from + 1) this.lastOfNote = cursor.at;
    return isPassed;
  }

  /** The next token of a receiver. It is no string, and leaves the comments as they are. */
  private readUnseen(): Token {
    const { cursor, unseen } = this;
    const from = unseen.cursor.at = cursor.at, token = unseen.next();
    cursor.at = unseen.cursor.at;
    if (hasLineEnd(cursor.text, from, cursor.at)) cursor.scan.comments.newline();
    return token.kind === "string" ? { kind: "other", at: token.at } : token;
  }

  private read(): void {
    const { cursor, ahead } = this, end = cursor.at;
    const token = end < this.unreadUntil ? this.readUnseen() : nextToken(this.lexer),
      { at } = token;
    const startsLine = hasLineEnd(cursor.text, end, at);
    if (startsLine && this.mayEndStatement) {
      ahead.push({ text: ";", at: end, isName: false, literal: undefined });
    }
    if (startsLine || at > end + 1 || token.kind === "string") this.lastOfNote = at;
    const { kind } = token, literal = kind === "string" ? token : undefined;
    const text = kind === "name" || kind === "mark"
      ? token.text
      : literal
      ? '"'
      : kind === "end"
      ? ""
      : "0";
    const isName = kind === "name" && !RESERVED.has(text);
    this.mayEndStatement = isName || ENDS_STATEMENT.has(text);
    ahead.push({ text, at, isName, literal });
  }
}

function hasLineEnd(text: string, from: number, to: number): boolean {
  while (from < to && text.charCodeAt(from) !== 0x0a) from++;
  return from < to;
}
