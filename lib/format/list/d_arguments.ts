import { anyList, type ArgumentList, listOf, type Span, type ValueType } from "./argument_list.ts";
import { conflictAt } from "./conflict.ts";
import type { ListAlgebra } from "./list_algebra.ts";

/** A directive's use of the arguments numbered `first` to `last`, which may be `Infinity`. */
interface Use {
  first: number;
  last: number;
  type: ValueType;
  origin: Span;
}

/** The whole string, or the part of a `%(` directive that formats one element. */
export interface Scope {
  start: number;
  uses: Use[];
  /** The highest argument number so far. An unnumbered directive takes the one after it. */
  highest: number;
}

/** What the directives of a scope demand. Throws a `Refusal` if nothing will do. */
export function dArguments(text: string, scope: Scope, lists: ListAlgebra): ArgumentList {
  let list = anyList();
  // D refuses an argument that is left over, so the list ends with the last one used.
  if (scope.highest < Infinity) list = lists.limit(list, scope.highest) ?? list;
  for (const { first, last, type, origin } of scope.uses) {
    const count = last === Infinity ? 1 : last - first + 1;
    let next = lists.require(list, first - 1, type, origin, count);
    if (last === Infinity) next = lists.requireFrom(next, first, listOf(type, origin));
    if (!next) throw conflictAt(text, origin);
    list = next;
  }
  return list;
}
