import { parseIcu } from "../icu/parse.ts";
import { readPlaceholders } from "./placeholders.ts";
import type { Span } from "./span.ts";

/**
 * The arguments of an ICU message, its quoting, FormatJS's tags, and all of its choices but the
 * text of their branches. The message keeps its syntax and its arguments if what lies between two
 * spans is replaced by other prose that has none of the characters `{}#'<`.
 */
export function icuSpans(text: string, isLingui = false): Span[] {
  const { spans, fault } = parseIcu(text, isLingui);
  if (!fault) return spans;
  return readPlaceholders(text)
    .map(({ offset, text }) => ({ kind: "placeholder", offset, end: offset + text.length }));
}
