// Tests by node type, since `instanceof` would tie callers to one copy of the DOM classes.

import type { Attr, Element, Node } from "slimdom";

export const TEXT = 3, CDATA = 4, INSTRUCTION = 7, COMMENT = 8, DOCTYPE = 10;

export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";

/** libxml2's limit. It also bounds every recursion over a document. */
export const DEPTH_LIMIT = 256;

/** The tree compares each attribute of an element with all the others. */
export const ATTRIBUTE_LIMIT = 1000;

export function isElement(node: Node): node is Element {
  return node.nodeType === 1;
}

/** Text or a CDATA section. */
export function isCharacters(node: Node): boolean {
  return node.nodeType === TEXT || node.nodeType === CDATA;
}

export function declaresNamespace({ name, prefix }: Attr): boolean {
  return name === "xmlns" || prefix === "xmlns";
}

/** As `getAttributeNS`, which spends most of its time on checking its arguments. */
export function attributeValue(
  { attributes }: Element,
  namespace: string | null,
  name: string,
): string | null {
  for (let at = 0; at < attributes.length; at++) {
    const one = attributes[at];
    if (one.localName === name && one.namespaceURI === namespace) return one.value;
  }
  return null;
}
