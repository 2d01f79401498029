// Reads a workbook's XML as a stream. A tree of a large sheet would take gigabytes.

import { predefinedEntity } from "../../templates/its/xml/entities.ts";
import { DEPTH_LIMIT } from "./limits.ts";

/** Names come without their prefixes, which differ between tools. */
export interface XmlListener {
  open?(name: string, attribute: (name: string) => string | undefined): void;
  text?(text: string, parent: string): void;
  close?(name: string): void;
}

type Refuse = (cause: string) => Error;

const TAG_NAME = /<(\/?)([^\s<>/!?]+)/y;
const ATTRIBUTE = /\s+([^\s<>/=]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*(\/?)>/y;
const ENCLOSED = [["<![CDATA[", "]]>"], ["<!--", "-->"], ["<?", "?>"]];
const ATTRIBUTE_LIMIT = 1000;

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

export function scanXml(written: string, listener: XmlListener, refuse: Refuse): void {
  const xml = written.replace(/\r\n?/g, "\n"), open: string[] = [];
  const attributes: RegExpExecArray[] = [];
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(xml);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const attribute = (name: string) => {
    const match = attributes.find((one) => localName(one[1]) === name);
    return match && expandReferences(match[2] ?? match[3], refuse);
  };
  for (let next; (next = xml.indexOf("<", at)) >= 0;) {
    if (next > at) {
      listener.text?.(expandReferences(xml.slice(at, next), refuse), open.at(-1) ?? "");
    }
    at = next;
    const tag = take(TAG_NAME);
    if (!tag) {
      const [opener, closer] = ENCLOSED.find(([one]) => xml.startsWith(one, at)) ?? [];
      if (xml.startsWith("<!DOCTYPE", at)) throw refuse("has a DOCTYPE, which is never read");
      const end = opener ? xml.indexOf(closer, at + opener.length) : -1;
      if (end < 0) throw refuse("has a tag that is not valid");
      if (closer === "]]>") listener.text?.(xml.slice(at + opener.length, end), open.at(-1) ?? "");
      at = end + closer.length;
      continue;
    }
    attributes.length = 0;
    for (let one; attributes.length < ATTRIBUTE_LIMIT && (one = take(ATTRIBUTE));) {
      attributes.push(one);
    }
    const end = take(TAG_END), name = localName(tag[2]);
    if (!end) throw refuse("has a tag that is not valid");
    if (!tag[1]) {
      if (open.push(name) > DEPTH_LIMIT) throw refuse(`nests more than ${DEPTH_LIMIT} deep`);
      listener.open?.(name, attribute);
    }
    if (tag[1] || end[1]) {
      if (open.pop() !== name) throw refuse("has tags that do not match");
      listener.close?.(name);
    }
  }
  if (open.length > 0) throw refuse("breaks off");
}

function expandReferences(text: string, refuse: Refuse): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+);|(\w+);)?/g, (_, digits?: string, name?: string) => {
    const code = Number("0" + digits);
    const char = code <= 0x10ffff ? String.fromCodePoint(code) : predefinedEntity(name ?? "");
    if (char === undefined) throw refuse("refers to an entity that XML does not define");
    return char;
  });
}
