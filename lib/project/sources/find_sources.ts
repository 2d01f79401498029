import type { ExtractSettings } from "../../extract/core/settings.ts";
import { mayBePage } from "../../extract/kinds_of_file.ts";
import {
  couldHoldMessages,
  hasReader,
  isDocument,
  type LanguageName,
  languageNamed,
  refusalOf,
  sourceLanguageOf,
} from "../../extract/registry.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { globTest } from "../../files/glob.ts";
import { endingOf, joinPath, relativePath } from "../../files/paths.ts";
import { walkFolder } from "../../files/walk.ts";
import type { SourcesConfig, ValuesConfig } from "../config/config.ts";
import { selectSources } from "./select_sources.ts";
import { looksMarked, outsideTags, readAnyText } from "./source_text.ts";

/** Why a file is not read. Files with the same reason share a warning. */
export interface Unread {
  code: string;
  reason: string;
  hint: string;
}

export interface Sources {
  /** The files to read. */
  paths: string[];
  /** Lines of POTFILES that lead to no file. */
  lacking: string[];
  /** The language that the settings give a file, if they do. */
  languageOf(path: string): LanguageName | undefined;
  /** Which of a data file's values the settings take, if any. */
  valuesOf(path: string): ValuesConfig[] | undefined;
  /** How references name a file. */
  referenceTo(path: string): string;
  /** Files that may hold messages, but are not read. */
  skipped: string[];
  /** Pages among the sources with marked strings that only a given language would find. */
  skippedInPages: string[];
  /** Whether a file seems to hold marked strings. */
  isMarked(path: string): boolean;
  /** Whether a file was only found in a folder, and shows no marked strings. */
  isIncidental(path: string): boolean;
  /** Every file in the source folders that could hold a message's text. */
  all(): string[];
  /** The like for the rest of the project. */
  outside(): string[];
  documents(): string[];
  /** Closed folders and broken links among the sources. */
  unreachable: string[];
  unreachableInProject(): string[];
  whyUnread(path: string): Unread;
}

/** KDE keeps these with all their translations in them, which must not become messages. */
const KDE_METADATA = /\.(?:desktop|(?:metainfo|appdata)\.xml)$/;

const OTHER_TOOL = "extract with another tool, and give its POT file as a source";

/** The files that `config` asks for by name, and the source code in its folders and globs. */
export function findSources(
  files: FileSystem,
  root: string,
  config: SourcesConfig,
  { keywords, library }: Pick<ExtractSettings, "keywords" | "library">,
): Sources {
  const { entries, found, listed, lacking, nearby, unreachable, walks } = selectSources(
    files,
    config,
  );
  const named = new Set(entries.filter((entry) => typeof entry === "string"));
  const languages = Object.entries(config.languages ?? {})
    .map(([glob, name]) => ({ fits: globTest([glob]), name: languageNamed(name) }));
  const languageOf = (path: string) => languages.find(({ fits }) => fits(path))?.name;
  const values = (config.values ?? []).map((rule) => ({ fits: globTest([rule.files]), rule }));
  const valuesOf = (path: string) => {
    const rules = values.filter(({ fits }) => fits(path)).map(({ rule }) => rule);
    return rules.length > 0 ? rules : undefined;
  };
  const isAssigned = (path: string) => (languageOf(path) ?? valuesOf(path)) !== undefined;
  const hidden = new Set(found.filter(({ isHidden }) => isHidden).map(({ path }) => path));
  const textOf = (path: string) => readAnyText(files, path) ?? "";
  // Each kept message asks about its file, which must not be read again each time.
  const verdicts = new Map<string, boolean>();
  const isReadable = (path: string): boolean => {
    const verdict = verdicts.get(path) ??
      (isAssigned(path) || hasReader(path, () => textOf(path), keywords));
    verdicts.set(path, verdict);
    return verdict;
  };
  const isApart = (path: string) => library === "kde" && KDE_METADATA.test(path);
  const isRead = (path: string) => !hidden.has(path) && !isApart(path) && isReadable(path);
  const paths = entries.flatMap((entry) =>
    typeof entry === "string" ? entry : isRead(entry.path) ? entry.path : []
  );

  const read = new Set(paths);
  const isMarked = (path: string) => looksMarked(textOf(path), keywords);
  const isSkipped = (path: string) =>
    !read.has(path) &&
    (!hidden.has(path) && (refusalOf(path) || isApart(path)) || isMarked(path));
  const pages = [...read].filter((path) =>
    mayBePage(path) && (!isAssigned(path) || languageOf(path) === "Twig")
  );
  const partlyRead = new Set(
    pages.filter((path) => isReadable(path) && looksMarked(outsideTags(textOf(path)))),
  );
  const plain = pages.filter((path) =>
    endingOf(path) !== "xml" && !isReadable(path) && isMarked(path)
  );
  const inFolders = found.map(({ path }) => path).filter(couldHoldMessages),
    { referencesFrom } = config;
  let walk = config.exclude?.length ? undefined : walks.get(root);
  const project = () => walk ??= walkFolder(files, root);
  const inProject = () => project().found.map(({ path }) => path);
  const near = nearby.length > 0 && listed.size === 0 ? new Set([...nearby, ...named]) : undefined;
  const everyFile = () => near ? [...near] : inProject();
  return {
    paths,
    lacking,
    languageOf,
    valuesOf,
    // A newline is written as a space, and the reference must read back as it is here.
    referenceTo: (path) =>
      (referencesFrom === undefined ? listed.get(path) ?? path : relativePath(referencesFrom, path))
        .replaceAll("\n", " "),
    skipped: [...inFolders.filter(isSkipped), ...unreachable],
    skippedInPages: [...partlyRead, ...plain],
    isMarked,
    isIncidental: (path) => !named.has(path) && !valuesOf(path) && !looksMarked(textOf(path)),
    all: () => everyFile().filter(couldHoldMessages),
    outside: () =>
      near ? inProject().filter((one) => !near.has(one) && couldHoldMessages(one)) : [],
    documents: () => everyFile().filter(isDocument),
    unreachable,
    unreachableInProject: () => unreachable.concat(project().unreachable),
    whyUnread(path) {
      if (unreachable.includes(path) || walk?.unreachable.includes(path)) {
        return whyUnreachable(path);
      }
      if (hidden.has(path)) return skipped("hidden files are not read", "name the file itself");
      if (isApart(path)) {
        const reason = "Desktop and AppStream files are not read, as KDE translates them apart";
        return skipped(reason, "name the file itself");
      }
      if (read.has(path) && languageOf(path) && sourceLanguageOf(path)) {
        const reason = `this is read as ${languageOf(path)}, and has more messages as ${
          sourceLanguageOf(path)
        }`;
        return skipped(reason, 'remove its entry from "languages" in msgkit.json');
      }
      if (partlyRead.has(path)) {
        const reason = "a template's marked strings are not read where they are outside its tags";
        return skipped(reason, "mark them with a tag, or move the script to a file of its own");
      }
      return isReadable(path)
        ? skipped(
          "this file is not among the sources",
          "list it in POTFILES or msgkit.json, or name it",
        )
        : whyNoReader(path);
    },
  };
}

function skipped(reason: string, hint: string): Unread {
  return { code: "source-skipped", reason, hint };
}

function whyUnreachable(path: string): Unread {
  // The system's list of names has this character for each byte that it could not decode.
  return path.includes("\ufffd")
    ? skipped("this cannot be read: its name is not valid UTF-8", "rename it")
    : skipped("this cannot be read: the link is broken, or access is denied", "mend or remove it");
}

function whyNoReader(path: string): Unread {
  const refusal = refusalOf(path)?.diagnostics[0], ending = endingOf(path);
  if (refusal) {
    const reason = refusal.message + ", so this is not read";
    return { code: refusal.code, reason, hint: OTHER_TOOL };
  }
  const kind = ending ? `.${ending} files` : "files without an ending";
  return skipped(`${mayBePage(path) ? "plain " : ""}${kind} are not read`, OTHER_TOOL);
}

/** The current folder if the catalogs are somewhere in it, or else the one above theirs. */
export function projectRoot(files: FileSystem, folder: string): string {
  const [here, catalogs] = [".", folder].map((path) => joinPath(files.realPath(path), ""));
  return catalogs !== here && catalogs.startsWith(here) ? "." : joinPath(folder, "..");
}
