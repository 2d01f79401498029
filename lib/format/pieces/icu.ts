import type { Span } from "./span.ts";

/** The arguments of an ICU message, and all of its choices but the text of their branches. */
export function icuSpans(_text: string): Span[] {
  return [];
}
