// A stand-in for a translation tool. It reads and writes with a DOM, and not with our own code.

import { type Element, parseXmlDocument, serializeToWellFormedString } from "slimdom";
import type { Translator } from "./translators.ts";

/** Where the translation has the text of one of the source's codes, it gets an empty `x` for it. */
export const fillXliff: Translator = (bytes, translate) => {
  const document = parseXmlDocument(new TextDecoder().decode(bytes));
  for (const unit of document.getElementsByTagName("trans-unit")) {
    const [source, target] = unit.children;
    const text = translate(unit.getAttribute("id")!, source.textContent!);
    if (text === undefined) continue;
    const code = (name: string, id: string): Element => {
      const element = document.createElementNS(unit.namespaceURI, name);
      element.setAttribute("id", id);
      return element;
    };
    target.replaceChildren();
    for (const part of text.split(/(%s|\{n\}|<\/?b>|[^\t\n -\uffff])/)) {
      const isControl = /^[^\t\n -\uffff]$/.test(part);
      const hex = part.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
      const native = isControl ? `[U+${hex}]` : part;
      const id = source.children.find((one) => one.textContent === native)?.getAttribute("id");
      if (id) target.append(code("x", id));
      else if (isControl) target.appendChild(code("ph", "new")).append(native);
      else target.append(part);
    }
  }
  return new TextEncoder().encode(serializeToWellFormedString(document));
};
