import { attempt } from "../catalog/diagnostic.ts";
import type { FileSystem } from "./file_system.ts";
import { joinPath, lastName, parentOf } from "./paths.ts";

/**
 * The absolute path that writing would reach, however it is spelled or linked. It need not exist.
 * `resolve` of @std follows no links.
 */
export function finalPath(files: FileSystem, path: string): string {
  const real = attempt(() => files.status(path) && files.realPath(path)), folder = parentOf(path);
  if (real !== undefined || folder === path) return real ?? path;
  const above = finalPath(files, folder), name = lastName(path);
  if (name === "" || name === ".") return above;
  const next = name === ".." ? parentOf(above) : joinPath(above, name);
  // The folders that writing makes may lead back to a file that is there, as in new/../de.po.
  return attempt(() => files.status(next) && files.realPath(next)) ?? next;
}
