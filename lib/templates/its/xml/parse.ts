import { type Document, type Element, type Node, parseXmlDocument } from "slimdom";
import { catalogError } from "../../../catalog/diagnostic.ts";
import { RAW_BYTE } from "../../../charset/charset.ts";
import { flattenContentModels } from "./content_models.ts";
import { type Doctype, readDoctype, scanProlog } from "./doctype.ts";
import { declared, decodeXml } from "./encoding.ts";
import { MASK_CHARACTER, MASKED_REFERENCE, maskReferences, unmaskReferences } from "./entities.ts";
import { declaresNamespace, isElement, TEXT, XML_NAMESPACE } from "./nodes.ts";
import { errorAt, type Piece, splitContent } from "./pieces.ts";

/** A document as GNU's tools see it: without the white space that only indents elements. */
export interface XmlFile {
  document: Document;
  root: Element;
  file: string | undefined;
  version: string;
  encoding: string | undefined;
  standalone: string | undefined;
  doctype: Doctype | undefined;
  /** The line on which each element's start tag ends. */
  lines: Map<Node, number>;
}

/** Parses XML without reading any other file or expanding any entity in its content. */
export function parseXml(input: string | Uint8Array, file: string | undefined): XmlFile {
  const written = decodeXml(input, file).replace(/\r\n?/g, "\n");
  rejectUnusableCharacters(written, file);
  const prolog = scanProlog(written), { tokens, end } = prolog;
  const source = written.slice(0, end) + maskReferences(written.slice(end));
  const pieces = splitContent(source, prolog, file);
  const document = parseDocument(flattenContentModels(source, prolog, file), file);
  const xml: XmlFile = {
    document,
    root: document.documentElement!,
    file,
    version: declared(source, "version") ?? "1.0",
    encoding: declared(source, "encoding"),
    standalone: declared(source, "standalone"),
    doctype: tokens.length > 0 ? readDoctype(tokens) : undefined,
    lines: new Map(),
  };
  for (const { text, start } of pieces) {
    if (!MASK_CHARACTER.test(text) || /^<[!?]/.test(text)) continue;
    for (const { 1: name, index } of text.matchAll(MASKED_REFERENCE)) {
      if (mayReferTo(xml, name)) continue;
      const hint = "write the character itself, or &amp; for an ampersand";
      throw errorAt(source, start + index, file, "xml-syntax", `&${name}; is not declared`, hint);
    }
  }
  const parsed = xml.root;
  xml.root = alignWithSource(xml, parsed, pieces.reverse(), false);
  document.replaceChild(xml.root, parsed);
  return xml;
}

/** Whether a reference to the entity is well-formed in this document. */
export function mayReferTo({ doctype }: XmlFile, entity: string): boolean {
  return doctype !== undefined && (doctype.isIncomplete || doctype.entities.has(entity));
}

function rejectUnusableCharacters(source: string, file: string | undefined): void {
  const raw = source.search(RAW_BYTE), mask = source.search(MASK_CHARACTER);
  if (raw >= 0) {
    const message = `a byte is not valid ${declared(source, "encoding") ?? "UTF-8"}`;
    const hint = "save the file as UTF-8, or name its encoding in the XML declaration";
    throw errorAt(source, raw, file, "invalid-bytes", message, hint);
  }
  if (mask >= 0) {
    const message = "U+FDD0 and U+FDD1 are not characters";
    throw errorAt(source, mask, file, "xml-syntax", message, "delete it");
  }
}

function parseDocument(source: string, file: string | undefined): Document {
  try {
    return parseXmlDocument(source);
  } catch (error) {
    const said = unmaskReferences((error as Error).message);
    const place = /\nAt line (\d+), character (\d+):/.exec(said);
    const cause = said.split("\n", 1)[0]
      .replace(/^(?:Parsing document failed,|document is not well-formed -) /, "");
    throw catalogError("xml-syntax", `malformed XML: ${cause}`, {
      file,
      line: place ? Number(place[1]) : source.trimEnd().split("\n").length,
      column: place ? Number(place[2]) : undefined,
      hint: "close every tag, quote attribute values, and write & as &amp; and < as &lt;",
    });
  }
}

/**
 * Walks an element and its pieces, which are in reverse, to note lines and drop indentation. It
 * makes a copy, since removing children one by one takes quadratic time.
 */
function alignWithSource(
  xml: XmlFile,
  element: Element,
  pieces: Piece[],
  preserves: boolean,
): Element {
  const tag = pieces.pop()!, copy = element.cloneNode(false);
  xml.lines.set(copy, tag.line);
  if (xml.doctype) dropDefaultAttributes(copy, tag.text);
  const space = element.getAttributeNS(XML_NAMESPACE, "space");
  if (space === "preserve" || space === "default") preserves = space === "preserve";
  const holdsOnlyElements = xml.doctype?.holdsOnlyElements.get(element.nodeName);
  // libxml2 guesses: blanks are indentation until the element has shown that it holds text.
  let holdsText = false;
  for (const child of element.childNodes) {
    if (isElement(child)) {
      copy.appendChild(alignWithSource(xml, child, pieces, preserves));
      continue;
    }
    const { text } = pieces.pop()!;
    if (child.nodeType === TEXT && !preserves && !holdsText) {
      if (!/[^ \t\n]/.test(text) && (holdsOnlyElements ?? element.childNodes.length > 1)) continue;
      holdsText = child === element.firstChild || text.replace(REFERENCE, "") !== "";
    }
    copy.appendChild(child.cloneNode());
  }
  if (!tag.text.endsWith("/>")) pieces.pop();
  return copy;
}

const REFERENCE = /&[^;]*;|\ufdd0[^\ufdd1]*\ufdd1/g;

/** The parser adds the attributes that a DOCTYPE gives defaults for; libxml2 only namespaces. */
function dropDefaultAttributes(element: Element, tag: string): void {
  const written = new Set(tag.replace(/"[^"]*"|'[^']*'/g, " ").split(/[\s=]+/).slice(1));
  for (const attribute of element.attributes.slice()) {
    if (!written.has(attribute.name) && !declaresNamespace(attribute)) {
      element.removeAttributeNode(attribute);
    }
  }
}
