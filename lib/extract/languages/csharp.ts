import { replaceMatches } from "../../catalog/replace.ts";
import type { SourceLanguage } from "../core/language.ts";
import { codeReader, type Reader } from "../core/reader.ts";
import { decodeSource } from "../core/source.ts";
import { Cursor } from "../lexing/cursor.ts";
import { formatFlags, passingFlags, words } from "../lexing/defaults.ts";
import { type CallSyntax, followCalls } from "../lexing/follow_calls.ts";
import { isAmong, isMark } from "../lexing/joined_tokens.ts";
import { Lexer, type Lexicon, otherLiteral, type Token } from "../lexing/lexer.ts";
import { LINE_RULES } from "./csharp/lines.ts";
import { QUIET_CSHARP } from "./csharp/quiet.ts";
import { STRING_RULES, withoutFormats } from "./csharp/strings.ts";

const KEYWORDS = words(
  "GetString GetPluralString:1,2 GetParticularString:1c,2 GetParticularPluralString:1c,2,3",
);

const NAME = /(?:[\p{L}\p{Nl}_]|\\(?=[uU]))[\p{L}\p{Nl}\p{Nd}\p{Pc}\p{Mn}\p{Mc}\p{Cf}\\]*/uy;

const LEXICON: Lexicon = {
  rules: [...LINE_RULES, ...STRING_RULES, otherLiteral(".0123456789", /\.?\d[\w.]*/y)],
  name: NAME,
  operators: ["::"],
};

/** A name may be spelled with escapes. */
function withPlainName(token: Token): Token {
  if (token.kind !== "name" || !token.text.includes("\\")) return token;
  const text = replaceMatches(
    token.text,
    /\\(?:u|U0000)([\da-fA-F]{4})/g,
    (_, digits) => String.fromCharCode(parseInt(digits, 16)),
  );
  return { ...token, text };
}

const SYNTAX: CallSyntax = {
  brackets: { "(": "passes", "{": "opaque" },
  passesAfter: (previous) => isAmong(previous, ["(", ","]),
  join: "+",
  joinsBefore: (next) => !isMark(next, "."),
  dottedNames: "ending",
  namedArguments: true,
};

const csharp: SourceLanguage = {
  keywords: KEYWORDS,
  flags: [...passingFlags(KEYWORDS, "csharp"), ...formatFlags("csharp", "String.Format:1")],
  formats: ["csharp"],
  extract(source, scan) {
    const cursor = new Cursor(decodeSource(source), source.file, scan);
    const quiet = scan.landmarks?.inCode(cursor.text, QUIET_CSHARP, scan);
    const lexer = new Lexer(cursor, LEXICON, quiet);
    const next = withoutFormats(lexer);
    const tokens = { next: () => withPlainName(next()), skipQuiet: () => lexer.skipQuiet() };
    followCalls(cursor, tokens, SYNTAX, undefined);
  },
};

export const csharpReader: Reader = codeReader(csharp);
