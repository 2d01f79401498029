import { attempt, catalogError } from "../../lib/catalog/diagnostic.ts";
import { whenReady } from "../../lib/files/blocking.ts";
import { directoryError, type DiskEntry, unlessMissing } from "../../lib/files/disk.ts";
import { fileError, SIZE_LIMIT, tooLargeError } from "../../lib/files/file_error.ts";
import { host } from "../host/current.ts";
import type { Reader } from "../host/host.ts";
import { inFolder, isNullDevice, isStdin } from "./paths.ts";

export interface InputFile {
  /** Where it was found, or `<stdin>`. */
  name: string;
  bytes: Uint8Array;
}

/** Reads a file, or standard input for `-`. */
export function readFile(path: string): InputFile {
  return findFile(path, [], [""]);
}

/** Reads the first that exists of `path` in each folder, with each ending. */
export function findFile(path: string, folders: string[], endings: string[]): InputFile {
  const name = isStdin(path) ? "<stdin>" : path;
  if (isNullDevice(path)) return { name, bytes: new Uint8Array() };
  let tried = name;
  try {
    if (isStdin(path)) return { name, bytes: readToEnd(host.stdin, 0, name) };
    for (const folder of folders.length > 0 ? folders : [""]) {
      for (const ending of endings) {
        const bytes = readIfPresent(tried = inFolder(folder, path) + ending);
        if (bytes) return { name: tried, bytes };
      }
    }
  } catch (error) {
    throw fileError("read", tried, error);
  }
  const hint = folders.length > 0 ? `looked in ${folders.join(", ")}` : undefined;
  throw catalogError("cannot-read", "cannot read: no such file", { file: name, hint });
}

function readIfPresent(path: string): Uint8Array | undefined {
  // Windows refuses to open a directory as "access denied", so ask first.
  const info = statIfPresent(path);
  if (!info) return undefined;
  if (info.isDirectory) throw directoryError();
  const file = host.disk.openSync(path);
  try {
    return readToEnd(file, info.size, path);
  } finally {
    file.close();
  }
}

/** The text of a file that may well be missing or unreadable. */
export function textIfReadable(path: string): string | undefined {
  return attempt(() => new TextDecoder().decode(readFile(path).bytes));
}

/** Follows symbolic links. */
export function statIfPresent(path: string): DiskEntry | undefined {
  return unlessMissing(() => host.disk.statSync(path));
}

export function lstatIfPresent(path: string): DiskEntry | undefined {
  return unlessMissing(() => host.disk.lstatSync(path));
}

function readToEnd(
  reader: Reader,
  expectedSize: number,
  name: string,
): Uint8Array {
  if (expectedSize > SIZE_LIMIT) throw tooLargeError(name);
  // One spare byte lets the read that finds the end go without growing the buffer.
  let buffer = new Uint8Array(expectedSize > 0 ? expectedSize + 1 : 65536);
  for (let length = 0;;) {
    const count = whenReady(() => reader.readSync(buffer.subarray(length)));
    if (count === null) return buffer.subarray(0, length);
    length += count;
    if (length > SIZE_LIMIT) throw tooLargeError(name);
    if (length < buffer.length) continue;
    const full = buffer;
    buffer = new Uint8Array(Math.min(2 * length, SIZE_LIMIT + 1));
    buffer.set(full);
  }
}
