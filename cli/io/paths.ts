// Paths as this system spells them.

import { isSystemAbsolute, splitSystemPath, withForwardSlashes } from "../../lib/files/paths.ts";
import { host } from "../host/current.ts";

export const IS_WINDOWS = host.os === "windows";

export function isAbsolute(path: string, windows = IS_WINDOWS): boolean {
  return isSystemAbsolute(path, windows);
}

/** Splits a path into its folder, which is empty or ends in a separator, and its last name. */
export function splitPath(path: string, windows = IS_WINDOWS): [folder: string, name: string] {
  return splitSystemPath(path, windows);
}

/** `path` as seen from `folder`. An absolute path stays as it is. */
export function inFolder(folder: string, path: string, windows = IS_WINDOWS): string {
  if (folder === "" || folder === "." || isAbsolute(path, windows)) return path;
  return splitPath(folder, windows)[1] === "" ? folder + path : `${folder}/${path}`;
}

/** With forward slashes, so that a reference is the same on every system. */
export function portablePath(path: string): string {
  return IS_WINDOWS && !isNullDevice(path) ? withForwardSlashes(path) : path;
}

/** Makefiles say `/dev/null` on every system, and Windows users say `NUL`. */
export function isNullDevice(path: string, windows = IS_WINDOWS): boolean {
  return path === "/dev/null" || windows && /^(?:\\\\\.\\)?nul:?$/i.test(path);
}

// Deno opens the /dev names only with all permissions, so they mean the streams themselves.

export function isStdin(path: string): boolean {
  return path === "-" || path === "/dev/stdin" || path === "/dev/fd/0";
}

export function isStdout(path: string): boolean {
  return path === "-" || path === "/dev/stdout" || path === "/dev/fd/1";
}

export function isStderr(path: string): boolean {
  return path === "/dev/stderr" || path === "/dev/fd/2";
}
