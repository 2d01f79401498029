import { CallStack } from "../../core/calls.ts";
import { PendingComments } from "../../core/comments.ts";
import type { Scan, SourceLanguage } from "../../core/language.ts";
import { codeReader, type Reader } from "../../core/reader.ts";
import { Cursor } from "../../lexing/cursor.ts";
import { utf8Cursor } from "../../lexing/strict_text.ts";
import { FLAGS, KEYWORDS } from "./packages.ts";
import { endOfDeclarations, QUIET_BLOCK, QUIET_STATEMENTS } from "./quiet.ts";
import { Scope } from "./scope.ts";
import { StatementReader } from "./statements.ts";
import { type Receivers, Tokens } from "./tokens.ts";

/** A scan that keeps and reports nothing. */
function muted(scan: Scan): Scan {
  const ignore = () => {}, extractAll = false;
  const calls = new CallStack({
    keywords: new Map(),
    flags: new Map(),
    extractAll,
    warnsOfComputed: false,
    domains: undefined,
    emit: ignore,
    passOver: ignore,
    warn: ignore,
  });
  return { ...scan, calls, comments: new PendingComments(), extractAll, report: ignore };
}

const go: SourceLanguage = {
  keywords: KEYWORDS,
  flags: FLAGS,
  formats: ["go"],
  extract(source, scan) {
    const cursor = utf8Cursor(source, scan, "Go"), scope = new Scope(scan.methodCalls);
    const receivers: Receivers = new Map(), { text } = cursor;
    const declarationsEnd = scan.landmarks && !scope.findsAll ? endOfDeclarations(text) : undefined;
    const grammar = declarationsEnd === undefined ? QUIET_BLOCK : QUIET_STATEMENTS;
    const read = (pass: Cursor) => {
      const quiet = scan.landmarks?.inCode(text, grammar, pass.scan);
      const tokens = new Tokens(pass, source.file, receivers, quiet, declarationsEnd);
      new StatementReader(tokens, scope).file();
    };
    // The first pass learns of receivers, and of names that are used above their declaration.
    if (scan.landmarks?.occurIn(text) ?? true) {
      read(new Cursor(text, source.file, muted(scan)));
    }
    read(cursor);
  },
};

export const goReader: Reader = codeReader(go);
