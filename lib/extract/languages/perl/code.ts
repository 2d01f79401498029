import { escapeControls } from "../../../catalog/diagnostic.ts";
import { TextBuilder } from "../../../catalog/text_builder.ts";
import { RAW_BYTE } from "../../../charset/charset.ts";
import { Cursor } from "../../lexing/cursor.ts";

/** Where a piece of code stands that is part of a string. */
interface Host {
  code: Code;
  /** The string's offset there. */
  at: number;
  /** Gives the line for references from a line of the piece. */
  lineOf(line: number): number;
}

/** Each level reads the text of those within it once more. */
const MOST_LEVELS = 20;

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "<": ">" };

export const closerOf = (opening: string): string => CLOSERS[opening] ?? opening;

/** Perl code in the order that Perl reads it: past comments and here-documents already read. */
export class Code {
  readonly cursor: Cursor;
  private readonly host: Host | undefined;
  private readonly level: number;
  /** The end of the line whose here-documents were read last, and where the code goes on. */
  private detour = { from: -1, to: 0, lastLine: 0 };
  private isCutShort = false;

  constructor(cursor: Cursor, host?: Host) {
    this.cursor = cursor;
    this.host = host;
    this.level = host ? host.code.level + 1 : 0;
  }

  get char(): string | undefined {
    return this.cursor.text[this.cursor.at];
  }

  /** As in gettext, what follows a here-document's marker counts as on the document's last line. */
  get line(): number {
    return this.referenceLine(Math.max(this.cursor.lineAt(), this.detour.lastLine));
  }

  /** Whether here-documents that have been read follow this line. */
  get awaitsDetour(): boolean {
    return this.cursor.at <= this.detour.from;
  }

  /** Notes a token here. In a string's code, `--extract-all` counts every line as 0. */
  addCode(): void {
    const { comments, extractAll } = this.cursor.scan;
    if (comments.current || extractAll) comments.code(this.line);
  }

  /** The code `text` within the string at `at`. */
  embed(text: string, at: number, lineOf: Host["lineOf"]): Code {
    this.checkDepth(this.level + 1, at, MOST_LEVELS);
    return new Code(new Cursor(text, "", this.cursor.scan), { code: this, at, lineOf });
  }

  warn(code: string, message: string, at: number, hint: string): void {
    if (this.host) this.host.code.warn(code, message, this.host.at, hint);
    else this.cursor.warn(code, message, at, hint);
  }

  /** Only the first thing that runs into the file's end is worth a warning. */
  warnUnclosed(what: string, start: number, closer: string): void {
    if (!this.host && !this.isCutShort) this.cursor.warnUnclosed(what, start, closer);
    this.isCutShort = true;
  }

  checkDepth(depth: number, at: number, limit: number): void {
    if (this.host) this.host.code.checkDepth(depth, this.host.at, limit);
    else this.cursor.checkDepth(depth, at, limit);
  }

  /** Passes white space and comments. Within a term, a line end does not drop comments. */
  skipBlanks(isWithinTerm = false): void {
    const { cursor } = this, { comments } = cursor.scan;
    for (let char; (char = this.char) !== undefined;) {
      if (char === "\n") {
        this.passLineEnd();
        if (!isWithinTerm) comments.newline();
      } else if (char === " " || char === "\t" || char === "\r" || char === "\f") cursor.at++;
      else if (char === "#") this.readComment();
      else return;
    }
  }

  /** Passes documentation, if that starts here. */
  skipPod(): boolean {
    const { cursor } = this;
    if (!cursor.match(/(?<![^\n])=[A-Za-z]/y)) return false;
    cursor.readThrough("\n=cut");
    this.takeLine();
    return true;
  }

  /** The rest of the line, whose end is passed too. */
  takeLine(): string {
    const text = this.cursor.readLine();
    if (!this.cursor.isDone) this.passLineEnd();
    return text;
  }

  /** Reads from the delimiter here through its partner. Escaped delimiters lose their backslash. */
  readDelimited(start: number, opening = this.takeChar()): string {
    const { cursor } = this, { text: source } = cursor, closer = closerOf(opening);
    const text = new TextBuilder();
    let from = cursor.at, depth = 0;
    for (let char; (char = source[cursor.at]) !== undefined;) {
      const at = cursor.at++;
      if (char === closer) {
        if (depth-- === 0) {
          return this.checked(text.add(source.slice(from, at)).text, start, "string");
        }
      } else if (char === opening) depth++;
      else if (char === "\\") {
        const next = source[cursor.at];
        if (next === opening || next === closer) {
          text.add(source.slice(from, at));
          from = cursor.at++;
        } else if (next === "\\") cursor.at++;
      } else if (at === this.detour.from) {
        text.add(source.slice(from, cursor.at));
        from = cursor.at = this.detour.to;
      }
    }
    this.warnUnclosed("string", start, closer || "its delimiter");
    return this.checked(text.add(source.slice(from)).text, start, "string");
  }

  /** Reads the lines after this one up to the `marker`, and stays here. */
  readHereDocument(
    start: number,
    marker: string,
    isIndented: boolean,
  ): { text: string; line: number } {
    const { cursor, detour } = this, { at } = cursor;
    if (detour.from < at) {
      cursor.readLine();
      detour.from = cursor.at;
      detour.to = Math.min(cursor.at + 1, cursor.text.length);
    }
    const from = cursor.at = detour.to, line = this.referenceLine(cursor.lineAt());
    let text: string | undefined;
    while (text === undefined && !cursor.isDone) {
      const lineStart = cursor.at, content = cursor.readLine();
      const indent = isIndented ? /^[ \t]*/.exec(content)![0] : "";
      if (content.slice(indent.length) === marker) {
        text = unindent(cursor.text.slice(from, lineStart), indent);
      }
      detour.lastLine = cursor.lineAt();
      cursor.skip("\n");
    }
    if (text === undefined) {
      this.warnUnclosed("here-document", start, `a line that holds only ${marker}`);
    }
    detour.to = cursor.at;
    cursor.at = at;
    return { text: this.checked(text ?? cursor.text.slice(from), from, "string"), line };
  }

  private takeChar(): string {
    return this.cursor.isDone ? "" : this.cursor.text[this.cursor.at++];
  }

  private referenceLine(line: number): number {
    return this.host ? this.host.lineOf(line) : line;
  }

  private passLineEnd(): void {
    const { cursor, detour } = this;
    cursor.at = cursor.at === detour.from ? detour.to : cursor.at + 1;
  }

  private readComment(): void {
    const { cursor } = this, { comments } = cursor.scan, before = comments.current;
    const start = cursor.at++, text = this.checked(cursor.readLine(), start, "comment");
    if (!cursor.wantsComment(text)) return;
    comments.add(text, this.line);
    // In Perl alone, gettext keeps the blanks at a comment's end.
    comments.current = { text: text.replace(/^[ \t]+/, ""), before };
  }

  /** In Perl, gettext refuses such bytes in every literal and comment, extracted or not. */
  private checked(text: string, start: number, what: string): string {
    if (this.host || text.isWellFormed() || !RAW_BYTE.test(text)) return text;
    const { cursor } = this, at = start + cursor.text.slice(start).search(RAW_BYTE);
    const message = `this ${what} has the byte ${escapeControls(cursor.text[at])}, ` +
      "which is not valid in the source's charset";
    const hint = "name the file's charset, as in --from-code=UTF-8";
    throw cursor.error("invalid-bytes", message, at, hint);
  }
}

function unindent(text: string, indent: string): string {
  if (indent === "") return text;
  return text.split("\n").map((line) => line.startsWith(indent) ? line.slice(indent.length) : line)
    .join("\n");
}
