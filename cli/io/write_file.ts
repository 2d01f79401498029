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
    const staged = stage(path, toBytes(content), options.like);
    if (staged) settle(staged, options.durable);
  } catch (error) {
    throw isClosedPipe(error) ? error : fileError("write", path, error);
  }
}

/** So many files wait for the disk together, which takes hardly longer than one. */
const FILES_AT_ONCE = 64;

/** Writes files that cannot be made again. Gives, for each, the error that kept it unwritten. */
export async function writeFilesDurably(
  files: { path: string; bytes: Uint8Array }[],
): Promise<unknown[]> {
  const errors: unknown[] = [];
  for (let start = 0; start < files.length; start += FILES_AT_ONCE) {
    const writes = files.slice(start, start + FILES_AT_ONCE).map(async ({ path, bytes }) => {
      try {
        const staged = stage(path, bytes, undefined);
        if (!staged) return;
        await staged.file.sync().catch((error) => discard(staged, error));
        settle(staged, false);
      } catch (error) {
        return fileError("write", path, error);
      }
    });
    errors.push(...await Promise.all(writes));
  }
  return errors;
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

/** New content under a temporary name, in a file that is still open. */
interface Staged {
  file: Deno.FsFile;
  temporary: string;
  target: string;
  bytes: Uint8Array;
  replacesFile: boolean;
}

/** Undefined if the file had to be written in place, and so is done. */
function stage(path: string, bytes: Uint8Array, like?: Deno.FileInfo): Staged | undefined {
  const entry = lstatIfPresent(path);
  const old = entry?.isSymlink ? statIfPresent(path) : entry;
  if (old?.isDirectory) throw new Deno.errors.IsADirectory();
  if (old) {
    // Opening a regular file too proves that it is not write-protected, which a rename ignores.
    const file = Deno.openSync(path, { write: true });
    try {
      if (!old.isFile) return void writeAll(file, bytes);
    } finally {
      file.close();
    }
  }
  like ??= old;
  const target = entry?.isSymlink ? followLinks(path) : path;
  const temporary = `${splitPath(target)[0]}.msgkit-${Math.random().toString(36).slice(2)}.tmp`;
  const mode = IS_WINDOWS ? undefined : like?.mode ?? undefined;
  let file: Deno.FsFile;
  try {
    file = Deno.openSync(temporary, {
      write: true,
      createNew: true,
      mode: (mode ?? 0o666) & 0o777,
    });
  } catch (error) {
    if (old && forbidsReplacing(error)) return void overwrite(target, bytes);
    throw error;
  }
  const staged = { file, temporary, target, bytes, replacesFile: old !== undefined };
  try {
    writeAll(file, bytes);
    if (like && mode !== undefined) copyAccess(temporary, file.statSync(), like, mode);
  } catch (error) {
    discard(staged, error);
  }
  return staged;
}

function discard({ file, temporary }: Staged, cause: unknown): never {
  file.close();
  Deno.removeSync(temporary);
  throw cause;
}

function settle(staged: Staged, durable = false): void {
  const { file, temporary, target, bytes, replacesFile } = staged;
  try {
    if (durable) file.syncSync();
  } catch (error) {
    discard(staged, error);
  }
  // Windows cannot rename an open file.
  file.close();
  try {
    rename(temporary, target);
  } catch (error) {
    Deno.removeSync(temporary);
    if (!replacesFile || !forbidsReplacing(error)) throw error;
    overwrite(target, bytes);
  }
}

/** A read-only folder, a bind mount or another user's file; but not a full disk. */
function forbidsReplacing(error: unknown): boolean {
  const { code = "" } = error as { code?: string };
  return error instanceof Deno.errors.PermissionDenied ||
    ["EBUSY", "EROFS", "EXDEV"].includes(code);
}

/** The file grows first, so that a full disk shows while the old content is still whole. */
function overwrite(path: string, bytes: Uint8Array): void {
  const file = Deno.openSync(path, { write: true });
  try {
    const oldSize = file.seekSync(0, Deno.SeekMode.End);
    try {
      writeAll(file, bytes.subarray(oldSize));
    } catch (error) {
      file.truncateSync(oldSize);
      throw error;
    }
    file.seekSync(0, Deno.SeekMode.Start);
    writeAll(file, bytes.subarray(0, oldSize));
    file.truncateSync(bytes.length);
    file.syncSync();
  } finally {
    file.close();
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
