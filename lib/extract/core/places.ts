import { countCharacters } from "../../catalog/text.ts";

/** Finds the line and column of offsets. Each takes only as long as the way from the one before. */
export class Places {
  private readonly text: string;
  private offset = 0;
  private line = 1;
  private column = 1;

  constructor(text: string) {
    this.text = text;
  }

  /** Only `\n` ends a line. */
  at(offset: number): { line: number; column: number } {
    const { text } = this, from = Math.min(offset, this.offset), to = Math.max(offset, this.offset);
    const direction = offset < this.offset ? -1 : 1;
    let lines = 0;
    for (let at = from; at < to; at++) if (text.charCodeAt(at) === 0x0a) lines++;
    if (lines === 0) this.column += direction * countCharacters(text, from, to);
    else {
      const lineStart = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
      this.column = countCharacters(text, lineStart, offset) + 1;
    }
    this.line += direction * lines;
    this.offset = offset;
    return { line: this.line, column: this.column };
  }
}
