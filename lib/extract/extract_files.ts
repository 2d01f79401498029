import { CatalogError, catalogError, type Diagnostic } from "../catalog/diagnostic.ts";
import type { Message } from "../catalog/message.ts";
import type { FileStatus, FileSystem } from "../files/file_system.ts";
import { joinPath } from "../files/paths.ts";
import { parsePo } from "../syntax/po/read/parse.ts";
import type { Reader } from "./core/reader.ts";
import { requireKeywords } from "./core/settings.ts";
import type { JinjaSettings } from "./embedded/jinja/reader.ts";
import type { ValueRule } from "./embedded/values/rules.ts";
import { Extraction } from "./extraction.ts";
import { type LanguageName, languageOfFile, loadReader } from "./registry.ts";

export interface FileExtractSettings extends JinjaSettings {
  /** The language of every file; by default each file's name tells. */
  language?: LanguageName | undefined;
  /** The language of single files, where their names do not tell. */
  languageOf?: ((path: string) => LanguageName | undefined) | undefined;
  /** The rules for a data file whose values are messages. They go before any language. */
  valuesOf?: ((path: string) => ValueRule[] | undefined) | undefined;
  /** How references name a file; by default as it was given. */
  referenceTo?: ((path: string) => string) | undefined;
  /** Where to look for relative paths; by default in the current folder. */
  directories?: string[] | undefined;
  /** Whether a fault in this file's text is only a warning, as it is unlikely to hold messages. */
  isIncidental?: ((path: string) => boolean) | undefined;
  /** A catalog whose messages come first. */
  joinWith?: string | undefined;
  /** Catalogs whose messages are left out. */
  excludeFiles?: string[] | undefined;
  /** The template's date. By default it is when the newest source was changed. */
  date?: Date | undefined;
  /** Sources whose age does not count for the date, and other files whose age does. */
  generatedFiles?: string[] | undefined;
  referenceFiles?: string[] | undefined;
}

/** Paths that are no files, and so have neither a folder nor an age. */
const STANDARD_INPUT = ["-", "/dev/stdin", "/dev/fd/0"], NULL_DEVICE = /^(?:\/dev\/null|NUL)$/;

/**
 * Extracts the messages of source files. Throws a `CatalogError` for a file that cannot be read.
 * Other errors are reported, so look for those before using the result.
 */
export async function extractFiles(
  files: FileSystem,
  paths: readonly string[],
  settings: FileExtractSettings,
  report: (diagnostic: Diagnostic) => void,
): Promise<Message[]> {
  requireKeywords(settings);
  const { directories = [], joinWith, charset, itsFile } = settings;
  const excluded = settings.excludeFiles?.flatMap((path) => {
    const { file } = locate(files, path, directories, ["", ".po", ".pot"]);
    return parsePo(files.readFile(file), { file, onWarning: report }).messages;
  });
  const extraction = new Extraction({ ...settings, excluded }, report);
  const used = [...settings.referenceFiles ?? []];
  const statuses = new Map<string, FileStatus | undefined>();
  const readers = new Map<LanguageName | undefined, Reader>();
  if (joinWith !== undefined) {
    used.push(joinWith);
    const source = { file: joinWith, bytes: files.readFile(joinWith), charset };
    extraction.readFile(await loadReader("PO"), source, joinWith);
  }
  for (const path of new Set(paths)) {
    const { file: found, status } = locate(files, path, directories, [""]);
    const bytes = files.readFile(found, status);
    const isStream = STANDARD_INPUT.includes(path);
    const values = settings.valuesOf?.(path);
    const language = settings.language ?? settings.languageOf?.(path) ??
      (itsFile === undefined && !values ? languageInProject(path, settings) : undefined);
    used.push(found);
    statuses.set(found, status);
    // An empty file, such as the /dev/null that build systems probe with, needs no XML parser.
    if (bytes.length === 0 && language === undefined && itsFile === undefined) continue;
    const source = { file: isStream ? "<stdin>" : found, bytes, charset };
    const reference = isStream ? "standard input" : settings.referenceTo?.(path) ?? path;
    try {
      if (!values && !readers.has(language)) readers.set(language, await loadReader(language));
      const reader = values
        ? (await import("./embedded/values/reader.ts")).valuesReader(values)
        : readers.get(language)!;
      extraction.readFile(reader, source, reference);
    } catch (error) {
      if (!(error instanceof CatalogError) || !settings.isIncidental?.(path)) throw error;
      const [fault] = error.diagnostics;
      report({
        ...fault,
        severity: "warning",
        message: `${fault.message}, so the file is skipped`,
      });
      settings.accounted?.delete(found);
    }
  }
  const generated = new Set(settings.generatedFiles);
  // GNU counts the age of /dev/null, from which git makes its header.
  const dated = used.filter((path) =>
    !generated.has(path) && (path === "/dev/null" || !isSpecial(path))
  );
  const statusOf = (path: string) => statuses.get(path) ?? files.status(path);
  return extraction.finish(() => settings.date ?? newestChange(dated.map(statusOf)));
}

/** KDE's projects read their `.h` files as C++, which alone has their format strings. */
function languageInProject(path: string, settings: FileExtractSettings): LanguageName | undefined {
  const { looseEndings, library } = settings, language = languageOfFile(path, looseEndings);
  return language === "C" && looseEndings && library === "kde" ? "C++" : language;
}

function isSpecial(path: string): boolean {
  return STANDARD_INPUT.includes(path) || NULL_DEVICE.test(path);
}

/** The first that exists of `path` in each folder, with each ending. */
function locate(
  files: FileSystem,
  path: string,
  folders: string[],
  endings: string[],
): { file: string; status?: FileStatus } {
  if (isSpecial(path)) return { file: path };
  for (const folder of folders.length > 0 ? folders : [""]) {
    for (const ending of endings) {
      const file = joinPath(folder, path) + ending, status = files.status(file);
      if (status) return { file, status };
    }
  }
  const hint = folders.length > 0 ? `looked in ${folders.join(", ")}` : undefined;
  throw catalogError("cannot-read", "cannot read: no such file", { file: path, hint });
}

/** So that unchanged sources give the same bytes. It is the present if a file has no such time. */
function newestChange(statuses: (FileStatus | undefined)[]): Date {
  const times = statuses.map((status) => status?.modified?.getTime() ?? Date.now());
  return new Date(times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : Date.now());
}
