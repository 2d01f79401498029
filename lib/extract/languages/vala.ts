import type { SourceLanguage } from "../core/language.ts";
import { mixOf, type QuietGrammar } from "../core/quiet_code.ts";
import { codeReader, type Reader } from "../core/reader.ts";
import { decodeSource } from "../core/source.ts";
import { QUIET_BLOCK_COMMENT, QUIET_CHARACTER } from "../lexing/c_like.ts";
import { Cursor } from "../lexing/cursor.ts";
import { formatFlags, passingFlags, words } from "../lexing/defaults.ts";
import { type Escapes, letters } from "../lexing/escapes.ts";
import { type CallSyntax, followCalls } from "../lexing/follow_calls.ts";
import { findFormatReceivers, type FormatMethod } from "../lexing/format_receivers.ts";
import {
  blockComment,
  Lexer,
  type Lexicon,
  otherLiteral,
  quotedString,
  type Rule,
  type Token,
} from "../lexing/lexer.ts";
import { type Quoting, readQuoted } from "../lexing/quoted.ts";

const KEYWORDS = words(
  "_ Q_ N_ NC_:1c,2 dgettext:2 dcgettext:2 ngettext:1,2 dngettext:2,3 dpgettext:2g dpgettext2:2c,3",
);

const ESCAPES: Escapes = {
  letters: letters(`bfnrtv\\'"$`),
  numbers: [
    { pattern: /(0[0-7]{0,2})/y, radix: 8, gives: "byte" },
    { pattern: /x([\da-fA-F]{1,2})/y, radix: 16, gives: "byte" },
    { pattern: /u([\da-fA-F]{4})/y, radix: 16, gives: "unit" },
  ],
  keepsBackslash: true,
};

const PLAIN: Quoting = { close: '"', escapes: ESCAPES, endsAtLine: true };

/** To GNU, it ends on the line after it, so it reaches over one line of code. */
const lineComment: Rule = {
  first: "/",
  opening: /\/\//y,
  read({ cursor }) {
    const text = cursor.readLine();
    if (cursor.wantsComment(text)) cursor.scan.comments.add(text, cursor.lineAt() + 1);
    return undefined;
  },
};

/** `@"text $(code) $name"`, whose text is never a message. */
const template: Rule = {
  first: "@",
  opening: /@("""|")/y,
  read(lexer, { index, 1: close }) {
    const quoting = { ...close === '"' ? PLAIN : { close }, doubled: "$", field: /\$(?=\()/y };
    const readText = (): Token => {
      if (readQuoted(lexer.cursor, quoting, index).stop !== "field") {
        return { kind: "interpolation", at: index };
      }
      lexer.cursor.at++;
      return lexer.enterField(index, readText, "()");
    };
    return readText();
  },
};

/** After these marks a slash divides, or is an error. After any other it starts a regular expression. */
const NO_VALUE_AFTER = /^(?:[)\]}[;.]|\+\+|--)$/;

const regularExpression: Rule = {
  first: "/",
  opening: /\//y,
  read({ cursor, previous }, { index }) {
    const expectsValue = previous.kind === "mark"
      ? !NO_VALUE_AFTER.test(previous.text)
      : previous.kind === "name" && previous.text === "return";
    if (!expectsValue) return { kind: "mark", text: cursor.skip("=") ? "/=" : "/", at: index };
    readQuoted(cursor, { close: "/", escapes: { letters: {} } }, index);
    cursor.match(/[imsx]?/y);
    return { kind: "other", at: index };
  },
};

const character: Rule = {
  first: "'",
  opening: /'/y,
  read({ cursor }, { index }) {
    readQuoted(cursor, { ...PLAIN, close: "'" }, index);
    return { kind: "other", at: index };
  },
};

const LEXICON: Lexicon = {
  rules: [
    lineComment,
    blockComment("/*", "*/"),
    regularExpression,
    quotedString('"""', { close: '"""' }),
    quotedString('"', PLAIN),
    template,
    character,
    otherLiteral("0123456789.", /\.?\d(?:[eE][-+]|[A-Za-z\d.])*/y),
  ],
  name: /[A-Za-z_]\w*/y,
  operators: words("<<= >>= ++ -- += -= *= %= &= |= ^= == != <= >= => ?? && || << >>"),
};

const SYNTAX: CallSyntax = {
  brackets: { "(": "passes" },
  join: "+",
  callsWithoutBrackets: true,
  statements: ["return"],
};

const PRINTF: FormatMethod = {
  names: ["printf", "vprintf"],
  separators: /^[,?:]$/,
  operators: /^(?:[-+*/%&|^<>~!]|[=!<>]=|\?\?|&&|\|\||<<|>>)$/,
};

const QUIET: QuietGrammar = {
  special: `"'/()`,
  pieces: () => [
    `"(?<!@")(?!"")${mixOf('"\\\\\\n', "\\\\(?!u[dD])[^\\n]")}"`,
    QUIET_CHARACTER,
    /\/(?![/*])(?<=[\w)\]] ?\/)(?<!return ?\/)/.source,
  ],
  comment: QUIET_BLOCK_COMMENT + "|//[^\\n]*\\n",
  hasAllBrackets: false,
  end: "[;,{})]|(?<![-+*/%&|^<>=!])=",
};

const RECEIVERS = { lexicon: LEXICON, syntax: SYNTAX, method: PRINTF, quiet: QUIET };

const vala: SourceLanguage = {
  keywords: KEYWORDS,
  flags: [...passingFlags(KEYWORDS, "c"), ...formatFlags("c", "vprintf:1")],
  formats: ["c"],
  extract(source, scan) {
    const text = decodeSource(source), cursor = new Cursor(text, source.file, scan);
    const lexer = new Lexer(cursor, LEXICON, scan.landmarks?.inCode(text, QUIET, scan));
    const offsets = findFormatReceivers(text, RECEIVERS, scan);
    followCalls(cursor, lexer, { ...SYNTAX, receivers: { format: "c", offsets } }, source.charset);
  },
};

export const valaReader: Reader = codeReader(vala);
