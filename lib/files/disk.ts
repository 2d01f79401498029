// The system calls that files are read and replaced with. They are a subset of Deno's, so the
// commands pass that namespace as it is, and Node needs an adapter.

export interface DiskEntry {
  isFile: boolean;
  isDirectory: boolean;
  isSymlink: boolean;
  size: number;
  atime: Date | null;
  mtime: Date | null;
  mode: number | null;
  uid: number | null;
  gid: number | null;
}

export interface OpenFile {
  writeSync(bytes: Uint8Array): number;
  /** Only ever from the start, which is 0. */
  seekSync(offset: number, whence: 0): number;
  truncateSync(length: number): void;
  statSync(): DiskEntry;
  sync(): Promise<void>;
  syncSync(): void;
  close(): void;
}

export interface Disk {
  build: { os: string };
  statSync(path: string): DiskEntry;
  lstatSync(path: string): DiskEntry;
  readFileSync(path: string): Uint8Array;
  readDirSync(path: string): Iterable<{ name: string }>;
  readLinkSync(path: string): string;
  realPathSync(path: string): string;
  mkdirSync(path: string, options: { recursive: true }): void;
  openSync(path: string, options: { write: true; createNew?: true; mode?: number }): OpenFile;
  renameSync(from: string, to: string): void;
  removeSync(path: string): void;
  chmodSync(path: string, mode: number): void;
  chownSync(path: string, uid: number | null, gid: number | null): void;
}

/** Node names a system's error by its `code`. Deno has classes too, which hold on every system. */
const CODES_OF_CLASSES: Record<string, string> = {
  NotFound: "ENOENT",
  AlreadyExists: "EEXIST",
  NotADirectory: "ENOTDIR",
  IsADirectory: "EISDIR",
  PermissionDenied: "EACCES",
  WouldBlock: "EAGAIN",
  BrokenPipe: "EPIPE",
  Busy: "EBUSY",
};

/** Windows has an error of its own for a name that no file can have, such as one with `*`. */
export function isInvalidName(error: unknown): boolean {
  return error instanceof Error && error.message.includes("(os error 123)");
}

/** Such as `ENOENT`. */
export function errorCode(error: unknown): string {
  const { name = "", code = "" } = (error ?? {}) as { name?: string; code?: string };
  if (isInvalidName(error)) return "ENOENT";
  return CODES_OF_CLASSES[name] ?? (code === "EPERM" ? "EACCES" : code);
}

/** Whether Deno refused for want of a permission. */
export function isRefusal(error: unknown): boolean {
  return (error as Error | undefined)?.name === "NotCapable";
}

export function directoryError(): Error {
  return Object.assign(new Error("it is a directory"), { code: "EISDIR" });
}

export function unlessMissing<Entry>(stat: () => Entry): Entry | undefined {
  try {
    return stat();
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(errorCode(error))) return undefined;
    throw error;
  }
}
