// What Rust and Go share: sources that are always UTF-8, and strings with a closed set of escapes.

import { escapeControls } from "../../catalog/diagnostic.ts";
import { replaceText } from "../../catalog/replace.ts";
import { TextBuilder } from "../../catalog/text_builder.ts";
import { RAW_BYTE } from "../../charset/charset.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { Scan } from "../core/language.ts";
import { decodeSource, type Source } from "../core/source.ts";
import { Cursor } from "./cursor.ts";
import { type Lexer, stringToken, type Token } from "./lexer.ts";

/** Reads the source as UTF-8 whatever charset was named, and refuses it if it is not. */
export function utf8Cursor(source: Source, scan: Scan, language: string): Cursor {
  const cursor = new Cursor(decodeSource(source, UTF_8), source.file, scan);
  const stray = !cursor.text.isWellFormed() && RAW_BYTE.exec(cursor.text);
  if (!stray) return cursor;
  const message = `the byte ${escapeControls(stray[0])} is not UTF-8, as ${language} must be`;
  throw cursor.error("invalid-bytes", message, stray.index, "save the file as UTF-8");
}

export interface StrictQuoting {
  /** A sticky pattern for a run of characters that stand for themselves. */
  plain: RegExp;
  /** Reads what follows a backslash. Gives undefined for an invalid escape, which it may pass. */
  escape(cursor: Cursor): string | undefined;
}

/** Reads on from after the `"` of a string at `start`. As in gettext, an invalid escape is left out. */
export function readStrictString(cursor: Cursor, quoting: StrictQuoting, start: number): Token {
  for (const text = new TextBuilder();;) {
    text.add(replaceText(cursor.match(quoting.plain)?.[0] ?? "", "\r\n", "\n"));
    if (cursor.skip('"')) return stringToken(cursor, text.text, start);
    if (!cursor.skip("\\")) break;
    const { at } = cursor, meaning = quoting.escape(cursor);
    text.add(meaning ?? "");
    if (meaning !== undefined || cursor.isDone) continue;
    if (cursor.at === at) cursor.match(/./suy);
    const hint = "write a backslash as \\\\";
    cursor.warn("invalid-escape", "this escape is not valid, and is left out", at - 1, hint);
  }
  cursor.warnUnclosed("string", start, '"');
  return { kind: "other", at: start };
}

/** The character with this number, if there is one. */
export function characterOf(code: number): string | undefined {
  const isValid = code < 0xd800 || code > 0xdfff && code <= 0x10ffff;
  return isValid ? String.fromCodePoint(code) : undefined;
}

/** The next token. For pending comments, each line of a string counts as a line of code. */
export function nextToken(lexer: Lexer): Token {
  const token = lexer.next(), { cursor } = lexer;
  if (token.kind === "string" && token.comments && cursor.lineAt() > cursor.lineAt(token.at)) {
    cursor.scan.comments.newline();
    cursor.addCode();
  }
  return token;
}
