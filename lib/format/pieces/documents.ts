// The inline markup of reStructuredText and Markdown.

import type { Inline } from "./inline.ts";
import { isCertainLink, readMarkdown } from "./markdown.ts";
import { readRest } from "./rest.ts";
import type { Span } from "./span.ts";

/** Every piece of markup has one of these. */
const SIGN = /[`|]|\][([]|_\b/;

/**
 * Literals, the frames and targets of roles, and the targets of links. A message does not say which
 * of the two languages it is in, so both are read.
 */
export function documentSpans(text: string): Span[] {
  if (!SIGN.test(text)) return [];
  const rest = readRest(text).filter(isCertainRest);
  const hasUnderscoreEmphasis = /(?<!\w)_+\p{L}/u.test(text.replace(/`[^`]*`_*/g, ""));
  const isTaken = new Uint8Array(text.length);
  for (const { offset, end } of rest) isTaken.fill(1, offset, end);
  const markdown = readMarkdown(text).filter((inline) =>
    inline.kind === "link" || inline.kind === "reference"
      ? isCertainLink(inline, text)
      // To Markdown, the title of a role or a link in reStructuredText is code.
      : inline.kind === "role" || !isTaken[inline.offset] && !isTaken[inline.end - 1]
  );
  return rest
    // The last word of Markdown's `_emphasis in words_` looks like a reference.
    .filter(({ kind, offset }) =>
      kind !== "reference" || text[offset] === "`" || !hasUnderscoreEmphasis
    )
    .concat(markdown).flatMap(framesOf).sort((a, b) => a.offset - b.offset);
}

/** Plain backquotes are left to Markdown's reader, which tells code from `quoted' words. */
function isCertainRest({ kind, name }: Inline): boolean {
  return kind !== "role" || name !== "";
}

function framesOf({ offset, end, title }: Inline): Span[] {
  if (!title) return [{ kind: "syntax", offset, end }];
  return [{ kind: "syntax", offset, end: title.offset }, {
    kind: "syntax",
    offset: title.end,
    end,
  }];
}
