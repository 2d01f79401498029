// Nearly every selector is a plain path such as //a/b[@c='d']. Following those here spares a run
// the loading of the XPath evaluator, which takes longer than all the rest.

import type { Element } from "slimdom";
import { attributeValue } from "./xml/nodes.ts";
import type { XmlFile } from "./xml/parse.ts";

const NAME = String.raw`[A-Za-z_][\w.-]*`;
const STEP = String.raw`(//?)(?:(?:(${NAME}):)?(${NAME})|\*)` +
  String.raw`(?:\[@(${NAME})(?: *= *(?:'([^']*)'|"([^"]*)"))?\])?`;

/** The elements that `path` selects, or undefined if it is not a plain path. */
export function followSimplePath(
  path: string,
  { document, lines }: XmlFile,
  namespaceOf: (prefix: string) => string | null,
): Element[] | undefined {
  const steps = [...path.matchAll(new RegExp(STEP, "gy"))];
  if (steps.length === 0 || steps.map(([step]) => step).join("") !== path) return undefined;
  let reached: Element[] | undefined;
  for (const [, axis, prefix, name, attribute, single, double] of steps) {
    const value = single ?? double;
    const namespace = prefix === undefined ? null : namespaceOf(prefix);
    if (prefix !== undefined && namespace === null) return undefined;
    const parents = reached ?? [document];
    const candidates = axis === "/"
      ? parents.flatMap(({ children }) => children)
      : reached
      ? below(reached)
      : [...lines.keys()];
    reached = candidates.filter((element) => {
      if (name && (element.localName !== name || element.namespaceURI !== namespace)) return false;
      if (attribute === undefined) return true;
      const found = attributeValue(element, null, attribute);
      return value === undefined ? found !== null : found === value;
    });
  }
  return reached;
}

/** Every descendant, once. */
function below(parents: readonly Element[]): Element[] {
  const found = new Set(parents.flatMap(({ children }) => children));
  for (const element of found) for (const child of element.children) found.add(child);
  return [...found];
}

/** The value that a pointer such as `@context` leads to, or undefined for any other pointer. */
export function followSimplePointer(pointer: string, element: Element): string | undefined {
  if (!/^@[A-Za-z_][\w.-]*$/.test(pointer)) return undefined;
  return attributeValue(element, null, pointer.slice(1)) ?? "";
}
