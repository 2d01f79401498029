import type { FormatName } from "../catalog/flags.ts";
import type { Charset } from "../charset/charset.ts";
import { OPAQUE } from "../charset/registry.ts";
import {
  bytewiseEscaper,
  type Escaper,
  escapeSpecials,
  escapeSpecialsAndRawBytes,
} from "./escape.ts";
import type { Layout } from "./layout.ts";
import { LineFiller, NOT_ONE_COLUMN, NOT_PRINTABLE_ASCII } from "./wrap.ts";
import { markDirectives } from "./wrap_directives.ts";
import { type TraitsLookup, traitsLookup } from "./wrap_traits.ts";

/** How the strings of an entry, or its previous strings, are set. */
export interface StringStyle {
  /** What starts each line, such as `"#~ "`. */
  readonly prefix: string;
  /** Columns that the indented style adds to the keyword, to align it with previous strings. */
  readonly extraIndent: number;
  /** The page width; `Infinity` when strings are not wrapped. */
  readonly width: number;
  /** The language whose directives stay whole. */
  readonly format: FormatName | undefined;
}

/** These match what {@link NOT_ONE_COLUMN} and {@link NOT_PRINTABLE_ASCII} do, and `"` and `\`. */
const NOT_PLAIN = /[^ !#-[\]-~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027]/;
const NOT_PLAIN_ASCII = /[^ !#-[\]-~]/;
const TAB_STOP = 8;

/** Writes keywords and their quoted strings, for one charset and layout. */
export class StringWriter {
  readonly #charset: Charset;
  readonly #indent: boolean;
  readonly #escape: Escaper;
  readonly #lookup: TraitsLookup;
  readonly #notPlain: RegExp;
  readonly #notNarrow: RegExp;

  constructor(charset: Charset, layout: Layout) {
    const isOpaque = charset === OPAQUE;
    this.#charset = charset;
    this.#indent = layout.indent;
    this.#escape = isOpaque ? escapeSpecials : escapeSpecialsAndRawBytes;
    if (layout.escape) this.#escape = bytewiseEscaper(charset);
    this.#lookup = traitsLookup(charset, isOpaque);
    this.#notPlain = charset.isLegacyCjk || layout.escape ? NOT_PLAIN_ASCII : NOT_PLAIN;
    this.#notNarrow = charset.isLegacyCjk ? NOT_PRINTABLE_ASCII : NOT_ONE_COLUMN;
  }

  /** The lines for one keyword and its string. */
  write(keyword: string, text: string, style: StringStyle): string {
    const { prefix, width } = style;
    const head = this.#indent ? padToTabStop(prefix + keyword, style) : prefix + keyword + " ";
    const headRoom = width - head.length - 2;
    const isPlain = !this.#notPlain.test(text);
    if (isPlain && text.length <= headRoom) return head + '"' + text + '"\n';

    const escaped = isPlain ? text : this.#escape(text);
    const margin = this.#indent ? prefix.padEnd(TAB_STOP) : prefix;
    const room = width - margin.length - 2;
    let start = 0, marks: Uint8Array | undefined;
    const { format } = style;
    const isProtected = format && ((at: number) => {
      const dialect = keyword.startsWith("msgstr") ? "translation" : "source";
      marks ??= markDirectives(text, escaped.length, format, dialect, this.#charset, this.#escape);
      return marks[start + at] === 1;
    });

    let lines = "";
    do {
      const newline = escaped.indexOf("\n", start), end = newline < 0 ? escaped.length : newline;
      const segment = escaped.slice(start, end);
      const isNarrow = isPlain || !this.#notNarrow.test(segment);
      const filler = new LineFiller(segment, newline >= 0, isNarrow, this.#lookup, isProtected);
      let at = 0;
      if (start === 0) {
        const hasMore = end + 1 < escaped.length;
        // Unless the style is indented, the keyword's line takes the whole string or none of it.
        if (this.#indent || (!hasMore && headRoom >= 0)) at = filler.lineEnd(0, headRoom, room);
        if (!this.#indent && at < segment.length) at = 0;
        lines = head + '"' + segment.slice(0, at) + '"\n';
      }
      while (at < segment.length) {
        const lineEnd = filler.lineEnd(at, room, room);
        lines += margin + '"' + segment.slice(at, lineEnd) + '"\n';
        at = lineEnd;
      }
      start = end + 1;
    } while (start < escaped.length);
    return lines;
  }
}

function padToTabStop(head: string, { extraIndent }: StringStyle): string {
  return head.padEnd((Math.floor((head.length + extraIndent) / TAB_STOP) + 1) * TAB_STOP);
}
