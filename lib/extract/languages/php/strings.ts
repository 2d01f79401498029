import { TextBuilder } from "../../../catalog/text_builder.ts";
import { readEscaped } from "../../lexing/blocks.ts";
import type { Cursor } from "../../lexing/cursor.ts";
import { type Escapes, letters } from "../../lexing/escapes.ts";
import {
  type Lexer,
  quotedString,
  type Rule,
  stringToken,
  type Token,
} from "../../lexing/lexer.ts";

export const NAME = /[A-Za-z_\x7f-\uffff][\w\x7f-\uffff]*/y;

const HEREDOC_ESCAPES: Escapes = {
  letters: letters("nrtvef\\$"),
  numbers: [
    { pattern: /([0-7]{1,3})/y, radix: 8, gives: "byte" },
    { pattern: /x([\da-fA-F]{1,2})/y, radix: 16, gives: "byte" },
    { pattern: /u\{([\da-fA-F]+)\}/y, radix: 16, gives: "character" },
  ],
  keepsBackslash: true,
};

export const ESCAPES: Escapes = {
  ...HEREDOC_ESCAPES,
  letters: { ...HEREDOC_ESCAPES.letters, '"': '"' },
};

/** Reads the code of a field, through its closing brace. The string starts at `start`. */
export type FieldReader = (lexer: Lexer, start: number) => void;

const VARIABLE = /\$[A-Za-z_\x7f-\uffff]/y;

/** Passes a string's text up to where `isEnd` holds, and tells whether that was all constant. */
function passText(
  lexer: Lexer,
  start: number,
  readField: FieldReader,
  isEnd: () => boolean,
): boolean {
  const { cursor } = lexer, { text } = cursor;
  let isConstant = true;
  while (!cursor.isDone && !isEnd()) {
    const char = text[cursor.at], after = text[cursor.at + 1];
    if (char === "{" && after === "$" || char === "$" && after === "{") {
      cursor.at += 2;
      readField(lexer, start);
      isConstant = false;
    } else if (char === "$" && cursor.match(VARIABLE)) isConstant = false;
    else cursor.at += char === "\\" && after !== undefined && after !== "\n" ? 2 : 1;
  }
  return isConstant;
}

/** A string in double quotes, or a command in backticks. */
function readQuotes(lexer: Lexer, start: number, readField: FieldReader): Token {
  const { cursor } = lexer, quote = cursor.text[start];
  const isConstant = passText(lexer, start, readField, () => cursor.text[cursor.at] === quote);
  const end = cursor.at;
  let token: Token = { kind: "interpolation", at: start };
  if (isConstant && quote === '"') {
    cursor.at = start + 1;
    token = stringToken(cursor, readEscaped(cursor, end, ESCAPES), start);
  }
  if (!cursor.skip(quote)) cursor.warnUnclosed("string", start, quote);
  return token;
}

/** The text from here to `end`, with up to `indent` blanks taken off each line. */
function readLines(cursor: Cursor, end: number, indent: number, isNowdoc: boolean): string {
  const { text: source } = cursor;
  const text = new TextBuilder();
  while (cursor.at < end) {
    const margin = Math.min(cursor.at + indent, end);
    while (cursor.at < margin && " \t".includes(source[cursor.at])) cursor.at++;
    const lineEnd = Math.min(source.indexOf("\n", cursor.at) + 1 || end, end);
    text.add(
      isNowdoc ? source.slice(cursor.at, lineEnd) : readEscaped(cursor, lineEnd, HEREDOC_ESCAPES),
    );
    cursor.at = lineEnd;
  }
  return text.text;
}

function readDocument(lexer: Lexer, opening: RegExpExecArray, readField: FieldReader): Token {
  const { cursor } = lexer, { text: source, at: from } = cursor;
  const { index: start, 1: quote, 2: label } = opening, isNowdoc = quote === "'";
  /** Where the closing label starts, once that is found. */
  let labelAt = source.length;
  const isEnd = () => {
    const { at } = cursor;
    if (source[at - 1] !== "\n") return false;
    const indent = cursor.match(/[ \t]*/y)![0].length, isLabel = cursor.match(NAME)?.[0] === label;
    if (isLabel) labelAt = at + indent;
    cursor.at = at;
    return isLabel;
  };
  if (isNowdoc) { while (!cursor.isDone && !isEnd()) cursor.readThrough("\n"); }
  const isConstant = isNowdoc || passText(lexer, start, readField, isEnd);
  const isClosed = !cursor.isDone, lastLine = cursor.at;
  if (!isClosed) cursor.warnUnclosed("string", start, `a line that starts with ${label}`);
  let token: Token = { kind: "interpolation", at: start };
  if (isConstant) {
    const end = lastLine -
      (source.startsWith("\r\n", lastLine - 2) ? 2 : source[lastLine - 1] === "\n" ? 1 : 0);
    cursor.at = from;
    token = stringToken(cursor, readLines(cursor, end, labelAt - lastLine, isNowdoc), start);
  }
  cursor.at = isClosed ? labelAt + label.length : source.length;
  return token;
}

export function stringRules(readField: FieldReader): Rule[] {
  return [
    quotedString("'", { close: "'", escapes: { letters: letters("'\\"), keepsBackslash: true } }),
    {
      first: '"`',
      opening: /["`]/y,
      read: (lexer, { index }) => readQuotes(lexer, index, readField),
    },
    {
      first: "<",
      opening: new RegExp(`<<<[ \\t]*(["']?)(${NAME.source})\\1\\r?\\n`, "y"),
      read: (lexer, opening) => readDocument(lexer, opening, readField),
    },
  ];
}
