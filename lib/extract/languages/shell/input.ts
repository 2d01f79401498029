import type { Cursor } from "../../lexing/cursor.ts";

/** What {@link Input.next} gives in place of a character. */
export const END = "", CLOSING_BACKQUOTE = "closing backquote";

/** A script's characters, without line continuations and the escapes that backquotes need. */
export class Input {
  readonly cursor: Cursor;
  /**
   * Whether to follow the shell where gettext loses or garbles text. With `--extract-all` every
   * word is a message, so words are cut just as gettext cuts them.
   */
  readonly mends: boolean;
  /** For each open backquote, whether it stands in double quotes. */
  backquotes: boolean[] = [];
  /** Where the here-document ends that is being read. */
  documentEnd: number | undefined;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
    this.mends = !cursor.scan.extractAll;
  }

  get isDone(): boolean {
    return this.cursor.at >= (this.documentEnd ?? this.cursor.text.length);
  }

  /** `isVerbatim` is for places where the shell knows no line continuation. */
  next(isVerbatim = false, depth = this.backquotes.length): string {
    const { cursor } = this;
    if (depth === 0) {
      if (!(isVerbatim && this.mends)) this.skipContinuations();
      return this.isDone ? END : cursor.text[cursor.at++];
    }
    const char = this.next(isVerbatim, depth - 1);
    if (char === "`") return CLOSING_BACKQUOTE;
    if (char !== "\\") return char;
    const { at } = cursor, escaped = this.next(true, depth - 1);
    if (escaped === "\\" || escaped === "$" || escaped === "`") return escaped;
    if (escaped === '"' ? this.backquotes[depth - 1] : escaped === "'" && !this.mends) {
      return escaped;
    }
    cursor.at = at;
    return char;
  }

  skipContinuations(): void {
    while (!this.isDone && this.cursor.skip("\\\n"));
  }

  peek(): string {
    const { at } = this.cursor, char = this.next();
    this.cursor.at = at;
    return char;
  }

  /** Passes `char`, if that comes next. */
  skip(char: string): boolean {
    return this.peek() === char && this.next() === char;
  }

  /** Passes what a sticky pattern matches, which must be no more than plain text within a line. */
  readRun(pattern: RegExp): string {
    return this.isDone ? "" : this.cursor.match(pattern)?.[0] ?? "";
  }

  /** In a here-document, quotes are text and need not be closed. */
  warnUnclosed(what: string, start: number, closer: string): void {
    if (this.documentEnd === undefined) this.cursor.warnUnclosed(what, start, closer);
  }
}
