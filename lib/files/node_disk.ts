import type { Disk, DiskEntry, OpenFile } from "./disk.ts";

interface NodeStats {
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
  size: number;
  atime: Date;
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
  openSync(path: string, flags: string | number, mode?: number): number;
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

/** Opening for reading too would let a pipe take our output while it has no reader. */
const WRITE_ONLY = 1;

/** Our system calls, made with the module `node:fs`. */
export function nodeDisk(nodeFs: object): Disk {
  const fs = nodeFs as NodeFs;
  return {
    build: { os: fs.realpathSync(".").startsWith("/") ? "unix" : "windows" },
    statSync: (path) => toEntry(fs.statSync(path)),
    lstatSync: (path) => toEntry(fs.lstatSync(path)),
    readFileSync(path) {
      // A Buffer shares its memory with its slices and, if it is small, with other Buffers.
      const bytes = fs.readFileSync(path);
      return new Uint8Array(
        bytes.length === bytes.buffer.byteLength ? bytes.buffer as ArrayBuffer : bytes,
      );
    },
    readDirSync: (path) => fs.readdirSync(path).map((name) => ({ name })),
    readLinkSync: (path) => fs.readlinkSync(path),
    realPathSync: (path) => fs.realpathSync(path),
    mkdirSync: (path, options) => void fs.mkdirSync(path, options),
    openSync: (path, { createNew, mode }) =>
      toFile(fs, fs.openSync(path, createNew ? "wx" : WRITE_ONLY, mode)),
    renameSync: (from, to) => fs.renameSync(from, to),
    removeSync: (path) => fs.unlinkSync(path),
    chmodSync: (path, mode) => fs.chmodSync(path, mode),
    chownSync: (path, uid, gid) => fs.chownSync(path, uid ?? -1, gid ?? -1),
  };
}

function toEntry(stats: NodeStats): DiskEntry {
  const { size, atime, mtime, mode, uid, gid } = stats;
  const isFile = stats.isFile(), isDirectory = stats.isDirectory();
  return {
    isFile,
    isDirectory,
    isSymlink: stats.isSymbolicLink(),
    size,
    atime,
    mtime,
    mode,
    uid,
    gid,
  };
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
