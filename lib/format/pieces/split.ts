import type { FormatName } from "../../catalog/flags.ts";
import { formatLanguage } from "../registry.ts";
import { ENTITY, IDENTIFIER, OPTION, URL } from "./code.ts";
import { CONVERSION, isDatePattern } from "./dates.ts";
import { documentSpans } from "./documents.ts";
import { icuSpans } from "./icu.ts";
import { otherMarkupSpans } from "./other_markup.ts";
import { readPlaceholders } from "./placeholders.ts";
import { type ProtectedKind, type Span, spansOf } from "./span.ts";
import { readTags } from "./tags.ts";

/** In a text that is formatted twice, `%%s` is a placeholder the second time. */
const PERCENT = /(?<!\d)%%[sd](?![a-z])|%%/g;
/** An expression or a statement of Jinja, Vue, Angular and their kin. */
const TEMPLATE_CODE = /\{\{ [^{}\n]{1,200} \}\}|\{% [^{}\n]{1,200} %\}/g;

export interface Piece {
  kind: "text" | ProtectedKind;
  text: string;
  offset: number;
}

/** What is known of a message beside its text. */
export interface MessageSyntax {
  /** The format languages that its flags name. */
  formats?: readonly FormatName[];
  /** `true` is ICU as FormatJS reads it. */
  icu?: boolean | "lingui";
  /** Whether `@name`, `%name` and `:name` are placeholders, as in Drupal. */
  sigils?: boolean;
}

/**
 * Splits a message into prose and the pieces that a translation must keep. Together they give the
 * message back. Pieces that overlap become one, as a tag does with a placeholder inside it.
 */
export function splitMessage(text: string, syntax: MessageSyntax = {}): Piece[] {
  const pieces: Piece[] = [];
  let at = 0;
  const add = (kind: Piece["kind"], end: number) => {
    if (end > at) pieces.push({ kind, text: text.slice(at, end), offset: at });
    at = end;
  };
  const spans = protectedSpans(text, syntax).sort((a, b) => a.offset - b.offset || b.end - a.end);
  for (const { kind, offset, end } of spans) {
    if (offset >= at) {
      add("text", offset);
      add(kind, end);
    } else if (end > at) {
      pieces.at(-1)!.text += text.slice(at, end);
      at = end;
    }
  }
  add("text", text.length);
  return pieces;
}

function protectedSpans(text: string, syntax: MessageSyntax): Span[] {
  return [
    placeholderSpans(text, syntax),
    readTags(text).filter(({ flaw }) => flaw?.kind !== "unended")
      .map(({ offset, end }): Span => ({ kind: "tag", offset, end })),
    documentSpans(text),
    otherMarkupSpans(text),
    spansOf("url", URL, text),
    spansOf("entity", ENTITY, text),
    spansOf("option", OPTION, text),
    spansOf("identifier", IDENTIFIER, text),
  ].flat();
}

function placeholderSpans(text: string, { formats = [], icu, sigils }: MessageSyntax): Span[] {
  if (icu) return icuSpans(text, icu === "lingui");
  if (isDatePattern(text)) return spansOf("placeholder", CONVERSION, text);
  // A flag names one language, but a program may fill in another's placeholders too.
  return readPlaceholders(text, sigils)
    .map(({ offset, text }): Span => ({ kind: "placeholder", offset, end: offset + text.length }))
    .concat(
      spansOf("placeholder", PERCENT, text),
      formats.length === 0 ? spansOf("placeholder", TEMPLATE_CODE, text) : [],
      formats.flatMap((format) => directiveSpans(text, format)),
    );
}

function directiveSpans(text: string, format: FormatName): Span[] {
  const { directives } = formatLanguage(format).parse(text, "source"), spans: Span[] = [];
  for (let i = 0; i < directives.length; i += 2) {
    spans.push({ kind: "placeholder", offset: directives[i], end: directives[i + 1] });
  }
  return spans;
}
