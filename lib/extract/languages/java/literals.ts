import { replaceMatches } from "../../../catalog/replace.ts";
import { TextBuilder } from "../../../catalog/text_builder.ts";
import { readEscaped } from "../../lexing/blocks.ts";
import { type Cursor, withLineFeeds } from "../../lexing/cursor.ts";
import { type Escapes, letters } from "../../lexing/escapes.ts";
import { type Rule, stringToken } from "../../lexing/lexer.ts";

/** Stands for a line end that is written as `\u000a`, and so starts no line of the file. */
export const ESCAPED_LINE_END = "\r";

/** An escaped backslash, a surrogate pair, or one unit. */
const UNICODE_ESCAPE =
  /\\\\|\\u+([dD][89abAB][\da-fA-F]{2})\\u+([dD][c-fC-F][\da-fA-F]{2})|\\u+([\da-fA-F]{4})/g;

/** Java reads `\u` before anything else. Half a pair is left for the string that holds it to report. */
export function translateUnicode(source: string): string {
  const text = withLineFeeds(source);
  if (!text.includes("\\u")) return text;
  return replaceMatches(text, UNICODE_ESCAPE, (written, high, low, digits) => {
    if (written === "\\\\") return written;
    if (high) return String.fromCharCode(parseInt(high, 16), parseInt(low, 16));
    const char = String.fromCharCode(parseInt(digits, 16));
    return char === "\n" ? ESCAPED_LINE_END : char.isWellFormed() ? char : written;
  });
}

/** What {@link translateUnicode} left in a comment. */
export function replaceHalves(comment: string): string {
  return comment.replace(/\\u+[dD][89a-fA-F][\da-fA-F]{2}/g, "\ufffd");
}

export const ESCAPES: Escapes = {
  letters: { ...letters("btnfr\"'\\"), s: " " },
  numbers: [
    { pattern: /([0-3][0-7]{0,2}|[4-7][0-7]?)/y, radix: 8, gives: "character" },
    { pattern: /u+([dD][89a-fA-F][\da-fA-F]{2})/y, radix: 16, gives: "unit" },
  ],
  keepsBackslash: true,
};

const BLOCK_ESCAPES: Escapes = { ...ESCAPES, nothing: /[\n\r]/y };

/** `Character.isWhitespace`, less the line ends. */
const BLANK = /[^\S\n\r\u00a0\u2007\u202f\ufeff]/;

/** Where a line starts and ends, and where its text does, without the blanks around it. */
interface Line {
  start: number;
  end: number;
  textStart: number;
  textEnd: number;
}

function* linesOf(source: string, start: number, stop: number): Generator<Line> {
  for (let end = start; start <= stop; end = start = end + 1) {
    while (end < stop && source[end] !== "\n" && source[end] !== ESCAPED_LINE_END) end++;
    let textStart = start, textEnd = end;
    while (textStart < end && BLANK.test(source[textStart])) textStart++;
    while (textEnd > textStart && BLANK.test(source[textEnd - 1])) textEnd--;
    yield { start, end, textStart, textEnd };
  }
}

function readBlock(cursor: Cursor, start: number, stop: number): string {
  const text = new TextBuilder();
  let indent = Infinity;
  for (const line of linesOf(cursor.text, start, stop)) {
    const counts = line.textStart < line.end || line.end === stop;
    if (counts) indent = Math.min(indent, line.textStart - line.start);
  }
  for (const line of linesOf(cursor.text, start, stop)) {
    cursor.at = line.textStart < line.end ? line.start + indent : line.end;
    text.add(readEscaped(cursor, line.textEnd, BLOCK_ESCAPES));
    if (cursor.at <= line.end && line.end < stop) text.add("\n");
  }
  return text.text;
}

export const textBlock: Rule = {
  first: '"',
  opening: /"""[ \t\f]*[\n\r]/y,
  read({ cursor }, { index }) {
    const { text: source, at: start } = cursor;
    let stop = start;
    while (stop < source.length && !source.startsWith('"""', stop)) {
      stop += source[stop] === "\\" ? 2 : 1;
    }
    const text = readBlock(cursor, start, Math.min(stop, source.length));
    cursor.at = Math.min(stop + 3, source.length);
    if (stop >= source.length) cursor.warnUnclosed("string", index, '"""');
    return stringToken(cursor, text, index);
  },
};
