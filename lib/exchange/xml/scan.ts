// Reads XML as a stream. The parser for templates does not serve here: it drops the blank between
// two inline codes, as libxml2 does, and its DOM takes too much time and memory for a large export.

import { predefinedEntity } from "../../templates/its/xml/entities.ts";

export type Attributes = ReadonlyMap<string, string>;
export const NO_ATTRIBUTES: Attributes = new Map();

/** Hears a document in order. Names have their prefixes, and numbers are offsets in the text. */
export interface XmlHandler {
  depthLimit: number;
  /** A tag with more is not valid. */
  attributeLimit: number;
  open(name: string, attributes: Attributes, start: number): void;
  close(end: number): void;
  text(text: string): void;
  /** An entity in text that is not XML's own. It is never expanded, and without this is refused. */
  entity?(written: string): void;
  /** Is told of each element, attribute, entity, comment, instruction and CDATA section. */
  count?(start: number): void;
  refuse(message: string, offset: number, hint: string): Error;
}

const START_TAG = /<([^\s<>/="'!?&]+)/y;
const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*\/?>/y;
const END_TAG = /<\/([^\s<>]+)\s*>/y;
const REFERENCE = /&(?:#(\d+|x[\da-fA-F]+);|([^\s&;<#]+);)?/g;
const ENCLOSED = [["<![CDATA[", "]]>"], ["<!--", "-->"], ["<?", "?>"]];

/** Scans from `at`, which is past any DOCTYPE. Line ends must be line feeds already. */
export function scanXml(xml: string, at: number, handler: XmlHandler): void {
  const names: string[] = [], starts: number[] = [];
  let hasRoot = false;
  while (at < xml.length) {
    if (xml[at] !== "<") readText();
    else if (xml[at + 1] === "/") readEndTag(at);
    else if (xml[at + 1] === "!" || xml[at + 1] === "?") readEnclosed(at);
    else readStartTag(at);
  }
  if (!hasRoot || names.length > 0) throw breaksOff();

  function readText(): void {
    const start = at, tag = xml.indexOf("<", at);
    at = tag < 0 ? xml.length : tag;
    const text = xml.slice(start, at);
    if (names.length > 0) handler.text(expand(text, start, true));
    else if (text.trim() !== "") {
      throw malformed("there is text outside the root element", start + text.search(/\S/));
    }
  }

  /** Gives what follows the last entity that the handler takes, which also gets the text before. */
  function expand(text: string, start: number, isText: boolean): string {
    if (!text.includes("&")) return text;
    let run = "", copied = 0;
    for (const { 0: written, 1: digits, 2: name, index } of text.matchAll(REFERENCE)) {
      const code = Number("0" + digits), offset = isText ? start + index : start;
      const char = code <= 0x10ffff ? String.fromCodePoint(code) : predefinedEntity(name ?? "");
      run += text.slice(copied, index) + (char ?? "");
      copied = index + written.length;
      if (char !== undefined) continue;
      if (!name) throw malformed("this & starts no character or entity", offset);
      if (!isText || !handler.entity) {
        const hint = "write its text in its place";
        throw handler.refuse(`the entity ${written} is not expanded`, offset, hint);
      }
      handler.text(run);
      handler.count?.(offset);
      handler.entity(written);
      run = "";
    }
    return run + text.slice(copied);
  }

  function readEnclosed(start: number): void {
    const [opener, closer] = ENCLOSED.find(([one]) => xml.startsWith(one, start)) ?? [];
    if (xml.startsWith("<!DOCTYPE", start)) throw malformed("no DOCTYPE is read here", start);
    if (opener === undefined) throw badTag(start);
    const end = xml.indexOf(closer, start + opener.length);
    if (end < 0) throw malformed(`${opener} lacks its ${closer}`, start);
    handler.count?.(start);
    if (closer === "]]>" && names.length > 0) {
      handler.text(xml.slice(start + opener.length, end));
    }
    at = end + closer.length;
  }

  function readStartTag(start: number): void {
    const name = take(START_TAG)?.[1];
    if (name === undefined) throw badTag(start);
    const attributes = xml[at] === ">" ? NO_ATTRIBUTES : readAttributes();
    if (!take(TAG_END)) throw badTag(start);
    if (names.length === handler.depthLimit) {
      const message = `elements are nested more than ${names.length} deep`;
      throw handler.refuse(message, start, "look for tags that are not closed");
    }
    if (hasRoot && names.length === 0) throw malformed("there is a second root element", start);
    hasRoot = true;
    handler.count?.(start);
    handler.open(name, attributes, start);
    if (xml[at - 2] === "/") return handler.close(at);
    names.push(name);
    starts.push(start);
  }

  function readAttributes(): Attributes {
    const attributes = new Map<string, string>();
    for (let match; attributes.size < handler.attributeLimit && (match = take(ATTRIBUTE));) {
      const name = match[1], offset = match.index + 1;
      if (attributes.has(name)) throw malformed(`${name} is given twice`, offset);
      handler.count?.(offset);
      attributes.set(name, expand(match[2] ?? match[3], offset, false));
    }
    return attributes;
  }

  function readEndTag(start: number): void {
    const name = take(END_TAG)?.[1], last = names.pop(), lastStart = starts.pop();
    if (name === undefined) throw badTag(start);
    if (name === last) return handler.close(at);
    const line = xml.slice(0, lastStart).replace(/[^\n]+/g, "").length + 1;
    const open = last ? `<${last}> of line ${line}` : "any element";
    throw malformed(`</${name}> does not close ${open}`, start);
  }

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(xml);
    if (match) at = pattern.lastIndex;
    return match;
  }

  function badTag(start: number): Error {
    return xml.includes(">", start) ? malformed("this is no valid tag", start) : breaksOff();
  }

  function malformed(cause: string, offset: number): Error {
    const hint = "close every tag, quote attribute values, and write & as &amp; and < as &lt;";
    return handler.refuse(`malformed XML: ${cause}`, offset, hint);
  }

  function breaksOff(): Error {
    const hint = "ask for the file again, as it was cut short";
    return handler.refuse("the XML breaks off", xml.trimEnd().length, hint);
  }
}
