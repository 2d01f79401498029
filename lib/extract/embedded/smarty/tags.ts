import { ESCAPES } from "../../languages/php/strings.ts";
import type { Cursor } from "../../lexing/cursor.ts";
import { letters } from "../../lexing/escapes.ts";
import type { Quoting } from "../../lexing/quoted.ts";
import { type CodeSyntax, isMark, readTokens, type Token } from "../jinja/pieces.ts";
import type { FilterArguments } from "../tags/calls.ts";
import { readFieldedString } from "../tags/strings.ts";
import { type Term, termsOf } from "../tags/terms.ts";

const SINGLE: Quoting = { close: "'", escapes: { letters: letters("'\\"), keepsBackslash: true } };
const DOUBLE: Quoting = { close: '"', escapes: ESCAPES, field: /\{(?=[\w$/'])|\$(?=[A-Za-z_])/y };

/** Reads a tag that stands in a string, from after its brace. False if it is left open. */
export type InnerTagReader = (depth: number) => boolean;

/** The terms of the tag whose brace has just been passed. Undefined, after a warning, if it is open. */
export function readTag(
  cursor: Cursor,
  depth: number,
  readInner: InnerTagReader,
): Term[] | undefined {
  const syntax: CodeSyntax = {
    blanks: /\s*/y,
    signs: "",
    readString: (cursor, tokens) =>
      readFieldedString(
        cursor,
        tokens,
        cursor.text[cursor.at] === '"' ? DOUBLE : SINGLE,
        () => cursor.text[cursor.at - 1] === "$" || readInner(depth + 1),
      ),
  };
  const tokens: Token[] = [];
  if (!readTokens(cursor, tokens, { start: cursor.at - 1, closer: "}", depth }, syntax)) return;
  // `|@name` applies a modifier to an array as a whole, and is the same for a string.
  return termsOf(tokens.filter((token) => !isMark(token, "@")), cursor);
}

function startsAttribute(terms: Term[], index: number): boolean {
  return terms[index].kind === "name" && isMark(terms[index + 1], "=") &&
    !isMark(terms[index + 2], "=");
}

/** The values after a tag's name, in order. The first has the name "" if it is given without one. */
export function attributesOf(terms: Term[]): Map<string, Term[]> {
  let value: Term[] = [];
  const attributes = new Map([["", value]]);
  for (let at = 1; at < terms.length; at++) {
    if (startsAttribute(terms, at)) attributes.set(terms[at++].text, value = []);
    else value.push(terms[at]);
  }
  if (attributes.get("")!.length === 0) attributes.delete("");
  return attributes;
}

/** Those of `|name:a:b`. */
export const modifierArguments: FilterArguments = (terms, index) => {
  const parts: Term[][] = [];
  if (!isMark(terms[index + 1], ":")) return parts;
  for (let at = index + 1; at < terms.length; at++) {
    if (isMark(terms[at], "|,") || startsAttribute(terms, at)) break;
    if (isMark(terms[at], ":")) parts.push([]);
    else parts.at(-1)!.push(terms[at]);
  }
  return parts;
};
