import type { DiskEntry } from "../../lib/files/disk.ts";
import { fileError } from "../../lib/files/file_error.ts";
import { StagedFile } from "../../lib/files/replace_file.ts";
import { host } from "../host/current.ts";
import { isNullDevice, isStderr, isStdout } from "./paths.ts";
import { isClosedPipe, toBytes, writeStderr, writeStdout } from "./streams.ts";

export interface WriteOptions {
  /** Waits for the disk. It costs milliseconds, so it is for files that cannot be made again. */
  durable?: boolean;
  /** Takes the mode and owner of this file rather than of the one replaced. */
  like?: DiskEntry;
}

/**
 * Writes a file, or standard output for `-`. A regular file is replaced in one step, so that it is
 * whole whatever happens. Devices, pipes and files that cannot be replaced are written in place.
 */
export function writeFile(
  path: string,
  content: string | Uint8Array,
  options: WriteOptions = {},
): void {
  if (isStdout(path)) return writeStdout(content);
  if (isStderr(path)) return writeStderr(content);
  if (isNullDevice(path)) return;
  try {
    const staged = StagedFile.write(host.disk, path, toBytes(content), options.like);
    if (options.durable) staged?.flushSync();
    staged?.settle();
  } catch (error) {
    throw isClosedPipe(error) ? error : fileError("write", path, error);
  }
}
