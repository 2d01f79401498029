// XML as a plain tree.

import { scanProlog } from "../../templates/its/xml/doctype.ts";
import { DEPTH_LIMIT } from "../../templates/its/xml/nodes.ts";
import { errorAt } from "../../templates/its/xml/pieces.ts";
import { type Attributes, NO_ATTRIBUTES, scanXml, type XmlHandler } from "../xml/scan.ts";

export interface Element {
  /** Without its prefix. In another namespace than the root's, it starts with a colon. */
  name: string;
  attributes: Attributes;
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

/** Gives the root. A DOCTYPE is passed over, so nothing that it declares or names is read. */
export function parseTree(text: string, file: string): Element {
  const source = text.replace(/\r\n?/g, "\n"), builder = new TreeBuilder(source, file);
  scanXml(source, scanProlog(source).end, builder);
  return builder.root!;
}

export function childrenNamed(parent: Element | undefined, ...names: string[]): Element[] {
  return (parent?.children ?? []).filter((child): child is Element =>
    typeof child !== "string" && names.includes(child.name)
  );
}

export function childNamed(parent: Element | undefined, name: string): Element | undefined {
  return childrenNamed(parent, name).at(0);
}

class TreeBuilder implements XmlHandler {
  readonly depthLimit = DEPTH_LIMIT;
  readonly attributeLimit = Infinity;
  root: Element | undefined;
  private readonly parents: { element: Element; start: number }[] = [];
  private rootNamespace: string | undefined;
  private line = 1;
  private nextBreak: number;
  private parts = 0;

  constructor(private readonly source: string, private readonly file: string) {
    this.nextBreak = source.indexOf("\n");
  }

  open(tag: string, attributes: Attributes, start: number): void {
    const parent = this.parents.at(-1)?.element;
    const space = attributes.get("xml:space");
    const element: Element = {
      name: this.nameOf(tag, attributes),
      attributes,
      children: [],
      line: this.lineAt(start),
      size: 0,
      indent: this.indentAt(start) ?? parent?.indent ?? 0,
      preservesSpace: space === undefined ? parent?.preservesSpace ?? false : space === "preserve",
    };
    this.root ??= element;
    parent?.children.push(element);
    this.parents.push({ element, start });
  }

  close(end: number): void {
    const { element, start } = this.parents.pop()!;
    element.size = end - start;
  }

  text(text: string): void {
    this.parents.at(-1)!.element.children.push(text);
  }

  entity(name: string): void {
    const parent = this.parents.at(-1)!.element;
    parent.children.push({ ...parent, name, attributes: NO_ATTRIBUTES, children: [] });
  }

  refuse(message: string, offset: number, hint: string, code = "xml-syntax"): Error {
    return errorAt(this.source, offset, this.file, code, message, hint);
  }

  /** A tool's own elements may be called `source` or `group` too. */
  private nameOf(tag: string, attributes: Attributes): string {
    const colon = tag.indexOf(":"), key = colon < 0 ? "xmlns" : "xmlns:" + tag.slice(0, colon);
    let namespace = attributes.get(key);
    for (let depth = this.parents.length; namespace === undefined && depth-- > 0;) {
      namespace = this.parents[depth].element.attributes.get(key);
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

  count(offset: number): void {
    if (++this.parts <= PART_LIMIT) return;
    const message = `the file has more than ${PART_LIMIT} elements and attributes`;
    throw this.refuse(message, offset, "export smaller batches, with --batch-size", "too-large");
  }
}
