import { CatalogError, catalogError } from "../../lib/catalog/diagnostic.ts";
import type { Unread } from "../../lib/project/extract/keep/warnings.ts";
import { endingOf, lastName } from "../../lib/project/paths.ts";
import { looksMarked, readAnyText } from "../../lib/project/extract/sources/source_text.ts";
import { walkFolders } from "../../lib/project/extract/sources/walk.ts";
import { type LanguageName, languageOfFile } from "../gnu/xgettext/languages.ts";
import { readFileList } from "../io/file_list.ts";
import { inFolder } from "../io/paths.ts";
import { statIfPresent } from "../io/read_file.ts";
import { DENO_FILES, slashed } from "./deno_files.ts";

export interface Sources {
  /** The files to read, and where to look for them. */
  paths: string[];
  directories: string[];
  /** Files that may hold messages, but are not read. */
  skipped: string[];
  /** Every file in the source folders that could hold a message's text. */
  all(): string[];
  whyUnread(path: string): Unread;
}

const XML_SOURCE = /\.(?:ui|glade|(?:metainfo|appdata|gschema)\.xml)(?:\.in)*$/i;
/** Build descriptions, whose calls and endings only look like a source's. */
const BUILD_FILES = ["meson.build", "configure.ac", "go.mod"];
const CATALOG_LANGUAGES = ["PO", "JavaProperties", "NXStringTable"];
/** Files that quote code or messages, without being sources. */
const QUOTING =
  /\.(?:pot?|pot?~|mo|gmo|md|rst|adoc|patch|diff|orig|rej|map|log)$|^(?:changelog|news)(?:[-.]\d.*|\.txt)?$/i;

/** The named files and the source code in the named folders, or else what POTFILES lists. */
export function findSources(folder: string, named: string[]): Sources {
  const given = named.map(fromHere), isFolder = (path: string) => statIfPresent(path)?.isDirectory;
  const folders = given.filter(isFolder),
    walks = folders.map((one) => walkFolders(DENO_FILES, [one]));
  const found = walks.flatMap(({ found }) => found);
  const unreachable = new Set(walks.flatMap(({ unreachable }) => unreachable));
  const hidden = new Set(found.filter(({ isHidden }) => isHidden).map(({ path }) => path));
  const isRead = (path: string) => !hidden.has(path) && isSource(path);
  const pathsIn = (path: string) => walks[folders.indexOf(path)].found.map(({ path }) => path);
  const candidates = (files: { path: string }[]) =>
    files.map(({ path }) => path).filter((path) =>
      !QUOTING.test(lastName(path)) && !BUILD_FILES.includes(lastName(path))
    );
  const mayHoldMessages = (path: string) =>
    !hidden.has(path) && refusalOf(path) || looksMarked(readAnyText(DENO_FILES, path) ?? "");
  const chosen = given.length === 0 ? listedSources(folder) : {
    paths: given.flatMap((path) => isFolder(path) ? pathsIn(path).filter(isRead) : path),
    directories: [],
  };
  const read = new Set(chosen.paths);
  let all: string[] | undefined;
  return {
    ...chosen,
    skipped: candidates(found).filter((path) => !read.has(path) && mayHoldMessages(path))
      .concat([...unreachable]),
    all: () =>
      all ??= candidates(
        folders.length > 0 ? found : walkFolders(DENO_FILES, [rootOf(folder)]).found,
      ),
    whyUnread(path) {
      const skipped = (reason: string, hint: string) => ({ code: "source-skipped", reason, hint });
      if (unreachable.has(path)) {
        return skipped(
          "this cannot be read: the link is broken, or access is denied",
          "mend or remove it",
        );
      }
      if (hidden.has(path)) return skipped("hidden files are not read", "name the file itself");
      const refusal = refusalOf(path);
      if (refusal) {
        return {
          code: refusal.code,
          reason: refusal.message + ", so this is not read",
          hint: refusal.hint!,
        };
      }
      if (isSource(path)) {
        return skipped("this file is not among the sources", "list it in POTFILES, or name it");
      }
      const ending = endingOf(path), kind = ending ? `.${ending} files` : "files without an ending";
      return skipped(
        `${kind} are not read`,
        "extract with another tool, and give its POT file as a source",
      );
    },
  };
}

/** The folder that the sources of POTFILES are in. */
function rootOf(folder: string): string {
  const [here, catalogs] = [".", folder].map((path) => DENO_FILES.realPath(path) + "/");
  return catalogs !== here && catalogs.startsWith(here) ? "." : inFolder(folder, "..");
}

/** The files that the folder's POTFILES lists, and where to look for them. */
function listedSources(folder: string): { paths: string[]; directories: string[] } {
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

const MORE_ENDINGS: Record<string, LanguageName> = {
  pyw: "Python",
  pyi: "Python",
  mm: "ObjectiveC",
};

/** Like {@link languageOfFile}, but an ending may be in capitals, as on Windows. */
export function sourceLanguage(path: string): LanguageName | undefined {
  const ending = endingOf(path);
  return languageOfFile(path) ??
    (Object.hasOwn(MORE_ENDINGS, ending)
      ? MORE_ENDINGS[ending]
      : languageOfFile(path.toLowerCase()));
}

function refusalOf(path: string) {
  try {
    return void sourceLanguage(path);
  } catch (error) {
    if (error instanceof CatalogError) return error.diagnostics[0];
    throw error;
  }
}

function isSource(path: string): boolean {
  if (refusalOf(path)) return false;
  const language = sourceLanguage(path);
  return language === undefined ? XML_SOURCE.test(path) : !CATALOG_LANGUAGES.includes(language);
}

/** References must be the same on every machine. */
function fromHere(path: string): string {
  const here = slashed(Deno.cwd()) + "/", given = slashed(path);
  return (given + "/").startsWith(here) ? given.slice(here.length) || "." : given;
}
