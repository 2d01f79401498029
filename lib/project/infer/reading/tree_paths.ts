// Paths from the top of a tree, which is ".".

import { isWithin, relativePath } from "../../../files/paths.ts";

/** Where a path or glob leads from a folder. Undefined if that is outside the tree. */
export function resolve(folder: string, path: string): string | undefined {
  if (/^(?:[\\/~]|[A-Za-z]:)/.test(path)) return undefined;
  const resolved = relativePath(".", `${folder}/${path}`.replaceAll("\\", "/"));
  return isWithin("..", resolved) ? undefined : resolved;
}

export function resolveAll(folder: string, paths: readonly string[]): string[] {
  return paths.flatMap((path) => resolve(folder, path) ?? []);
}
