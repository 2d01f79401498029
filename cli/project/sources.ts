import { CatalogError, catalogError } from "../../lib/catalog/diagnostic.ts";
import { languageOfFile } from "../sources/languages.ts";
import { readFileList } from "../support/file_list.ts";
import { inFolder } from "../support/paths.ts";
import { statIfPresent } from "../support/read_file.ts";
import { listFolder } from "./layout.ts";

/** The files that the folder's POTFILES lists, and where to look for them. */
export function listedSources(folder: string): { paths: string[]; directories: string[] } {
  const list = ["POTFILES.in", "POTFILES"].map((name) => inFolder(folder, name)).find(
    statIfPresent,
  );
  if (list === undefined) {
    const hint = "list the source files in it, or name them on the command line";
    throw catalogError("cannot-read", "cannot read: no such file", {
      file: inFolder(folder, "POTFILES"),
      hint,
    });
  }
  // Lines such as `[encoding: UTF-8]` and prefixes such as `[type: gettext/glade]` are intltool's.
  const paths = readFileList(list).map((line) => line.replace(/^\[[^\]]*\]/, "").trim()).filter(
    Boolean,
  );
  return { paths, directories: [inFolder(folder, ".."), "."] };
}

const NOT_SOURCE = ["PO", "JavaProperties", "NXStringTable"];

/** The paths, with each folder replaced by the source code in it. */
export function expandFolders(paths: string[]): string[] {
  return paths.flatMap((path) => statIfPresent(path)?.isDirectory ? sourcesIn(path) : path);
}

function sourcesIn(folder: string): string[] {
  return listFolder(folder).flatMap((name) => {
    const path = inFolder(folder.replaceAll("\\", "/"), name);
    if (Deno.lstatSync(path).isDirectory) return name === "node_modules" ? [] : sourcesIn(path);
    return isSource(path) ? path : [];
  });
}

function isSource(path: string): boolean {
  try {
    const language = languageOfFile(path);
    return language === undefined
      ? /\.(?:ui|(?:metainfo|appdata|gschema)\.xml)(?:\.in)?$/.test(path)
      : !NOT_SOURCE.includes(language);
  } catch (error) {
    // A folder may well hold scripts in languages that we cannot read; only a named file is refused.
    if (error instanceof CatalogError) return false;
    throw error;
  }
}
