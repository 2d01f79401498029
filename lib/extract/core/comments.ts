import type { CommentLines } from "./literal.ts";

/**
 * The comments that would go with a string found now. As in gettext, they last until a line ends
 * with code later than the last comment's line, or until a message is extracted.
 */
export class PendingComments {
  current: CommentLines;
  private lastCommentLine = 0;
  private lastCodeLine = 0;
  /** Is shown every line, whether or not it goes with a string. */
  onLine: ((text: string) => void) | undefined;

  /** One line of a comment, without its delimiters. Blanks at both ends are dropped. */
  add(text: string, line: number): void {
    this.current = { text: trimBlanks(text), before: this.current };
    this.lastCommentLine = line;
    this.onLine?.(text);
  }

  /** Notes a token on `line`. */
  code(line: number): void {
    this.lastCodeLine = line;
  }

  /** Notes a line end outside comments and strings. */
  newline(): void {
    if (this.lastCodeLine > this.lastCommentLine) this.clear();
  }

  /** As in gettext, the comments that end one file still go with a string that starts the next. */
  startFile(): void {
    this.lastCommentLine = this.lastCodeLine = 0;
  }

  clear(): void {
    this.current = undefined;
  }
}

export function trimBlanks(text: string): string {
  let start = 0, end = text.length;
  while (text[start] === " " || text[start] === "\t") start++;
  while (end > start && (text[end - 1] === " " || text[end - 1] === "\t")) end--;
  return text.slice(start, end);
}
