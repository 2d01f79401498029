import { type Escapes, letters } from "../../lexing/escapes.ts";
import { type Dialect, readTokens } from "../jinja/pieces.ts";
import { readFieldedString } from "../tags/strings.ts";

/** Both kinds of quotes have these. Before any other character, a backslash is dropped. */
const ESCAPES: Escapes = {
  letters: letters("fnrtv"),
  numbers: [
    { pattern: /([0-7]{1,3})/y, radix: 8, gives: "byte" },
    { pattern: /x([\da-fA-F]{1,2})/y, radix: 16, gives: "byte" },
  ],
};

export const TWIG: Dialect = {
  // A comment inside a tag runs to the end of its line.
  blanks: /\s*(?:#.*\s*){0,1000}/y,
  signs: "-~",
  rawTag: "verbatim",
  readString(cursor, tokens, depth) {
    const start = cursor.at, close = cursor.text[start];
    return readFieldedString(
      cursor,
      tokens,
      { close, escapes: ESCAPES, field: close === '"' ? /#\{/y : undefined },
      () => readTokens(cursor, tokens, { start, closer: "}", depth: depth + 1 }, TWIG),
    );
  },
};
