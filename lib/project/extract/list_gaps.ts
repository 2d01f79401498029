import { type Diagnostic, escapeControls } from "../../catalog/diagnostic.ts";
import { someOf } from "../../catalog/text.ts";
import { parseKeyword } from "../../extract/core/keywords.ts";
import { isSource } from "../../extract/registry.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { globTest } from "../../files/glob.ts";
import { endingOf, joinPath, lastName, parentOf, relativePath } from "../../files/paths.ts";
import type { SourcesConfig } from "../config/config.ts";
import { projectRoot } from "../sources/find_sources.ts";
import { visibleFiles } from "../sources/project_files.ts";
import { type ExtractionRun, extractOnTrial } from "../sources/read_sources.ts";
import { readSourceList } from "../sources/select_sources.ts";
import { foreignFolderOf } from "../sources/side_folders.ts";
import { looksMarked, readAnyText } from "../sources/source_text.ts";

const NAMES_SHOWN = 10;

/** Where POTFILES and the files on disk disagree. `others` are the sources of the other sets. */
export async function listGapWarnings(
  files: FileSystem,
  folder: string,
  run: ExtractionRun,
  others: SourcesConfig[],
): Promise<Diagnostic[]> {
  const { list: file } = run.config;
  if (file === undefined) return [];
  const warning = (code: string, paths: string[], message: string, hint: string): Diagnostic[] => {
    const names = someOf(paths.map(escapeControls), NAMES_SHOWN);
    return paths.length > 0
      ? [{ severity: "warning", code, message: `${message}: ${names}`, hint, file }]
      : [];
  };
  return warning(
    "source-missing",
    run.sources.lacking,
    "it lists files that do not exist, whose old messages are kept",
    "take them off the list, or build the project first",
  ).concat(warning(
    "source-unlisted",
    await withMessages(files, unlistedFiles(files, folder, run, others), run),
    "it does not list files that have messages",
    "add them to it, or to POTFILES.skip beside it",
  ));
}

function unlistedFiles(
  files: FileSystem,
  folder: string,
  { config, sources }: ExtractionRun,
  others: SourcesConfig[],
): string[] {
  const root = projectRoot(files, folder), all = visibleFiles(files, root);
  const lists = all.filter((path) => /^POTFILES(?:\.in|\.skip|\.ignore)?$/.test(lastName(path)));
  const listed = lists.flatMap((list) => [...readSourceList(files, list).listed.keys()]);
  // A line of POTFILES.skip may be a folder.
  const isAccounted = globTest(
    [...listed, ...config.exclude ?? [], ...others.flatMap(({ include }) => include ?? [])]
      .map((path) => relativePath(".", path)),
  );
  const read = new Set(sources.paths.map((path) => relativePath(".", path)));
  const home = relativePath(".", joinPath(parentOf(config.list!), ".."));
  // A list in a part of the project answers only for that part, unless it names files outside it.
  const isInHome = globTest([home]), isOwn = [...read].every(isInHome) ? isInHome : () => true;
  return all.filter((path) => {
    const name = relativePath(".", path);
    return !read.has(name) && isOwn(name) && isSource(path) &&
      !foreignFolderOf(relativePath(root, path)) && !isAccounted(name);
  });
}

/** Only files that show a keyword are worth extracting from. */
async function withMessages(
  files: FileSystem,
  paths: string[],
  { settings }: ExtractionRun,
): Promise<string[]> {
  const names = (settings.keywords ?? []).map((spec) => parseKeyword(spec)[0]).filter((
    { length },
  ) => length > 2);
  // Most names have "gettext" in them, and one search does for all of those.
  const stems = [...new Set(names)].filter((name) =>
    !names.some((other) => other !== name && name.includes(other))
  );
  const found: string[] = [];
  for (const path of paths) {
    const text = readAnyText(files, path) ?? "";
    const isLikely = /^(?:xml|desktop)$/.test(endingOf(path))
      ? path.endsWith(".in")
      : looksMarked(text) || stems.some((stem) => text.includes(stem));
    if (!isLikely) continue;
    if ((await extractOnTrial(files, path, settings)).length > 0) found.push(path);
  }
  return found;
}
