import { parseFileList } from "../../lib/files/lists.ts";
import { type Arguments, usageError } from "../../lib/options/arguments.ts";
import { readFile } from "./read_file.ts";

/** The names in a `--files-from` list, or on standard input for `-`. */
export function readFileList(path: string): string[] {
  const { name, bytes } = readFile(path);
  return parseFileList(bytes, name);
}

/** The one input file, which is standard input by default. */
export function onlyInput({ operands }: Arguments): string {
  if (operands.length > 1) throw usageError("give at most one input file");
  return operands[0] ?? "-";
}
