import { mixOf, type QuietGrammar } from "../../core/quiet_code.ts";
import { QUIET_SLASH } from "../../lexing/c_like.ts";
import type { Cursor } from "../../lexing/cursor.ts";
import { letters } from "../../lexing/escapes.ts";
import { type Lexicon, lineComment, otherLiteral, type Rule } from "../../lexing/lexer.ts";
import { stringToken } from "../../lexing/lexer.ts";
import { characterOf, readStrictString, type StrictQuoting } from "../../lexing/strict_text.ts";

export const SHEBANG = /#!(?!\s*\[).*/y;

/** No msgid can hold `\0`, and gettext leaves it out. */
const LETTERS: Record<string, string> = { ...letters("nrt\\'\""), "0": "" };

const QUOTING: StrictQuoting = {
  plain: /[^"\\]+/y,
  escape(cursor) {
    if (cursor.match(/\r?\n[ \t\r\n]*/y)) return "";
    const number = cursor.match(/x([\da-fA-F]{2})|u\{([\da-fA-F][\da-fA-F_]{0,20})\}/y);
    if (number) return characterOf(parseInt((number[1] ?? number[2]).replaceAll("_", ""), 16));
    const meaning = LETTERS[cursor.text[cursor.at]];
    if (meaning !== undefined) cursor.at++;
    return meaning;
  },
};

const string: Rule = {
  first: 'bc"',
  opening: /[bc]?"/y,
  read: ({ cursor }, { index }) => readStrictString(cursor, QUOTING, index),
};

const rawString: Rule = {
  first: "bcr",
  opening: /[bc]?r(#{0,255})"/y,
  read({ cursor }, { index, 1: hashes }) {
    const text = cursor.readThrough('"' + hashes);
    if (text !== undefined) return stringToken(cursor, text.replaceAll("\r\n", "\n"), index);
    cursor.warnUnclosed("string", index, '"' + hashes);
    return { kind: "other", at: index };
  },
};

/**
 * To gettext, the line end belongs to a doc comment. So the comment reaches one line further, and
 * xgettext writes an empty line after it, which the project commands spare their catalogs.
 */
const docComment: Rule = {
  first: "/",
  opening: /\/\/(?=!|\/(?!\/))/y,
  read({ cursor }) {
    const { comments, methodCalls } = cursor.scan, text = cursor.readLine();
    if (!cursor.wantsComment(text)) return undefined;
    comments.add(methodCalls || cursor.isDone ? text : text + "\n", cursor.lineAt() + 1);
    return undefined;
  },
};

function readNestedComment(cursor: Cursor, start: number): void {
  for (let depth = 1; depth > 0;) {
    const delimiter = cursor.match(/\/\*|\*\//g)?.[0];
    if (delimiter === undefined) {
      cursor.at = cursor.text.length;
      return cursor.warnUnclosed("comment", start, "*/");
    }
    depth += delimiter === "/*" ? 1 : -1;
  }
  cursor.addComment(cursor.text.slice(start + 2, cursor.at - 2));
}

const nestedComment: Rule = {
  first: "/",
  opening: /\/\*/y,
  read: ({ cursor }, { index }) => void readNestedComment(cursor, index),
};

export const LEXICON: Lexicon = {
  rules: [
    docComment,
    lineComment("//"),
    nestedComment,
    string,
    rawString,
    // A quote that starts no character is a mark, before the name of a lifetime or a label.
    otherLiteral("b'", /b?'(?:[^\\']|\\(?:u\{\w{0,21}\}|x\w\w|.))'/uy),
    otherLiteral("0123456789", /\d\w*/y),
  ],
  name: /(?:r#)?[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/y,
  operators: ["::", "..", "->", "||", "!=", "<<"],
};

const VALID_ESCAPE = /\\(?:[nrt\\'"0\n]|x[\da-fA-F]{2}|u\{(?![dD]\w{3}\})[\da-fA-F]{1,4}\})/.source;

export const QUIET: QuietGrammar = {
  special: `"'/()[\\]{}`,
  pieces: () => [
    `"(?<![r#]")${mixOf('"\\\\', VALID_ESCAPE)}"`,
    `"(?<=[\\s(,][bc]?r")[^"]*"`,
    `"(?<=[\\s(,][bc]?r#")${mixOf('"', '"(?!#)')}"#`,
    // A character, or the start of a lifetime.
    /'(?:(?:[^\\']|\\(?:u\{\w{0,21}\}|x\w\w|[\\'"\w]))'|(?=\w[^']))/.source,
    QUIET_SLASH,
  ],
  comment: `//[^\\n]*\\n|/\\*${mixOf("*/", "\\*(?!/)|/(?!\\*)")}\\*/`,
  hasAllBrackets: true,
  end: "[;,)\\]}]|(?<=\\})",
};
