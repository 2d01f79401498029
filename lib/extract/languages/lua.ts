import { PendingComments } from "../core/comments.ts";
import type { SourceLanguage } from "../core/language.ts";
import { mixOf, type QuietGrammar } from "../core/quiet_code.ts";
import { codeReader, type Reader } from "../core/reader.ts";
import { decodeSource } from "../core/source.ts";
import { Cursor } from "../lexing/cursor.ts";
import { formatFlags, passingFlags, words } from "../lexing/defaults.ts";
import { type Escapes, letters } from "../lexing/escapes.ts";
import { type CallSyntax, followCalls } from "../lexing/follow_calls.ts";
import {
  Lexer,
  type Lexicon,
  lineComment,
  quotedString,
  readBlockComment,
  readString,
  type Rule,
  type Token,
} from "../lexing/lexer.ts";

const KEYWORDS = words(
  "_ gettext.gettext gettext.dgettext:2 gettext.dcgettext:2 gettext.ngettext:1,2 " +
    "gettext.dngettext:2,3 gettext.dcngettext:2,3",
);

const ESCAPES: Escapes = {
  letters: letters("abfnrtv"),
  numbers: [
    { pattern: /(\d{1,3})/y, radix: 10, gives: "byte" },
    { pattern: /x([\da-fA-F]{1,2})/y, radix: 16, gives: "byte" },
    { pattern: /u\{([\da-fA-F]{1,8})\}/y, radix: 16, gives: "character" },
  ],
  nothing: /z\s*/y,
};

const longComment: Rule = {
  first: "-",
  opening: /--\[(=*)\[/y,
  read: ({ cursor }, { index, 1: level }) => void readBlockComment(cursor, index, `]${level}]`),
};

const longString: Rule = {
  first: "[",
  opening: /\[(=*)\[\n?/y,
  read: (lexer, { index, 1: level }) => readString(lexer, { close: `]${level}]` }, index),
};

const SHEBANG = /#.*/y;

const LEXICON: Lexicon = {
  rules: [
    longComment,
    lineComment("--"),
    longString,
    ...[...`"'`].map((quote) =>
      quotedString(quote, { close: quote, escapes: ESCAPES, endsAtLine: true })
    ),
    // GNU does not see braces, so a table's first string is the argument of the keyword before it.
    { first: "{}", opening: /./y, read: () => undefined },
  ],
  name: /[A-Za-z_]\w*/y,
  operators: ["...", ".."],
  keepsComments: true,
};

function bindsTighter(token: Token): boolean {
  return (token.kind === "mark" || token.kind === "name") && /^(?:[-+*/^%#]|not)$/.test(token.text);
}

const SYNTAX: CallSyntax = {
  brackets: { "(": "passes", "[": "opaque" },
  join: "..",
  // After a name or a parenthesis a string is a call's argument, and after `..` the middle of a sum.
  joinsAfter: (token) =>
    !bindsTighter(token) &&
    !(token.kind === "mark"
      ? /^(?:\)|\.\.?)$/.test(token.text)
      : token.kind === "name" && !/^(?:and|or)$/.test(token.text)),
  joinsBefore: (token) => !bindsTighter(token),
  dottedNames: "whole",
  callsWithoutBrackets: true,
};

const QUIET_STRINGS = [...`"'`].map((quote) =>
  quote + mixOf(quote + "\\\\\\n", "\\\\[^uz]") + quote
);
const IN_INDEX = [...QUIET_STRINGS, "-(?!-)", /\([^"'()[\]-]*\)|\[(?!=)[^"'()[\]-]*\]/.source];
const SPECIAL = `-"'()[\\]`;
const LONG_BRACKETS = `\\[\\[${mixOf("\\]", "\\](?!\\])")}\\]\\]`;

const QUIET: QuietGrammar = {
  special: SPECIAL,
  pieces: () => [
    ...QUIET_STRINGS,
    "-(?!-)",
    `\\[(?![=[])${mixOf(SPECIAL, ...IN_INDEX)}\\]`,
    LONG_BRACKETS,
  ],
  comment: `--(?:${LONG_BRACKETS}|(?!\\[=*\\[)[^\\n]*\\n)`,
  hasAllBrackets: false,
  end: "[;,=)]",
};

const lua: SourceLanguage = {
  keywords: KEYWORDS,
  flags: [...passingFlags(KEYWORDS, "lua"), ...formatFlags("lua", "string.format:1")],
  formats: ["lua"],
  extract(source, scan) {
    const cursor = new Cursor(decodeSource(source), source.file, scan);
    // Where quiet code has no comments, it leaves the pending ones as they are.
    const seen = scan.landmarks?.passesComments
      ? scan
      : { ...scan, comments: new PendingComments() };
    const lexer = new Lexer(cursor, LEXICON, scan.landmarks?.inCode(cursor.text, QUIET, seen));
    cursor.pass(SHEBANG);
    followCalls(cursor, lexer, SYNTAX, source.charset);
  },
};

export const luaReader: Reader = codeReader(lua);
