import { CatalogError, catalogError, type Diagnostic } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { extractFiles, type FileExtractSettings } from "../../extract/extract_files.ts";
import { withUsualSettings } from "../../extract/usual_settings.ts";
import type { FileSystem } from "../../files/file_system.ts";
import type { ExtractionConfig, SourcesConfig } from "../config/config.ts";
import type { Report } from "../jobs/job.ts";
import { readMakevars } from "./makevars.ts";
import { babelOptions, isKdeProject } from "./frameworks.ts";
import { projectSettings } from "./settings.ts";
import { findSources, projectRoot, type Sources } from "./find_sources.ts";
import { sourceListIn } from "./select_sources.ts";
import { withWordPressHeader, wordPressKind } from "./wordpress_header.ts";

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
export function standingSources(
  files: FileSystem,
  folder: string,
  given: SourcesConfig = {},
): SourcesConfig | undefined {
  if (given.list !== undefined || given.include?.length) return given;
  const list = sourceListIn(files, folder);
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
  { sources: given, trimmed, wordpressHeader }: ExtractionConfig,
  settings: FileExtractSettings,
  report: Report,
): Promise<ExtractionRun> {
  const config = standingSources(files, folder, given);
  if (!config) throw noSourcesError(folder);
  const library = settings.library ?? (isKdeProject(files, folder) ? "kde" : undefined);
  const sources = findSources(files, projectRoot(files, folder), config, { ...settings, library });
  const { paths, isIncidental, languageOf, referenceTo } = sources;
  const accounted = new Map<string, string[]>(), babel = babelOptions(files, folder);
  const jinja = { ...babel, trimmed: trimmed ?? babel.trimmed };
  const usual = withUsualSettings({ ...settings, library, jinja, directories: [], accounted });
  const whole = { ...usual, isIncidental, languageOf, referenceTo };
  let extracted = await extractFiles(files, paths, whole, report);
  if (wordpressHeader !== undefined) {
    const file = wordpressHeader, text = UTF_8.decode(files.readFile(file));
    if (!wordPressKind(text)) {
      throw catalogError("config", "this has no WordPress header, which wordpressHeader expects", {
        file,
      });
    }
    extracted = withWordPressHeader(extracted, text, referenceTo(file));
  }
  return { extracted, sources, config, settings: whole, accounted };
}

/** What `msgkit extract` finds with these settings, before it keeps any old message. */
export async function readSources(
  files: FileSystem,
  folder: string,
  config: ExtractionConfig,
  itsFolders: string[] = [],
): Promise<{ messages: Message[]; diagnostics: Diagnostic[]; paths: string[] }> {
  const diagnostics: Diagnostic[] = [], report: Report = (found) => void diagnostics.push(found);
  try {
    const { settings } = projectSettings(config, readMakevars(files, folder), report);
    const itsSearch = { files, folders: () => itsFolders, metainfo: config.metainfo ?? "gettext" };
    const run = await runExtraction(
      files,
      folder,
      config,
      { ...settings, itsSearch },
      report,
    );
    return { messages: run.extracted, diagnostics, paths: run.sources.paths };
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    return { messages: [], diagnostics: diagnostics.concat(error.diagnostics), paths: [] };
  }
}
