import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import { expandVariables, makeVariables } from "./make_variables.ts";
import { shellCommands } from "./shell_commands.ts";
import { decodeAnyText } from "./source_text.ts";

/** The expanded variables of a folder's Makevars, which autotools projects have. None without the file. */
export function readMakevars(files: FileSystem, folder: string): Map<string, string> {
  const path = joinPath(folder, "Makevars");
  if (!files.status(path)) return new Map();
  const variables = makeVariables(decodeAnyText(files.readFile(path), path) ?? "");
  return new Map([...variables].map(([name, value]) => [name, expandVariables(value, variables)]));
}

/** The words that xgettext gets. gnulib ends them with a shell variable that stands for nothing. */
export function xgettextWords(makevars: Map<string, string>): string[] {
  const line = (makevars.get("XGETTEXT_OPTIONS") ?? "").replaceAll("$$", () => "$");
  return shellCommands(line.replace(/\$\{\w+\+\}/g, "")).flatMap(({ words }) => words);
}
