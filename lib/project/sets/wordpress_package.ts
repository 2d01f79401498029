// The plug-in or theme that catalogs lie in, and where WordPress looks for them.

import { attempt } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { foldersUpFrom, joinPath, leadsOut, parentOf } from "../../files/paths.ts";
import { readAnyText } from "../sources/source_text.ts";
import {
  mayHaveWordPressHeader,
  wordPressField,
  wordPressKind,
} from "../sources/wordpress_header.ts";
import { FLAT_PATTERN, listFolder, type PathPattern } from "./path_pattern.ts";

export interface WordPressPackage {
  kind: "plugin" | "theme";
  /** The file with its header. */
  path: string;
  folder: string;
  name: string | undefined;
  textDomain: string | undefined;
  /** Where its header says that the catalogs are. */
  catalogFolder: string;
  /** How they must be named there. */
  pattern: PathPattern;
}

/** The nearest one, in `folder` or above it but within the current folder. */
export function wordPressPackageAround(
  files: FileSystem,
  folder: string,
  filesIn: (folder: string) => string[] = (one) =>
    attempt(() => listFolder(files, one))?.map((name) => joinPath(one, name)) ?? [],
): WordPressPackage | undefined {
  for (const above of foldersUpFrom(folder)) {
    const paths = filesIn(above).filter(mayHaveWordPressHeader);
    // A theme's PHP files may have kept the header of a plug-in that they were taken from.
    paths.sort((a, b) => +b.endsWith(".css") - +a.endsWith(".css"));
    for (const path of paths) {
      const found = packageOf(path, readAnyText(files, path) ?? "");
      if (found) return found;
    }
  }
  return undefined;
}

function packageOf(path: string, text: string): WordPressPackage | undefined {
  const kind = wordPressKind(text), folder = parentOf(path);
  if (!kind) return undefined;
  const declared = wordPressField(text, "Domain Path")?.replace(/^[./]*\/|\/+$/g, "");
  const isUsable = declared !== undefined && /^[\w./ -]*$/.test(declared) && !leadsOut(declared);
  return {
    kind,
    path,
    folder,
    name: wordPressField(text, "(?:Plugin|Theme) Name"),
    textDomain: wordPressField(text, "Text Domain"),
    catalogFolder: isUsable && declared === ""
      ? folder
      : joinPath(folder, isUsable ? declared : "languages"),
    pattern: kind === "theme" ? FLAT_PATTERN : "{domain}-{language}.po",
  };
}
