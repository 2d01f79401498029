import type { Element, Node } from "slimdom";
import { catalogError, quote } from "../../catalog/diagnostic.ts";
import { messageKey } from "../../catalog/message.ts";
import type { Translations } from "../desktop/merge.ts";
import { parseHtml } from "./html.ts";
import { languageTag } from "./language_tag.ts";
import type { ItsRules } from "./rules.ts";
import { findUnits, type Traits } from "./units.ts";
import { ENTITY_REFERENCE, maskedReference, predefinedEntity } from "./xml/entities.ts";
import { declaresNamespace, isElement, XML_NAMESPACE } from "./xml/nodes.ts";
import { mayReferTo, type XmlFile } from "./xml/parse.ts";
import { serializeXml } from "./xml/serialize.ts";

export interface MergeXmlOptions {
  /** Translations take the place of the source text, instead of going into copies. */
  replaceText?: boolean;
}

// deno-lint-ignore no-control-regex
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufdd0\ufdd1\ufffe\uffff]/;

/** The template with a translated copy after each element, but no attribute. It uses `xml` up. */
export function mergeXml(
  xml: XmlFile,
  rules: ItsRules,
  languages: readonly Translations[],
  { replaceText }: MergeXmlOptions = {},
): Uint8Array {
  const tagged = languages.map(({ locale, texts }) => ({
    locale,
    texts,
    tag: languageTag(locale),
  }));
  const copies = new Map<Node, Element[]>();
  for (const { node, msgid, context, traits } of findUnits(xml, rules)) {
    if (!isElement(node)) continue;
    const key = messageKey({ msgctxt: context, msgid });
    const translated = tagged.flatMap(({ locale, texts, tag }) => {
      const text = texts.get(key);
      if (text === undefined) return [];
      if (NOT_XML.test(text)) {
        const message = `the ${locale} translation ${quote(text)} has a character that XML forbids`;
        const hint = "delete the control character from the PO file";
        throw catalogError("unencodable-character", message, {
          file: xml.file,
          line: xml.lines.get(node),
          hint,
        });
      }
      const element = replaceText ? node : emptyCopy(node);
      element.setAttributeNS(XML_NAMESPACE, "xml:lang", tag);
      element.replaceChildren();
      for (const child of contentFor(text, traits, xml)) element.appendChild(child);
      return element;
    });
    // GNU puts each language right after the original, so the last comes first.
    if (!replaceText) copies.set(node, translated.reverse());
  }
  return serializeXml(xml, copies);
}

/** An ID must stay unique. Namespace declarations are repeated only if the copy uses them. */
function emptyCopy(element: Element): Element {
  const copy = element.cloneNode(false);
  const used = [element.prefix ?? "xmlns", ...element.attributes.map(({ prefix }) => prefix)];
  for (const attribute of copy.attributes.slice()) {
    const { localName } = attribute;
    const isWanted = !declaresNamespace(attribute)
      ? localName !== "id"
      : localName === "xmlns"
      ? element.prefix === null
      : used.includes(localName);
    if (!isWanted) copy.removeAttributeNode(attribute);
  }
  return copy;
}

function contentFor(text: string, { escape, unescapeIf }: Traits, xml: XmlFile): Node[] {
  if (escape === "yes") return [xml.document.createTextNode(text)];
  const html = unescapeIf === "html" ? parseHtml(text, xml.document) : undefined;
  if (html) return html;
  // Entity references keep their meaning, where they have one. Any other & is an ampersand.
  const resolved = text.replace(
    ENTITY_REFERENCE,
    (whole, name: string) =>
      predefinedEntity(name) ?? (mayReferTo(xml, name) ? maskedReference(name) : whole),
  );
  return [xml.document.createTextNode(resolved)];
}
