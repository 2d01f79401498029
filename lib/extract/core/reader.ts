import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import type { Occurrence } from "./calls.ts";
import type { ScannedFile } from "./collector.ts";
import type { PendingComments } from "./comments.ts";
import type { SourceLanguage } from "./language.ts";
import { createScanner } from "./scan_source.ts";
import type { RuntimeAdvice } from "./runtime_rules.ts";
import type { ExtractSettings } from "./settings.ts";
import type { Source } from "./source.ts";

/** What the readers of one extraction share. */
export interface Sink {
  /** Absent where warnings are dropped. */
  readonly runtimeAdvice?: RuntimeAdvice | undefined;
  readonly settings: ExtractSettings;
  readonly comments: PendingComments;
  /** Comments are used only from a line that holds one of these. Without the list, any may be. */
  readonly commentTags?: readonly string[] | undefined;
  add(occurrence: Occurrence, origin: ScannedFile): void;
  /** Takes over the entries of a catalog that is given as a source. */
  addEntries(entries: Message[], file: string, declaresCharset: boolean): void;
  report(diagnostic: Diagnostic): void;
  /** Reads a source, such as a region of the current one, with the line offset that it has. */
  read(reader: Reader, source: Source, reference: string): void;
}

/**
 * Prepares for one extraction, and gives the function that reads each source. That counts lines from
 * 1, names the source `reference` in messages, and throws a `CatalogError` if it cannot go on.
 */
export type Reader = (sink: Sink) => (source: Source, reference: string) => void;

/** The reader of a programming language, which may depend on the settings. */
export function codeReader(
  language: SourceLanguage | ((settings: ExtractSettings) => SourceLanguage),
): Reader {
  return (sink) => {
    const { settings, comments } = sink;
    const chosen = typeof language === "function" ? language(settings) : language;
    return createScanner(chosen, settings, sink, comments);
  };
}
