import type { FormatName } from "../../../catalog/flags.ts";
import { TextBuilder } from "../../../catalog/text_builder.ts";
import type { Charset } from "../../../charset/charset.ts";
import { OPAQUE } from "../../../charset/registry.ts";
import {
  bytewiseEscaper,
  type Escaper,
  escapeSpecials,
  escapeSpecialsAndRawBytes,
} from "./escape.ts";
import type { WriteSettings } from "./options.ts";
import { LineFiller } from "../wrap/wrap.ts";
import { DirectiveGuard } from "../wrap/directives.ts";
import { type TraitsLookup, traitsLookup } from "../wrap/traits.ts";
import type { Keyword } from "./keywords.ts";

// Common text is known to be one column wide, which spares it the Unicode table. Plain text is
// that, with nothing to escape.
const NOT_NARROW = /[^ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027]/;
const NOT_PLAIN = /[^ !#-[\]-~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027]/;
const NOT_NARROW_ASCII = /[^ -~]/;
const NOT_PLAIN_ASCII = /[^ !#-[\]-~]/;

/** Writes keywords and their quoted strings, for one charset and set of options. */
export class StringWriter {
  /** Set on meeting text that is not plain. Until then, there is nothing to warn about. */
  sawUnusualText = false;
  private readonly charset: Charset;
  private readonly indent: boolean;
  private readonly escape: Escaper;
  private readonly lookup: TraitsLookup;
  private readonly notPlain: RegExp;
  private readonly notNarrow: RegExp;

  constructor(charset: Charset, settings: WriteSettings) {
    const isOpaque = charset === OPAQUE;
    this.charset = charset;
    this.indent = settings.indent;
    this.escape = isOpaque ? escapeSpecials : escapeSpecialsAndRawBytes;
    if (settings.escape) this.escape = bytewiseEscaper(charset);
    this.lookup = traitsLookup(charset, isOpaque);
    this.notPlain = charset.isLegacyCjk || settings.escape ? NOT_PLAIN_ASCII : NOT_PLAIN;
    this.notNarrow = charset.isLegacyCjk ? NOT_NARROW_ASCII : NOT_NARROW;
  }

  /** The lines for one keyword and its string. The directives of `format` stay whole. */
  write(keyword: Keyword, text: string, width: number, format: FormatName | undefined): string {
    return keyword.opening.length + text.length < width && !this.notPlain.test(text)
      ? keyword.opening + text + '"\n'
      : this.writeSegments(keyword, text, width, format);
  }

  /** Each newline ends a segment, and each segment fills lines of its own. */
  private writeSegments(
    keyword: Keyword,
    text: string,
    width: number,
    format?: FormatName,
  ): string {
    const { opening, margin } = keyword;
    const firstRoom = width - opening.length - 1, room = width - margin.length - 1;
    const guard = format &&
      new DirectiveGuard(text, format, keyword.dialect, this.charset, this.escape);
    const lines = new TextBuilder().add(opening);
    let start = 0, offset = 0;
    do {
      const newline = text.indexOf("\n", start), end = newline < 0 ? text.length : newline;
      let segment = text.slice(start, end), isNarrow = true;
      if (this.notPlain.test(segment)) {
        this.sawUnusualText = true;
        segment = this.escape(segment);
        isNarrow = !this.notNarrow.test(segment);
      }
      if (newline >= 0) segment += "\\n";
      // Unless the style is indented, the keyword's line takes the whole string or none of it.
      const triesFirstLine = start === 0 &&
        (this.indent || (end + 1 >= text.length && firstRoom >= 0));
      const widest = isNarrow ? segment.length : 2 * segment.length;
      if (segment === "" || widest <= (triesFirstLine ? firstRoom : room)) {
        lines.add(triesFirstLine || segment === "" ? segment : '"\n' + margin + segment);
      } else {
        const filler = new LineFiller(segment, newline >= 0, isNarrow, this.lookup, guard, offset);
        let at = triesFirstLine ? filler.lineEnd(0, firstRoom, room) : 0;
        if (this.indent || at === segment.length) lines.add(segment.slice(0, at));
        else at = 0;
        while (at < segment.length) {
          lines.add('"\n' + margin + segment.slice(at, at = filler.lineEnd(at, room, room)));
        }
      }
      offset += segment.length;
      start = end + 1;
    } while (start < text.length);
    return lines.add('"\n').text;
  }
}
