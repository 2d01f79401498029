import type { DiskEntry, OpenFile } from "./disk.ts";
import { diskFileSystem } from "./disk_file_system.ts";
import type { FileSystem } from "./file_system.ts";

interface NodeStats {
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
  size: number;
  mtime: Date;
  mode: number;
  uid: number;
  gid: number;
}

interface NodeFs {
  statSync(path: string): NodeStats;
  lstatSync(path: string): NodeStats;
  fstatSync(descriptor: number): NodeStats;
  readFileSync(path: string): Uint8Array;
  readdirSync(path: string): string[];
  readlinkSync(path: string): string;
  realpathSync(path: string): string;
  mkdirSync(path: string, options: { recursive: true }): unknown;
  openSync(path: string, flags: string, mode?: number): number;
  writeSync(
    descriptor: number,
    bytes: Uint8Array,
    from: number,
    length: number,
    at: number | null,
  ): number;
  ftruncateSync(descriptor: number, length: number): void;
  fsync(descriptor: number, done: (error: Error | null) => void): void;
  fsyncSync(descriptor: number): void;
  closeSync(descriptor: number): void;
  renameSync(from: string, to: string): void;
  unlinkSync(path: string): void;
  chmodSync(path: string, mode: number): void;
  chownSync(path: string, uid: number, gid: number): void;
}

/**
 * The computer's files, through the module `node:fs`, which Deno and Node both have. They are
 * written as the commands write them: in one step, with their mode and owner kept.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { nodeFileSystem } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(nodeFileSystem(fs).status(".")?.kind, "folder");
 * ```
 */
export function nodeFileSystem(nodeFs: object): FileSystem {
  const fs = nodeFs as NodeFs;
  if (typeof fs?.fsyncSync !== "function") {
    throw new TypeError('nodeFileSystem takes the module "node:fs"');
  }
  return diskFileSystem({
    build: { os: fs.realpathSync(".").startsWith("/") ? "unix" : "windows" },
    statSync: (path) => toEntry(fs.statSync(path)),
    lstatSync: (path) => toEntry(fs.lstatSync(path)),
    readFileSync(path) {
      // A Buffer's `slice` shares its memory, which readers do not expect.
      const { buffer, byteOffset, length } = fs.readFileSync(path);
      return new Uint8Array(buffer, byteOffset, length);
    },
    readDirSync: (path) => fs.readdirSync(path).map((name) => ({ name })),
    readLinkSync: (path) => fs.readlinkSync(path),
    realPathSync: (path) => fs.realpathSync(path),
    mkdirSync: (path, options) => void fs.mkdirSync(path, options),
    openSync: (path, { createNew, mode }) =>
      toFile(fs, fs.openSync(path, createNew ? "wx" : "r+", mode)),
    renameSync: (from, to) => fs.renameSync(from, to),
    removeSync: (path) => fs.unlinkSync(path),
    chmodSync: (path, mode) => fs.chmodSync(path, mode),
    chownSync: (path, uid, gid) => fs.chownSync(path, uid ?? -1, gid ?? -1),
  });
}

function toEntry(stats: NodeStats): DiskEntry {
  const { size, mtime, mode, uid, gid } = stats;
  const isFile = stats.isFile(), isDirectory = stats.isDirectory();
  return { isFile, isDirectory, isSymlink: stats.isSymbolicLink(), size, mtime, mode, uid, gid };
}

function toFile(fs: NodeFs, descriptor: number): OpenFile {
  // Node cannot seek, but writes at any position.
  let position: number | null = null;
  return {
    writeSync(bytes) {
      const count = fs.writeSync(descriptor, bytes, 0, bytes.length, position);
      if (position !== null) position += count;
      return count;
    },
    seekSync: (offset) => position = offset,
    truncateSync: (length) => fs.ftruncateSync(descriptor, length),
    statSync: () => toEntry(fs.fstatSync(descriptor)),
    sync: () =>
      new Promise((resolve, reject) =>
        fs.fsync(descriptor, (error) => error ? reject(error) : resolve())
      ),
    syncSync: () => fs.fsyncSync(descriptor),
    close: () => fs.closeSync(descriptor),
  };
}
