/** What is at a path. */
export interface FileStatus {
  /** Devices and pipes are `"other"`. */
  kind: "file" | "folder" | "other";
  /** In bytes. */
  size: number;
  /** When it was last changed, if that is known. */
  modified?: Date | undefined;
}

/**
 * The files that a project is made of. A method that fails should throw a `CatalogError`, which is
 * then reported for that file while the others go on.
 */
export interface FileSystem {
  /** What is at a path, after following symbolic links. Undefined if nothing is. */
  status(path: string): FileStatus | undefined;
  /** A file's content. A caller that has just asked for the `status` may pass it, to save work. */
  readFile(path: string, status?: FileStatus): Uint8Array;
  /** The names in a folder, in any order. */
  readFolder(path: string): string[];
  /** The absolute path of what exists, with forward slashes and without symbolic links. */
  realPath(path: string): string;
  /**
   * Replaces a file in one step, or makes it and its folders. With `durable`, the content is on
   * disk first. Several calls may be under way at once. One that waits before it replaces the file
   * should then ask `mayReplace`, and leave the file alone if that says no.
   */
  writeFile(
    path: string,
    bytes: Uint8Array,
    options: { durable: boolean; mayReplace?: (() => boolean) | undefined },
  ): void | Promise<void>;
  /** Removes the temporary files that an interrupted `writeFile` has left in a folder, if it can leave any. */
  removeLeftovers?(folder: string): void;
}
