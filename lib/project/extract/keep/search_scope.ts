// Where the texts of old messages are looked for, and how far each file is to be trusted.

import { lazy } from "../../../catalog/lazy.ts";
import type { Charset } from "../../../charset/charset.ts";
import { isSource } from "../../../extract/registry.ts";
import type { FileSystem } from "../../../files/file_system.ts";
import { globTest } from "../../../files/glob.ts";
import { foldersUpFrom, isWithin, lastName, parentOf } from "../../../files/paths.ts";
import type { SourcesConfig } from "../../config/config.ts";
import { shortName } from "../../search/call_at.ts";
import type { CatalogSet } from "../../sets/catalog_set.ts";
import type { Sources } from "../../sources/find_sources.ts";
import type { ExtractionRun } from "../../sources/read_sources.ts";
import { foreignFolderOf, isSideFolder, sideFileGlob } from "../../sources/side_folders.ts";

export interface SearchScope {
  files: FileSystem;
  charset: Charset | undefined;
  /** The folder of catalogs. References are relative to it, to a folder above it, or to this one. */
  folder: string;
  /** For each file that was read, the texts that it is known to hold: messages and comments. */
  accounted: ReadonlyMap<string, readonly string[]>;
  /** The names of the keywords that were extracted with. */
  keywords: ReadonlySet<string>;
  sources: Sources;
  /** Whether an unread file is a test, a copy or another set's source, and so proves nothing. */
  isElsewhere(path: string): boolean;
  /** Whether a file may well quote messages, as an example or a compiled catalog does. */
  mayQuote(path: string): boolean;
}

/** `others` are the sources of the project's other sets. */
export function searchScope(
  files: FileSystem,
  { folder, catalogs }: CatalogSet,
  { sources, accounted, settings }: ExtractionRun,
  others: SourcesConfig[],
): SearchScope {
  const othersTests = lazy(() =>
    others.map(({ include = [], exclude = [] }) => {
      const isIncluded = globTest(include), isExcluded = globTest(exclude);
      return (path: string) => isIncluded(path) && !isExcluded(path) && isSource(path);
    })
  );
  // A project may itself lie in a folder named `examples`.
  const foldersApart = (path: string) =>
    foldersUpFrom(parentOf(path)).filter((one) => !isWithin(one, folder)).map(lastName);
  const spelled = (name: string) => `_${name.toLowerCase().replace(/[-./]/g, "_")}_`;
  const languages = [...new Set(catalogs.map(({ language }) => spelled(language)))];
  const isNamedForLanguage = (path: string) => {
    const name = spelled(path.split("/").slice(-2).join("/").replace(/\.\w+$/, ""));
    return languages.some((language) => name.includes(language));
  };
  return {
    files,
    charset: settings.charset,
    folder,
    accounted,
    keywords: new Set(settings.keywords?.map(shortName)),
    sources,
    isElsewhere: (path) =>
      !accounted.has(path) &&
      (foldersApart(path).some(foreignFolderOf) || sideFileGlob(path) !== undefined ||
        othersTests().some((reads) => reads(path))),
    mayQuote: (path) => foldersApart(path).some(isSideFolder) || isNamedForLanguage(path),
  };
}
