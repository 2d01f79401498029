import type { FileSystem } from "../../files/file_system.ts";
import { lastName } from "../../files/paths.ts";
import { walkFolder } from "../../files/walk.ts";

/** The files in a folder and below that are not hidden, and that git does not ignore. */
export function visibleFiles(
  files: FileSystem,
  folder: string,
  isLeftOut: (path: string) => boolean = () => false,
): string[] {
  return walkFolder(files, folder, (path) => lastName(path)[0] === "." || isLeftOut(path))
    .found.map(({ path }) => path);
}

export function isCatalogPath(path: string): boolean {
  return /\.po$/i.test(path);
}
