import { diskFileSystem } from "../../lib/files/disk_file_system.ts";
import type { FileSystem } from "../../lib/files/file_system.ts";
import { readFile } from "./read_file.ts";
import { host } from "../host/current.ts";

const DISK = diskFileSystem(host.disk);

/** The computer's files, and standard input as `-`. */
export const HOST_FILES: FileSystem = {
  ...DISK,
  readFile: (path, status) =>
    status?.kind === "file" ? DISK.readFile(path, status) : readFile(path).bytes,
};
