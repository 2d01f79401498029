import { applyByteOrderMark } from "../charset/bom.ts";
import { UTF_8 } from "../charset/utf8.ts";
import type { FileSystem } from "./file_system.ts";
import { joinPath } from "./paths.ts";

/**
 * The names in a list such as POTFILES: one on each line, without repeats. Empty lines, lines that
 * start with `#` and blanks at the end of a line are skipped.
 */
export function parseFileList(bytes: Uint8Array, file: string): string[] {
  const content = applyByteOrderMark(bytes, file);
  const text = typeof content === "string" ? content : new TextDecoder().decode(content);
  const lines = text.split("\n").map(withoutTrailingBlanks);
  return [...new Set(lines.filter((line) => line !== "" && !line.startsWith("#")))];
}

/** `trimEnd` would also take characters that belong to a name, such as a no-break space. */
function withoutTrailingBlanks(line: string): string {
  let end = line.length;
  while (end > 0 && " \t\r".includes(line[end - 1])) end--;
  return line.slice(0, end);
}

/** The languages that `folder`'s LINGUAS file lists, once each, or undefined without that file. */
export function readLinguas(files: FileSystem, folder: string): string[] | undefined {
  const path = joinPath(folder, "LINGUAS");
  if (!files.status(path)) return undefined;
  // A byte order mark counts as white space.
  return [...new Set(UTF_8.decode(files.readFile(path)).replace(/#.*/g, "").match(/\S+/g))];
}
