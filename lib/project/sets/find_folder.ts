// The folder that the commands work on without a configuration.

import { catalogError } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath, lastName } from "../../files/paths.ts";
import { listFolder, LOCALE_TREE_LAYOUT, matchLayout } from "./path_pattern.ts";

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
  return listFolder(files, folder).some((name) =>
    /\.pot?$|^(?:LINGUAS|POTFILES(?:\.in)?)$/.test(name)
  ) ||
    matchLayout(files, folder, LOCALE_TREE_LAYOUT).length > 0;
}
