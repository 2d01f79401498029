// Markup that no check reads, but that a program does.

import { type Span, spansOf } from "./span.ts";

const BBCODE = /\[(\/?)([a-z_]{1,20})(?:[= ][^[\]\n]{0,500})?\]/g;
/** A terminal's styles, and the `{!bold!}` of some console programs. */
// deno-lint-ignore no-control-regex
const STYLE = /\x1b\[[\d;]{0,40}[A-Za-z]|\{![a-z][\w,]{0,60}!\}/g;
const MAIL_LINK = /\bmailto:[\w.+-]{1,64}@[\w.-]{0,200}\w/g;

export function otherMarkupSpans(text: string): Span[] {
  return [...bbcodeSpans(text), ...spansOf("tag", STYLE, text), ...spansOf("url", MAIL_LINK, text)];
}

/** Only a pair counts, as `[file]` and `[/dir]` alone are how a usage line shows what is optional. */
function bbcodeSpans(text: string): Span[] {
  if (!text.includes("[/")) return [];
  const tags = [...text.matchAll(BBCODE)];
  const seen = new Set(tags.map(([, slash, name]) => slash + name));
  return tags.filter(([, , name]) => seen.has(name) && seen.has("/" + name))
    .map(({ 0: tag, index }) => ({ kind: "tag", offset: index, end: index + tag.length }));
}
