import { type CatalogError, catalogError } from "../../catalog/diagnostic.ts";
import { countCharacters } from "../../catalog/text.ts";
import type { Scan } from "../core/language.ts";
import type { Literal } from "../core/literal.ts";

/** A file that draws more is not what its name says, and each column costs a pass over its line. */
export const WARNING_LIMIT = 20;
/** Beyond any text, and still a small integer. */
const LAST_LINE_END = 2 ** 30 - 1;

/** A position in a source's text, which knows lines and reports problems. */
export class Cursor {
  readonly text: string;
  readonly scan: Scan;
  at = 0;
  private readonly file: string;
  /** The line that was asked for last. Most questions are about the same, or one soon after. */
  private line = 0;
  private lineStart = 0;
  private lineEnd = -1;
  /** Where the lines end, as far as they have been counted. */
  private readonly lineEnds: number[] = [-1];
  private warnings = 0;

  constructor(text: string, file: string, scan: Scan) {
    this.text = text;
    this.file = file;
    this.scan = scan;
  }

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** Passes `word`, if that comes next. */
  skip(word: string): boolean {
    const isNext = this.text.startsWith(word, this.at);
    if (isNext) this.at += word.length;
    return isNext;
  }

  /** Passes what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match ?? undefined;
  }

  /** Passes what a sticky pattern matches here, and tells whether it did. It makes no array. */
  pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isNext = pattern.test(this.text);
    if (isNext) this.at = pattern.lastIndex;
    return isNext;
  }

  /** The text up to `end`, which is passed too. Without one, undefined, and the rest is passed. */
  readThrough(end: string): string | undefined {
    const start = this.at, stop = this.text.indexOf(end, start);
    this.at = stop < 0 ? this.text.length : stop + end.length;
    return stop < 0 ? undefined : this.text.slice(start, stop);
  }

  /** The rest of the line. Its end is not passed. */
  readLine(): string {
    const start = this.at, stop = this.text.indexOf("\n", start);
    return this.text.slice(start, this.at = stop < 0 ? this.text.length : stop);
  }

  lineAt(offset: number = this.at): number {
    if (offset < this.lineStart || offset > this.lineEnd) this.findLine(offset);
    return this.line;
  }

  /** A string that starts at `offset`, with the comments that are pending now. */
  literal(text: string, offset: number): Literal {
    return { text, line: this.lineAt(offset), comments: this.scan.comments.current };
  }

  /** Whether a comment may come to matter. Lines are not counted for one that cannot. */
  wantsComment(text: string): boolean {
    const { comments, landmarks } = this.scan;
    return comments.current !== undefined || (landmarks?.wantsComment(text) ?? true);
  }

  /** Notes a token, whose line matters only to the comments that are pending. */
  addCode(offset: number = this.at): void {
    const { comments } = this.scan;
    if (comments.current) comments.code(this.lineAt(offset));
  }

  /** Hands on a comment's text, without its delimiters, which ends here. */
  addComment(text: string): void {
    if (!this.wantsComment(text)) return;
    const line = this.lineAt();
    if (!text.includes("\n")) return this.scan.comments.add(text, line);
    for (const part of text.split("\n")) this.scan.comments.add(part, line);
  }

  warn(code: string, message: string, offset: number, hint: string): void {
    if (this.warnings++ >= WARNING_LIMIT) return;
    this.scan.report({ severity: "warning", code, message, hint, ...this.placeAt(offset) });
  }

  /** For a string, comment or the like that starts at `offset` and is still open here. */
  warnUnclosed(what: string, offset: number, closer: string): void {
    const code = what === "comment" ? "unterminated-comment" : "unterminated-string";
    const message = `this ${what} is still open at the end of the ${this.isDone ? "file" : "line"}`;
    this.warn(code, message, offset, `close it with ${closer}`);
  }

  error(code: string, message: string, offset: number, hint: string): CatalogError {
    return catalogError(code, message, { file: this.file, hint, ...this.placeAt(offset) });
  }

  /** Throws if `depth` things are open, and that is more than gettext allows. */
  checkDepth(depth: number, offset: number, limit = 1000): void {
    if (depth <= limit) return;
    const message = `more than ${limit} brackets or strings are open at once`;
    throw this.error("too-large", message, offset, "close those before it, or leave this file out");
  }

  private findLine(offset: number): void {
    const { text, lineEnds } = this;
    let low = 0, high = lineEnds.length - 1;
    for (let end = lineEnds[high]; end < offset; low = high++) {
      end = text.indexOf("\n", end + 1);
      lineEnds.push(end = end < 0 ? LAST_LINE_END : end);
    }
    while (high - low > 1) {
      const middle = low + high >> 1;
      if (lineEnds[middle] < offset) low = middle;
      else high = middle;
    }
    this.line = high;
    this.lineStart = lineEnds[low] + 1;
    this.lineEnd = lineEnds[high];
  }

  private placeAt(offset: number): { line: number; column: number } {
    const line = this.lineAt(offset);
    return { line, column: countCharacters(this.text, this.lineStart, offset) + 1 };
  }
}

export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
