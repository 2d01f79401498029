import { applyByteOrderMark } from "../../lib/charset/bom.ts";
import { type Arguments, usageError } from "../../lib/options/arguments.ts";
import { readFile } from "./read_file.ts";

/**
 * The names in a `--files-from` list, or on standard input for `-`: one on each line, without
 * repeats. Empty lines, lines that start with `#` and blanks at the end of a line are skipped.
 */
export function readFileList(path: string): string[] {
  const { name, bytes } = readFile(path);
  const content = applyByteOrderMark(bytes, name);
  const text = typeof content === "string" ? content : new TextDecoder().decode(content);
  const lines = text.split("\n").map(withoutTrailingBlanks);
  return [...new Set(lines.filter((line) => line !== "" && !line.startsWith("#")))];
}

/** The one input file, which is standard input by default. */
export function onlyInput({ operands }: Arguments): string {
  if (operands.length > 1) throw usageError("give at most one input file");
  return operands[0] ?? "-";
}

/** `trimEnd` would also take characters that belong to a name, such as a no-break space. */
function withoutTrailingBlanks(line: string): string {
  let end = line.length;
  while (end > 0 && " \t\r".includes(line[end - 1])) end--;
  return line.slice(0, end);
}
