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

export function serializeXml(xml: XmlFile): Uint8Array {
  const { version, encoding, standalone } = xml;
  const fields = Object.entries({ version, encoding, standalone })
    .map(([name, value]) => value === undefined ? "" : ` ${name}="${value}"`);
  let text = `<?xml${fields.join("")}?>\n`;
  for (const node of xml.document.childNodes) {
    text += (node.nodeType === DOCTYPE ? xml.doctype!.text : writeNode(node, 0, !encoding)) + "\n";
  }
  return encodeXml(unmaskReferences(text), encoding);
}

/** `level` is undefined within text, where indenting would change the content. */
function writeNode(node: Node, level: number | undefined, asciiOnly: boolean): string {
  if (isElement(node)) return writeElement(node, level, asciiOnly);
  const data = node.nodeValue ?? "";
  if (node.nodeType === TEXT) return escape(data, /[<>&\r]/g, asciiOnly);
  if (node.nodeType === CDATA) return `<![CDATA[${data}]]>`;
  if (node.nodeType === COMMENT) return `<!--${data}-->`;
  return `<?${node.nodeName}${data && " " + data}?>`;
}

function writeElement(element: Element, level: number | undefined, asciiOnly: boolean): string {
  const { nodeName, attributes, childNodes } = element;
  let text = "<" + nodeName;
  for (const declares of [true, false]) {
    for (const attribute of attributes) {
      if (declaresNamespace(attribute) !== declares) continue;
      text += ` ${attribute.name}=${quoteAttribute(attribute, asciiOnly)}`;
    }
  }
  if (childNodes.length === 0) return text + "/>";
  const inner = level === undefined || childNodes.some(isCharacters) ? undefined : level + 1;
  const newline = (depth: number) => "\n" + "  ".repeat(Math.min(depth, DEEPEST_INDENT));
  text += ">";
  for (const child of childNodes) {
    text += (inner ? newline(inner) : "") + writeNode(child, inner, asciiOnly);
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
