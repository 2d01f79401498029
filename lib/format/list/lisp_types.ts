import { ANY_KIND, emptyList, isEmptyList, type ValueType } from "./argument_list.ts";
import type { JoinTypes, MeetTypes } from "./list_algebra.ts";

const NIL = 1;
export const CHARACTER = 2;
export const INTEGER = 4;
export const REAL = INTEGER | 8;
export const COMPLEX = REAL | 16;
/** Always comes with `items`. Nil as a type of its own is the list that has no items. */
export const LIST = 32;
export const FORMAT_STRING = 64;
export const FUNCTION = 128;
export const CHARACTER_OR_NIL = CHARACTER | NIL;
export const INTEGER_OR_NIL = INTEGER | NIL;
export const ANY_PARAMETER = CHARACTER | INTEGER | NIL;

/** The types that GNU tells apart, each before those that contain it. */
const NAMED_TYPES: readonly (readonly [kinds: number, words: string])[] = [
  [CHARACTER, "a character"],
  [INTEGER, "an integer"],
  [CHARACTER_OR_NIL, "a character or nil"],
  [INTEGER_OR_NIL, "an integer or nil"],
  [ANY_PARAMETER, "a character, an integer or nil"],
  [REAL, "a real number"],
  [COMPLEX, "a complex number"],
  [LIST, "a list"],
  [FORMAT_STRING, "a format string"],
  [FUNCTION, "a function"],
];

export function nilType(): ValueType {
  return { kinds: LIST, items: emptyList() };
}

/** The kinds of a type, with the empty list counted as nil. */
function plainKinds({ kinds, items }: ValueType): number {
  return items && isEmptyList(items) ? NIL : kinds;
}

function isWithin(kinds: number, others: number): boolean {
  return (kinds & ~others) === 0;
}

export function describeLispType(type: ValueType): string {
  if (plainKinds(type) === NIL) return "nil";
  return NAMED_TYPES.find(([kinds]) => kinds === type.kinds)?.[1] ?? "any value";
}

export function fitsLispType(source: ValueType, translation: ValueType): boolean {
  return isWithin(plainKinds(source), translation.kinds);
}

/** As in GNU, types that merely overlap, such as "integer or nil" and "real", are in conflict. */
export const meetLispTypes: MeetTypes = (a, b, lists) => {
  if (!a.items && !b.items) {
    return isWithin(a.kinds, b.kinds) ? a : isWithin(b.kinds, a.kinds) ? b : undefined;
  }
  const itemsOf = (type: ValueType) => type.items ?? (type.kinds & NIL ? emptyList() : undefined);
  const items = lists.meet(itemsOf(a), itemsOf(b));
  return items && { kinds: LIST, items };
};

export const joinLispTypes: JoinTypes = (a, b, lists) => {
  if (a === b) return a;
  if (a.items && b.items) {
    return { kinds: LIST, items: lists.join(a.items, b.items, joinLispTypes) };
  }
  const either = plainKinds(a) | plainKinds(b);
  return { kinds: NAMED_TYPES.find(([kinds]) => isWithin(either, kinds))?.[0] ?? ANY_KIND };
};
