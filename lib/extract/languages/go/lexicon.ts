import { rawByte } from "../../../charset/charset.ts";
import { words } from "../../lexing/defaults.ts";
import { letters } from "../../lexing/escapes.ts";
import { blockComment, type Lexicon, lineComment, otherLiteral } from "../../lexing/lexer.ts";
import { type Rule, stringToken } from "../../lexing/lexer.ts";
import { characterOf, readStrictString, type StrictQuoting } from "../../lexing/strict_text.ts";

const LETTERS = letters('abfnrtv\\"');
const NUMBER = /([0-3][0-7]{2})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})/y;

const QUOTING: StrictQuoting = {
  plain: /[^"\\\n]+/y,
  escape(cursor) {
    const [whole, octal, hex, short, long] = cursor.match(NUMBER) ?? [];
    if (short || long) return characterOf(parseInt(short ?? long, 16));
    if (whole) {
      const byte = octal ? parseInt(octal, 8) : parseInt(hex, 16);
      return byte < 0x80 ? String.fromCharCode(byte) : rawByte(byte);
    }
    const meaning = LETTERS[cursor.text[cursor.at]];
    if (meaning !== undefined) cursor.at++;
    return meaning;
  },
};

const string: Rule = {
  first: '"',
  opening: /"/y,
  read: ({ cursor }, { index }) => readStrictString(cursor, QUOTING, index),
};

const rawString: Rule = {
  first: "`",
  opening: /`/y,
  read({ cursor }, { index }) {
    const text = cursor.readThrough("`");
    if (text !== undefined) return stringToken(cursor, text.replaceAll("\r", ""), index);
    cursor.warnUnclosed("string", index, "`");
    return { kind: "other", at: index };
  },
};

export const LEXICON: Lexicon = {
  rules: [
    lineComment("//"),
    blockComment("/*", "*/"),
    string,
    rawString,
    otherLiteral("'", /'(?:[^\\'\n]|\\.\w{0,8})'/uy),
    otherLiteral(".0123456789", /\.?\d[\w.]*/y),
  ],
  name: /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/y,
  operators: words(":= ... <- && || == != <= >= << >> &^ ++ -- +="),
};
