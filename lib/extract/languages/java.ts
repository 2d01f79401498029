import type { SourceLanguage } from "../core/language.ts";
import { mixOf, type QuietGrammar } from "../core/quiet_code.ts";
import { codeReader, type Reader } from "../core/reader.ts";
import { decodeSource } from "../core/source.ts";
import { Cursor } from "../lexing/cursor.ts";
import { formatFlags, passingFlags, words } from "../lexing/defaults.ts";
import { type CallSyntax, followCalls } from "../lexing/follow_calls.ts";
import { findFormatReceivers, type FormatMethod } from "../lexing/format_receivers.ts";
import { isAmong, isMark } from "../lexing/joined_tokens.ts";
import { Lexer, type Lexicon, otherLiteral, quotedString } from "../lexing/lexer.ts";
import {
  characterLiteral,
  QUIET_BLOCK_COMMENT,
  QUIET_CHARACTER,
  QUIET_SLASH,
  slashComments,
} from "../lexing/c_like.ts";
import {
  ESCAPED_LINE_END,
  ESCAPES,
  replaceHalves,
  textBlock,
  translateUnicode,
} from "./java/literals.ts";

const KEYWORDS = words(
  "GettextResource.gettext:2 GettextResource.ngettext:2,3 GettextResource.pgettext:2c,3 " +
    "GettextResource.npgettext:2c,3,4 gettext ngettext:1,2 pgettext:1c,2 npgettext:1c,2,3 getString",
);

const LEXICON: Lexicon = {
  rules: [
    ...slashComments(ESCAPED_LINE_END, replaceHalves),
    textBlock,
    quotedString('"', { close: '"', escapes: ESCAPES, endsAtLine: true }),
    characterLiteral,
    otherLiteral(".0123456789", /\.?\d[\w.]*/y),
  ],
  name: /[A-Za-z_]\w*/y,
};

const BEFORE_EXPRESSION = [..."+-*/%<>=!~&|^({,;?:"];

const SYNTAX: CallSyntax = {
  brackets: { "(": "passes", "{": "opaque" },
  passesAfter: (previous) => previous.kind === "name" || isAmong(previous, BEFORE_EXPRESSION),
  join: "+",
  // A cast and a method call bind tighter.
  joinsAfter: (previous) => !isMark(previous, ")"),
  joinsBefore: (next) => !isMark(next, "."),
  dottedNames: "ending",
  statements: ["return"],
};

const FORMATTED: FormatMethod = {
  names: ["formatted"],
  separators: /^[,?:]$/,
  operators: /^[-+*/%<>=!~&|^]$/,
  sparesArguments: true,
  followsChains: true,
};

const QUIET: QuietGrammar = {
  special: `"'/()[\\]{}`,
  // A `\u` that is still there is half of a pair.
  pieces: () => [`"(?!"")${mixOf('"\\\\\\n', "\\\\[^\\nu]")}"`, QUIET_CHARACTER, QUIET_SLASH],
  comment: QUIET_BLOCK_COMMENT + "|//[^\\n\\r]*\\n",
  hasAllBrackets: true,
  end: "[;,={})]",
};

const RECEIVERS = { lexicon: LEXICON, syntax: SYNTAX, method: FORMATTED, quiet: QUIET };

const java: SourceLanguage = {
  keywords: KEYWORDS,
  flags: [
    ...passingFlags(KEYWORDS, "java", "java-printf"),
    ...formatFlags("java", "MessageFormat:1 MessageFormat.format:1"),
    ...formatFlags("java-printf", "String.format:1 printf:1"),
  ],
  formats: ["java", "java-printf"],
  extract(source, scan) {
    const text = translateUnicode(decodeSource(source));
    const cursor = new Cursor(text, source.file, scan);
    const lexer = new Lexer(cursor, LEXICON, scan.landmarks?.inCode(text, QUIET, scan));
    const offsets = findFormatReceivers(text, RECEIVERS, scan);
    const syntax: CallSyntax = { ...SYNTAX, receivers: { format: "java-printf", offsets } };
    followCalls(cursor, lexer, syntax, undefined);
  },
};

export const javaReader: Reader = codeReader(java);
