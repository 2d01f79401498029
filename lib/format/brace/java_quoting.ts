/** A cursor over text in which, as in Java's patterns, `'` quotes and `''` is an apostrophe. */
export class QuotingCursor {
  at = 0;
  private quoted = false;

  constructor(readonly text: string) {
    this.advance(0);
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** Whether the next character is one of `choices`, and not quoted. */
  sees(choices: string): boolean {
    return !this.quoted && !this.done && choices.includes(this.text[this.at]);
  }

  /** Whether `word` comes next, and is not quoted. */
  seesWord(word: string): boolean {
    return !this.quoted && this.text.startsWith(word, this.at);
  }

  /** Moves on by `length`, and then over a quotation mark. */
  advance(length = 1): void {
    this.at += length;
    if (this.text[this.at] === "'" && this.text[++this.at] !== "'") this.quoted = !this.quoted;
  }

  /** Reads up to an unquoted `stop`, and gives the text without its quotation marks. */
  readUntil(stop: string): string {
    const { text } = this;
    let result = "";
    while (!this.done && !this.sees(stop)) {
      // Whole runs, since nested choices copy the same text once for each level.
      let end = this.at + 1;
      while (end < text.length && text[end] !== "'" && text[end] !== stop) end++;
      result += text.slice(this.at, end);
      this.advance(end - this.at);
    }
    return result;
  }

  /** Moves on by a character, or by a backslash escape, which GNU takes for one. */
  advanceOverEscape(): void {
    if (this.text[this.at] !== "\\") return this.advance();
    this.advance(/^u[\da-fA-F]{4}/.test(this.text.slice(this.at + 1, this.at + 6)) ? 6 : 2);
  }
}
