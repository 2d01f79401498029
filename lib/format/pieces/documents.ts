// The inline markup of reStructuredText and Markdown.

import type { Span } from "./span.ts";

/** Literals, the frames and targets of roles, and the targets of links. */
export function documentSpans(_text: string): Span[] {
  return [];
}
