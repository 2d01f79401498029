import { UTF_8 } from "../../charset/utf8.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { readLinguas } from "../../files/lists.ts";
import { joinPath } from "../../files/paths.ts";
import type { PlannedFile } from "./gate.ts";

/** A folder's LINGUAS with these languages in it. Undefined if it has them all. */
export function planLinguas(
  files: FileSystem,
  folder: string,
  languages: string[],
): PlannedFile | undefined {
  const path = joinPath(folder, "LINGUAS"), listed = readLinguas(files, folder);
  const added = languages.filter((language) => !listed?.includes(language));
  if (added.length === 0) return undefined;
  const read = listed && files.readFile(path);
  const text = read ? added.reduce(withLanguage, UTF_8.decode(read)) : added.join("\n") + "\n";
  return { path, kind: "settings", read, bytes: UTF_8.encode(text) };
}

/** The name goes where the fewest others are then out of order, and is set off as they are. */
function withLanguage(text: string, language: string): string {
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  const names = [...text.matchAll(/#.*|[^\s#]+/g)].filter(([word]) => word[0] !== "#");
  const misplaced = (place: number) =>
    names.filter(([name], at) => (at < place) !== (name < language)).length;
  let place = names.length;
  for (let at = place - 1; at >= 0; at--) if (misplaced(at) < misplaced(place)) place = at;
  const separator = /^[^#\n]*\S[ \t]+[^\s#]/m.test(text.replace(/#.*/g, "")) ? " " : lineEnd;
  const insert = (at: number, added: string) => text.slice(0, at) + added + text.slice(at);
  if (place < names.length) return insert(names[place].index, language + separator);
  const last = names.at(-1);
  if (last && separator === " ") return insert(last.index + last[0].length, " " + language);
  return text.replace(/(?<=[^\n])$/, lineEnd) + language + lineEnd;
}
