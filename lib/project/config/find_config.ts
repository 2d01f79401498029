import type { FileSystem } from "../../files/file_system.ts";
import { ancestry, joinPath, relativePath } from "../../files/paths.ts";
import { CONFIG_NAME } from "./config.ts";

/** The folder at or above `start` that has a msgkit.json, within the same repository. */
export function findConfigFolder(files: FileSystem, start: string): string | undefined {
  const above = ancestry(files.realPath(start));
  for (const [steps, folder] of above.entries()) {
    if (isPresent(files, folder + CONFIG_NAME)) {
      const way = joinPath(start, "../".repeat(steps)), short = relativePath(".", way);
      if (steps === 0) return start;
      // A path that is absolute, or goes through a link, cannot be shortened by its names.
      const isSame = files.status(short) && joinPath(files.realPath(short), "") === folder;
      return isSame ? short : files.realPath(folder);
    }
    if (isPresent(files, folder + ".git")) break;
  }
  return undefined;
}

/** A folder above may well be closed to the user. */
export function isPresent(files: FileSystem, path: string): boolean {
  try {
    return files.status(path) !== undefined;
  } catch {
    return false;
  }
}
