import { anyList, type ArgumentList, listOf } from "./argument_list.ts";
import { conflictAt } from "./conflict.ts";
import type { Scope } from "./d_syntax.ts";
import { meetDTypes } from "./d_types.ts";
import { type Demands, ListAlgebra } from "./list_algebra.ts";

/** What the directives of a D string demand. Throws a `Refusal` if nothing will do. */
export function dArguments(text: string, whole: Scope): ArgumentList {
  const lists = new ListAlgebra(text, meetDTypes);
  const demandsOf = ({ uses, highest }: Scope): ArgumentList => {
    // D refuses an argument that is left over, so the list ends with the last one used.
    let list = (highest === Infinity ? undefined : lists.limit(anyList(), highest)) ?? anyList();
    for (const { first, last, kinds, origin, elements } of uses) {
      const type = { kinds, items: elements && demandsOf(elements) };
      const count = last === Infinity ? 1 : last - first + 1;
      let next: Demands = lists.require(list, first - 1, type, origin, count);
      if (last === Infinity) next = lists.requireFrom(next, first, listOf(type, origin));
      if (!next) throw conflictAt(text, origin);
      list = next;
    }
    return list;
  };
  return demandsOf(whole);
}
