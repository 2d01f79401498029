// Paths from the top of a tree, which is ".".

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0)) || ".";
}

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  while (folder !== ".") folders.push(folder = parentOf(folder));
  return folders;
}

export function isWithin(folder: string, path: string): boolean {
  return folder === "." || path === folder || path.startsWith(folder + "/");
}

/** Where a path or glob leads from a folder. Undefined if that is outside the tree. */
export function resolve(folder: string, path: string): string | undefined {
  if (/^(?:[\\/~]|[A-Za-z]:)/.test(path)) return undefined;
  const names: string[] = [];
  for (const name of `${folder}/${path}`.split(/[\\/]/)) {
    if (name === "..") {
      if (names.pop() === undefined) return undefined;
    } else if (name !== "." && name !== "") names.push(name);
  }
  return names.join("/") || ".";
}

export function resolveAll(folder: string, paths: readonly string[]): string[] {
  return paths.flatMap((path) => resolve(folder, path) ?? []);
}
