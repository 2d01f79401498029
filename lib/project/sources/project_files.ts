import type { FileSystem } from "../../files/file_system.ts";
import { lastName } from "../../files/paths.ts";
import { walkFolder } from "../../files/walk.ts";

const APART = [
  ["test fixtures", /^_*(?:tests?|test[-_]?(?:data|files|suite)|specs?|fixtures?|e2e)_*$/i],
  [
    "vendored code",
    /^(?:_?vendor(?:ed|s)?|(?:third|3rd)[-_]?party|subprojects|(?:site|dist)-packages|bower_components)$/i,
  ],
  ["build output", /^(?:_?build|builddir|dist|target)$/],
] as const;

/** The files in a folder and below that are not hidden, and that git does not ignore. */
export function visibleFiles(
  files: FileSystem,
  folder: string,
  isLeftOut: (path: string) => boolean = () => false,
): string[] {
  return walkFolder(files, folder, (path) => lastName(path)[0] === "." || isLeftOut(path))
    .found.map(({ path }) => path);
}

export function isCatalogPath(path: string): boolean {
  return /\.po$/i.test(path);
}

/** What a path lies in, such as `test fixtures`, if that is no part of the project's own work. */
export function apartFromProject(path: string): { reason: string; folder: string } | undefined {
  const names = path.split("/");
  for (const [index, name] of names.entries()) {
    const [reason] = APART.find(([, pattern]) => pattern.test(name)) ?? [];
    if (reason) return { reason, folder: names.slice(0, index + 1).join("/") };
  }
  return undefined;
}
