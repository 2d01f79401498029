// What the table of file kinds says of a file, or of a language's name.

import { type CatalogError, catalogError, quote } from "../catalog/diagnostic.ts";
import { splitList } from "../catalog/text.ts";
import { listChoices, usageError } from "../options/arguments.ts";
import type { Reader } from "./core/reader.ts";
import { FILE_KINDS, type FileKind } from "./file_kinds.ts";
import { type KindName, kindsOfFile, mayBeOfKind, ROWS } from "./kinds_of_file.ts";

/** The kinds that have a reader. */
export type LanguageName = {
  [Name in KindName]: typeof FILE_KINDS[Name] extends { load: unknown } ? Name : never;
}[KindName];

export const LANGUAGE_NAMES = ROWS.filter(({ load }) => load)
  .map(({ name }) => name as LanguageName);

export const kindNamed = (name: KindName): FileKind => FILE_KINDS[name];

/** The languages whose endings other kinds have too. */
export const SHARING_LANGUAGES = LANGUAGE_NAMES.filter((name) => kindNamed(name).sharedEndings);

/** Without a language, the reader goes by the content: a page, XML, or else C. */
export async function loadReader(name: LanguageName | undefined): Promise<Reader> {
  if (name) return FILE_KINDS[name].load();
  const { byContentReader } = await import("./embedded/by_content.ts");
  const readers = SHARING_LANGUAGES.map(async (name) => [name, await loadReader(name)] as const);
  return byContentReader(new Map(await Promise.all(readers)));
}

function unsupportedError(language: string, file?: string): CatalogError {
  return catalogError("unsupported-language", `extraction from ${language} is not supported`, {
    file,
    hint: "extract with another tool, and give its POT file as an input",
  });
}

/** The language of a name in any case. */
export function languageNamed(typed: string): LanguageName {
  const row = ROWS.find(({ name }) => name.toLowerCase() === typed.toLowerCase());
  if (row?.isRefused) throw unsupportedError(row.name);
  if (row?.load) return row.name as LanguageName;
  throw usageError(`unknown language ${quote(typed)}`, `choose ${listChoices(LANGUAGE_NAMES)}`);
}

/** The language that a file's name stands for. Throws for one that is refused. */
export function languageOfFile(path: string, isLoose = false): LanguageName | undefined {
  const kinds = kindsOfFile(path, isLoose);
  const row = kinds.find(({ load, isRefused }) => load || isRefused);
  if (row?.isRefused) throw unsupportedError(row.name, path);
  return row?.name as LanguageName | undefined;
}

/** The error that reading a file would give, if its language is refused. */
export function refusalOf(path: string): CatalogError | undefined {
  const row = kindsOfFile(path).find(({ isRefused }) => isRefused);
  return row && unsupportedError(row.name, path);
}

/** The language that a search through folders reads a file in, if its name tells. */
export function sourceLanguageOf(path: string): LanguageName | undefined {
  return kindsOfFile(path).find(({ load, role }) => load && !role)?.name as
    | LanguageName
    | undefined;
}

/** The first language with this trait, such as the one that a `#!` line names. */
export function languageWhere(hasTrait: (kind: FileKind) => boolean): LanguageName | undefined {
  return LANGUAGE_NAMES.find((name) => hasTrait(kindNamed(name)));
}

export function languageOfFormat(flag: string): LanguageName | undefined {
  return languageWhere(({ formats = "" }) =>
    splitList(formats).some((one) => one + "-format" === flag)
  );
}

/** Whether a search through folders reads a file of this name, whatever it holds. */
export function isSource(path: string): boolean {
  return sourceLanguageOf(path) !== undefined || mayBeOfKind(path).some(({ fits }) => !fits);
}

/** Like {@link isSource}, but the text decides where the name cannot. */
export function hasReader(path: string, text: () => string, keywords?: readonly string[]): boolean {
  return isSource(path) ||
    couldHoldMessages(path) && mayBeOfKind(path).some(({ fits }) => fits!(text(), keywords));
}

/** Whether a message could come from a file of this name, whatever its language. */
export function couldHoldMessages(path: string): boolean {
  return !kindsOfFile(path).some(({ role }) => role === "document" || role === "data");
}

export function isDocument(path: string): boolean {
  return kindsOfFile(path).some(({ role }) => role === "document");
}
