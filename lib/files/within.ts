import { CatalogError } from "../catalog/diagnostic.ts";
import type { FileSystem } from "./file_system.ts";
import { joinPath } from "./paths.ts";

/** The same files, with `folder` as the current one. */
export function within(files: FileSystem, folder: string): FileSystem {
  if (folder === ".") return files;
  const at = (path: string) => path === "." ? folder : joinPath(folder, path);
  const reading = <Result>(read: (path: string) => Result) => (path: string): Result => {
    try {
      return read(at(path));
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      // Every path that the caller sees starts from the same folder.
      throw new CatalogError(error.diagnostics.map((found) => ({ ...found, file: path })));
    }
  };
  return {
    status: reading((path) => files.status(path)),
    readFile: reading((path) => files.readFile(path)),
    readFolder: reading((path) => files.readFolder(path)),
    realPath: reading((path) => files.realPath(path)),
    writeFile: (path, bytes, options) => files.writeFile(at(path), bytes, options),
  };
}
