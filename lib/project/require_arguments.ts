import type { FileSystem } from "../files/file_system.ts";

const METHODS = ["status", "readFile", "readFolder", "realPath"] as const;

/** For callers in plain JavaScript, who may well pass a folder's name first. */
export function requireArguments(files: FileSystem, options: object): void {
  if (METHODS.some((name) => typeof files?.[name] !== "function")) {
    throw new TypeError("the first argument must be a file system, such as nodeFileSystem(fs)");
  }
  if (typeof options !== "object" || options === null) {
    throw new TypeError('the options must be an object, such as { folder: "po" }');
  }
}
