// XML as a plain tree. The parser for templates does not serve here: it drops the blank between
// two inline codes, as libxml2 does, and its DOM takes too much time and memory for a large export.

import { scanProlog } from "../../templates/its/xml/doctype.ts";
import { predefinedEntity } from "../../templates/its/xml/entities.ts";
import { DEPTH_LIMIT } from "../../templates/its/xml/nodes.ts";
import { errorAt } from "../../templates/its/xml/pieces.ts";

export interface Element {
  /** Without its prefix. In another namespace than the root's, it starts with a colon. */
  name: string;
  attributes: ReadonlyMap<string, string>;
  /** An entity is never expanded. It stands as an empty element, named like `&nbsp;`. */
  children: (Element | string)[];
  line: number;
  /** Its length in the file, with its tags. */
  size: number;
  /** How many blanks stand before it, if it starts its line, and else before its parent. */
  indent: number;
  /** By its own `xml:space`, or the nearest above it. */
  preservesSpace: boolean;
}

/** Bounds the memory. An export of the largest size that is read has fewer. */
export const PART_LIMIT = 3_000_000;

const START_TAG = /<([^\s<>/="'!?&]+)/y;
const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*(\/?)>/y;
const END_TAG = /<\/([^\s<>]+)\s*>/y;
const REFERENCE = /&(?:#(\d+);|#x([\da-fA-F]+);|([^\s&;<#]+);)?/g;
const ENCLOSED = [["<![CDATA[", "]]>"], ["<!--", "-->"], ["<?", "?>"]];
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();
const SYNTAX_HINT = "close every tag, quote attribute values, and write & as &amp; and < as &lt;";

interface OpenElement {
  element: Element;
  tag: string;
  start: number;
}

/** Gives the root. A DOCTYPE is passed over, so nothing that it declares or names is read. */
export function parseTree(text: string, file: string): Element {
  return new TreeParser(text.replace(/\r\n?/g, "\n"), file).parse();
}

export function childrenNamed(parent: Element | undefined, ...names: string[]): Element[] {
  return (parent?.children ?? []).filter((child): child is Element =>
    typeof child !== "string" && names.includes(child.name)
  );
}

export function childNamed(parent: Element | undefined, name: string): Element | undefined {
  return childrenNamed(parent, name).at(0);
}

class TreeParser {
  private readonly source: string;
  private readonly file: string;
  private readonly open: OpenElement[] = [];
  private root: Element | undefined;
  private rootNamespace: string | undefined;
  private at: number;
  private line = 1;
  private nextBreak: number;
  private parts = 0;

  constructor(source: string, file: string) {
    this.source = source;
    this.file = file;
    this.at = scanProlog(source).end;
    this.nextBreak = source.indexOf("\n");
  }

  parse(): Element {
    const { source, open } = this;
    while (this.at < source.length) {
      if (source[this.at] !== "<") this.readText();
      else if (source[this.at + 1] === "/") this.readEndTag();
      else if (!this.readEnclosed()) this.readStartTag();
    }
    if (!this.root || open.length > 0) throw this.breaksOff();
    return this.root;
  }

  private readText(): void {
    const start = this.at, tag = this.source.indexOf("<", start);
    this.at = tag < 0 ? this.source.length : tag;
    const text = this.source.slice(start, this.at), parent = this.open.at(-1)?.element;
    if (!parent) {
      if (text.trim() === "") return;
      throw this.malformed("there is text outside the root element", start + text.search(/\S/));
    }
    let run = "", copied = 0;
    for (const reference of text.includes("&") ? text.matchAll(REFERENCE) : []) {
      const char = this.characterOf(reference, start + reference.index);
      run += text.slice(copied, reference.index) + (char ?? "");
      copied = reference.index + reference[0].length;
      if (char !== undefined) continue;
      this.count();
      const entity = { ...parent, name: reference[0], attributes: NO_ATTRIBUTES, children: [] };
      parent.children.push(run, entity);
      run = "";
    }
    parent.children.push(run + text.slice(copied));
  }

  /** Undefined for an entity that is not one of XML's own. */
  private characterOf([, decimal, hex, name]: (string | undefined)[], offset: number) {
    if (name !== undefined) return predefinedEntity(name);
    const code = decimal === undefined ? parseInt(hex ?? "", 16) : Number(decimal);
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    throw this.malformed("this & starts no character or entity", offset);
  }

  private readEnclosed(): boolean {
    const [opener, closer] = ENCLOSED.find(([one]) => this.source.startsWith(one, this.at)) ?? [];
    if (opener === undefined) return false;
    const start = this.at + opener.length, end = this.source.indexOf(closer, start);
    if (end < 0) throw this.malformed(`${opener} lacks its ${closer}`, this.at);
    this.count();
    if (closer === "]]>") this.open.at(-1)?.element.children.push(this.source.slice(start, end));
    this.at = end + closer.length;
    return true;
  }

  private readStartTag(): void {
    const start = this.at, parent = this.open.at(-1)?.element;
    const tag = this.take(START_TAG)?.[1], attributes = this.readAttributes();
    const end = this.take(TAG_END);
    if (tag === undefined || !end) throw this.badTag(start);
    if (this.root && !parent) throw this.malformed("there is a second root element", start);
    if (this.open.length === DEPTH_LIMIT) {
      const message = `elements are nested more than ${DEPTH_LIMIT} deep`;
      throw this.error("xml-syntax", message, start, "look for tags that are not closed");
    }
    this.count();
    const space = attributes.get("xml:space");
    const element: Element = {
      name: this.nameOf(tag, attributes),
      attributes,
      children: [],
      line: this.lineAt(start),
      size: this.at - start,
      indent: this.indentAt(start) ?? parent?.indent ?? 0,
      preservesSpace: space === undefined ? parent?.preservesSpace ?? false : space === "preserve",
    };
    this.root ??= element;
    parent?.children.push(element);
    if (end[1] === "") this.open.push({ element, tag, start });
  }

  private readAttributes(): ReadonlyMap<string, string> {
    let attributes: Map<string, string> | undefined;
    for (let match; (match = this.take(ATTRIBUTE));) {
      const { 1: name, index } = match;
      if (attributes?.has(name)) throw this.malformed(`${name} is given twice`, index + 1);
      this.count();
      const value = (match[2] ?? match[3]).replace(REFERENCE, (...reference: string[]) => {
        const char = this.characterOf(reference, index + 1);
        if (char !== undefined) return char;
        const message = `the entity ${reference[0]} is not expanded`;
        throw this.error("xml-syntax", message, index + 1, "write its text in its place");
      });
      (attributes ??= new Map()).set(name, value);
    }
    return attributes ?? NO_ATTRIBUTES;
  }

  private readEndTag(): void {
    const start = this.at, tag = this.take(END_TAG)?.[1], last = this.open.pop();
    if (tag === undefined) throw this.badTag(start);
    if (last?.tag !== tag) {
      const open = last ? `<${last.tag}> of line ${last.element.line}` : "any element";
      throw this.malformed(`</${tag}> does not close ${open}`, start);
    }
    last.element.size = this.at - last.start;
  }

  /** A tool's own elements may be called `source` or `group` too. */
  private nameOf(tag: string, attributes: ReadonlyMap<string, string>): string {
    const colon = tag.indexOf(":"), key = colon < 0 ? "xmlns" : "xmlns:" + tag.slice(0, colon);
    let namespace = attributes.get(key);
    for (let depth = this.open.length; namespace === undefined && depth-- > 0;) {
      namespace = this.open[depth].element.attributes.get(key);
    }
    if (!this.root) this.rootNamespace = namespace;
    return (namespace && namespace !== this.rootNamespace ? ":" : "") + tag.slice(colon + 1);
  }

  private lineAt(offset: number): number {
    for (; this.nextBreak >= 0 && this.nextBreak < offset; this.line++) {
      this.nextBreak = this.source.indexOf("\n", this.nextBreak + 1);
    }
    return this.line;
  }

  private indentAt(offset: number): number | undefined {
    let start = offset;
    while (this.source[start - 1] === " " || this.source[start - 1] === "\t") start--;
    return this.source[start - 1] === "\n" ? offset - start : undefined;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private count(): void {
    if (++this.parts <= PART_LIMIT) return;
    const message = `the file has more than ${PART_LIMIT} elements and attributes`;
    throw this.error("too-large", message, this.at, "export smaller batches, with --batch-size");
  }

  private badTag(start: number): Error {
    return this.source.includes(">", start)
      ? this.malformed("this is no valid tag", start)
      : this.breaksOff();
  }

  private breaksOff(): Error {
    const hint = "ask for the file again, as it was cut short";
    return this.error("xml-syntax", "the XML breaks off", this.source.trimEnd().length, hint);
  }

  private malformed(cause: string, offset: number): Error {
    return this.error("xml-syntax", `malformed XML: ${cause}`, offset, SYNTAX_HINT);
  }

  private error(code: string, message: string, offset: number, hint: string): Error {
    return errorAt(this.source, offset, this.file, code, message, hint);
  }
}
