import { catalogError } from "../catalog/diagnostic.ts";
import type { FileSystem } from "../files/file_system.ts";
import { joinPath, lastName } from "../files/paths.ts";
import { listFolder, LOCALE_TREE_LAYOUT, matchLayout } from "./layout.ts";

export const USUAL_FOLDERS: readonly string[] = ["po", "locale", "locales"];

/** The folder of catalogs at or in `start`. */
export function findFolder(files: FileSystem, start: string | undefined): string {
  const isFolder = (path: string) => files.status(path)?.kind === "folder";
  if (start !== undefined && !isFolder(start)) {
    const message = files.status(start) ? "this is not a directory" : "no such directory";
    const hint = "give the folder that holds the catalogs";
    throw catalogError("cannot-read", message, { file: start, hint });
  }
  const here = start ?? ".", inner = USUAL_FOLDERS.map((name) => joinPath(here, name));
  const candidates = start === undefined ? [...inner, here] : [here, ...inner];
  const folder = candidates.find((path) => holdsCatalogs(files, path)) ?? inner.find(isFolder) ??
    start;
  if (folder === undefined) {
    const hint = "name the folder that holds the catalogs";
    throw catalogError("project-layout", "there is no po or locale folder here", { hint });
  }
  if (folderName(files, folder) !== "LC_MESSAGES") return folder;
  const hint = "name the folder that holds all the languages";
  throw catalogError("project-layout", "this folder is one language's", { file: folder, hint });
}

/** Whether a path that may as well be a source means the folder of catalogs, or the one that holds it. */
export function meansCatalogFolder(files: FileSystem, path: string): boolean {
  const hasUsualFolder = (folder: string) =>
    USUAL_FOLDERS.some((name) => files.status(joinPath(folder, name))?.kind === "folder");
  return files.status(path)?.kind === "folder" &&
    (holdsCatalogs(files, path) || USUAL_FOLDERS.includes(folderName(files, path)) ||
      hasUsualFolder(path) || !hasUsualFolder("."));
}

export function folderName(files: FileSystem, folder: string): string {
  return lastName(files.realPath(folder));
}

function holdsCatalogs(files: FileSystem, folder: string): boolean {
  return listFolder(files, folder).some((name) =>
    /\.pot?$|^(?:LINGUAS|POTFILES(?:\.in)?)$/.test(name)
  ) ||
    matchLayout(files, folder, LOCALE_TREE_LAYOUT).length > 0;
}
