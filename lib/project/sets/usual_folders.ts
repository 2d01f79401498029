// What a folder of catalogs is called and holds, where nothing says otherwise.

import { catalogError } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath, lastName } from "../../files/paths.ts";
import { SOURCE_LISTS } from "../sources/select_sources.ts";
import {
  FLAT_PATTERN,
  listFolder,
  LOCALE_TREE_PATTERN,
  matchPattern,
  type PathPattern,
} from "./path_pattern.ts";

export const USUAL_FOLDERS: readonly string[] = ["po", "locale", "locales"];

export function requireFolder(files: FileSystem, path: string): void {
  if (files.status(path)?.kind === "folder") return;
  const message = files.status(path) ? "this is not a directory" : "no such directory";
  const hint = "give the folder that holds the catalogs";
  throw catalogError("cannot-read", message, { file: path, hint });
}

/** The usual folder of catalogs at or in `start`, or else `start`. */
export function findFolder(files: FileSystem, start: string | undefined): string | undefined {
  const here = start ?? ".", inner = USUAL_FOLDERS.map((name) => joinPath(here, name));
  const candidates = start === undefined ? [...inner, here] : [here, ...inner];
  const folder = candidates.find((path) => holdsCatalogs(files, path)) ??
    inner.find((path) => files.status(path)?.kind === "folder") ?? start;
  if (folder === undefined || folderName(files, folder) !== "LC_MESSAGES") return folder;
  const hint = "name the folder that holds all the languages";
  throw catalogError("project-layout", "this folder is one language's", { file: folder, hint });
}

export function folderName(files: FileSystem, folder: string): string {
  return lastName(files.realPath(folder));
}

export function holdsCatalogs(files: FileSystem, folder: string): boolean {
  return listFolder(files, folder).some((name) => name.endsWith(".po") || goesWithCatalogs(name)) ||
    matchPattern(files, folder, LOCALE_TREE_PATTERN).length > 0;
}

/** Whether a file of this name is a template, or a list of languages or sources. */
export function goesWithCatalogs(name: string): boolean {
  return name.endsWith(".pot") || name === "LINGUAS" || SOURCE_LISTS.includes(name);
}

/** The domains of the templates in a folder. */
export function templatesIn(files: FileSystem, folder: string): string[] {
  return listFolder(files, folder).filter((name) => name.endsWith(".pot"))
    .map((name) => name.slice(0, -".pot".length));
}

/** With no catalog yet to show the pattern, the folder's name does. */
export function patternForFolder(name: string): PathPattern {
  return /^locales?$/.test(name) ? LOCALE_TREE_PATTERN : FLAT_PATTERN;
}
