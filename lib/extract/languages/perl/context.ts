import type { Cursor } from "../../lexing/cursor.ts";
import { words } from "../../lexing/defaults.ts";

/** What the last token was, as far as that changes the meaning of the next. */
export type Last =
  | "operator"
  | "term"
  | "variable"
  | "word"
  | "arrow"
  | "sub"
  | "dot"
  | "{"
  | "}"
  | ";";

const BEFORE_PATTERNS = new Set(
  words("split grep map return until for foreach when print say do defined scalar"),
);

/** Settles what the characters at the cursor mean, from the token before them. */
export class Context {
  last: Last = ";";
  /** The last name. */
  word = "";
  /**
   * For `--extract-all`, gettext knows no variables and takes many a `?` for the start of a pattern.
   * All its output then depends on that, so we read as it does.
   */
  readonly knowsVariables: boolean;
  private readonly cursor: Cursor;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
    this.knowsVariables = !cursor.scan.extractAll;
  }

  get followsTerm(): boolean {
    return this.last === "term" || this.last === "variable" || this.last === "}";
  }

  /** After a term, a line that starts with `=` may be the rest of an assignment. */
  allowsPod(): boolean {
    const { text, at } = this.cursor;
    if (this.last === ";" || this.last === "}") return true;
    return this.knowsVariables && (!this.followsTerm || text[at - 2] === "\n");
  }

  /** Whether the word just read is a method, a function or a key, whatever else it could mean. */
  isPlainName(at: number): boolean {
    const { cursor, last } = this, { text, at: end } = cursor;
    if (last === "arrow" || last === "sub") return true;
    if (text[at - 1] === ":" && text[at - 2] === ":") return true;
    if (text[at - 1] === "&" && text[at - 2] !== "&") return true;
    const isKey = cursor.match(last === "{" ? /\s*(?:=>|\})/y : /\s*=>/y) !== undefined;
    cursor.at = end;
    return isKey;
  }

  /** Whether the `/` or `?` here opens a pattern. */
  startsPattern(): boolean {
    const { text, at } = this.cursor;
    if (!this.knowsVariables) return !this.followsTerm;
    if (text[at] === "?") return false;
    const isSpaced = /[\s=]/.test(text[at + 1] ?? "");
    // A brace ends a term or a block, and a word is a constant or a function. Layout tells which.
    if (this.last === "}") return /[^\s/]/.test(text[at + 1] ?? "") && startsLine(text, at);
    if (this.last !== "word") return !this.followsTerm;
    return BEFORE_PATTERNS.has(this.word) ||
      !isSpaced && /\s/.test(text[at - 1]) && !/^(?:[A-Z\d_]+|shift|pop)$/.test(this.word);
  }

  /** Whether the `%` or `*` here may be arithmetic, and no sigil. */
  mayBeOperator(): boolean {
    const { text, at } = this.cursor;
    return (text[at] === "%" || text[at] === "*") && this.followsTerm &&
      !(this.last === "}" && startsLine(text, at));
  }

  /** Whether the `<<` here is a shift. After a variable, which may be a file's, layout tells. */
  isShift(): boolean {
    const { last, cursor: { text, at } } = this;
    return this.knowsVariables &&
      (last === "term" || last === "variable" && /\w/.test(text[at - 1]));
  }
}

function startsLine(text: string, at: number): boolean {
  do at--; while (text[at] === " " || text[at] === "\t");
  return text[at] === "\n";
}
