// What the readers of Twig and Smarty have in common.

import { UTF_8 } from "../../../charset/utf8.ts";
import type { Occurrence } from "../../core/calls.ts";
import type { ScannedFile } from "../../core/collector.ts";
import { isOwnDomain, type Warn } from "../../core/domains.ts";
import type { Reader, Sink } from "../../core/reader.ts";
import { createScanner } from "../../core/scan_source.ts";
import { decodeSource } from "../../core/source.ts";
import { php } from "../../languages/php/language.ts";
import { Cursor, withLineFeeds } from "../../lexing/cursor.ts";
import { accountFor, argumentOf, withOwnComments } from "../template_message.ts";

/** A message that tags mark, and no call. */
export interface TaggedText {
  start: number;
  singular: string;
  plural?: string | undefined;
  context?: string | undefined;
  domain?: string | undefined;
  notes?: string[] | undefined;
}

/** A template that is being read. */
export interface Page {
  cursor: Cursor;
  sink: Sink;
  origin: ScannedFile;
}

/** `%count% files` would pass for a format string of PHP. */
const NAMED_PLACEHOLDER = /%[A-Za-z_]\w+%/;

/** `keywords` are the defaults beside PHP's. */
export function tagsReader(keywords: readonly string[], read: (page: Page) => void): Reader {
  return (sink) => {
    let origin: ScannedFile;
    const scanner = createScanner(
      {
        keywords: php.keywords.concat(keywords),
        flags: [],
        formats: php.formats,
        extract(source, scan) {
          const text = withLineFeeds(decodeSource(source, source.charset ?? UTF_8));
          read({ cursor: new Cursor(text, source.file, scan), sink, origin });
        },
      },
      sink.settings,
      { add: (found) => add(sink, found, origin), report: (found) => sink.report(found) },
      sink.comments,
    );
    return (source, reference) => {
      origin = { file: source.file, reference, formats: php.formats };
      withOwnComments(sink, () => scanner(source, reference));
    };
  };
}

function add(sink: Sink, found: Occurrence, origin: ScannedFile): void {
  const isNamed = NAMED_PLACEHOLDER.test(`${found.singular.text} ${found.plural?.text ?? ""}`);
  sink.add(found, isNamed ? { ...origin, formats: [] } : origin);
}

export function addTagged({ cursor, sink, origin }: Page, tagged: TaggedText): void {
  const { domain, notes } = tagged, line = cursor.lineAt(tagged.start);
  const singular = { ...argumentOf(tagged.singular, line), comments: sink.comments.current };
  const [plural, context] = [tagged.plural, tagged.context]
    .map((text) => text === undefined ? undefined : argumentOf(text, line));
  const warn: Warn = (code, message, line, hint) =>
    cursor.scan.report({ severity: "warning", code, message, line, hint });
  sink.comments.clear();
  if (singular.text === "") return;
  if (domain === undefined || isOwnDomain(domain, line, sink.settings.domains, warn)) {
    add(sink, { context, singular, plural, notes }, origin);
  } else accountFor(sink, `"${singular.text}"`);
}
