import { characterLiteral, slashComments } from "../../lexing/c_like.ts";
import type { Lexer, Rule } from "../../lexing/lexer.ts";

/** What ends a line beside a line feed, though references count only that. */
export const LINE_ENDS = "\r\u0085\u2028\u2029";
const REST_OF_LINE = new RegExp(`[^\\n${LINE_ENDS}]*`, "y");
const BLANK = /[\t\v\f\p{Zs}]/u;

const [LINE_COMMENT, BLOCK_COMMENT] = slashComments(LINE_ENDS);

/** For each file's lexer, where the line starts after the last directive that was passed over. */
const AFTER_PASSED = new WeakMap<Lexer, number>();

/**
 * gettext passes over a preprocessor line, but reads it as code if it starts the file or comes right
 * after one that was passed over. That decides which comments reach the next string.
 */
const directive: Rule = {
  first: "#",
  opening: /#/y,
  read(lexer, { index }) {
    const { cursor } = lexer, { text } = cursor;
    let lineStart = index;
    while (lineStart > 0 && BLANK.test(text[lineStart - 1])) lineStart--;
    if (lineStart === 0 || ("\n" + LINE_ENDS).includes(text[lineStart - 1])) {
      cursor.pass(REST_OF_LINE);
      if (lineStart !== (AFTER_PASSED.get(lexer) ?? 0)) {
        AFTER_PASSED.set(lexer, cursor.at + (text.startsWith("\r\n", cursor.at) ? 2 : 1));
        return undefined;
      }
      lexer.readsUntil = cursor.at;
      cursor.at = index + 1;
    }
    return { kind: "mark", text: "#", at: index };
  },
};

/** The title of a region is prose, in which an apostrophe is no error and no comment opens. */
const outsideProse = (rule: Rule): Rule => ({
  ...rule,
  read(lexer, opening) {
    if (opening.index >= lexer.readsUntil) return rule.read(lexer, opening);
    if (opening[0] === "'") lexer.cursor.match(/[^'\r\n]*'?/y);
    return { kind: "other", at: opening.index };
  },
});

/** The rules for line ends, comments, characters and preprocessor lines. */
export const LINE_RULES: readonly Rule[] = [
  { first: LINE_ENDS, opening: /[^]/y, read: () => undefined },
  directive,
  LINE_COMMENT,
  outsideProse(BLOCK_COMMENT),
  outsideProse(characterLiteral),
];
