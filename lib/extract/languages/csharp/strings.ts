import { type Escapes, letters } from "../../lexing/escapes.ts";
import { type Lexer, readString, type Rule, stringToken, type Token } from "../../lexing/lexer.ts";
import type { Quoting } from "../../lexing/quoted.ts";

const ESCAPES: Escapes = {
  letters: { ...letters("abefnrtv\"'\\"), 0: "\0" },
  numbers: [{
    pattern: /(?:x(?=[\da-fA-F])|u(?=[\da-fA-F]{4}))([\da-fA-F]{1,4})/y,
    radix: 16,
    gives: "unit",
  }, { pattern: /U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})/y, radix: 16, gives: "unit" }],
  keepsBackslash: true,
};

const REGULAR: Quoting = { close: '"', escapes: ESCAPES, endsAtLine: true };
const VERBATIM: Quoting = { close: '"', doubled: '"' };

const interpolated = (quoting: Quoting): Quoting => ({
  ...quoting,
  doubled: (quoting.doubled ?? "") + "{}",
  field: /\{/y,
});

const QUOTINGS: Record<string, Quoting> = {
  "": REGULAR,
  "@": VERBATIM,
  "$": interpolated(REGULAR),
  "$@": interpolated(VERBATIM),
  "@$": interpolated(VERBATIM),
};

interface Raw {
  start: number;
  /** How many quotes close it. */
  quotes: number;
  /** How many braces open a field, or 0 if none do. */
  braces: number;
  hasLines: boolean;
}

const RAW_RUN = /"+|\{+|\n|[^"{\n]+/y;

function readRaw(lexer: Lexer, raw: Raw, isRest = false): Token {
  const { cursor } = lexer, from = cursor.at, { start, quotes, braces, hasLines } = raw;
  for (;;) {
    const end = cursor.at, run = cursor.match(RAW_RUN)?.[0];
    if (braces > 0 && run?.[0] === "{" && run.length >= braces) {
      return lexer.enterField(start, () => readRaw(lexer, raw, true));
    }
    const isOpen = run === undefined || run === "\n" && !hasLines;
    if (isOpen) {
      cursor.at = end;
      cursor.warnUnclosed("string", start, '"'.repeat(quotes));
    } else if (run[0] !== '"' || run.length < quotes) continue;
    if (isRest) return { kind: "other", at: start };
    const text = cursor.text.slice(from, end);
    return stringToken(cursor, hasLines && !isOpen ? dedent(text) : text, start);
  }
}

/** The line of the closing quotes is no part of the text, and its indentation is taken off all lines. */
function dedent(text: string): string {
  const lastBreak = text.lastIndexOf("\n"), indent = text.slice(lastBreak + 1);
  if (indent.trim() !== "") return text;
  return text.slice(0, Math.max(lastBreak, 0)).replace(/\r$/, "").split("\n").map((line) =>
    line.startsWith(indent) ? line.slice(indent.length) : line.replace(/^[ \t]+/, "")
  ).join("\n");
}

export const STRING_RULES: readonly Rule[] = [{
  first: '$"',
  opening: /(?<!\$)(\$*)("{3,})([ \t]*\r?\n)?/y,
  read(lexer, { index: start, 1: dollars, 2: quotes, 3: lineEnd }) {
    const hasLines = lineEnd !== undefined;
    return readRaw(lexer, { start, quotes: quotes.length, braces: dollars.length, hasLines });
  },
}, {
  first: '$@"',
  opening: /(\$@?|@\$?|)"/y,
  read: (lexer, { index, 1: prefix }) => readString(lexer, QUOTINGS[prefix], index),
}];

/** Gives the lexer's tokens, less the format that may end a field, as in `{price:#,##0}`. */
export function withoutFormats(lexer: Lexer): () => Token {
  const { cursor } = lexer, fields: { stringStart: number; depth: number }[] = [];
  return () => {
    const token = lexer.next(), field = fields.at(-1);
    // The rest of a string has the offset of its start.
    if (token.at === field?.stringStart) fields.pop();
    if (token.kind === "interpolation") fields.push({ stringStart: token.at, depth: 0 });
    else if (field && token.kind === "mark") {
      if ("([{".includes(token.text)) field.depth++;
      else if (")]}".includes(token.text)) field.depth--;
      else if (token.text === ":" && field.depth === 0) cursor.match(/[^}\n]*/y);
    }
    return token;
  };
}
