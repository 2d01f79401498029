import type { Cursor } from "../../lexing/cursor.ts";
import { isMark, type Token } from "../jinja/pieces.ts";
import { joinedString, splitAtCommas, type Term, wholeStrings } from "./terms.ts";

/** Gives the arguments of the filter whose name is at `index`. */
export type FilterArguments = (terms: Term[], index: number) => Term[][];

/** No keyword takes more, and each is offered once for every string that the first may be. */
const MOST_ARGUMENTS = 10;

export const argumentsInBrackets: FilterArguments = (terms, index) =>
  isMark(terms[index + 1], "(") ? splitAtCommas(terms[index + 1].inside!) : [];

/** Extracts from the functions and filters that are keywords. `"a"|f(b)` counts as `f("a", b)`. */
export function followTerms(terms: Term[], cursor: Cursor, filterArguments: FilterArguments): void {
  const { calls, extractAll } = cursor.scan;
  terms.forEach((term, index) => {
    if (term.inside) followTerms(term.inside, cursor, filterArguments);
    else if (term.kind === "string" && extractAll) {
      calls.message(cursor.literal(term.text, term.start));
    } else if (term.kind === "name" && calls.isKeyword(term.text)) {
      const given = isMark(terms[index - 1], "|")
        ? [operandAt(terms, index - 2), ...filterArguments(terms, index)]
        : argumentsInBrackets(terms, index);
      offerCall(cursor, term.text, given);
    }
  });
}

/** The brackets of `path("home")|trans` are a call's, so their string is not what is filtered. */
function operandAt(terms: Term[], index: number): Term[] {
  const term: Term | undefined = terms[index], before: Term | undefined = terms[index - 1];
  const isCall = term?.inside && before?.kind === "name" &&
    before.start + before.text.length === term.start;
  return term && !isCall ? [term] : [];
}

export function offerCall(cursor: Cursor, name: string, [first = [], ...rest]: Term[][]): void {
  const { calls, extractAll } = cursor.scan;
  if (extractAll) return;
  const others = rest.slice(0, MOST_ARGUMENTS).map((terms) => {
    const whole = wholeStrings(terms);
    return { whole: whole.length === 1 ? whole[0] : undefined, joined: joinedString(terms) };
  });
  const offer = (whole: Token | undefined, joined: Token | undefined) => {
    if (whole) calls.string(cursor.literal(whole.text, whole.start));
    else if (joined) calls.computed(cursor.lineAt(joined.start));
  };
  const choices = wholeStrings(first);
  for (const choice of choices.length > 0 ? choices : [undefined]) {
    calls.openCall(name);
    offer(choice, choice ?? joinedString(first));
    for (const { whole, joined } of others) {
      calls.nextArgument();
      offer(whole, joined);
    }
    calls.close();
  }
}
