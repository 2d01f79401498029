import type { CommentLines } from "./literal.ts";
import { WrappedStatement } from "./wrapped_statement.ts";

/**
 * The comments that would go with a string found now. As in gettext, they last until a line ends
 * with code later than the last comment's line, or until a message is extracted. Those for
 * translators may last longer: to the first message of a statement that is wrapped over lines.
 */
export class PendingComments {
  current: CommentLines;
  private lastCommentLine = 0;
  private lastCodeLine = 0;
  /** What shows a comment to be one that lasts through a wrapped statement. In gettext none does. */
  private lasting: RegExp | undefined;
  private statement: WrappedStatement | undefined;
  /** Whether only `statement` has kept the comments so far. */
  private isCarried = false;
  /** Is shown every line, whether or not it goes with a string. */
  onLine: ((text: string) => void) | undefined;

  /** One line of a comment, without its delimiters. Blanks at both ends are dropped. */
  add(text: string, line: number): void {
    if (this.isCarried) this.clear();
    if (this.lasting?.test(text)) this.statement = new WrappedStatement();
    this.current = { text: trimBlanks(text), before: this.current };
    this.lastCommentLine = line;
    this.onLine?.(text);
  }

  /** Notes a token on `line`. */
  code(line: number): void {
    this.lastCodeLine = line;
    this.statement?.token();
  }

  /** Notes that the last token is a bracket or an operator. Without these, no statement wraps. */
  mark(text: string): void {
    if (this.statement?.mark(text) === false) this.endStatement();
  }

  /** Whether `mark` is of any use just now. */
  get wantsMarks(): boolean {
    return this.statement !== undefined;
  }

  /** Notes that the comments have reached what they are about, and must be carried no further. */
  endStatement(): void {
    if (this.isCarried) this.clear();
    this.statement = undefined;
  }

  /** Notes a line end outside comments and strings. */
  newline(): void {
    if (this.lastCodeLine <= this.lastCommentLine) return;
    if (this.statement?.goesOn) this.isCarried = true;
    else this.clear();
  }

  /** As in gettext, the comments that end one file still go with a string that starts the next. */
  startFile(lasting?: RegExp): void {
    this.endStatement();
    this.lasting = lasting;
    this.lastCommentLine = this.lastCodeLine = 0;
  }

  clear(): void {
    this.current = this.statement = undefined;
    this.isCarried = false;
  }
}

export function trimBlanks(text: string): string {
  let start = 0, end = text.length;
  while (text[start] === " " || text[start] === "\t") start++;
  while (end > start && (text[end - 1] === " " || text[end - 1] === "\t")) end--;
  return text.slice(start, end);
}
