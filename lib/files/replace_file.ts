import { sleep, writeAll } from "./blocking.ts";
import {
  directoryError,
  type Disk,
  type DiskEntry,
  errorCode,
  type OpenFile,
  unlessMissing,
} from "./disk.ts";
import { isSystemAbsolute, splitSystemPath } from "./paths.ts";

/** New content under a temporary name. Renaming it keeps the file whole, whatever happens. */
export class StagedFile {
  private readonly disk: Disk;
  private readonly file: OpenFile;
  private readonly temporary: string;
  private readonly target: string;
  /** Kept for writing anew, or in place after all if there is an old file. */
  private readonly content: { bytes: Uint8Array; like: DiskEntry | undefined; hasOld: boolean };

  private constructor(
    disk: Disk,
    file: OpenFile,
    temporary: string,
    target: string,
    content: StagedFile["content"],
  ) {
    this.disk = disk;
    this.file = file;
    this.temporary = temporary;
    this.target = target;
    this.content = content;
  }

  /**
   * Undefined for a device, a pipe or a file that cannot be replaced: those are written in place at
   * once. The new file gets the mode and owner of `like`, or else of the old one.
   */
  static write(
    disk: Disk,
    path: string,
    bytes: Uint8Array,
    like?: DiskEntry,
  ): StagedFile | undefined {
    const entry = unlessMissing(() => disk.lstatSync(path));
    const old = entry?.isSymlink ? unlessMissing(() => disk.statSync(path)) : entry;
    if (old?.isDirectory) throw directoryError();
    if (old) {
      // Opening a regular file too proves that it is not write-protected, which a rename ignores.
      const file = disk.openSync(path, { write: true });
      try {
        if (!old.isFile) return void writeAll(file, bytes);
      } finally {
        file.close();
      }
    }
    like ??= old;
    const isWindows = disk.build.os === "windows";
    const target = entry?.isSymlink ? followLinks(disk, path) : path;
    const [folder] = splitSystemPath(target, isWindows);
    const temporary = `${folder}.msgkit-${Math.random().toString(36).slice(2)}.tmp`;
    const mode = isWindows ? undefined : like?.mode ?? undefined;
    let file: OpenFile;
    try {
      file = disk.openSync(temporary, {
        write: true,
        createNew: true,
        mode: (mode ?? 0o666) & 0o777,
      });
    } catch (error) {
      if (old && forbidsReplacing(error)) return void overwrite(disk, target, bytes);
      throw error;
    }
    const staged = new StagedFile(disk, file, temporary, target, {
      bytes,
      like,
      hasOld: old !== undefined,
    });
    try {
      writeAll(file, bytes);
      if (like && mode !== undefined) copyAccess(disk, temporary, file.statSync(), like, mode);
    } catch (error) {
      staged.discard(error);
    }
    return staged;
  }

  /** Waits for the disk. Many files that wait together take hardly longer than one. */
  async flush(): Promise<void> {
    await this.file.sync().catch((error) => this.discard(error));
  }

  flushSync(): void {
    try {
      this.file.syncSync();
    } catch (error) {
      this.discard(error);
    }
  }

  /** Puts the new file in the old one's place. */
  settle(): void {
    const { disk, temporary, target, content: { bytes, like, hasOld } } = this;
    // Windows cannot rename an open file.
    this.file.close();
    try {
      rename(disk, temporary, target);
    } catch (error) {
      if (!unlessMissing(() => disk.lstatSync(temporary))) {
        // Another run has taken it for a leftover.
        const again = StagedFile.write(disk, target, bytes, like);
        again?.flushSync();
        return again?.settle();
      }
      disk.removeSync(temporary);
      if (!hasOld || !forbidsReplacing(error)) throw error;
      overwrite(disk, target, bytes);
    }
  }

  /** Leaves the old file as it is. */
  abandon(): void {
    this.file.close();
    unlessMissing(() => this.disk.removeSync(this.temporary));
  }

  private discard(cause: unknown): never {
    this.abandon();
    throw cause;
  }
}

/** A run that is still writing one of them writes it again. */
export function removeTemporaryFiles(disk: Disk, folder: string): void {
  try {
    for (const { name } of [...disk.readDirSync(folder)]) {
      if (/^\.msgkit-[a-z\d]+\.tmp$/.test(name)) disk.removeSync(`${folder}/${name}`);
    }
  } catch {
    // The folder may not be there yet, or be read-only. Writing to it reports that.
  }
}

/** The file that a path ends at, even one that does not exist yet. A loop has failed `stat`. */
function followLinks(disk: Disk, path: string): string {
  if (!unlessMissing(() => disk.lstatSync(path))?.isSymlink) return path;
  const isWindows = disk.build.os === "windows", target = disk.readLinkSync(path);

  return followLinks(
    disk,
    isSystemAbsolute(target, isWindows) ? target : splitSystemPath(path, isWindows)[0] + target,
  );
}

/** A read-only folder, a bind mount or another user's file; but not a full disk. */
function forbidsReplacing(error: unknown): boolean {
  return ["EACCES", "EBUSY", "EROFS", "EXDEV"].includes(errorCode(error));
}

/** The file grows first, so that a full disk shows while the old content is still whole. */
function overwrite(disk: Disk, path: string, bytes: Uint8Array): void {
  const file = disk.openSync(path, { write: true });
  try {
    const oldSize = file.seekSync(file.statSync().size, 0);
    try {
      writeAll(file, bytes.subarray(oldSize));
    } catch (error) {
      file.truncateSync(oldSize);
      throw error;
    }
    file.seekSync(0, 0);
    writeAll(file, bytes.subarray(0, oldSize));
    file.truncateSync(bytes.length);
    file.syncSync();
  } finally {
    file.close();
  }
}

function copyAccess(disk: Disk, path: string, now: DiskEntry, like: DiskEntry, mode: number): void {
  const attempt = (change: () => void) => {
    try {
      change();
    } catch {
      // Only root may give a file away, and some file systems have no owners or modes.
    }
  };
  if (now.gid !== like.gid) attempt(() => disk.chownSync(path, null, like.gid));
  if (now.uid !== like.uid) attempt(() => disk.chownSync(path, like.uid, null));
  if (now.mode !== mode) attempt(() => disk.chmodSync(path, mode & 0o7777));
}

const RENAME_TRIES = 8;

/** On Windows, a virus scanner that looks at the new file blocks renaming it for a moment. */
function rename(disk: Disk, from: string, to: string): void {
  for (let tries = 1;; tries++) {
    try {
      return disk.renameSync(from, to);
    } catch (error) {
      if (disk.build.os !== "windows" || tries === RENAME_TRIES) throw error;
      sleep(2 ** tries);
    }
  }
}
