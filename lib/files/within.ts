import type { FileSystem } from "./file_system.ts";
import { joinPath } from "./paths.ts";

/** The same files, with `folder` as the current one. */
export function within(files: FileSystem, folder: string): FileSystem {
  if (folder === ".") return files;
  const at = (path: string) => path === "." ? folder : joinPath(folder, path);
  return {
    status: (path) => files.status(at(path)),
    readFile: (path) => files.readFile(at(path)),
    readFolder: (path) => files.readFolder(at(path)),
    realPath: (path) => files.realPath(at(path)),
    writeFile: (path, bytes, options) => files.writeFile(at(path), bytes, options),
  };
}
