// Where the source code still has a renamed message's old text.

import { attempt } from "../../catalog/diagnostic.ts";
import { filesOf } from "../../catalog/reference.ts";
import { isSource } from "../../extract/registry.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { ancestry, joinPath, parentOf, relativePath } from "../../files/paths.ts";
import { toPhrase } from "../search/phrase.ts";
import { namesBehind } from "../search/references.ts";
import { SearchedText } from "../search/searched_text.ts";
import { visibleFiles } from "../sources/project_files.ts";
import { readAnyText } from "../sources/source_text.ts";

/** The files that the references lead to. If they lead nowhere, all source code below `tops`. */
export function filesToSearch(
  files: FileSystem,
  references: string[],
  catalogs: string[],
  tops: string[],
): string[] {
  const here = joinPath(files.realPath("."), "");
  const above = catalogs.flatMap((path) => ancestry(files.realPath(parentOf(path) || ".")));
  const bases = [...new Set([here, ...above])];
  const isFile = (path: string) => attempt(() => files.status(path))?.kind === "file";
  const referred = filesOf(references).flatMap((name) =>
    namesBehind(name).flatMap((one) => bases.map((base) => joinPath(base, one))).find(isFile) ?? []
  ).map((path) => relativePath(here, files.realPath(path)));
  const paths = referred.length > 0
    ? referred
    : [...new Set(tops)].flatMap((top) => visibleFiles(files, top).filter((one) => isSource(one)));
  return [...new Set(paths)];
}

export function placesWith(
  files: FileSystem,
  paths: string[],
  oldText: string,
  newText: string,
): { file: string; line: number }[] {
  const phrase = toPhrase(oldText);
  // The search overlooks blanks, which may be all that the rename changes.
  const renamed = oldText === newText ? [] : [...`"'\``].map((mark) => mark + newText + mark);
  return paths.flatMap((file) => {
    const searched = new SearchedText(readAnyText(files, file) ?? "");
    const numbers = new Set(searched.find(phrase).map((offset) => searched.lineAt(offset)));
    const lines = numbers.size > 0 ? searched.text.split("\n") : [];
    const isEdited = (text: string) =>
      renamed.some((one) => text.includes(one) && !text.replaceAll(one, "").includes(oldText));
    return [...numbers].filter((line) => !isEdited(lines[line - 1])).map((line) => ({
      file,
      line,
    }));
  });
}
