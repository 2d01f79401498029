import type { Attr, Element, Node } from "slimdom";
import { unmaskReferences } from "./xml/entities.ts";
import { declaresNamespace, isCharacters, isElement } from "./xml/nodes.ts";
import { quoteAttribute } from "./xml/serialize.ts";

/**
 * What a translator sees of an element or attribute: its text, with inline elements as tags.
 * `asciiOnly` spells other characters in those tags' attributes as references.
 */
export function collectText(node: Element | Attr, space: string, asciiOnly = false): string {
  const text = isElement(node)
    ? contentOf(node, space, asciiOnly)
    : applySpace(node.value, space, true, true);
  return unmaskReferences(text);
}

function contentOf(element: Element, space: string, asciiOnly: boolean): string {
  return element.childNodes.map((child: Node) => {
    if (isElement(child)) {
      return applySpace(inlineElement(child, space, asciiOnly), space, false, false);
    }
    if (!isCharacters(child)) return "";
    // An entity reference ends a run of text, as an element does.
    const runs = child.nodeValue!.split(/(\ufdd0[^\ufdd1]*\ufdd1)/).filter(Boolean);
    return runs.map((run, at) =>
      applySpace(
        run,
        space,
        at === 0 && !child.previousSibling,
        at === runs.length - 1 && !child.nextSibling,
      )
    ).join("");
  }).join("");
}

/** As with GNU, names lose their prefixes. */
function inlineElement(element: Element, space: string, asciiOnly: boolean): string {
  const attributes = element.attributes.filter((attribute) => !declaresNamespace(attribute))
    .map((attribute) => ` ${attribute.localName}=${quoteAttribute(attribute, asciiOnly)}`);
  const start = "<" + element.localName + attributes.join("");
  const content = contentOf(element, space, asciiOnly);
  return content === "" ? start + "/>" : `${start}>${content}</${element.localName}>`;
}

function applySpace(text: string, space: string, isFirst: boolean, isLast: boolean): string {
  if (space === "preserve") return text;
  if (space === "trim") return trimBlanks(text);
  if (space === "paragraph") {
    return trimBlanks(text).replace(
      /[ \t\n]+/g,
      (run) => run.split("\n").length > 2 ? "\n\n" : " ",
    );
  }
  const collapsed = text.replace(/[ \t\n]+/g, " ");
  if (collapsed === " ") return isFirst ? "" : " ";
  const start = isFirst && collapsed.startsWith(" ") ? 1 : 0;
  return collapsed.slice(start, isLast && collapsed.endsWith(" ") ? -1 : undefined);
}

/** Unlike `trim`, this keeps no-break spaces. */
export function trimBlanks(text: string): string {
  let end = text.length;
  while (end > 0 && " \t\n".includes(text[end - 1])) end--;
  return text.slice(0, end).replace(/^[ \t\n]+/, "");
}
