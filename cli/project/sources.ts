import { CatalogError, catalogError, type Diagnostic } from "../../lib/catalog/diagnostic.ts";
import { languageOfFile } from "../sources/languages.ts";
import { readFileList } from "../support/file_list.ts";
import { inFolder, IS_WINDOWS } from "../support/paths.ts";
import { statIfPresent } from "../support/read_file.ts";
import type { Reporter } from "../support/reporter.ts";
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

const XML_SOURCE = /\.(?:ui|(?:metainfo|appdata|gschema)\.xml)(?:\.in)?$/;
const NOT_SOURCE = ["PO", "JavaProperties", "NXStringTable"];

/** The paths, with each folder replaced by the source code in it. */
export function expandFolders(paths: string[], reporter: Reporter): string[] {
  const skipped = new Map<string, Diagnostic>();
  const isSource = (path: string): boolean => {
    try {
      const language = languageOfFile(path);
      return language === undefined ? XML_SOURCE.test(path) : !NOT_SOURCE.includes(language);
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      // A folder may well hold build scripts, so this is one warning for each language.
      const [refusal] = error.diagnostics;
      if (!skipped.has(refusal.message)) skipped.set(refusal.message, refusal);
      return false;
    }
  };
  const sources = paths.map(fromHere).flatMap((path) =>
    statIfPresent(path)?.isDirectory ? filesIn(path).filter(isSource) : path
  );
  for (const refusal of skipped.values()) {
    reporter.report({
      ...refusal,
      severity: "warning",
      message: `${refusal.message}; such files are skipped`,
    });
  }
  return sources;
}

/** References must be the same on every machine. */
function fromHere(path: string): string {
  const slashed = (text: string) => IS_WINDOWS ? text.replaceAll("\\", "/") : text;
  const here = slashed(Deno.cwd()) + "/", given = slashed(path);
  return (given + "/").startsWith(here) ? given.slice(here.length) || "." : given;
}

function filesIn(folder: string): string[] {
  return listFolder(folder).flatMap((name) => {
    const path = inFolder(folder, name);
    if (!Deno.lstatSync(path).isDirectory) return path;
    return name === "node_modules" ? [] : filesIn(path);
  });
}
