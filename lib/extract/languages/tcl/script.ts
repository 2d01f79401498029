import { TextBuilder } from "../../../catalog/text_builder.ts";
import type { QuietCode } from "../../core/quiet_code.ts";
import type { Cursor } from "../../lexing/cursor.ts";
import { bracedText, readEscape } from "./escapes.ts";
import { END, Input } from "./input.ts";
import { WITH_COMMENTS, WITHOUT_COMMENTS } from "./quiet.ts";

const BLANKS = new Set(" \t\v\f\r");
const PLAIN = /[^ \t\n\v\f\r;"$[\]{}\\)]+/y;
/** Far fewer than may be open at once. */
const FEW_BRACKETS = 500;

/** `::name` and `name` are one command. */
export function withoutRoot(name: string): string {
  return name.startsWith("::") ? name.slice(2) : name;
}

interface Word {
  /** Without its substitutions. */
  text: string;
  isConstant: boolean;
}

/** Reads a script's commands. Any word in braces may be a script, so each is read as one. */
export class Script {
  private readonly input: Input;
  private openBrackets = 0;
  private openBraces = 0;
  private keywordCalls = 0;
  private readonly quietScripts: QuietCode | undefined;
  private readonly quietLines: QuietCode | undefined;

  constructor(cursor: Cursor) {
    this.input = new Input(cursor);
    const { landmarks } = cursor.scan;
    const { inBraces, lines } = landmarks?.passesComments ? WITH_COMMENTS : WITHOUT_COMMENTS;
    this.quietScripts = landmarks?.inScript(cursor.text, inBraces, cursor.scan);
    this.quietLines = landmarks?.inScript(cursor.text, lines, cursor.scan);
  }

  /** Reads commands up to the end, or to a closing bracket, which is not passed. */
  read(isInBrackets = false): void {
    const { input } = this, { cursor } = input, { calls, comments, extractAll } = cursor.scan;
    let count = 0, isKeyword = false;
    for (;;) {
      const char = input.peek(), start = cursor.at;
      if (BLANKS.has(char)) input.next();
      else if (char === "#" && count === 0) this.readComment();
      else if (endsCommand(char, isInBrackets)) {
        if (count > 0) calls.close();
        count = 0;
        isKeyword = false;
        if (char === END || char === "]") return;
        if (char === "\n") comments.newline();
        else cursor.addCode();
        input.next();
        if (char === "\n") cursor.at = this.quietLines?.endFrom(cursor.at) ?? cursor.at;
      } else {
        const pending = comments.current;
        if (count === 0) calls.openGroup(false);
        const { text, isConstant }: Word = char === "{"
          ? this.readBraced(isKeyword)
          : this.readWord(isInBrackets);
        cursor.addCode();
        // Lines are not counted for a word that can be no part of a message.
        const literal = { text, line: calls.isIdle ? 0 : cursor.lineAt(start), comments: pending };
        if (isConstant && extractAll) calls.message(literal);
        if (count++ === 0) {
          const name: string = isConstant ? withoutRoot(text) : "";
          calls.close();
          calls.openCall(name);
          isKeyword = calls.isKeyword(name);
          if (isKeyword) this.keywordCalls++;
          continue;
        }
        // With `--extract-all`, the comments have gone with the word itself.
        if (isConstant) calls.argument(extractAll ? cursor.literal(text, start) : literal);
        else if (text) calls.computed(literal.line);
        calls.nextArgument();
      }
    }
  }

  private readComment(): void {
    const { input } = this, { cursor } = input;
    let text = "";
    cursor.match(/#[ \t]*/y);
    while (input.peek() !== "\n" && input.peek() !== END) {
      const char = input.next();
      // gettext counts an escaped brace in a comment, and Tcl does not.
      const following = char === "\\" && input.mends ? /[\\{}]/y : /[^\n\\{}]+/y;
      text += char + (cursor.match(following)?.[0] ?? "");
    }
    cursor.addComment(text);
    // gettext keeps the blanks of line continuations at the start.
    const comment = cursor.scan.comments.current;
    if (comment?.text) comment.text = /^ */.exec(text)![0] + comment.text;
    input.loseClosingBrace();
  }

  /** gettext takes no message from braces. We do, unless they hold a call of a keyword. */
  private readBraced(isArgumentOfKeyword: boolean): Word {
    const { input, keywordCalls } = this, { cursor, braces } = input, start = cursor.at++;
    const { calls } = cursor.scan;
    cursor.checkDepth(++this.openBraces, start);
    input.braces = 0;
    calls.openGroup(false);
    if (!this.skipQuietScript()) this.read();
    calls.close();
    input.warnUnclosed("word in braces", start, "}");
    input.braces = braces;
    this.openBraces--;
    const isConstant = cursor.skip("}") && isArgumentOfKeyword && input.mends &&
      cursor.at > start + 2 && keywordCalls === this.keywordCalls && endsWord(input.peek(), true);
    return {
      text: isConstant ? bracedText(cursor.text.slice(start + 1, cursor.at - 1)) : "",
      isConstant,
    };
  }

  /** Passes all that the braces hold, if nothing in it matters. */
  private skipQuietScript(): boolean {
    const { cursor } = this.input,
      { at, text } = cursor,
      end = this.quietScripts?.endFrom(at) ?? at;
    const room = FEW_BRACKETS - this.openBrackets;
    if (end === at || room <= 0) return false;
    if (end - at >= room && text.slice(at, end).split("[", room).length === room) return false;
    cursor.at = end;
    return true;
  }

  private readWord(isInBrackets: boolean): Word {
    const { input } = this, { cursor } = input, start = cursor.at, isQuoted = input.skip('"');
    const text = new TextBuilder();
    let isConstant = true, openIndexes = 0;
    for (;;) {
      const run = cursor.match(PLAIN)?.[0] ?? "", char = input.peek(), { at } = cursor;
      if (openIndexes === 0) text.add(run);
      if (char === END) {
        if (isQuoted) input.warnUnclosed("string", start, '"');
        else if (openIndexes > 0) input.warnUnclosed("array index", start, ")");
        break;
      }
      if (openIndexes === 0 && (isQuoted ? input.skip('"') : endsWord(char, isInBrackets))) break;
      input.next();
      if (char === "[") {
        isConstant = false;
        cursor.checkDepth(++this.openBrackets, at);
        // The format context does not reach into the index of an array.
        cursor.scan.calls.openGroup(openIndexes === 0);
        this.read(true);
        cursor.scan.calls.close();
        if (!input.skip("]")) {
          input.warnUnclosed("substitution", at, "]");
          input.loseClosingBrace();
        }
        this.openBrackets--;
      } else if (char === "$" && this.skipVariable(at)) {
        isConstant = false;
        if (cursor.text[at + 1] !== "{" && input.skip("(")) openIndexes++;
      } else if (openIndexes > 0) {
        if (char === "\\") readEscape(input);
        else if (char === ")") openIndexes--;
      } else if (char === "\\") text.add(readEscape(input));
      else if (char !== "\r" || !input.mends || input.peek() !== "\n") text.add(char);
    }
    return { text: text.text, isConstant };
  }

  /** Passes the name after the `$` at `start`, and tells whether that starts a variable. */
  private skipVariable(start: number): boolean {
    const { input } = this, { cursor } = input;
    if (input.skip("{")) {
      for (let char; (char = input.next()) !== "}";) {
        if (char !== END || input.loseClosingBrace()) continue;
        input.warnUnclosed("variable name", start, "}");
        break;
      }
      return true;
    }
    while (cursor.match(/\w+|::+/y));
    return cursor.at > start + 1 || input.peek() === "(";
  }
}

function endsCommand(char: string, isInBrackets: boolean): boolean {
  return char === END || char === "\n" || char === ";" || char === "]" && isInBrackets;
}

function endsWord(char: string, isInBrackets: boolean): boolean {
  return BLANKS.has(char) || endsCommand(char, isInBrackets);
}
