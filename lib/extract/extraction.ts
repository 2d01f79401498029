import { CatalogError, type Diagnostic } from "../catalog/diagnostic.ts";
import { editHeader } from "../catalog/header.ts";
import type { Message } from "../catalog/message.ts";
import { markUtf16 } from "../charset/unmarked_utf16.ts";
import type { Occurrence } from "./core/calls.ts";
import { Collector, type ScannedFile } from "./core/collector.ts";
import { PendingComments } from "./core/comments.ts";
import { completeHeader, templateHeader } from "./core/header.ts";
import type { Literal } from "./core/literal.ts";
import type { Reader, Sink } from "./core/reader.ts";
import type { RuntimeAdvice } from "./core/runtime_rules.ts";
import type { ExtractSettings } from "./core/settings.ts";
import type { Source } from "./core/source.ts";

/** One run over sources of any languages, which ends in a template. */
export class Extraction implements Sink {
  readonly settings: ExtractSettings;
  readonly comments: PendingComments = new PendingComments();
  readonly commentTags: readonly string[];
  private readonly collector: Collector;
  private readonly prepared = new Map<Reader, ReturnType<Reader>>();
  /** Whether a catalog among the sources has declared a charset. */
  private sawCharset = false;
  /** How many of the file's lines come before the region that is being read. */
  private lineOffset = 0;
  /** The current file's list in `settings.accounted`. */
  private accounted: string[] | undefined;
  private importsRuntime = false;
  private readonly heldAdvice: Diagnostic[] = [];
  readonly runtimeAdvice: RuntimeAdvice = {
    hold: (warning) => this.heldAdvice.push(moved(warning, this.lineOffset)),
    noteImport: () => this.importsRuntime = true,
  };

  constructor(settings: ExtractSettings, report: (diagnostic: Diagnostic) => void) {
    this.settings = settings;
    this.collector = new Collector(settings, report);
    this.commentTags = this.collector.commentTags;
    // The slash keeps a comment's words from passing for a string.
    if (settings.accounted) this.comments.onLine = (text) => this.accounted?.push("/ " + text);
  }

  readFile(reader: Reader, source: Source, reference: string): void {
    this.settings.accounted?.set(source.file, this.accounted = []);
    this.read(
      reader,
      "bytes" in source ? { ...source, bytes: markUtf16(source.bytes) } : source,
      reference,
    );
  }

  read(reader: Reader, source: Source, reference: string): void {
    if (!this.prepared.has(reader)) this.prepared.set(reader, reader(this));
    const { lineOffset = 0 } = source;
    this.lineOffset += lineOffset;
    try {
      this.prepared.get(reader)!(source, reference);
    } catch (error) {
      if (!(error instanceof CatalogError) || lineOffset === 0) throw error;
      throw new CatalogError(error.diagnostics.map((found) => moved(found, lineOffset)));
    } finally {
      this.lineOffset -= lineOffset;
    }
  }

  add(occurrence: Occurrence, origin: ScannedFile): void {
    const { context, singular, plural } = occurrence, { lineOffset } = this;
    if (this.accounted) {
      for (const part of [context, singular, plural]) {
        if (part) this.accounted.push(`"${part.text}"`);
      }
    }
    if (lineOffset === 0) return this.collector.add(occurrence, origin);
    const place = <Part extends Literal>(part: Part): Part => moved(part, lineOffset);
    try {
      this.collector.add({
        ...occurrence,
        singular: place(singular),
        plural: plural && place(plural),
      }, origin);
    } catch (error) {
      // Each region that the error passes on its way out adds its own offset.
      if (!(error instanceof CatalogError)) throw error;
      throw new CatalogError(error.diagnostics.map((found) => moved(found, -lineOffset)));
    }
  }

  addEntries(entries: Message[], file: string, declaresCharset: boolean): void {
    this.sawCharset ||= declaresCharset;
    for (const entry of entries) this.collector.addEntry(entry, file);
  }

  report(diagnostic: Diagnostic): void {
    this.collector.report(moved(diagnostic, this.lineOffset));
  }

  /** The template, which starts with its header unless that is omitted. */
  finish(date: () => Date): Message[] {
    const { collector, settings } = this;
    if (this.importsRuntime) { for (const warning of this.heldAdvice) collector.report(warning); }
    if (settings.omitHeader) return collector.finish();
    const messages = collector.finish(templateHeader(settings, date()));
    return editHeader(messages, (header) => completeHeader(header, messages, this.sawCharset));
  }
}

function moved<Placed extends { line?: number | undefined }>(
  placed: Placed,
  lines: number,
): Placed {
  return placed.line === undefined || lines === 0
    ? placed
    : { ...placed, line: placed.line + lines };
}
