import type { Cursor } from "../../lexing/cursor.ts";
import { decodeEntities } from "../../../format/pieces/entities.ts";

/** A part of the file, and its offset there. */
export interface Region {
  text: string;
  at: number;
}

export interface Attribute {
  name: Region;
  /** As written, without its quotes. Empty if there is none. */
  value: Region;
  /** What stands in braces in the value, or in place of the whole attribute. */
  code: Region[];
}

export interface Tag {
  name: string;
  at: number;
  /** How many elements are open around it. */
  depth: number;
  attributes: Attribute[];
  /** Whether it closes itself, or is of a kind that has no content. */
  isEmpty: boolean;
}

/** What a framework makes of the markup. Every element that starts also ends. */
export interface MarkupHandler {
  /** Reads on from a `{` in text, and passes at least that. */
  readBraces(): void;
  /** Reads on from a `{` in a tag, if that starts code there. */
  readCodeInTag?(): Region;
  /** Gives true if the element holds no markup. Its content then goes to `rawText`. */
  start(tag: Tag): boolean;
  rawText(tag: Tag, content: Region): void;
  end(tag: Tag): void;
  text?(text: string): void;
  comment(text: string): void;
}

/** Names are case-sensitive: `<Input>` and `<Title>` are components. */
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const HOLDS_NO_TAGS = /^(?:textarea|title)$/;

export const isVoid = (name: string): boolean => VOID.test(name);

export function findAttribute({ attributes }: Tag, name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name.text === name);
}

export function attributeText(tag: Tag, name: string): string | undefined {
  const attribute = findAttribute(tag, name);
  return attribute && decodeEntities(attribute.value.text);
}

export function warnOfOpen(cursor: Cursor, what: string, at: number, closer: string): void {
  const message = `this ${what} is still open at the end of the file`;
  cursor.warn("syntax", message, at, `close it with ${closer}; messages after it may be missing`);
}

/** Goes through HTML as component compilers do, to the end of the file. */
export function readMarkup(cursor: Cursor, handler: MarkupHandler): void {
  new MarkupReader(cursor, handler).read();
}

class MarkupReader {
  private readonly cursor: Cursor;
  private readonly handler: MarkupHandler;
  private readonly open: Tag[] = [];
  /** How many of each name are open, so that a stray end tag costs no search. */
  private readonly counts = new Map<string, number>();

  constructor(cursor: Cursor, handler: MarkupHandler) {
    this.cursor = cursor;
    this.handler = handler;
  }

  read(): void {
    const { cursor, handler } = this;
    while (!cursor.isDone) {
      if (cursor.text[cursor.at] === "{") handler.readBraces();
      else if (!this.readAngleBracket()) {
        const [text] = cursor.match(/[^][^<{]*/y)!;
        handler.text?.(text);
      }
    }
    const parent = this.open.at(-1);
    if (parent && HOLDS_NO_TAGS.test(parent.name)) {
      warnOfOpen(cursor, "element", parent.at, `</${parent.name}>`);
    }
    while (this.open.length > 0) this.close();
  }

  private readAngleBracket(): boolean {
    const { cursor } = this, { at } = cursor, parent = this.open.at(-1)?.name ?? "";
    if (HOLDS_NO_TAGS.test(parent) && !cursor.text.startsWith(`</${parent}`, at)) return false;
    if (cursor.skip("<!--")) {
      const text = cursor.match(/-?>/y) ? "" : cursor.readThrough("-->");
      if (text === undefined) cursor.warnUnclosed("comment", at, "-->");
      else this.handler.comment(text);
      return true;
    }
    const [, slash, name] = cursor.match(/<(\/?)(\p{L}[^\s/>]*)/uy) ?? [];
    if (!name) return false;
    if (slash) this.readEndTag(name, at);
    else this.readElement(name, at);
    return true;
  }

  private readEndTag(name: string, at: number): void {
    if (this.cursor.readThrough(">") === undefined) warnOfOpen(this.cursor, "tag", at, ">");
    if (this.counts.get(name)) { while (this.close() !== name); }
  }

  private close(): string {
    const tag = this.open.pop()!;
    this.counts.set(tag.name, this.counts.get(tag.name)! - 1);
    this.handler.end(tag);
    return tag.name;
  }

  private readElement(name: string, at: number): void {
    const { cursor, handler } = this, attributes: Attribute[] = [];
    // The braces in a script's `generics` are part of a type.
    const hasCode = handler.readCodeInTag !== undefined && name !== "script" && name !== "style";
    let closer: string | undefined;
    while (!(closer = cursor.match(/\s*(\/?>)?/y)![1]) && !cursor.isDone) {
      if (!hasCode || !this.readCommentInTag()) attributes.push(this.readAttribute(hasCode));
    }
    if (!closer) warnOfOpen(cursor, "tag", at, ">");
    const isEmpty = closer !== ">" || isVoid(name);
    const tag = { name, at, depth: this.open.length, attributes, isEmpty };
    const isRaw = handler.start(tag);
    if (isEmpty) return handler.end(tag);
    this.open.push(tag);
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    if (isRaw) handler.rawText(tag, this.readRawText(tag));
  }

  private readCommentInTag(): boolean {
    const { cursor } = this, { at } = cursor;
    if (cursor.skip("//")) this.handler.comment(cursor.readLine());
    else if (cursor.skip("/*")) {
      const text = cursor.readThrough("*/");
      if (text === undefined) cursor.warnUnclosed("comment", at, "*/");
      else this.handler.comment(text);
    }
    return cursor.at > at;
  }

  private readAttribute(hasCode: boolean): Attribute {
    const { cursor } = this, { text, at } = cursor, none = { text: "", at };
    if (hasCode && text[at] === "{") {
      return { name: none, value: none, code: [this.handler.readCodeInTag!()] };
    }
    const name = { text: cursor.match(/[^][^\s/>=]*/y)![0], at }, code: Region[] = [];
    const quote = cursor.match(/\s*=\s*(["']?)/y)?.[1], start = cursor.at;
    if (quote === undefined) return { name, value: none, code };
    const isEnd = (): boolean =>
      quote
        ? text[cursor.at] === quote
        : /[\s>]/.test(text[cursor.at]) || hasCode && text.startsWith("/>", cursor.at);
    while (!cursor.isDone && !isEnd()) {
      if (hasCode && text[cursor.at] === "{") code.push(this.handler.readCodeInTag!());
      else cursor.at++;
    }
    const value = { text: text.slice(start, cursor.at), at: start };
    if (!cursor.skip(quote)) cursor.warnUnclosed("attribute value", start - 1, quote);
    return { name, value, code };
  }

  /** Stops before the end tag. */
  private readRawText({ name, at }: Tag): Region {
    const { cursor } = this, { text, at: start } = cursor, endTag = `</${name}`;
    let end = text.indexOf(endTag, start);
    while (end >= 0 && /[^\s/>]/.test(text.charAt(end + endTag.length))) {
      end = text.indexOf(endTag, end + endTag.length);
    }
    if (end < 0) warnOfOpen(cursor, "element", at, `${endTag}>`);
    cursor.at = end < 0 ? text.length : end;
    return { text: text.slice(start, cursor.at), at: start };
  }
}
