import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";

/** The variables of a folder's Makevars, which autotools projects have. None without the file. */
export function readMakevars(files: FileSystem, folder: string): Map<string, string> {
  const path = joinPath(folder, "Makevars");
  if (!files.status(path)) return new Map();
  const text = new TextDecoder().decode(files.readFile(path)).replace(/\\\r?\n/g, " ");
  const assignments = [...text.matchAll(/^(\w+) *=(.*)/gm)].reverse();
  return new Map(assignments.map(([, name, value]) => [name, value.trim()]));
}
