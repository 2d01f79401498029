import { fileError } from "../../lib/files/file_error.ts";
import { errorCode } from "../../lib/files/disk.ts";
import { escapeForRegExp } from "../../lib/files/glob.ts";
import { partsTest, WITHIN_NAME } from "../../lib/files/wildcard_parts.ts";
import { inFolder } from "./paths.ts";
import { statIfPresent } from "./read_file.ts";
import { host } from "../host/current.ts";

/** What a command's operands may name. */
export type InputKind = "files" | "files and folders";

/**
 * The paths that a Windows operand stands for, sorted. A relative one is looked for in each of
 * `folders`, and stays relative. Without a match it is the operand itself.
 */
export function expandWildcards(operand: string, kind: InputKind, folders: string[]): string[] {
  // The question mark of a long path, \\?\C:\..., is no wildcard.
  const [, root, rest] = /^((?:[\\/]{2}\?[\\/])?(?:[A-Za-z]:)?)(.*)$/s.exec(operand)!;
  const parts = rest.split(/[\\/]/), found = new Set<string>();
  if (!/[*?]/.test(rest)) return [operand];
  for (const folder of folders.length > 0 ? folders : [""]) {
    const locate = (path: string) => inFolder(folder, path, true) || ".";
    if (statIfPresent(locate(operand))) return [operand];
    let paths = [root];
    parts.forEach((part, index) => {
      const end = index < parts.length - 1 ? "/" : "";
      paths = paths.flatMap((path) =>
        (/[*?]/.test(part) ? matchingNames(locate(path), part) : [part])
          .map((name) => path + name + end)
      );
    });
    for (const path of paths) {
      const entry = statIfPresent(locate(path));
      if (entry && (kind !== "files" || !entry.isDirectory)) found.add(path);
    }
  }
  return found.size > 0 ? [...found].sort(byName) : [operand];
}

/** Not `expandGlob`, whose paths are absolute, and so would change the references. */
function matchingNames(folder: string, pattern: string): string[] {
  const fits = nameTest(pattern);
  try {
    if (!statIfPresent(folder)?.isDirectory) return [];
    return Array.from(host.disk.readDirSync(folder), ({ name }) => name).filter(fits);
  } catch (error) {
    throw errorCode(error) ? fileError("read", folder, error) : error;
  }
}

/** Not `globToRegExp`, whose expression takes exponential time on many stars. */
function nameTest(pattern: string): (name: string) => boolean {
  // On Windows `*.*` also matches a name without a dot.
  const parts = (pattern === "*.*" ? "*" : pattern).split("").map((char) =>
    char === "*" ? WITHIN_NAME : char === "?" ? "." : escapeForRegExp(char)
  );
  return partsTest([...parts, "$"], "i");
}

/** Without regard to case, as Windows lists names, and the same in every locale. */
function byName(a: string, b: string): number {
  const first = a.toLowerCase(), second = b.toLowerCase();
  return first < second ? -1 : first > second ? 1 : 0;
}
