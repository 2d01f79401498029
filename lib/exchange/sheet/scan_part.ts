// Reads a workbook's XML as a stream. A tree of a large sheet would take gigabytes.

import { scanXml } from "../xml/scan.ts";
import { ATTRIBUTE_LIMIT, DEPTH_LIMIT } from "./limits.ts";

/** Names come without their prefixes, which differ between tools. */
export interface XmlListener {
  open?(name: string, attribute: (name: string) => string | undefined): void;
  text?(text: string, parent: string): void;
  close?(name: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

type Refuse = (cause: string) => Error;

export function scanPart(xml: string, listener: XmlListener, refuse: Refuse): void {
  const open: string[] = [];
  scanXml(xml.replace(/\r\n?/g, "\n"), 0, {
    depthLimit: DEPTH_LIMIT,
    attributeLimit: ATTRIBUTE_LIMIT,
    open(name, attributes) {
      open.push(name = localName(name));
      listener.open?.(name, (wanted) => {
        for (const [key, value] of attributes) if (localName(key) === wanted) return value;
      });
    },
    close() {
      const name = open.pop()!;
      listener.close?.(name);
    },
    text: (text) => listener.text?.(text, open.at(-1)!),
    refuse: (message) => refuse(`cannot be read: ${message}`),
  });
}
