import { type Document, type Element, parseXmlDocument } from "slimdom";
import { attempt, catalogError } from "../../../catalog/diagnostic.ts";
import { RAW_BYTE } from "../../../charset/charset.ts";
import { flattenContentModels } from "./content_models.ts";
import { type Doctype, readDoctype, scanProlog } from "./doctype.ts";
import { declared, decodeXml } from "./encoding.ts";
import { MASK_CHARACTER, MASKED_REFERENCE, maskReferences, unmaskReferences } from "./entities.ts";
import { withoutIndentation } from "./indentation.ts";
import { declaresNamespace } from "./nodes.ts";
import { errorAt, type Piece, splitContent, writtenAttributes } from "./pieces.ts";

/** A document as GNU's tools see it: without the white space that only indents elements. */
export interface XmlFile {
  document: Document;
  root: Element;
  file: string | undefined;
  version: string;
  encoding: string | undefined;
  standalone: string | undefined;
  doctype: Doctype | undefined;
  /** Every element, in order, with the line on which its start tag ends. */
  lines: Map<Element, number>;
}

/** Parses XML without reading any other file or expanding any entity in its content. */
export function parseXml(input: string | Uint8Array, file?: string): XmlFile {
  const written = decodeXml(input, file).replace(/\r\n?/g, "\n");
  rejectUnusableCharacters(written, file);
  const prolog = scanProlog(written), { tokens, end } = prolog;
  const source = written.slice(0, end) + maskReferences(written.slice(end));
  const pieces = splitContent(source, prolog, file);
  const whole = flattenContentModels(source, prolog, file), head = whole.slice(0, pieces[0]?.start);
  // Indentation moves the place of a fault, so the whole text has to show it.
  const parse = (text: string) =>
    attempt(() => parseDocument(text, file)) ?? parseDocument(whole, file);
  // Only a well-formed DOCTYPE can be read.
  if (tokens.length > 0) parse(head + "<root/>");
  const doctype = tokens.length > 0 ? readDoctype(tokens) : undefined;
  const kept = withoutIndentation(pieces, doctype?.holdsOnlyElements);
  const document = parse(head + kept.map(({ text }) => text).join(""));
  const xml: XmlFile = {
    document,
    root: document.documentElement!,
    file,
    version: declared(source, "version") ?? "1.0",
    encoding: declared(source, "encoding"),
    standalone: declared(source, "standalone"),
    doctype,
    lines: new Map(),
  };
  for (const { kind, text, start } of MASK_CHARACTER.test(source) ? kept : []) {
    if (kind === "other") continue;
    for (const { 1: name, index } of text.matchAll(MASKED_REFERENCE)) {
      if (mayReferTo(xml, name)) continue;
      const hint = "write the character itself, or &amp; for an ampersand";
      throw errorAt(source, start + index, file, "xml-syntax", `&${name}; is not declared`, hint);
    }
  }
  const tags = kept.filter(({ kind }) => kind === "start" || kind === "empty");
  alignWithTags(xml, xml.root, tags.reverse());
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

/** Notes each element's line, from `tags`, which are in reverse. */
function alignWithTags(xml: XmlFile, element: Element, tags: Piece[]): void {
  const tag = tags.pop()!;
  xml.lines.set(element, tag.line);
  if (xml.doctype) dropDefaultAttributes(element, tag.text);
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    alignWithTags(xml, child, tags);
  }
}

/** The parser adds the attributes that a DOCTYPE gives defaults for; libxml2 only namespaces. */
function dropDefaultAttributes(element: Element, tag: string): void {
  const written = writtenAttributes(tag);
  for (const attribute of element.attributes.slice()) {
    if (!written.has(attribute.name) && !declaresNamespace(attribute)) {
      element.removeAttributeNode(attribute);
    }
  }
}
