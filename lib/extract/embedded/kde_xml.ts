// Qt Designer, KConfig and KXMLGUI files, as KDE extracts them: each text as if it were given to
// i18n(), with a comment that says where it stands.

import type { Element } from "slimdom";
import { catalogError } from "../../catalog/diagnostic.ts";
import { unmaskReferences } from "../../templates/its/xml/entities.ts";
import { isElement } from "../../templates/its/xml/nodes.ts";
import { parseXml } from "../../templates/its/xml/parse.ts";
import type { Occurrence } from "../core/calls.ts";
import type { FormatContext } from "../core/flag_rules.ts";
import { codeReader, type Reader } from "../core/reader.ts";
import { contentOf } from "../core/source.ts";
import { cLanguage } from "../languages/c/language.ts";
import { accountFor } from "./template_message.ts";

const TEXT_ELEMENTS = ["string", "text", "Text", "title", "label", "whatsthis", "tooltip"];
/** Properties whose strings are code. */
const CODE_PROPERTIES = ["styleSheet", "database", "associations", "populationText"];

/** The elements that the comment names, outermost first. One replaces those of its rank and below. */
const PLACE_RANKS = [
  ["widget", "group", "Menu", "ToolBar"],
  ["item", "entry"],
  ["property", "attribute", "label", "whatsthis", "tooltip"],
];

const KDE_FORMAT: FormatContext = new Map([["kde", "yes"]]);
const FORMATS = ["c", "c++", "kde", "kde-kuit"] as const;

/** KConfig's defaults may be C++, which has `i18n()` calls of its own. */
const codeInXmlReader = codeReader(cLanguage("C++", { library: "kde" }));

function kdeXmlReader(language: string, roots: string[]): Reader {
  return (sink) => (source, reference) => {
    const { file } = source, { root, lines } = parseXml(contentOf(source), file);
    if (!roots.includes(root.localName.toLowerCase())) {
      const message = `the file is not ${language}: its root is not <${roots[0]}>`;
      throw catalogError("its-rules-missing", message, { file, line: lines.get(root) });
    }
    const places: (string | undefined)[] = [];
    const visit = (element: Element, isExcluded: boolean): void => {
      const rank = PLACE_RANKS.findIndex((names) => names.includes(element.localName));
      if (rank >= 0) places.fill(undefined, rank)[rank] = describe(element);
      isExcluded ||= excludes(element);
      if (element.localName === "code" || element.getAttribute("code") === "true") {
        const text = unmaskReferences(element.textContent ?? "");
        const region = { file, text, charset: source.charset, lineOffset: lines.get(element)! - 1 };
        return sink.read(codeInXmlReader, region, reference);
      }
      if (TEXT_ELEMENTS.includes(element.localName) && !element.firstElementChild) {
        const text = unmaskReferences(element.textContent ?? "");
        if (isExcluded) return accountFor(sink, `>${text}<`);
        if (text === "") return;
        const found = messageOf(element, text, lines.get(element)!, places);
        return sink.add(found, { file, reference, formats: FORMATS });
      }
      for (const child of element.childNodes) {
        if (isElement(child)) visit(child, isExcluded);
        else if (child.nodeName === "#comment") accountFor(sink, child.nodeValue!);
      }
    };
    visit(root, false);
  };
}

function excludes(element: Element): boolean {
  return element.getAttribute("notr") === "true" ||
    element.getAttribute("comment") === "KDE::DoNotExtract" ||
    element.localName === "property" && CODE_PROPERTIES.includes(attribute(element, "name"));
}

function attribute(element: Element, name: string): string {
  return unmaskReferences(element.getAttribute(name) ?? "");
}

function describe(element: Element): string {
  const names = [attribute(element, "class"), attribute(element, "name")].filter(Boolean);
  return element.localName + (names.length > 0 ? ` (${names.join(", ")})` : "");
}

function messageOf(
  element: Element,
  text: string,
  firstLine: number,
  places: (string | undefined)[],
): Occurrence {
  // The reference is to the line on which the text ends.
  const line = firstLine + text.split("\n").length - 1;
  const singular = { text, line, comments: undefined, formats: KDE_FORMAT };
  const context = attribute(element, "comment") || attribute(element, "context");
  const place = places.filter(Boolean).reverse().join(", ");
  const notes = [...attribute(element, "extracomment").split("\n"), place && "ectx: " + place];
  return {
    context: context ? { ...singular, text: context } : undefined,
    singular,
    notes: notes.filter(Boolean).map((note) => "i18n: " + note),
    flags: text.includes("%") ? ["no-c-format"] : [],
  };
}

export const qtDesignerReader: Reader = kdeXmlReader("Qt Designer's", ["ui"]);
export const kconfigReader: Reader = kdeXmlReader("KConfig's", ["kcfg"]);
export const kxmlguiReader: Reader = kdeXmlReader("KXMLGUI's", ["gui", "kpartgui", "kpartplugin"]);
