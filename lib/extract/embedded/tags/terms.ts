import type { Cursor } from "../../lexing/cursor.ts";
import { isMark, type Token } from "../jinja/pieces.ts";

/** A token, or a pair of brackets with the terms between them. */
export type Term = Token & { inside?: Term[] };

export function termsOf(tokens: Token[], cursor: Cursor): Term[] {
  const open: Term[][] = [[]];
  for (const token of tokens) {
    if (isMark(token, "([{")) {
      const inside: Term[] = [];
      open.at(-1)!.push({ ...token, inside });
      cursor.checkDepth(open.push(inside), token.start);
    } else if (isMark(token, ")]}") && open.length > 1) open.pop();
    else open.at(-1)!.push(token);
  }
  return open[0];
}

export function splitAtCommas(terms: Term[]): Term[][] {
  const parts: Term[][] = [[]];
  for (const term of terms) {
    if (isMark(term, ",")) parts.push([]);
    else parts.at(-1)!.push(term);
  }
  return terms.length > 0 ? parts : [];
}

/** The strings that an expression may come to as they are: both, for `a ? "b" : "c"`. */
export function wholeStrings(terms: Term[]): Token[] {
  return terms.flatMap((term, index) => {
    const isWhole = (index === 0 || isMark(terms[index - 1], "?:")) &&
      (index === terms.length - 1 || isMark(terms[index + 1], ":"));
    if (!isWhole) return [];
    return term.kind === "string" ? term : isMark(term, "(") ? wholeStrings(term.inside!) : [];
  });
}

/** A string that the expression joins to something else. */
export function joinedString(terms: Term[]): Token | undefined {
  if (terms.length === 1 && isMark(terms[0], "(")) return joinedString(terms[0].inside!);
  return terms.find(({ kind }, index) =>
    kind === "string" && (isMark(terms[index - 1], "~") || isMark(terms[index + 1], "~"))
  );
}
