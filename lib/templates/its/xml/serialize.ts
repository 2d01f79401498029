// Writes a document as libxml2 does when it is asked to indent.

import type { Attr, Element, Node } from "slimdom";
import { encodeXml } from "./encoding.ts";
import { unmaskReferences } from "./entities.ts";
import {
  CDATA,
  COMMENT,
  declaresNamespace,
  DOCTYPE,
  isCharacters,
  isElement,
  TEXT,
} from "./nodes.ts";
import type { XmlFile } from "./parse.ts";

const DEEPEST_INDENT = 30;

interface Style {
  /** A document that declares no encoding is written in ASCII. */
  asciiOnly: boolean;
  followers: ReadonlyMap<Node, readonly Element[]>;
}

/** `followers` are written right after a node: putting them in the tree would take quadratic time. */
export function serializeXml(xml: XmlFile, followers: Style["followers"]): Uint8Array {
  const { version, encoding, standalone } = xml;
  const fields = Object.entries({ version, encoding, standalone })
    .map(([name, value]) => value === undefined ? "" : ` ${name}="${value}"`);
  let text = `<?xml${fields.join("")}?>\n`;
  const style = { asciiOnly: !encoding, followers };
  for (const node of childrenOf(xml.document, style)) {
    text += (node.nodeType === DOCTYPE ? xml.doctype!.text : writeNode(node, 0, style)) + "\n";
  }
  return encodeXml(unmaskReferences(text), encoding);
}

function childrenOf(parent: Node, { followers }: Style): Node[] {
  return parent.childNodes.flatMap((child) => [child, ...followers.get(child) ?? []]);
}

/** `level` is undefined within text, where indenting would change the content. */
function writeNode(node: Node, level: number | undefined, style: Style): string {
  if (isElement(node)) return writeElement(node, level, style);
  const data = node.nodeValue ?? "";
  if (node.nodeType === TEXT) return escape(data, /[<>&\r]/g, style.asciiOnly);
  if (node.nodeType === CDATA) return `<![CDATA[${data}]]>`;
  if (node.nodeType === COMMENT) return `<!--${data}-->`;
  return `<?${node.nodeName}${data && " " + data}?>`;
}

function writeElement(element: Element, level: number | undefined, style: Style): string {
  const { nodeName, attributes, childNodes } = element;
  let text = "<" + nodeName;
  for (const declares of [true, false]) {
    for (const attribute of attributes) {
      if (declaresNamespace(attribute) !== declares) continue;
      text += ` ${attribute.name}=${quoteAttribute(attribute, style.asciiOnly)}`;
    }
  }
  if (childNodes.length === 0) return text + "/>";
  const inner = level === undefined || childNodes.some(isCharacters) ? undefined : level + 1;
  const newline = (depth: number) => "\n" + "  ".repeat(Math.min(depth, DEEPEST_INDENT));
  text += ">";
  for (const child of childrenOf(element, style)) {
    text += (inner ? newline(inner) : "") + writeNode(child, inner, style);
  }
  return `${text}${inner ? newline(inner - 1) : ""}</${nodeName}>`;
}

export function quoteAttribute({ value }: Attr, asciiOnly: boolean): string {
  return `"${escape(value, /[<>&"\t\n\r]/g, asciiOnly)}"`;
}

function escape(text: string, special: RegExp, asciiOnly: boolean): string {
  const escaped = text.replace(special, (char) => {
    return `&${["lt", "gt", "amp", "quot"]['<>&"'.indexOf(char)] ?? "#" + char.charCodeAt(0)};`;
  });
  if (!asciiOnly) return escaped;
  return escaped.replace(
    /(\ufdd0[^\ufdd1]*\ufdd1)|[\x80-\u{10ffff}]/gu,
    (char, reference?: string) =>
      reference ?? `&#x${char.codePointAt(0)!.toString(16).toUpperCase()};`,
  );
}
