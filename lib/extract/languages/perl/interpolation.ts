import { replaceText } from "../../../catalog/replace.ts";
import { Cursor } from "../../lexing/cursor.ts";
import type { Scan } from "../../core/language.ts";
import { closerOf } from "./code.ts";
import type { Piece } from "./strings.ts";

/** What can make a message inside a string. Lines count from 0 at the string's start. */
export type Interpolation =
  | { kind: "lookup"; keyword: string; key: Piece; line: number }
  | { kind: "code"; text: string; line: number };

const START = /\\[^]|[$@]\{|(\$+)([\w\u0080-\uffff]*)/g;

/** The keys looked up in keyword hashes, and the code in subscripts and blocks. */
export function* interpolationsIn(text: string, scan: Scan): Generator<Interpolation> {
  if (!text.includes("{") && !text.includes("[")) return;
  const cursor = new Cursor(text, "", scan), { calls, extractAll } = scan;
  /** After one bracket without a partner, looking for more would take quadratic time. */
  let isBalanced = true;
  for (let match; (match = cursor.match(START));) {
    const { 0: start, 1: dollars = "", 2: name } = match, line = cursor.lineAt() - 1;
    const isBlock = start[1] === "{" && start[0] !== "\\";
    if (name && dollars.length <= 2) {
      const isReference = cursor.skip("->") || dollars.length === 2;
      const keyword = (isReference ? "$" : "%") + name;
      if (calls.isKeyword(keyword) && cursor.skip("{")) {
        const key = readKey(cursor);
        if (key) yield { kind: "lookup", keyword, key, line: cursor.lineAt() - 1 };
        cursor.match(/\s*\}/y);
        continue;
      }
    }
    if (extractAll) {
      const end = match.index + start.length;
      if (name && dollars.length <= 2 && text[end] === "[") {
        return yield { kind: "code", text: greedySubscript(text.slice(end + 1)), line };
      }
      if (dollars && dollars.length <= 2) cursor.at = end + 1;
    } else if (isBalanced && (isBlock || name && text[cursor.at] === "[")) {
      const opening = isBlock ? cursor.at - 1 : cursor.at, end = partnerOf(text, opening);
      isBalanced = end !== undefined;
      if (end === undefined) continue;
      yield { kind: "code", text: text.slice(opening + 1, end), line };
      cursor.at = end + 1;
    }
  }
}

/** A key that is one word or one string, and stays before the blanks and the brace that follow. */
function readKey(cursor: Cursor): Piece | undefined {
  cursor.match(/\s*/y);
  const { text: source, at } = cursor, quote = source[at];
  let key: Piece;
  if (quote === '"' || quote === "'") {
    for (cursor.at++; !cursor.skip(quote); cursor.at += source[cursor.at] === "\\" ? 2 : 1) {
      if (cursor.isDone) return undefined;
    }
    const text = replaceText(source.slice(at + 1, cursor.at - 1), "\\" + quote, quote);
    key = { text, quoting: quote === '"' ? "double" : "single" };
  } else key = { text: cursor.match(/[\w\u0080-\uffff]*/y)![0], quoting: "verbatim" };
  const end = cursor.at, isWhole = end > at && cursor.match(/\s*\}/y);
  cursor.at = end;
  return isWhole ? key : undefined;
}

/** For `--extract-all`, gettext reads on to the last `]` outside quotes, and drops those. */
function greedySubscript(rest: string): string {
  let subscript = "", from = 0, quote: string | undefined;
  for (let at = 0; at < rest.length; at++) {
    const char = rest[at];
    if (quote) {
      if (char === "\\") at++;
      else if (char === quote) quote = undefined;
    } else if (char === '"' || char === "'") quote = char;
    else if (char === "]") {
      subscript += rest.slice(from, at);
      from = at + 1;
    }
  }
  return subscript;
}

function partnerOf(text: string, opening: number): number | undefined {
  const closer = closerOf(text[opening]);
  for (let at = opening, depth = 0; at < text.length; at++) {
    if (text[at] === text[opening]) depth++;
    else if (text[at] === closer && --depth === 0) return at;
  }
  return undefined;
}
