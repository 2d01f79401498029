// Sorts PO files into sets by their paths. Headers are read only where the names leave doubt.

import { groupBy, largestGroups } from "../../catalog/group_by.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { isWithin, joinPath, lastName, parentOf, relativePath } from "../../files/paths.ts";
import {
  hasLanguageShape,
  isKnownLanguage,
  posixSpelling,
  primaryCode,
} from "../../locale/names.ts";
import type { SetConfig } from "../config/config.ts";
import { isOtherKindOfFile, mayBePoFile } from "../sets/file_roles.ts";
import {
  FLAT_PATTERN,
  LANGUAGE_FOLDER_PATTERN,
  LOCALE_TREE_PATTERN,
  PAGES_PATTERN,
  partReader,
  type PathPattern,
  TWICE_NAMED_PATTERN,
} from "../sets/path_pattern.ts";
import { peekFileField } from "../sets/peek_header.ts";
import { templatesIn } from "../sets/usual_folders.ts";

/** How one file's path is understood. */
export interface CatalogPlace {
  path: string;
  folder: string;
  pattern: PathPattern;
  language: string;
  domain?: string | undefined;
}

/** The first is WordPress's. */
const AFFIXED_PATTERNS = ["-", ".", "_"].map((mark) => `{domain}${mark}{language}.po`)
  .map((pattern) => ({ pattern, read: partReader(pattern) }));

/** A file belongs to the first set that fits it, so those that fit most come last. */
const LOOSE_PATTERNS = [FLAT_PATTERN, LANGUAGE_FOLDER_PATTERN, PAGES_PATTERN];

/** A few pages may have a wrong header. */
const ONE_LANGUAGE_SHARE = 0.8;

type HeaderLanguage = (path: string) => string | undefined;

/** Each group is a set: its catalogs have one folder and one pattern. */
export function groupCatalogs(
  files: FileSystem,
  paths: string[],
  ending = ".po",
): CatalogPlace[][] {
  // The rules below are written for names that end in .po.
  const onDisk = (name: string) => name.slice(0, -".po".length) + ending;
  const languages = new Map<string, string | undefined>();
  const headerOf: HeaderLanguage = (path) => {
    if (!languages.has(path)) languages.set(path, peekFileField(files, onDisk(path), "Language"));
    return languages.get(path);
  };
  const catalogs = paths.filter((path) => path.endsWith(ending) && !isOtherKindOfFile(files, path))
    .map((path) => path.slice(0, -ending.length) + ".po");
  const usual = new Set(
    catalogs.filter((path) => isKnownLanguage(lastName(parentOf(path)))).map(withoutOwnFolder),
  );
  const hasKin = (path: string) => usual.has(withoutOwnFolder(path));
  const readings = [...groupBy(catalogs, parentOf)]
    .flatMap(([folder, siblings]) => readSiblings(files, folder, siblings, headerOf, hasKin));
  const sets = groupBy(
    joinPages(readings, headerOf),
    ({ folder, pattern, language }) =>
      [folder, pattern, pattern === PAGES_PATTERN && language].join("\0"),
  );
  const rank = ([{ pattern }]: CatalogPlace[]) => LOOSE_PATTERNS.indexOf(pattern);
  const depth = ([{ folder }]: CatalogPlace[]) => folder.split("/").length;
  return [...sets.values()].sort((a, b) => rank(a) - rank(b) || depth(a) - depth(b))
    .map((set) =>
      set.map((one) => ({ ...one, path: onDisk(one.path), pattern: onDisk(one.pattern) }))
    )
    .filter((set) => set.some(({ path }) => mayBePoFile(files, path)));
}

/** The part of a set's configuration that says where its catalogs are. */
export function configAt(folder: string, pattern: PathPattern, language?: string): SetConfig {
  const namesLanguage = pattern.includes("{language}");
  return { catalogs: joinPath(folder, pattern), language: namesLanguage ? undefined : language };
}

const stemOf = (path: string): string => lastName(path).slice(0, -".po".length);

const withoutOwnFolder = (path: string): string =>
  joinPath(parentOf(parentOf(path)), lastName(path));

/** `hasKin` says whether a known language's folder beside a file's own has one of the same name. */
function readSiblings(
  files: FileSystem,
  folder: string,
  paths: string[],
  headerOf: HeaderLanguage,
  hasKin: (path: string) => boolean,
): CatalogPlace[] {
  const inTree = paths.map((path) => /^(?:(.*)\/)?([^/]+)\/LC_MESSAGES\/(.+)\.po$/s.exec(path));
  if (inTree[0]) {
    return inTree.map((match): CatalogPlace => {
      const [path, folder = ".", language, domain] = match!;
      return { path, folder, pattern: LOCALE_TREE_PATTERN, language, domain };
    });
  }
  const says = (path: string, name: string) =>
    primaryCode(headerOf(path) ?? "") === primaryCode(name);
  const owner = ownerOf(folder, (name) => {
    if (paths.some((path) => says(path, name))) return true;
    const isLikely = isKnownLanguage(name) || name === lastName(folder) && paths.every(hasKin);
    return isLikely &&
      paths.every((path) => !headerOf(path) || hasKin(path) && !isKnownLanguage(stemOf(path)));
  });
  const flat = (path: string): CatalogPlace => ({
    path,
    folder,
    pattern: FLAT_PATTERN,
    language: stemOf(path),
  });
  const affixed = (path: string): CatalogPlace | undefined => {
    for (const { pattern, read } of AFFIXED_PATTERNS) {
      const { language = "", domain } = read(lastName(path)) ?? {};
      // how-to.po is not Tongan. With a region, a name is hardly a word.
      const isSure = isKnownLanguage(language) && (language.length > 3 || !headerOf(path));
      if (isSure || language !== "" && says(path, language)) {
        return { path, folder, pattern, language, domain };
      }
    }
    return undefined;
  };
  if (owner && paths.length === 1 && stemOf(paths[0]) === lastName(folder)) {
    return [{ ...owner, path: paths[0], pattern: TWICE_NAMED_PATTERN }];
  }
  // PL_pl.po is a language's name in the wrong case, and not the domain PL.
  const isFlat = (path: string) =>
    isKnownLanguage(stemOf(path)) ||
    stemOf(path).includes("_") && posixSpelling(stemOf(path), headerOf(path)) !== undefined;
  const named = paths.map((path) => isFlat(path) ? flat(path) : affixed(path));
  const isOwned = owner && paths.every((path) => !headerOf(path) || says(path, owner.language));
  const namesTell = 2 * named.filter(Boolean).length > paths.length;
  if (owner && (isOwned || !namesTell)) {
    return paths.map((path): CatalogPlace => {
      const domain = relativePath(joinPath(owner.folder, owner.language), path).slice(
        0,
        -".po".length,
      );
      return { ...owner, path, pattern: LANGUAGE_FOLDER_PATTERN, domain };
    });
  }
  if (!namesTell && arePages(files, folder, paths, headerOf)) {
    const language = paths.map(headerOf).find(Boolean)!;
    return paths.map((path) => ({ path, folder, pattern: PAGES_PATTERN, language }));
  }
  // Beside shop-de.po, shop-xx.po is a language's too.
  const model = named.find((reading) => reading?.domain !== undefined);
  const read = AFFIXED_PATTERNS.find(({ pattern }) => pattern === model?.pattern)?.read;
  return paths.map((path, index) => {
    const { domain, language = "" } = read?.(lastName(path)) ?? {};
    return named[index] ??
      (model && domain === model.domain ? { ...model, path, language } : flat(path));
  });
}

/** The nearest folder that is named after a language which its files agree with, and its parent. */
function ownerOf(
  folder: string,
  isAgreed: (name: string) => boolean,
): { folder: string; language: string } | undefined {
  for (let at = folder; at !== parentOf(at); at = parentOf(at)) {
    const language = lastName(at);
    if (hasLanguageShape(language) && isAgreed(language)) return { folder: parentOf(at), language };
  }
  return undefined;
}

/** Whether files that are not named after languages are all in one, and do not share a template. */
function arePages(
  files: FileSystem,
  folder: string,
  paths: string[],
  headerOf: HeaderLanguage,
): boolean {
  const codes = paths.flatMap((path) => headerOf(path) ?? []).map(primaryCode);
  const most = largestGroups(codes, (code) => code)[0]?.[1].length ?? 0;
  const isNamedRight = (path: string) =>
    primaryCode(stemOf(path)) === primaryCode(headerOf(path) ?? "");
  const templates = templatesIn(files, folder);
  return most > 0 && most >= ONE_LANGUAGE_SHARE * codes.length &&
    lastName(files.realPath(folder)) !== "po" &&
    !paths.some(isNamedRight) &&
    (templates.length === 0 || paths.some((path) => templates.includes(stemOf(path))));
}

/** Makes one tree of the folders of pages in one language, with all in it that is in that language. */
function joinPages(readings: CatalogPlace[], headerOf: HeaderLanguage): CatalogPlace[] {
  const pages = readings.filter(({ pattern }) => pattern === PAGES_PATTERN);
  const trees = [...groupBy(pages, ({ language }) => primaryCode(language))].map(([code, own]) => {
    let folder = own[0].folder;
    while (!own.every(({ path }) => isWithin(folder, path))) folder = parentOf(folder);
    return { code, folder, language: own[0].language };
  });
  const byFolder = groupBy(readings, ({ folder, pattern }) => folder + "\0" + pattern);
  return [...byFolder.values()].flatMap((group) => {
    const tree = trees.find(({ code, folder }) =>
      group.every(({ path, pattern, language }) =>
        isWithin(folder, path) &&
        (pattern === PAGES_PATTERN
          ? primaryCode(language) === code
          // library/os.po is not Ossetian.
          : primaryCode(language) !== code && primaryCode(headerOf(path) ?? code) === code)
      )
    );
    return !tree ? group : group.map(({ path }): CatalogPlace => {
      const domain = relativePath(tree.folder, path).slice(0, -".po".length);
      return { path, folder: tree.folder, pattern: PAGES_PATTERN, language: tree.language, domain };
    });
  });
}
