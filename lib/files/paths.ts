// The library imports @std/path only here, where it gets the types that its repackaging lacks.

import { basename } from "@std/path/posix/basename";
import { dirname } from "@std/path/posix/dirname";
import { extname } from "@std/path/posix/extname";
import { normalize } from "@std/path/posix/normalize";

/** Unlike `isAbsolute` of @std, this counts `C:name`, which cannot be put after a folder either. */
export function isSystemAbsolute(path: string, windows: boolean): boolean {
  return windows ? /^(?:[\\/]|[A-Za-z]:)/.test(path) : path.startsWith("/");
}

/**
 * Splits a path into its folder, which is empty or ends in a separator, and its last name. Unlike
 * `dirname` and `basename` of @std, the two add up to the path as it was spelled.
 */
export function splitSystemPath(path: string, windows: boolean): [folder: string, name: string] {
  const drive = windows && /^[A-Za-z]:/.test(path) ? 1 : -1;
  const end = Math.max(path.lastIndexOf("/"), windows ? path.lastIndexOf("\\") : -1, drive) + 1;
  return [path.slice(0, end), path.slice(end)];
}

/** A Windows path as a FileSystem has it, without the prefix of a long path. */
export function withForwardSlashes(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\/\/\?\/UNC/i, "/")
    .replace(/^\/\/\?\/(?=[A-Za-z]:)/, "");
}

// The rest are for a FileSystem's paths, which have forward slashes.

/** `path` as seen from `folder`. `join` of @std would drop a `..` that follows a symbolic link. */
export function joinPath(folder: string, path: string): string {
  if (folder === "" || folder === "." || /^(?:[\\/]|[A-Za-z]:[\\/])/.test(path)) return path;
  return folder.endsWith("/") ? folder + path : `${folder}/${path}`;
}

export function lastName(path: string): string {
  return basename(path);
}

/** For text that may end in a slash, such as a URL. This is then empty, unlike `basename`. */
export function nameAfterSlash(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** An absolute path and the folders above it, nearest first. `dirname` knows no drive or share. */
export function ancestry(path: string): string[] {
  const names = path.replace(/\/$/, "").split("/");
  const all = names.map((_, up) => names.slice(0, names.length - up).join("/") + "/");
  // A network path starts at its share, //server/share.
  return path.startsWith("//") ? all.slice(0, -3) : all;
}

/** A file's ending in lower case, without its dot and any `.in`. Empty if it has none. */
export function endingOf(path: string): string {
  return extname(lastName(path).replace(/(?:\.in)+$/, "")).slice(1).toLowerCase();
}

/** The folder that holds a path, or `.`. */
export function parentOf(path: string): string {
  return dirname(path);
}

/** A relative path and the folders above it, nearest first. The last is `.`. */
export function foldersUpFrom(path: string): string[] {
  const folders = [path];
  while (path !== parentOf(path)) folders.push(path = parentOf(path));
  return folders;
}

/** Whether a name, as part of a path on any system, would lead out of its folder. */
export function leadsOut(name: string): boolean {
  return /^[\\/]|^[A-Za-z]:|(?:^|[\\/])\.\.(?:[\\/]|$)/.test(name);
}

/** Whether a path is the folder or lies in it. Both must be spelled from the same place. */
export function isWithin(folder: string, path: string): boolean {
  return folder === "." || path === folder || path.startsWith(joinPath(folder, ""));
}

/**
 * The way from a folder to a path, by their names alone. Both must start from the same place.
 * `relative` of @std would ask Deno for the working folder.
 */
export function relativePath(folder: string, path: string): string {
  const [from, to] = [folder, path].map(namesOf);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).fill(".."), ...to.slice(shared)].join("/") || ".";
}

function namesOf(path: string): string[] {
  return normalize("./" + path).split("/").filter((name: string) => name !== "" && name !== ".");
}
