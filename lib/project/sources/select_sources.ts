import { attempt } from "../../catalog/diagnostic.ts";
import { fixedFolder, globTest, isGlob } from "../../files/glob.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { parseFileList } from "../../files/lists.ts";
import {
  ancestry,
  isSystemAbsolute,
  joinPath,
  parentOf,
  relativePath,
  withForwardSlashes,
} from "../../files/paths.ts";
import type { SourcesConfig } from "../config/config.ts";
import { type FoundFile, type Walk, walkFolder } from "../../files/walk.ts";

/** What the settings ask to be read, before any file's content is looked at. */
export interface SelectedSources extends Walk {
  /** In the order given. A string is a file that is asked for by name, and so always read. */
  entries: (string | FoundFile)[];
  /** For each file in the list, how the list spells it. */
  listed: Map<string, string>;
  /** Lines of the list that lead to no file. */
  lacking: string[];
  /** Every file in the folders that were searched, whether or not a glob fits it. */
  nearby: string[];
  /** The folders that were searched. */
  walks: Map<string, Walk>;
}

/** What a folder of catalogs calls its list of sources. */
export const SOURCE_LISTS: readonly string[] = ["POTFILES.in", "POTFILES"];

export function selectSources(
  files: FileSystem,
  { list, include = [], exclude = [], values = [] }: SourcesConfig,
): SelectedSources {
  const isExcluded = globTest(exclude), walks = new Map<string, Walk>();
  const { listed, lacking } = list === undefined
    ? { listed: new Map<string, string>(), lacking: [] }
    : readSourceList(files, list);
  const entries: SelectedSources["entries"] = [...listed.keys()].filter((path) =>
    !isExcluded(path)
  );
  const unreachable: string[] = [];
  const wanted = new Set(include.concat(values.map((rule) => rule.files)));
  for (const given of [...wanted].map((path) => fromHere(files, path))) {
    const isPattern = isGlob(given) && !existsAsNamed(files, given);
    const folder = isPattern ? fixedFolder(given) : given;
    if (files.status(folder)?.kind !== "folder") {
      if (!isPattern) entries.push(given);
      continue;
    }
    if (!walks.has(folder)) walks.set(folder, walkFolder(files, folder, isExcluded));
    const walk = walks.get(folder)!, fits = isPattern ? globTest([given]) : () => true;
    for (const file of walk.found) if (fits(file.path)) entries.push(file);
    // A glob that goes down into folders may fit what a closed one holds.
    const isEntered = (path: string) =>
      relativePath(folder, given).includes("/") &&
      attempt(() => files.status(path))?.kind === "folder";
    unreachable.push(...walk.unreachable.filter((path) => fits(path) || isEntered(path)));
  }
  const found = [...new Set(entries.filter((entry) => typeof entry !== "string"))];
  const nearby = [...walks.values()].flatMap(({ found }) => found.map(({ path }) => path));
  return { entries, found, unreachable, listed, lacking, nearby, walks };
}

/** Windows gives an error, and not "missing", for a name with a wildcard. */
function existsAsNamed(files: FileSystem, path: string): boolean {
  return !(/[*?]/.test(path) && isOnWindows(files)) && files.status(path) !== undefined;
}

/** The lines of POTFILES start from the folder above its own, or else from the current one. */
export function readSourceList(
  files: FileSystem,
  list: string,
): Pick<SelectedSources, "listed" | "lacking"> {
  const above = joinPath(parentOf(list), ".."), real = files.realPath(above);
  // The short spelling is the one that a search through folders gives.
  const short = relativePath(".", above);
  const isSame = files.status(short) && files.realPath(short) === real;
  const starts = real === files.realPath(".") ? ["."] : [isSame ? short : above, "."];
  const listed = new Map<string, string>(), lacking: string[] = [], windows = isOnWindows(files);
  for (const line of parseFileList(files.readFile(list), list)) {
    // Lines such as `[encoding: UTF-8]` and prefixes such as `[type: gettext/glade]` are intltool's.
    const written = line.replace(/^\[[^\]]*\]/, "").trim();
    if (written === "") continue;
    const name = windows ? withForwardSlashes(written) : written;
    const path = starts.map((start) => joinPath(start, name)).find((one) => files.status(one));
    if (path === undefined) lacking.push(name);
    else listed.set(path, name);
  }
  return { listed, lacking };
}

/** References must be the same on every machine. */
function fromHere(files: FileSystem, path: string): string {
  const here = joinPath(files.realPath("."), "");
  if (!isOnWindows(files)) {
    return (path + "/").startsWith(here) ? path.slice(here.length) || "." : path;
  }
  // A folder has many names there: in any case, shortened, and through a mapped drive.
  // PowerShell completes a name as .\name.
  const given = withForwardSlashes(path).replace(/^(?:\.\/+)+(?=.)/, "");
  if (!isSystemAbsolute(given, true)) return given;
  const start = ancestry(given).findLast((folder) =>
    files.status(folder) && joinPath(files.realPath(folder), "") === here
  );
  return start === undefined ? given : given.slice(start.length) || ".";
}

function isOnWindows(files: FileSystem): boolean {
  return !/^\/(?!\/)/.test(files.realPath("."));
}
