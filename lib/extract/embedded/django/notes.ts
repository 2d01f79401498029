/**
 * The comments for translators that would go with a message found now. They reach the next line
 * that has a tag or text, but no message of their own line.
 */
export class Notes {
  private readonly tags: string[];
  private lines: string[] = [];
  /** The `{# #}` comments of this line, which count if no tag follows them on it. */
  private trailing: string[] = [];
  private lineHasComment = false;
  private lineHasCode = false;

  constructor(tags: string[]) {
    this.tags = tags;
  }

  shortComment(text: string): void {
    if (this.isTagged(text)) this.trailing.push(text);
  }

  /** A `{% comment %}` counts from the line that starts with a tag. */
  longComment(text: string): void {
    const lines = text.trim().split("\n").map((line) => line.trim());
    const first = lines.findIndex((line) => this.isTagged(line));
    if (first >= 0) this.keep(lines.slice(first));
  }

  tag(isCode: boolean): void {
    this.trailing = [];
    this.lineHasCode ||= isCode;
  }

  text(text: string): void {
    if (this.lines.length + this.trailing.length === 0) {
      // With nothing pending, only the last line can matter, and that only beside a later comment.
      if (text.includes("\n")) this.lineHasCode = this.lineHasComment = false;
      return;
    }
    text.split("\n").forEach((line, index) => {
      if (index > 0) this.endLine();
      this.lineHasCode ||= line.trim() !== "";
    });
  }

  take(): string[] {
    return this.lines.splice(0);
  }

  private endLine(): void {
    if (this.trailing.length > 0) this.keep(this.trailing.splice(0));
    if (this.lineHasCode && !this.lineHasComment) this.lines = [];
    this.lineHasCode = this.lineHasComment = false;
  }

  private keep(lines: string[]): void {
    for (const line of lines) this.lines.push(line);
    this.lineHasComment = true;
  }

  private isTagged(line: string): boolean {
    return line !== "" && this.tags.some((tag) => line.startsWith(tag));
  }
}
