import { ANY_KIND, type ValueType } from "./argument_list.ts";
import type { MeetTypes } from "./list_algebra.ts";

export const INTEGER = 1;
export const CHARACTER = 2;
const BOOLEAN = 4;
const FLOAT = 8;
const POINTER = 16;
export const ARRAY = 32;
export const ASSOCIATIVE_ARRAY = 64;

const INTEGRAL = INTEGER | CHARACTER | BOOLEAN;
const NUMBER = INTEGER | FLOAT;
const RAW = INTEGRAL | FLOAT | ARRAY;

/** The kinds of value that a conversion character formats, if it is one. */
export function conversionKinds(character: string): number | undefined {
  if (character === "s") return ANY_KIND;
  if (character === "c") return CHARACTER;
  if (character === "r") return RAW;
  if ("bdou".includes(character)) return INTEGRAL;
  if ("xX".includes(character)) return INTEGRAL | POINTER;
  return "aAeEfFgG".includes(character) ? NUMBER : undefined;
}

export function describeDType({ kinds }: ValueType): string {
  switch (kinds) {
    case INTEGER:
      return "an integer";
    case CHARACTER:
      return "a character";
    case INTEGRAL:
      return "an integral value";
    case INTEGRAL | POINTER:
      return "an integral value or a pointer";
    case NUMBER:
      return "a floating-point number or an integer";
    case RAW:
      return "a value to write as raw bytes";
    case ARRAY:
      return "an array or a range";
    case ASSOCIATIVE_ARRAY:
      return "an associative array";
    default:
      return "any value";
  }
}

export const meetDTypes: MeetTypes = (a, b, lists) => {
  const kinds = a.kinds & b.kinds;
  if (kinds === 0) return undefined;
  if (!a.items || !b.items) return { kinds, items: a.items ?? b.items };
  const items = lists.meet(a.items, b.items);
  return items && { kinds, items };
};
