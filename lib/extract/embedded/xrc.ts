// The resource files of wxWidgets: each text as wxXmlResource looks it up.

import { replaceMatches } from "../../catalog/replace.ts";
import type { Element } from "slimdom";
import { catalogError } from "../../catalog/diagnostic.ts";
import { unmaskReferences } from "../../templates/its/xml/entities.ts";
import { isElement } from "../../templates/its/xml/nodes.ts";
import { parseXml } from "../../templates/its/xml/parse.ts";
import { parseKeyword } from "../core/keywords.ts";
import type { Reader } from "../core/reader.ts";
import { contentOf } from "../core/source.ts";
import { letters } from "../lexing/escapes.ts";
import { accountFor, addComment, argumentOf, withOwnComments } from "./template_message.ts";

const TEXT_PROPERTIES = ("caption filter help hint htmlcode label longhelp message note text " +
  "title tooltip").split(" ");

/** The `value` of other controls is a number, a path, a colour or a choice. */
const HAS_TEXT_VALUE = /TextCtrl$|^wxSearchCtrl$/;

const ESCAPED = letters("nrt");

export const xrcReader: Reader = (sink) => {
  // A handler of the project's own may have further properties.
  const keywords = (sink.settings.keywords ?? []).map((keyword) => parseKeyword(keyword)[0]);
  const properties = new Set(TEXT_PROPERTIES.concat(keywords));
  return (source, reference) => {
    const { file } = source, { root, lines } = parseXml(contentOf(source), file);
    if (root.localName !== "resource") {
      const message = "the file is not XRC: its root is not <resource>";
      throw catalogError("its-rules-missing", message, { file, line: lines.get(root) });
    }
    const unescape = unescaperFor(root.getAttribute("version") ?? "");
    const add = (element: Element, text: string) => {
      if (/^[\s\d.,-]*$/.test(text)) return;
      const { comments } = sink, line = lines.get(element)!;
      const singular = { ...argumentOf(text, line), comments: comments.current };
      sink.add({ singular }, { file, reference, formats: [] });
      comments.clear();
    };
    const readProperty = (element: Element, parent: Element) => {
      const name = element.localName, written = unmaskReferences(element.textContent ?? "");
      const isItem = name === "item" && parent.localName === "content";
      const isText = isItem || properties.has(name) ||
        name === "value" && HAS_TEXT_VALUE.test(parent.getAttribute("class") ?? "");
      if (!isText) return;
      accountFor(sink, `>${written}<`);
      if (element.getAttribute("translate") === "0") return;
      add(element, isItem && element.getAttribute("label") !== "1" ? written : unescape(written));
      for (const name of isItem ? ["tooltip", "helptext"] : []) {
        add(element, unmaskReferences(element.getAttribute(name) ?? ""));
      }
    };
    const visit = (element: Element): void => {
      for (const child of element.childNodes) {
        if (child.nodeName === "#comment") {
          addComment(sink, unmaskReferences(child.nodeValue!), lines.get(element)!);
        } else if (isElement(child) && child.firstElementChild) visit(child);
        else if (isElement(child)) readProperty(child, element);
      }
    };
    withOwnComments(sink, () => visit(root));
  };
};

/** The format's version decides what marks an accelerator, and whether `\\` is one backslash. */
function unescaperFor(version: string): (text: string) => string {
  const number = version.split(".").reduce((sum, part) => sum * 100 + Number(part), 0);
  const mark = number >= 2_03_00_01 ? "_" : "$", halves = number >= 2_05_03_00;
  const escape = new RegExp(`([${mark}\\\\])([^])`, "g");
  return (text) =>
    replaceMatches(text, escape, (both, first: string, second: string) => {
      if (first === mark) return second === mark ? mark : "&" + second;
      return second === "\\" && halves ? second : ESCAPED[second] ?? both;
    });
}
