import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import { CONFIG_NAME } from "../config/config.ts";
import { findConfigFolder } from "../config/find_config.ts";
import { folderName, holdsCatalogs, USUAL_FOLDERS } from "../sets/usual_folders.ts";
import { isCatalogPath, visibleFiles } from "../sources/project_files.ts";

/**
 * Whether a path that may as well be a source means the folder of catalogs, or one that holds it.
 * `hasSources` says whether others are named after it.
 */
export function meansCatalogFolder(files: FileSystem, path: string, hasSources: boolean): boolean {
  const hasUsualFolder = (folder: string) =>
    USUAL_FOLDERS.some((name) => files.status(joinPath(folder, name))?.kind === "folder");
  const hasCatalogsBelow = (folder: string) => visibleFiles(files, folder).some(isCatalogPath);
  if (files.status(path)?.kind !== "folder") return false;
  const isPlain = holdsCatalogs(files, path) || USUAL_FOLDERS.includes(folderName(files, path)) ||
    hasUsualFolder(path) || files.status(joinPath(path, CONFIG_NAME)) !== undefined;
  if (isPlain) return true;
  if (hasUsualFolder(".")) return false;
  // A project that has its catalogs elsewhere must not get a second template among its sources.
  const hasOwnPlace = findConfigFolder(files, ".") !== undefined ||
    !hasSources && hasCatalogsBelow(".");
  return !hasOwnPlace || hasCatalogsBelow(path);
}
