import type { Cursor } from "../../lexing/cursor.ts";
import { closingQuote, unescapePython } from "../python_string.ts";

/** Strings that follow each other are one, and so is a string in brackets of its own. */
export interface Token {
  kind: "name" | "string" | "mark";
  text: string;
  start: number;
}

export type Piece =
  & { start: number; end: number }
  & (
    | { kind: "text" | "raw" | "comment"; text: string }
    | { kind: "statement" | "expression"; tokens: Token[] }
  );

/** How the code in a language's tags is written. */
export interface CodeSyntax {
  /** Sticky. What stands between tokens. */
  blanks: RegExp;
  /** The signs that may stand before a tag's closer, to control white space. */
  signs: string;
  /** Reads the string that starts here, within `depth` others. False, after a warning, if it is open. */
  readString(cursor: Cursor, tokens: Token[], depth: number): boolean;
}

/** Jinja, or a language with the same delimiters. */
export interface Dialect extends CodeSyntax {
  /** The name of the tag whose content is text. */
  rawTag: string;
}

export const JINJA: Dialect = {
  blanks: /\s*/y,
  signs: "-+",
  rawTag: "raw",
  readString(cursor, tokens) {
    const { text, at } = cursor, close = closingQuote(text, at);
    cursor.at = close < 0 ? text.length : close + 1;
    if (close < 0) {
      cursor.warnUnclosed("string", at, text[at]);
      return false;
    }
    const value = unescapePython(text.slice(at + 1, close)), last = tokens.at(-1);
    if (last?.kind === "string") last.text += value;
    else tokens.push({ kind: "string", text: value, start: at });
    return true;
  },
};

/** Each takes room on the stack. */
const MOST_OPEN_STRINGS = 100;

const WORD = /[\p{L}\p{N}\p{M}_]+/uy;

export function isMark(token: Token | undefined, marks: string): boolean {
  return token?.kind === "mark" && marks.includes(token.text);
}

/** Splits a template, and takes off the white space that a sign asks to. It ends at a fault. */
export function* piecesOf(cursor: Cursor, dialect: Dialect): Generator<Piece> {
  const { text } = cursor, { rawTag } = dialect, sign = `([${dialect.signs}]?)`;
  const opener = new RegExp(`\\{([%{#])${sign}`, "g");
  const rawStart = new RegExp(`\\s*${rawTag}\\s*${sign}%\\}`, "y");
  const rawEnd = new RegExp(`\\{%${sign}\\s*end${rawTag}\\s*${sign}%\\}`, "g");
  for (let left = ""; !cursor.isDone;) {
    const from = opener.lastIndex = cursor.at, match = opener.exec(text);
    const start = match?.index ?? text.length;
    yield {
      kind: "text",
      text: strip(text.slice(from, start), left, match?.[2]),
      start: from,
      end: start,
    };
    if (!match) return;
    cursor.at = opener.lastIndex;
    const raw = match[1] === "%" && cursor.match(rawStart);
    const piece = raw
      ? readRaw(cursor, raw[1], rawEnd) ?? warnOpen(cursor, "block", start, `{% end${rawTag} %}`)
      : match[1] === "#"
      ? readComment(cursor, start, dialect)
      : readCode(cursor, start, match[1] === "%" ? "%}" : "}}", dialect);
    if (!piece) return;
    yield piece;
    left = dialect.signs.includes(text[cursor.at - 3]) ? text[cursor.at - 3] : "";
  }
}

/** A `-` takes off all white space on its side, and Twig's `~` all but line ends. */
function strip(text: string, left: string, right: string | undefined): string {
  if (left === "-") text = text.trimStart();
  else if (left === "~") text = text.replace(/^[ \t]+/, "");
  if (right === "~") return text.replace(/(?<![ \t])[ \t]+$/, "");
  return right === "-" ? text.trimEnd() : text;
}

function readRaw(cursor: Cursor, left: string, closer: RegExp): Piece | undefined {
  const start = closer.lastIndex = cursor.at, match = closer.exec(cursor.text);
  if (!match) return undefined;
  cursor.at = closer.lastIndex;
  const text = strip(cursor.text.slice(start, match.index), left, match[1]);
  return { kind: "raw", text, start, end: match.index };
}

function readComment(cursor: Cursor, start: number, { signs }: Dialect): Piece | undefined {
  const written = cursor.readThrough("#}");
  if (written === undefined) return void cursor.warnUnclosed("comment", start, "#}");
  const text = signs.includes(written.slice(-1)) ? written.slice(0, -1) : written;
  return { kind: "comment", text: text.trim(), start, end: cursor.at };
}

function readCode(
  cursor: Cursor,
  start: number,
  closer: string,
  dialect: Dialect,
): Piece | undefined {
  const tokens: Token[] = [], kind = closer === "%}" ? "statement" : "expression";
  if (!readTokens(cursor, tokens, { start, closer, depth: 0 }, dialect)) return undefined;
  return { kind, tokens, start, end: cursor.at };
}

/** Adds the tokens of a tag, or of a field in `depth` strings. False, after a warning, if it is open. */
export function readTokens(
  cursor: Cursor,
  tokens: Token[],
  { start, closer, depth }: { start: number; closer: string; depth: number },
  syntax: CodeSyntax,
): boolean {
  const { text } = cursor, closers = ["", ...syntax.signs].map((sign) => sign + closer);
  cursor.checkDepth(depth, start, MOST_OPEN_STRINGS);
  for (let braces = 0; cursor.pass(syntax.blanks), !cursor.isDone;) {
    const { at } = cursor, char = text[at];
    if (braces === 0 && closers.some((end) => cursor.skip(end))) return true;
    if (char === '"' || char === "'") {
      if (!syntax.readString(cursor, tokens, depth)) return false;
    } else if (cursor.pass(WORD)) {
      tokens.push({ kind: "name", text: text.slice(at, cursor.at), start: at });
    } else {
      cursor.at++;
      braces = Math.max(0, braces + Number(char === "{") - Number(char === "}"));
      if (char === ")" && endsInBracketedString(tokens)) tokens.splice(-2, 1);
      else tokens.push({ kind: "mark", text: char, start: at });
    }
  }
  warnOpen(cursor, "tag", start, closer);
  return false;
}

function endsInBracketedString(tokens: Token[]): boolean {
  return tokens.at(-1)?.kind === "string" && isMark(tokens.at(-2), "(") &&
    isMark(tokens.at(-3), "(,");
}

export function warnOpen(cursor: Cursor, what: string, start: number, closer: string): undefined {
  const message = `this ${what} is still open at the end of the file`;
  return void cursor.warn("syntax", message, start, `close it with ${closer}`);
}
