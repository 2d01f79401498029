// The parser gives no places and has no limits, so both come from a pass before it.

import { type CatalogError, catalogError } from "../../../catalog/diagnostic.ts";
import { countCharacters } from "../../../catalog/text.ts";
import { attributeLists, type Prolog } from "./doctype.ts";
import { ATTRIBUTE_LIMIT, DEPTH_LIMIT } from "./nodes.ts";

/** A tag, comment, CDATA section, instruction or run of text, and the line on which it ends. */
export interface Piece {
  kind: "start" | "empty" | "end" | "text" | "other";
  text: string;
  start: number;
  line: number;
}

/** The tree takes up to 2 KB for each piece or attribute. */
const PART_LIMIT = 1_000_000;

/** The parser reads an element's attribute lists again at each of its tags. */
const SPARE_LIST_LENGTH = 1_000_000, LIST_AMPLIFICATION = 10;

const ENCLOSED = [["<!--", "-->"], ["<![CDATA[", "]]>"], ["<?", "?>"]];
const TAG_NAME = /^<[^\s/>]*/;
const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy;

export function tagName(tag: string): string {
  return TAG_NAME.exec(tag)![0].slice(1);
}

/** A start tag's attributes, with their values as they are written. */
export function writtenAttributes(tag: string): Map<string, string> {
  const all = tag.replace(TAG_NAME, "").matchAll(ATTRIBUTE);
  return new Map(Array.from(all, ([, name, double, single]) => [name, double ?? single]));
}

export function errorAt(
  source: string,
  offset: number,
  file: string | undefined,
  code: string,
  message: string,
  hint: string,
): CatalogError {
  let line = 1, lineStart = 0;
  for (let at; (at = source.indexOf("\n", lineStart)) >= 0 && at < offset; line++) {
    lineStart = at + 1;
  }
  const column = countCharacters(source, lineStart, offset) + 1;
  return catalogError(code, message, { file, line, column, hint });
}

/** The source from the root element on. */
export function splitContent(
  source: string,
  prolog: Prolog,
  file: string | undefined,
): Piece[] {
  const pieces: Piece[] = [], lists = attributeLists(prolog.tokens);
  let start = Math.max(prolog.end, source.indexOf("<", prolog.end));
  let line = 1, newline = source.indexOf("\n"), depth = 0, parts = 0;
  let listLengthLeft = SPARE_LIST_LENGTH + LIST_AMPLIFICATION * source.length;
  const refuse = (message: string, hint: string, code = "too-large") =>
    errorAt(source, start, file, code, message, hint);
  while (start < source.length) {
    const { end, attributes } = measurePiece(source, start), text = source.slice(start, end);
    for (; newline >= 0 && newline < end; line++) newline = source.indexOf("\n", newline + 1);
    const kind = kindOf(text);
    pieces.push({ kind, text, start, line });
    if ((parts += 1 + attributes) > PART_LIMIT) {
      const message = `the file has more than ${PART_LIMIT} tags, attributes and texts`;
      throw refuse(message, "split it into several");
    }
    if (kind === "end") depth--;
    else if (kind === "start" || kind === "empty") {
      if (kind === "start" && ++depth > DEPTH_LIMIT) {
        const message = `elements are nested more than ${DEPTH_LIMIT} deep`;
        throw refuse(message, "look for tags that are not closed", "xml-syntax");
      }
      const list = lists.size > 0 ? lists.get(tagName(text)) : undefined;
      if (attributes + (list?.defaults ?? 0) > ATTRIBUTE_LIMIT) {
        const message = `the element has more than ${ATTRIBUTE_LIMIT} attributes`;
        throw refuse(message, "look for a tag that lacks its >, or move the data into elements");
      }
      if ((listLengthLeft -= list?.length ?? 0) < 0) {
        const message = "the DOCTYPE's attribute lists, counted for each element, " +
          `come to more than ${LIST_AMPLIFICATION} times the file's size`;
        throw refuse(message, "move them to a DTD file, which is not read");
      }
    }
    start = end;
  }
  return pieces;
}

function kindOf(text: string): Piece["kind"] {
  if (text[0] !== "<") return "text";
  if (text[1] === "!" || text[1] === "?") return "other";
  return text[1] === "/" ? "end" : text.endsWith("/>") ? "empty" : "start";
}

/** A piece that lacks its end goes on to that of the source. */
function measurePiece(source: string, start: number): { end: number; attributes: number } {
  const past = (closer: string, from: number) => {
    const found = source.indexOf(closer, from);
    return found < 0 ? source.length : found + closer.length;
  };
  if (source[start] !== "<") {
    const tag = source.indexOf("<", start);
    return { end: tag < 0 ? source.length : tag, attributes: 0 };
  }
  const enclosed = "!?".includes(source[start + 1]) &&
    ENCLOSED.find(([opener]) => source.startsWith(opener, start));
  if (enclosed) return { end: past(enclosed[1], start + enclosed[0].length), attributes: 0 };
  let at = start + 1, attributes = 0;
  while (at < source.length && source[at] !== ">") {
    const char = source[at++];
    if (char !== '"' && char !== "'") continue;
    at = past(char, at);
    attributes++;
  }
  return { end: Math.min(at + 1, source.length), attributes };
}
