/** What is at a path. */
export interface FileStatus {
  kind: "file" | "folder" | "other";
  size: number;
}

/** The files that a project is made of. Paths have forward slashes. Failures are `CatalogError`s. */
export interface FileSystem {
  /** Follows symbolic links. Undefined if nothing is there. */
  status(path: string): FileStatus | undefined;
  readFile(path: string): Uint8Array;
  /** The names in a folder, in any order; none if it is no folder. */
  readFolder(path: string): string[];
  /** The absolute path, without symbolic links. */
  realPath(path: string): string;
}
