import { directoryError, type Disk, unlessMissing } from "./disk.ts";
import { fileError, SIZE_LIMIT, tooLargeError } from "./file_error.ts";
import type { FileStatus, FileSystem } from "./file_system.ts";
import { splitSystemPath, withForwardSlashes } from "./paths.ts";
import { removeTemporaryFiles, StagedFile } from "./replace_file.ts";

type Read<Result> = (path: string, status?: FileStatus) => Result;

function reading<Result>(read: Read<Result>): Read<Result> {
  return (path, status) => {
    try {
      return read(path, status);
    } catch (error) {
      throw fileError("read", path, error);
    }
  };
}

export function diskFileSystem(disk: Disk): FileSystem {
  const isWindows = disk.build.os === "windows";
  return {
    status: reading((path): FileStatus | undefined => {
      const entry = unlessMissing(() => disk.statSync(path));
      const kind = entry?.isFile ? "file" : entry?.isDirectory ? "folder" : "other";
      return entry && { kind, size: entry.size, modified: entry.mtime ?? undefined };
    }),
    readFile: reading((path, status) => {
      if (status?.kind === "file" && status.size <= SIZE_LIMIT) return disk.readFileSync(path);
      // Windows refuses to open a directory as "access denied", so ask first.
      const { isDirectory, size } = disk.statSync(path);
      if (isDirectory) throw directoryError();
      if (size > SIZE_LIMIT) throw tooLargeError(path);
      return disk.readFileSync(path);
    }),
    readFolder: reading((path) => Array.from(disk.readDirSync(path), ({ name }) => name)),
    realPath: reading((path) => {
      const real = disk.realPathSync(path);
      return isWindows ? withForwardSlashes(real) : real;
    }),
    async writeFile(path, bytes, { durable, mayReplace }) {
      try {
        const [folder] = splitSystemPath(path, isWindows);
        if (folder && !unlessMissing(() => disk.statSync(folder))) {
          disk.mkdirSync(folder, { recursive: true });
        }
        const staged = StagedFile.write(disk, path, bytes);
        if (durable) await staged?.flush();
        if (mayReplace?.() ?? true) staged?.settle();
        else staged?.abandon();
      } catch (error) {
        throw fileError("write", path, error);
      }
    },
    removeLeftovers: (folder) => removeTemporaryFiles(disk, folder),
  };
}
