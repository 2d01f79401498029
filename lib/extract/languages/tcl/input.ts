import type { Cursor } from "../../lexing/cursor.ts";

/** What stands for the end of the file, or of the word in braces that is being read. */
export const END = "";

/** A script's characters, with a blank for each line continuation. */
export class Input {
  readonly cursor: Cursor;
  /**
   * Whether to follow Tcl where gettext loses or garbles text. With `--extract-all` every word is a
   * message, so words are cut just as gettext cuts them.
   */
  readonly mends: boolean;
  /** How many braces are open within the word in braces. Outside any, no brace ends anything. */
  braces = Infinity;
  private readonly continuation: RegExp;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
    this.mends = !cursor.scan.extractAll;
    this.continuation = this.mends ? /\\\r?\n[ \t]*/y : /\\\n[ \t]*/y;
  }

  peek(): string {
    const { cursor, continuation } = this, char = cursor.text[cursor.at] ?? END;
    if (char === "}" && this.braces === 0) return END;
    if (char !== "\\") return char;
    continuation.lastIndex = cursor.at;
    return continuation.test(cursor.text) ? " " : char;
  }

  next(): string {
    const { cursor } = this, char = this.peek();
    if (char === END) return char;
    if (char === "{") this.braces++;
    else if (char === "}") this.braces--;
    cursor.at = char === cursor.text[cursor.at] ? cursor.at + 1 : this.continuation.lastIndex;
    return char;
  }

  /** Passes `char`, if that comes next. */
  skip(char: string): boolean {
    return this.peek() === char && this.next() === char;
  }

  /** gettext takes the brace in `{[}` or `{#}` for the end of the inner thing only. */
  loseClosingBrace(): boolean {
    const isLost = !this.mends && this.cursor.skip("}");
    if (isLost) this.braces--;
    return isLost;
  }

  /** Braces may hold any text, so only what is open at the end of the file is a fault. */
  warnUnclosed(what: string, start: number, closer: string): void {
    if (this.cursor.isDone) this.cursor.warnUnclosed(what, start, closer);
  }
}
