import type { Element } from "slimdom";
import { unmaskReferences } from "../../../templates/its/xml/entities.ts";
import { parseXml } from "../../../templates/its/xml/parse.ts";
import { contentOf, type Source } from "../../core/source.ts";
import type { Value } from "./rules.ts";

/** The attributes of an XML file, and the text of each element that has no others in it. */
export function xmlValues(source: Source): Value[] {
  const { root, lines } = parseXml(contentOf(source), source.file), values: Value[] = [];
  const visit = (element: Element, path: string): void => {
    const add = (path: string, text: string) =>
      values.push({ path, text: unmaskReferences(text), line: lines.get(element)! });
    for (const { name, value } of element.attributes) add(`${path}/@${name}`, value);
    if (!element.firstElementChild) add(path, (element.textContent ?? "").trim());
    for (const child of element.children) visit(child, `${path}/${child.nodeName}`);
  };
  visit(root, root.nodeName);
  return values;
}
