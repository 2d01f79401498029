import { diskFileSystem } from "../../lib/files/disk_file_system.ts";
import type { FileSystem } from "../../lib/files/file_system.ts";
import { readFile } from "./read_file.ts";

/** The computer's files, and standard input as `-`. */
export const DENO_FILES: FileSystem = {
  ...diskFileSystem(Deno),
  readFile: (path) => readFile(path).bytes,
};
