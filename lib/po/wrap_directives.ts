import type { FormatName } from "../catalog/flags.ts";
import type { Charset } from "../charset/charset.ts";
import type { Dialect } from "../format/language.ts";
import { formatLanguage } from "../format/registry.ts";
import type { Escaper } from "./escape.ts";
import { byteLength } from "./write_comments.ts";

/** For each offset of the escaped text, 1 if it is inside a format directive. */
export function markDirectives(
  text: string,
  escapedLength: number,
  format: FormatName,
  dialect: Dialect,
  charset: Charset,
  escape: Escaper,
): Uint8Array {
  const language = formatLanguage(format);
  const spans = language.unbreakable?.(text, dialect, (part) => byteLength(part, charset)) ??
    language.parse(text, dialect).directives;
  const marks = new Uint8Array(escapedLength);
  let offset = 0, escapedOffset = 0;
  const advance = (to: number) => {
    if (to > offset) {
      const part = text.slice(offset, to);
      escapedOffset += (escapedLength === text.length ? part : escape(part)).length;
      offset = to;
    }
    return escapedOffset;
  };
  for (let i = 0; i < spans.length; i += 2) {
    const start = advance(spans[i]);
    marks.fill(1, start + 1, advance(spans[i + 1]));
  }
  return marks;
}
