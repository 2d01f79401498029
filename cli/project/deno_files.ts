import type { FileSystem } from "../../lib/project/file_system.ts";
import { fileError } from "../io/file_error.ts";
import { IS_WINDOWS } from "../io/paths.ts";
import { readFile, statIfPresent } from "../io/read_file.ts";

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw fileError("read", path, error);
  }
}

export const slashed = (path: string): string => IS_WINDOWS ? path.replaceAll("\\", "/") : path;

export const DENO_FILES: FileSystem = {
  status: (path) =>
    reading(path, () => {
      const info = statIfPresent(path);
      const kind = info?.isFile ? "file" : info?.isDirectory ? "folder" : "other";
      return info && { kind, size: info.size };
    }),
  readFile: (path) => readFile(path).bytes,
  readFolder: (path) => reading(path, () => Array.from(Deno.readDirSync(path), ({ name }) => name)),
  realPath: (path) => reading(path, () => slashed(Deno.realPathSync(path))),
};
