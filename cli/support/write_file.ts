import { fileError } from "./file_error.ts";
import { inFolder, IS_WINDOWS, isNullDevice, isStderr, isStdout, splitPath } from "./paths.ts";
import { lstatIfPresent, statIfPresent } from "./read_file.ts";
import { isClosedPipe, sleep, toBytes, writeAll, writeStderr, writeStdout } from "./streams.ts";

export interface WriteOptions {
  /** Waits for the disk. It costs milliseconds, so it is for files that cannot be made again. */
  durable?: boolean;
  /** Takes the mode and owner of this file rather than of the one replaced. */
  like?: Deno.FileInfo;
}

/**
 * Writes a file, or standard output for `-`. A regular file is replaced in one step, so that it is
 * whole whatever happens; devices and pipes are written in place.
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
    const entry = lstatIfPresent(path);
    const old = entry?.isSymlink ? statIfPresent(path) : entry;
    if (old?.isDirectory) throw new Deno.errors.IsADirectory();
    if (old) {
      // Opening a regular file too proves that it is not write-protected, which a rename ignores.
      const file = Deno.openSync(path, { write: true });
      try {
        if (!old.isFile) return writeAll(file, toBytes(content));
      } finally {
        file.close();
      }
    }
    replace(
      entry?.isSymlink ? followLinks(path) : path,
      toBytes(content),
      options.like ?? old,
      options.durable,
    );
  } catch (error) {
    throw isClosedPipe(error) ? error : fileError("write", path, error);
  }
}

/** Makes the folders on the way to a file. */
export function makeFolderFor(path: string): void {
  try {
    Deno.mkdirSync(splitPath(path)[0] || ".", { recursive: true });
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** The file that a path ends at, even one that does not exist yet. A loop has failed `stat`. */
function followLinks(path: string): string {
  if (!lstatIfPresent(path)?.isSymlink) return path;
  return followLinks(inFolder(splitPath(path)[0], Deno.readLinkSync(path)));
}

function replace(path: string, bytes: Uint8Array, like?: Deno.FileInfo, durable = false): void {
  const temporary = `${splitPath(path)[0]}.msgkit-${Math.random().toString(36).slice(2)}.tmp`;
  const mode = IS_WINDOWS ? undefined : like?.mode ?? undefined;
  const file = Deno.openSync(temporary, {
    write: true,
    createNew: true,
    mode: (mode ?? 0o666) & 0o777,
  });
  try {
    try {
      writeAll(file, bytes);
      if (like && mode !== undefined) copyAccess(temporary, file.statSync(), like, mode);
      if (durable) file.syncSync();
    } finally {
      // Windows cannot rename an open file.
      file.close();
    }
    rename(temporary, path);
  } catch (error) {
    Deno.removeSync(temporary);
    throw error;
  }
}

function copyAccess(path: string, now: Deno.FileInfo, like: Deno.FileInfo, mode: number): void {
  const attempt = (change: () => void) => {
    try {
      change();
    } catch {
      // Only root may give a file away, and some file systems have no owners or modes.
    }
  };
  if (now.gid !== like.gid) attempt(() => Deno.chownSync(path, null, like.gid));
  if (now.uid !== like.uid) attempt(() => Deno.chownSync(path, like.uid, null));
  if (now.mode !== mode) attempt(() => Deno.chmodSync(path, mode & 0o7777));
}

const RENAME_TRIES = 8;

/** On Windows, a virus scanner that looks at the new file blocks renaming it for a moment. */
function rename(from: string, to: string): void {
  for (let tries = 1;; tries++) {
    try {
      return Deno.renameSync(from, to);
    } catch (error) {
      if (!IS_WINDOWS || tries === RENAME_TRIES) throw error;
      sleep(2 ** tries);
    }
  }
}
