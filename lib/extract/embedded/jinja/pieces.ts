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
    | { kind: "text" | "comment"; text: string }
    | { kind: "statement" | "expression"; tokens: Token[] }
  );

const RAW = /\s*raw\s*(-?)%\}/y;
const WORD = /[\p{L}\p{N}\p{M}_]+/uy;

export function isMark(token: Token | undefined, marks: string): boolean {
  return token?.kind === "mark" && marks.includes(token.text);
}

/** Splits a template, and takes off the white space that a `-` asks to. It ends at a fault. */
export function* piecesOf(cursor: Cursor): Generator<Piece> {
  const { text } = cursor, opener = /\{([%{#])([-+]?)/g;
  for (let strips = false; !cursor.isDone;) {
    const from = opener.lastIndex = cursor.at, match = opener.exec(text);
    const start = match?.index ?? text.length;
    yield textPiece(text, from, start, strips, match?.[2] === "-");
    if (!match) return;
    cursor.at = opener.lastIndex;
    const raw = match[1] === "%" && cursor.match(RAW);
    const piece = raw
      ? readRaw(cursor, start, raw[1] === "-")
      : match[1] === "#"
      ? readComment(cursor, start)
      : readCode(cursor, start, match[1] === "%" ? "%}" : "}}");
    if (!piece) return;
    yield piece;
    strips = text[cursor.at - 3] === "-";
  }
}

function textPiece(all: string, start: number, end: number, left: boolean, right: boolean): Piece {
  const text = left ? all.slice(start, end).trimStart() : all.slice(start, end);
  return { kind: "text", text: right ? text.trimEnd() : text, start, end };
}

function readRaw(cursor: Cursor, start: number, strips: boolean): Piece | undefined {
  const closer = /\{%([-+]?)\s*endraw\s*[-+]?%\}/g, from = closer.lastIndex = cursor.at;
  const match = closer.exec(cursor.text);
  if (!match) return warnOpen(cursor, "block", start, "{% endraw %}");
  cursor.at = closer.lastIndex;
  return textPiece(cursor.text, from, match.index, strips, match[1] === "-");
}

function readComment(cursor: Cursor, start: number): Piece | undefined {
  const text = cursor.readThrough("#}");
  if (text === undefined) return void cursor.warnUnclosed("comment", start, "#}");
  return { kind: "comment", text: text.replace(/[-+]$/, "").trim(), start, end: cursor.at };
}

function readCode(cursor: Cursor, start: number, closer: string): Piece | undefined {
  const { text } = cursor, tokens: Token[] = [];
  for (let braces = 0; cursor.match(/\s*/y), !cursor.isDone;) {
    const { at } = cursor, char = text[at];
    if (braces === 0 && [closer, "-" + closer, "+" + closer].some((end) => cursor.skip(end))) {
      return { kind: closer === "%}" ? "statement" : "expression", tokens, start, end: cursor.at };
    }
    if (char === '"' || char === "'") {
      const close = closingQuote(text, at);
      cursor.at = close < 0 ? text.length : close + 1;
      if (close < 0) return void cursor.warnUnclosed("string", at, char);
      const value = unescapePython(text.slice(at + 1, close)), last = tokens.at(-1);
      if (last?.kind === "string") last.text += value;
      else tokens.push({ kind: "string", text: value, start: at });
    } else if (cursor.match(WORD)) {
      tokens.push({ kind: "name", text: text.slice(at, cursor.at), start: at });
    } else {
      cursor.at++;
      braces = Math.max(0, braces + Number(char === "{") - Number(char === "}"));
      if (char === ")" && endsInBracketedString(tokens)) tokens.splice(-2, 1);
      else tokens.push({ kind: "mark", text: char, start: at });
    }
  }
  return warnOpen(cursor, "tag", start, closer);
}

function endsInBracketedString(tokens: Token[]): boolean {
  return tokens.at(-1)?.kind === "string" && isMark(tokens.at(-2), "(") &&
    isMark(tokens.at(-3), "(,");
}

export function warnOpen(cursor: Cursor, what: string, start: number, closer: string): undefined {
  const message = `this ${what} is still open at the end of the file`;
  return void cursor.warn("syntax", message, start, `close it with ${closer}`);
}
