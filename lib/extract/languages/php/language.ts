import type { Charset } from "../../../charset/charset.ts";
import type { SourceLanguage } from "../../core/language.ts";
import { mixOf, type QuietGrammar } from "../../core/quiet_code.ts";
import { codeReader, type Reader } from "../../core/reader.ts";
import { decodeSource } from "../../core/source.ts";
import { QUIET_BLOCK_COMMENT, QUIET_SLASH } from "../../lexing/c_like.ts";
import { Cursor } from "../../lexing/cursor.ts";
import { formatFlags, passingFlags, words } from "../../lexing/defaults.ts";
import { type CallSyntax, followCalls } from "../../lexing/follow_calls.ts";
import { isAmong } from "../../lexing/joined_tokens.ts";
import { blockComment, Lexer, type Lexicon, type Rule, type Token } from "../../lexing/lexer.ts";
import { findRenamings } from "./imports.ts";
import { type FieldReader, NAME, stringRules } from "./strings.ts";

const KEYWORDS = words(
  "_ gettext dgettext:2 dcgettext:2 ngettext:1,2 dngettext:2,3 dcngettext:2,3",
);

/** The `php` of `<?php` is left to be read as a name, as gettext does. */
const CODE_START =
  /<\?=?|<\s*[sS][cC][rR][iI][pP][tT]\s+[lL][aA][nN][gG][uU][aA][gG][eE]\s*=\s*(["']?)php\1\s*>/g;

function skipHtml(cursor: Cursor): void {
  CODE_START.lastIndex = cursor.at;
  cursor.at = CODE_START.test(cursor.text) ? CODE_START.lastIndex : cursor.text.length;
}

const html: Rule = {
  first: "?<",
  opening: /\?>|<\s*\/\s*script\s*>/iy,
  read({ cursor }, { index }) {
    skipHtml(cursor);
    return { kind: "other", at: index };
  },
};

/** It ends where the code does, too. `#[` starts an attribute, which is code. */
const lineComment: Rule = {
  first: "/#",
  opening: /(?:\/\/|#(?!\[))([^\n]*?)(?=\n|\?>|$)/y,
  read({ cursor }, { 1: text }) {
    cursor.addComment(text);
    if (cursor.skip("?>")) skipHtml(cursor);
    return undefined;
  },
};

/** Marks that keep a string out of a sum, from either side or from before it. */
const BINDS_BOTH = ["*", "/", "++", "--"], BINDS_NEXT = [...BINDS_BOTH, ...".+-!~@)"];

const SYNTAX: CallSyntax = {
  brackets: { "(": "passes", "[": "opaque", "{": "opaque" },
  passesAfter: (previous) => isAmong(previous, ["(", ","]),
  join: ".",
  joinsAfter: (previous) => !isAmong(previous, BINDS_NEXT),
  joinsBefore: (next) => !isAmong(next, BINDS_BOTH),
  namedArguments: true,
  qualifier: /(?<=->|::|[$\\])/y,
};

/** Each takes room on the stack. */
const MOST_OPEN_STRINGS = 100;

/** What reading a field needs to know of its file, by the file's lexer. */
const FILES = new WeakMap<Lexer, { charset: Charset | undefined; openStrings: number }>();

/** As in gettext, the code in a string is read apart, and before the token that precedes the string. */
const readField: FieldReader = (lexer, start) => {
  const file = FILES.get(lexer)!;
  const { cursor } = lexer, { calls } = cursor.scan, { depth } = calls;
  let braces = 1;
  const next = (): Token => {
    const token = braces > 0 ? lexer.next() : undefined;
    if (token?.kind === "mark") braces += token.text === "{" ? 1 : token.text === "}" ? -1 : 0;
    return token && braces > 0 ? token : { kind: "end", at: cursor.at };
  };
  cursor.checkDepth(++file.openStrings, start, MOST_OPEN_STRINGS);
  calls.openGroup(false);
  followCalls(cursor, { next, skipQuiet: () => false }, SYNTAX, file.charset);
  while (calls.depth > depth) calls.close();
  file.openStrings--;
};

const LEXICON: Lexicon = {
  rules: [html, lineComment, blockComment("/*", "*/"), ...stringRules(readField)],
  name: NAME,
  operators: ["++", "--"],
};

/** An escape that cannot be half of a pair, a simple field, or what opens no field. */
const IN_QUIET_STRING = /\\(?!u\{)[^]|\{(?:\$[\w$>-]*\}|(?!\$))|\$(?!\{)/.source;

const QUIET: QuietGrammar = {
  special: "\"'`/#?<()[\\]{}",
  pieces: () => [
    `'${mixOf("'\\\\", "\\\\[^]")}'`,
    `"${mixOf('"\\\\{$', IN_QUIET_STRING)}"`,
    QUIET_SLASH,
    /\?(?!>)|<(?!<<|\s*\/)|#(?=\[)/.source,
  ],
  comment: `${QUIET_BLOCK_COMMENT}|(?://|#(?!\\[))${mixOf("\\n?", "\\?(?!>)")}\\n`,
  hasAllBrackets: true,
  end: "[;,={})]",
};

export const php: SourceLanguage = {
  keywords: KEYWORDS,
  flags: [...passingFlags(KEYWORDS, "php"), ...formatFlags("php", "sprintf:1 printf:1")],
  formats: ["php"],
  extract(source, plainScan) {
    const { file, charset } = source, text = decodeSource(source);
    const scan = plainScan.withAliases(text, findRenamings);
    const cursor = new Cursor(text, file, scan);
    const quiet = scan.landmarks?.inCode(cursor.text, QUIET, scan);
    const lexer = new Lexer(cursor, LEXICON, quiet);
    FILES.set(lexer, { charset, openStrings: 0 });
    skipHtml(cursor);
    followCalls(cursor, lexer, SYNTAX, charset);
  },
};

export const phpReader: Reader = codeReader(php);
