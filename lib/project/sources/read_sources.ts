import { type CatalogError, catalogError, type Report } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { extractFiles, type FileExtractSettings } from "../../extract/extract_files.ts";
import { withUsualSettings } from "../../extract/usual_settings.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import { type ExtractionConfig, namesFiles, type SourcesConfig } from "../config/config.ts";
import { findSources, projectRoot, type Sources } from "./find_sources.ts";
import { SOURCE_LISTS } from "./select_sources.ts";
import { withWordPressHeaders } from "./wordpress_header.ts";

export interface ExtractionRun {
  /** The header, and the messages. */
  extracted: Message[];
  sources: Sources;
  /** What it went by, with the defaults filled in. */
  config: SourcesConfig;
  settings: FileExtractSettings;
  /** For each file that was read, its messages and comments. */
  accounted: Map<string, string[]>;
}

/** The sources that are given, or else the POTFILES in `folder`. Undefined without either. */
export function listedSources(
  files: FileSystem,
  folder: string,
  given: SourcesConfig = {},
): SourcesConfig | undefined {
  if (namesFiles(given)) return given;
  const list = SOURCE_LISTS.map((name) => joinPath(folder, name)).find((path) =>
    files.status(path)
  );
  return list === undefined ? undefined : { ...given, list };
}

export function noSourcesError(file: string): CatalogError {
  const hint = "list them in POTFILES or msgkit.json, or name them on the command line";
  return catalogError("cannot-read", "no sources were found for these catalogs", { file, hint });
}

/** Extracts for the catalogs in `folder`. */
export async function runExtraction(
  files: FileSystem,
  folder: string,
  { sources: given, wordpressHeader }: ExtractionConfig,
  settings: FileExtractSettings,
  report: Report,
): Promise<ExtractionRun> {
  const config = listedSources(files, folder, given);
  if (!config) throw noSourcesError(folder);
  const sources = findSources(files, projectRoot(files, folder), config, settings);
  const { paths, isIncidental, languageOf, valuesOf, referenceTo } = sources;
  const accounted = new Map<string, string[]>();
  const whole = withUsualSettings({
    ...settings,
    accounted,
    isIncidental,
    languageOf,
    valuesOf,
    referenceTo,
  });
  let extracted = await extractFiles(files, paths, whole, report);
  if (wordpressHeader !== undefined) {
    extracted = withWordPressHeaders(files, extracted, wordpressHeader, sources);
  }
  return { extracted, sources, config, settings: whole, accounted };
}

/** One file's messages, for a trial. Its faults are no concern here. */
export function extractOnTrial(
  files: FileSystem,
  path: string,
  settings: FileExtractSettings,
): Promise<Message[]> {
  const quiet = { ...settings, omitHeader: true, isIncidental: () => true, accounted: undefined };
  return extractFiles(files, [path], quiet, () => {});
}
