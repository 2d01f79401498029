import { TextBuilder } from "../../catalog/text_builder.ts";
import { readEscape } from "../languages/python/escapes.ts";

/** The offset of the quote that closes the string at `start`, or -1. */
export function closingQuote(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (text[at] === text[start]) return at;
  }
  return -1;
}

/** What stands between the quotes, with Python's escapes resolved. */
export function unescapePython(body: string): string {
  const value = new TextBuilder();
  let at = 0;
  for (let next; (next = body.indexOf("\\", at)) >= 0;) {
    const escape = readEscape(body, next, false);
    value.add(body.slice(at, next) + escape.value);
    at = escape.end;
  }
  return value.add(body.slice(at)).text;
}
