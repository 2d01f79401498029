import type { Charset } from "../../../charset/charset.ts";
import type { QuietCode } from "../../core/quiet_code.ts";
import type { Cursor } from "../../lexing/cursor.ts";
import { Command } from "./command.ts";
import { findEnd, type HereDocument } from "./here_document.ts";
import { CLOSING_BACKQUOTE, END, Input } from "./input.ts";
import { Nesting } from "./nesting.ts";
import { isQuietDocument, QUIET_LINES, QUIET_LINES_AND_COMMENTS } from "./quiet.ts";
import { type CommandsReader, isArrow, isDescriptor, WordReader } from "./word.ts";

const REDIRECTION = /<<-?|<>|<&|>[>|&]|[<>]/y, COMMENT_LINE = /[ \t]*#/y;

/** Reads a script's commands, with those in its substitutions and here-documents. */
export class Script {
  private readonly input: Input;
  private readonly charset: Charset | undefined;
  /** Those whose text starts on the next line. */
  private readonly documents: HereDocument[] = [];
  /** The operator of one whose delimiter comes next. */
  private opening: Pick<HereDocument, "start" | "stripsTabs"> | undefined;
  private depth = 0;
  private readonly quiet: QuietCode | undefined;

  constructor(cursor: Cursor, charset: Charset | undefined) {
    this.input = new Input(cursor);
    this.charset = charset;
    const { landmarks } = cursor.scan;
    const lines = landmarks?.passesComments ? QUIET_LINES_AND_COMMENTS : QUIET_LINES;
    this.quiet = landmarks?.inScript(cursor.text, lines, cursor.scan);
  }

  read(): void {
    this.skipQuietLines();
    this.readList(undefined, false);
  }

  private skipQuietLines(): void {
    const { quiet, input: { cursor, backquotes, documentEnd } } = this;
    if (quiet && backquotes.length === 0 && documentEnd === undefined) {
      cursor.at = quiet.endFrom(cursor.at);
    }
  }

  /** Passes the here-document that ends at `end`, if nothing in it matters. */
  private skipQuietDocument(end: number): boolean {
    const { cursor, backquotes } = this.input, { comments, landmarks } = cursor.scan;
    if (!landmarks || this.depth > 0 || backquotes.length > 0) return false;
    const text = cursor.text.slice(cursor.at, end);
    const isQuiet = !comments.current && !landmarks.occurIn(text) &&
      isQuietDocument(text, landmarks.passesComments);
    if (isQuiet) cursor.at = end;
    return isQuiet;
  }

  private readonly readSubstitution: CommandsReader = (closer, start) => {
    this.input.cursor.checkDepth(++this.depth, start);
    if (!this.readList(closer, false)) this.input.warnUnclosed("substitution", start, closer);
    this.depth--;
  };

  /** Reads commands through `closer`, and tells whether that came. */
  private readList(closer: string | undefined, isExpandedText: boolean): boolean {
    const { input } = this, { cursor, mends } = input;
    const command = new Command(input, this.charset), nesting = new Nesting();
    for (;;) {
      input.skipContinuations();
      const start = cursor.at, char = input.next();
      if (char === " " || char === "\t") continue;
      if (char === "#") this.readComment(isExpandedText);
      else if (char === END || char === closer && nesting.isClosedBy(char, mends)) {
        command.end();
        return char !== END;
      } else if (char === CLOSING_BACKQUOTE) {
        command.end();
        if (closer !== undefined && closer !== "`" && mends) {
          cursor.at = start;
          return false;
        }
        input.backquotes.pop();
        if (closer !== undefined) return true;
      } else if (char === "\n" || char === ";" || "&|".includes(char) && input.skip(char)) {
        command.end();
        nesting.isAtCommand = true;
        this.opening = undefined;
        if (char !== "\n") continue;
        cursor.scan.comments.newline();
        if (this.documents.length > 0) this.readDocuments(closer);
        if (closer === undefined && !nesting.hasArithmetic) this.skipQuietLines();
      } else if ("&|()".includes(char) || isArrow(char) && input.peek() === "(") {
        // To gettext these are words like any other, only no strings.
        command.startWord();
        command.endWord();
        nesting.addOperator(char, input.peek());
      } else {
        cursor.at = start;
        this.readWord(command, nesting, isExpandedText);
      }
    }
  }

  /** Reads a word, or the operator of a redirection. */
  private readWord(command: Command, nesting: Nesting, isExpandedText: boolean): void {
    const { input, opening } = this, { cursor } = input, start = cursor.at;
    this.opening = undefined;
    command.startWord();
    const word = isArrow(input.peek())
      ? undefined
      : new WordReader(input, this.readSubstitution, isExpandedText).read();
    const following = input.peek();
    if (!word || isArrow(following) && isDescriptor(word)) {
      const operator = this.readRedirection(), stripsTabs = operator === "<<-";
      const mayOpen = input.mends && !nesting.isInArithmetic && input.documentEnd === undefined;
      if (mayOpen && (stripsTabs || operator === "<<")) this.opening = { start, stripsTabs };
      return command.endRedirection();
    }
    if (opening && !word.hasSubstitution) {
      this.documents.push({ ...opening, delimiter: word.text, isExpanded: word.isBare });
    }
    cursor.addCode();
    nesting.addWord(word, following);
    command.endWord(word);
  }

  private readRedirection(): string {
    const { input } = this, { cursor } = input;
    if (input.mends && cursor.skip("<<<")) return "<<<";
    return cursor.match(REDIRECTION)?.[0] ?? input.next();
  }

  /** Reads on from after a `#`. */
  private readComment(isExpandedText: boolean): void {
    const { input } = this, { cursor } = input, start = cursor.at;
    const endsAtBackquote = isExpandedText || input.mends && input.backquotes.length > 0;
    for (; !input.isDone; cursor.at++) {
      const char = cursor.text[cursor.at], following = cursor.text[cursor.at + 1];
      if (char === "\n") break;
      if (char === "\\") {
        if (following === "\n" ? this.continuesComment() : input.mends) cursor.at++;
      } else if (char === "`" && endsAtBackquote) return;
      else if (char === "$" && following === "(" && isExpandedText) return;
    }
    cursor.addComment(cursor.text.slice(start, cursor.at).replaceAll("\\\n", ""));
  }

  /** gettext goes on with a comment after a backslash. We do where that loses no code. */
  private continuesComment(): boolean {
    const { cursor, mends } = this.input;
    COMMENT_LINE.lastIndex = cursor.at + 2;
    return !mends || COMMENT_LINE.test(cursor.text);
  }

  /**
   * gettext reads a here-document as code, which finds the calls in a script that a script writes.
   * So do we, but what opens in it ends with it.
   */
  private readDocuments(closer: string | undefined): void {
    const { input } = this, { cursor, backquotes } = input;
    for (const document of this.documents.splice(0)) {
      const end = findEnd(cursor.text, cursor.at, document, closer);
      if (end !== undefined && this.skipQuietDocument(end)) continue;
      input.documentEnd = end ?? cursor.text.length;
      input.backquotes = [...backquotes];
      this.readList(undefined, document.isExpanded);
      input.documentEnd = undefined;
      if (end !== undefined) continue;
      cursor.warnUnclosed("here-document", document.start, `a line of ${document.delimiter}`);
    }
    input.backquotes = backquotes;
  }
}
