import type { Document, Element, Node } from "slimdom";
import { ATTRIBUTE_LIMIT, DEPTH_LIMIT } from "./xml/nodes.ts";

/** The elements that mark up text. */
const ELEMENTS =
  "a abbr acronym address b bdi bdo big blockquote br cite code dd del dfn dl dt em " +
  "figure h1 h2 h3 h4 h5 h6 hr i ins kbd li mark menu ol p pre q rp rt ruby s samp small span " +
  "strong sub sup tt u ul var wbr";

const TAG = /^<(\/?)([a-z0-9]+)((?:\s+[a-z][a-z-]*=(?:"[^"]*"|'[^']*'))*)\s*(\/?)>$/;

/** The nodes of a translation under `unescape-if="html"`, or undefined if it is not plain HTML. */
export function parseHtml(text: string, document: Document): Node[] | undefined {
  const elements = ELEMENTS.split(" ");
  const open: Element[] = [document.createElementNS(null, "div")];
  for (const [piece] of text.matchAll(/<[^<>]*>?|[^<]+/g)) {
    const parent = open.at(-1)!;
    if (!piece.startsWith("<")) {
      parent.appendChild(document.createTextNode(piece));
      continue;
    }
    const [, closes, name, attributes, isEmpty] = TAG.exec(piece) ?? [];
    if (!elements.includes(name) || open.length > DEPTH_LIMIT) return undefined;
    if (closes) {
      if (open.pop()!.localName !== name) return undefined;
      continue;
    }
    const element = parent.appendChild(document.createElementNS(null, name));
    for (const [, key, quoted] of attributes.matchAll(/([a-z-]+)=("[^"]*"|'[^']*')/g)) {
      // An event handler would let a translation run code.
      if (key.startsWith("on") || element.attributes.length >= ATTRIBUTE_LIMIT) return undefined;
      element.setAttribute(key, quoted.slice(1, -1));
    }
    if (!isEmpty && !/^(?:br|hr|wbr)$/.test(name)) open.push(element);
  }
  return open.length === 1 ? open[0].childNodes.slice() : undefined;
}
