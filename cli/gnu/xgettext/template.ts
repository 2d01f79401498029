import type { Catalog } from "../../../lib/catalog/catalog.ts";
import { editHeader } from "../../../lib/catalog/header.ts";
import { Collector, type CollectorSettings } from "../../../lib/extract/core/collector.ts";
import {
  completeHeader,
  type HeaderSettings,
  templateHeader,
} from "../../../lib/extract/core/header.ts";
import { creationDate } from "./date.ts";
import { type ReaderSettings, SourceReader } from "./reader.ts";
import { isNullDevice, isStdin } from "../../io/paths.ts";
import { findFile, readFile } from "../../io/read_file.ts";
import type { Reporter } from "../../report/reporter.ts";

/** Every setting may be left out. */
export interface ExtractSettings extends ReaderSettings, CollectorSettings, HeaderSettings {
  /** Where to look for relative paths; by default in the current folder. */
  directories?: string[] | undefined;
  /** A catalog whose messages come first. */
  joinWith?: string | undefined;
  /** Sources whose age does not count for the date, and other files whose age does. */
  generatedFiles?: string[] | undefined;
  referenceFiles?: string[] | undefined;
}

/**
 * Extracts the messages of source files into a template, which starts with its header unless that
 * is omitted. Throws a `CatalogError` for a file that cannot be read. Other errors go to the
 * reporter, so look at its count before using the result.
 */
export async function extractTemplate(
  paths: readonly string[],
  settings: ExtractSettings,
  reporter: Reporter,
): Promise<Catalog> {
  const { directories = [], joinWith, omitHeader } = settings;
  const collector = new Collector(settings, reporter.report);
  const reader = new SourceReader(settings, collector, reporter);
  const used = [...settings.referenceFiles ?? []];
  if (joinWith !== undefined) {
    used.push(joinWith);
    const existing = readFile(joinWith);
    reporter.remember(existing);
    await reader.read(existing, joinWith, "PO");
  }
  for (const path of new Set(paths)) {
    const input = findFile(path, directories, [""]);
    await reader.read(input, isStdin(path) ? "standard input" : path, settings.language);
    used.push(isStdin(path) ? path : input.name);
  }
  if (omitHeader) return { messages: collector.finish() };
  const generated = new Set(settings.generatedFiles);
  const dated = used.filter((path) =>
    !generated.has(path) && !isStdin(path) && !isNullDevice(path)
  );
  const messages = collector.finish(templateHeader(settings, creationDate(dated)));
  const complete = (header: string) => completeHeader(header, messages, reader.sawCharset);
  return { messages: editHeader(messages, complete) };
}
