// What the change function of `editPo` returns. An arrow function returns its last value whether
// that is meant or not, so a result is refused only where ignoring it would lose an edit.

import { kindOf } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import type { Message } from "../catalog/message.ts";

/** Runs the change, and gives the catalog to write. `isTouched` tells a changed or new message. */
export function runChange(
  change: (catalog: Catalog) => unknown,
  catalog: Catalog,
  isTouched: (message: Message) => boolean,
): Catalog {
  const given = new Set(catalog.messages), selections = new Set<unknown>();
  noteSelections(catalog.messages, selections);
  // An async function is not even started, so that it cannot fail later with no one listening.
  const returned = kindOf(change) === "AsyncFunction" ? Promise.resolve() : change(catalog);
  if (typeof (returned as PromiseLike<unknown>)?.then === "function") {
    throw new TypeError("the change must not be async: await what it needs before calling editPo");
  }
  if (kindOf(change).endsWith("GeneratorFunction")) {
    throw new TypeError("the change must not be a generator, as its body would never run");
  }
  if (isCatalog(returned)) return returned;
  if (isCatalog((returned as { catalog?: unknown })?.catalog) && "conflicts" in Object(returned)) {
    throw new TypeError("the change returned the result of a merge: return its catalog");
  }
  const list: unknown[] = Array.isArray(returned) ? returned : [returned];
  if (!isCatalog(catalog) || !list.every(isMessage)) return catalog;
  const { messages } = catalog, kept = new Set(messages);
  const hasStrangers = list.some((one) => !given.has(one) && !kept.has(one));
  const isReordered = list.length === messages.length && list.every((one) => kept.has(one)) &&
    list.some((one, index) => one !== messages[index]);
  // One that was worked on, or taken out, only tells what was done.
  const isSelection = selections.has(list) && list.length < messages.length &&
    list.every((one) => kept.has(one) && !isTouched(one));
  if (!hasStrangers && !isReordered && !isSelection) return catalog;
  throw new TypeError(
    "the change returned messages, which would be ignored: " +
      "assign them to catalog.messages, or return { messages }",
  );
}

/** By its content, the empty list of a `filter` is no different from that of a `splice`. */
function noteSelections(list: Message[], selections: Set<unknown>): void {
  for (const name of ["filter", "slice", "toSpliced"] as const) {
    const value = (...args: unknown[]) => {
      const selection: Message[] = Reflect.apply(Array.prototype[name], list, args);
      selections.add(selection);
      noteSelections(selection, selections);
      return selection;
    };
    Object.defineProperty(list, name, { value, configurable: true, writable: true });
  }
}

function isCatalog(value: unknown): value is Catalog {
  return Array.isArray((value as Catalog)?.messages);
}

function isMessage(value: unknown): value is Message {
  return typeof (value as Message)?.msgid === "string";
}
