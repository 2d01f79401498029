import { diskFileSystem } from "../../lib/files/disk_file_system.ts";
import type { FileSystem } from "../../lib/files/file_system.ts";
import { readFile } from "./read_file.ts";

const DISK = diskFileSystem(Deno);

/** The computer's files, and standard input as `-`. */
export const DENO_FILES: FileSystem = {
  ...DISK,
  readFile: (path, status) =>
    status?.kind === "file" ? DISK.readFile(path, status) : readFile(path).bytes,
};
