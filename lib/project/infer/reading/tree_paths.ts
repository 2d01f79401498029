// Paths from the top of a tree, which is ".".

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
