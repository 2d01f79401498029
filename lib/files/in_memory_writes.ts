import type { FileSystem } from "./file_system.ts";
import { finalPath } from "./final_path.ts";
import { isWithin, relativePath } from "./paths.ts";

/** The same files, but what is written stays in memory, and is seen there. */
export function withWritesInMemory(files: FileSystem): FileSystem {
  const written = new Map<string, Uint8Array>(), at = (path: string) => finalPath(files, path);
  const namesIn = (folder: string) =>
    [...written.keys()].filter((path) => path !== folder && isWithin(folder, path))
      .map((path) => relativePath(folder, path).split("/")[0]);
  return {
    status(path) {
      const real = at(path), size = written.get(real)?.length;
      if (size !== undefined) return { kind: "file", size };
      return files.status(path) ??
        (namesIn(real).length > 0 ? { kind: "folder", size: 0 } : undefined);
    },
    readFile: (path) => written.get(at(path)) ?? files.readFile(path),
    readFolder: (
      path,
    ) => [...new Set([...files.status(path) ? files.readFolder(path) : [], ...namesIn(at(path))])],
    realPath: at,
    writeFile: (path, bytes) => void written.set(at(path), bytes),
  };
}
