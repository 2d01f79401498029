import { catalogError } from "../../../catalog/diagnostic.ts";
import type { ExtractSettings } from "../../../extract/core/settings.ts";
import { mayBeTemplate } from "../../../extract/embedded/recognize.ts";
import type { FileSystem } from "../../../files/file_system.ts";
import { parseFileList } from "../../../files/lists.ts";
import {
  ancestry,
  endingOf,
  isSystemAbsolute,
  joinPath,
  withForwardSlashes,
} from "../../../files/paths.ts";
import type { Unread } from "../keep/warnings.ts";
import { couldHoldMessages, isSource, isSourceByContent, refusalOf } from "./file_kinds.ts";
import { looksMarked, outsideTags, readAnyText } from "./source_text.ts";
import { type FoundFile, walkFolder } from "./walk.ts";

export interface Sources {
  /** The files to read, and where to look for them. */
  paths: string[];
  directories: string[];
  /** Files that may hold messages, but are not read. */
  skipped: string[];
  /** Pages among the sources with marked strings that only a given language would find. */
  skippedInPages: string[];
  /** Whether a file was only found in a folder, and shows no marked strings. */
  isIncidental(path: string): boolean;
  /** Every file in the source folders that could hold a message's text. */
  all(): string[];
  whyUnread(path: string): Unread;
}

/** KDE keeps these with all their translations in them, which must not become messages. */
const KDE_METADATA = /\.(?:desktop|(?:metainfo|appdata)\.xml)$/;

const OTHER_TOOL = "extract with another tool, and give its POT file as a source";

/** The named files and the source code in the named folders, or else what POTFILES lists. */
export function findSources(
  files: FileSystem,
  folder: string,
  named: string[],
  { keywords, library }: Pick<ExtractSettings, "keywords" | "library">,
): Sources {
  const given = named.map((path) => fromHere(files, path));
  const folders = given.filter((path) => files.status(path)?.kind === "folder");
  const walks = new Map(folders.map((path) => [path, walkFolder(files, path)]));
  const found = [...walks.values()].flatMap(({ found }) => found);
  const unreachable = new Set([...walks.values()].flatMap(({ unreachable }) => unreachable));
  const hidden = new Set(found.filter(({ isHidden }) => isHidden).map(({ path }) => path));
  const textOf = (path: string) => readAnyText(files, path) ?? "";
  // Each kept message asks about its file, which must not be read again each time.
  const verdicts = new Map<string, boolean>();
  const hasReader = (path: string): boolean => {
    const verdict = verdicts.get(path) ??
      (isSource(path) || isSourceByContent(path, () => textOf(path), keywords));
    verdicts.set(path, verdict);
    return verdict;
  };
  const isApart = (path: string) => library === "kde" && KDE_METADATA.test(path);
  const isRead = (path: string) => !hidden.has(path) && !isApart(path) && hasReader(path);
  const paths = given.length === 0
    ? listedSources(files, folder)
    : given.flatMap((path) =>
      walks.get(path)?.found.map(({ path }) => path).filter(isRead) ?? path
    );
  const directories = given.length === 0 ? listedFrom(files, folder) : [];

  const read = new Set(paths);
  const isSkipped = (path: string) =>
    !read.has(path) &&
    (!hidden.has(path) && (refusalOf(path) || isApart(path)) || looksMarked(textOf(path)));
  const locate = (path: string) =>
    directories.map((start) => joinPath(start, path)).find((one) => files.status(one)) ?? path;
  const pages = [...read].filter(mayBeTemplate).map(locate);
  const partlyRead = new Set(
    pages.filter((path) => hasReader(path) && looksMarked(outsideTags(textOf(path)))),
  );
  const plain = pages.filter((path) =>
    endingOf(path) !== "xml" && !hasReader(path) && looksMarked(textOf(path))
  );
  let all = folders.length > 0 ? candidates(found) : undefined;
  return {
    paths,
    directories,
    skipped: [...all?.filter(isSkipped) ?? [], ...unreachable],
    skippedInPages: [...partlyRead, ...plain],
    isIncidental: (path) => given.length > 0 && !given.includes(path) && !looksMarked(textOf(path)),
    all: () => all ??= candidates(walkFolder(files, projectRoot(files, folder)).found),
    whyUnread(path) {
      if (unreachable.has(path)) {
        const reason = "this cannot be read: the link is broken, or access is denied";
        return skipped(reason, "mend or remove it");
      }
      if (hidden.has(path)) return skipped("hidden files are not read", "name the file itself");
      if (isApart(path)) {
        const reason = "Desktop and AppStream files are not read, as KDE translates them apart";
        return skipped(reason, "name the file itself");
      }
      if (partlyRead.has(path)) {
        const reason = "a template's marked strings are not read where they are outside its tags";
        return skipped(reason, "mark them with a tag, or move the script to a file of its own");
      }
      return hasReader(path)
        ? skipped("this file is not among the sources", "list it in POTFILES, or name it")
        : whyNoReader(path);
    },
  };
}

function candidates(found: FoundFile[]): string[] {
  return found.map(({ path }) => path).filter(couldHoldMessages);
}

function skipped(reason: string, hint: string): Unread {
  return { code: "source-skipped", reason, hint };
}

function whyNoReader(path: string): Unread {
  const refusal = refusalOf(path), ending = endingOf(path);
  if (refusal) {
    const reason = refusal.message + ", so this is not read";
    return { code: refusal.code, reason, hint: OTHER_TOOL };
  }
  const kind = ending ? `.${ending} files` : "files without an ending";
  return skipped(`${mayBeTemplate(path) ? "plain " : ""}${kind} are not read`, OTHER_TOOL);
}

function listedSources(files: FileSystem, folder: string): string[] {
  const [template, plain] = ["POTFILES.in", "POTFILES"].map((name) => joinPath(folder, name));
  const list = [template, plain].find((path) => files.status(path));
  if (list === undefined) {
    const hint = "list the source files in it, or name them on the command line";
    throw catalogError("cannot-read", "cannot read: no such file", { file: plain, hint });
  }
  // Lines such as `[encoding: UTF-8]` and prefixes such as `[type: gettext/glade]` are intltool's.
  return parseFileList(files.readFile(list), list).map((line) =>
    line.replace(/^\[[^\]]*\]/, "").trim()
  )
    .filter(Boolean).map((path) => isOnWindows(files) ? withForwardSlashes(path) : path);
}

/** POTFILES is relative to the folder above its own, or else to the current one. */
function listedFrom(files: FileSystem, folder: string): string[] {
  const above = joinPath(folder, "..");
  return files.realPath(above) === files.realPath(".") ? ["."] : [above, "."];
}

/** The current folder if the catalogs are somewhere in it, or else the one above theirs. */
function projectRoot(files: FileSystem, folder: string): string {
  const [here, catalogs] = [".", folder].map((path) => joinPath(files.realPath(path), ""));
  return catalogs !== here && catalogs.startsWith(here) ? "." : joinPath(folder, "..");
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
