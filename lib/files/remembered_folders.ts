import { CatalogError } from "../catalog/diagnostic.ts";
import type { FileStatus, FileSystem } from "./file_system.ts";
import { lastName, parentOf } from "./paths.ts";

/** A name that no system spells otherwise in a listing, but for its case. */
const PLAIN_NAME = /^[\w.-]*\w$/;

/**
 * The same files, for a search during which they do not change. Each path is looked at once, and a
 * folder's names tell what is not there: a search asks for several such files in every folder, and a system
 * call that fails takes many times as long as one that does not.
 */
export function withRememberedFolders(files: FileSystem): FileSystem {
  const statuses = new Map<string, FileStatus | undefined>(),
    listings = new Map<string, string[]>();
  const foldedListings = new Map<string, Set<string> | undefined>();

  function namesIn(folder: string): string[] {
    if (!listings.has(folder)) listings.set(folder, files.readFolder(folder));
    return listings.get(folder)!;
  }

  function foldedNamesIn(folder: string): Set<string> | undefined {
    try {
      return new Set(namesIn(folder).map((name) => name.toLowerCase()));
    } catch (error) {
      // A folder that cannot be listed may still be entered.
      if (error instanceof CatalogError) return undefined;
      throw error;
    }
  }

  function isMissing(path: string): boolean {
    const folder = parentOf(path), name = lastName(path);
    if (statuses.get(folder)?.kind !== "folder" || !PLAIN_NAME.test(name)) return false;
    if (!foldedListings.has(folder)) foldedListings.set(folder, foldedNamesIn(folder));
    return foldedListings.get(folder)?.has(name.toLowerCase()) === false;
  }

  return {
    status(path) {
      if (!statuses.has(path)) statuses.set(path, isMissing(path) ? undefined : files.status(path));
      return statuses.get(path);
    },
    readFolder: (path) => namesIn(path).slice(),
    readFile: (path, status) => files.readFile(path, status),
    realPath: (path) => files.realPath(path),
    writeFile: (path, bytes, options) => files.writeFile(path, bytes, options),
  };
}
