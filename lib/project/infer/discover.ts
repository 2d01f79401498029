// Sorts PO files into sets by their paths. Headers are read only where the names leave doubt.

import { groupBy } from "../../catalog/group_by.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { isWithin, joinPath, lastName, parentOf, relativePath } from "../../files/paths.ts";
import { hasLanguageShape, isKnownLanguage, primaryCode } from "../../locale/names.ts";
import {
  FLAT_LAYOUT,
  LANGUAGE_FOLDER_LAYOUT,
  type Layout,
  LOCALE_TREE_LAYOUT,
  PAGES_LAYOUT,
  partReader,
  TWICE_NAMED_LAYOUT,
} from "../sets/path_pattern.ts";
import { templatesIn } from "../sets/open_set.ts";
import { peekFileField } from "../sets/peek_header.ts";

/** How one file's path is understood. */
export interface Reading {
  path: string;
  folder: string;
  layout: Layout;
  language: string;
  domain?: string | undefined;
}

export interface DiscoveredSet {
  folder: string;
  layout: Layout;
  /** For a layout that does not name it. */
  language?: string | undefined;
  members: Reading[];
}

/** The first is WordPress's. */
const AFFIXED_LAYOUTS = ["-", ".", "_"].map((mark) => `{domain}${mark}{language}.po`)
  .map((layout) => ({ layout, read: partReader(layout) }));

/** A file belongs to the first set that fits it, so those that fit most come last. */
const LOOSE_LAYOUTS = [FLAT_LAYOUT, LANGUAGE_FOLDER_LAYOUT, PAGES_LAYOUT];

type HeaderLanguage = (path: string) => string | undefined;

export function discoverSets(files: FileSystem, paths: string[]): DiscoveredSet[] {
  const languages = new Map<string, string | undefined>();
  const headerOf: HeaderLanguage = (path) => {
    if (!languages.has(path)) languages.set(path, peekFileField(files, path, "Language"));
    return languages.get(path);
  };
  const catalogs = paths.filter((path) => path.endsWith(".po"));
  const usual = new Set(
    catalogs.filter((path) => isKnownLanguage(lastName(parentOf(path)))).map(withoutOwnFolder),
  );
  const hasKin = (path: string) => usual.has(withoutOwnFolder(path));
  const readings = [...groupBy(catalogs, parentOf)]
    .flatMap(([folder, siblings]) => readSiblings(files, folder, siblings, headerOf, hasKin));
  const sets = groupBy(
    joinPages(readings, headerOf),
    ({ folder, layout, language }) =>
      [folder, layout, layout === PAGES_LAYOUT && language].join("\0"),
  );
  const found = [...sets.values()].map((members): DiscoveredSet => {
    const [{ folder, layout, language }] = members;
    return { folder, layout, language: layout === PAGES_LAYOUT ? language : undefined, members };
  });
  const rank = ({ layout }: DiscoveredSet) => LOOSE_LAYOUTS.indexOf(layout);
  return found.sort((a, b) =>
    rank(a) - rank(b) || a.folder.split("/").length - b.folder.split("/").length
  );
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
): Reading[] {
  const inTree = paths.map((path) => /^(?:(.*)\/)?([^/]+)\/LC_MESSAGES\/(.+)\.po$/s.exec(path));
  if (inTree[0]) {
    return inTree.map((match): Reading => {
      const [path, folder = ".", language, domain] = match!;
      return { path, folder, layout: LOCALE_TREE_LAYOUT, language, domain };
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
  const flat = (path: string): Reading => ({
    path,
    folder,
    layout: FLAT_LAYOUT,
    language: stemOf(path),
  });
  const affixed = (path: string): Reading | undefined => {
    for (const { layout, read } of AFFIXED_LAYOUTS) {
      const { language = "", domain } = read(lastName(path)) ?? {};
      // how-to.po is not Tongan. With a region, a name is hardly a word.
      const isSure = isKnownLanguage(language) && (language.length > 3 || !headerOf(path));
      if (isSure || language !== "" && says(path, language)) {
        return { path, folder, layout, language, domain };
      }
    }
    return undefined;
  };
  if (owner && paths.length === 1 && stemOf(paths[0]) === lastName(folder)) {
    return [{ ...owner, path: paths[0], layout: TWICE_NAMED_LAYOUT }];
  }
  const named = paths.map((path) => isKnownLanguage(stemOf(path)) ? flat(path) : affixed(path));
  const isOwned = owner && paths.every((path) => !headerOf(path) || says(path, owner.language));
  const namesTell = 2 * named.filter(Boolean).length > paths.length;
  if (owner && (isOwned || !namesTell)) {
    return paths.map((path): Reading => {
      const domain = relativePath(joinPath(owner.folder, owner.language), path).slice(
        0,
        -".po".length,
      );
      return { ...owner, path, layout: LANGUAGE_FOLDER_LAYOUT, domain };
    });
  }
  if (!namesTell && arePages(files, folder, paths, headerOf)) {
    const language = paths.map(headerOf).find(Boolean)!;
    return paths.map((path) => ({ path, folder, layout: PAGES_LAYOUT, language }));
  }
  // Beside shop-de.po, shop-xx.po is a language's too.
  const model = named.find((reading) => reading?.domain !== undefined);
  const read = AFFIXED_LAYOUTS.find(({ layout }) => layout === model?.layout)?.read;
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
  const most = Math.max(
    0,
    ...[...groupBy(codes, (code) => code).values()].map(({ length }) => length),
  );
  const isNamedRight = (path: string) =>
    primaryCode(stemOf(path)) === primaryCode(headerOf(path) ?? "");
  const templates = templatesIn(files, folder);
  return most > 0 && most >= 0.8 * codes.length && lastName(files.realPath(folder)) !== "po" &&
    !paths.some(isNamedRight) &&
    (templates.length === 0 || paths.some((path) => templates.includes(stemOf(path))));
}

/** Makes one tree of the folders of pages in one language, with all in it that is in that language. */
function joinPages(readings: Reading[], headerOf: HeaderLanguage): Reading[] {
  const pages = readings.filter(({ layout }) => layout === PAGES_LAYOUT);
  const trees = [...groupBy(pages, ({ language }) => primaryCode(language))].map(([code, own]) => {
    let folder = own[0].folder;
    while (!own.every(({ path }) => isWithin(folder, path))) folder = parentOf(folder);
    return { code, folder, language: own[0].language };
  });
  const byFolder = groupBy(readings, ({ folder, layout }) => folder + "\0" + layout);
  return [...byFolder.values()].flatMap((group) => {
    const tree = trees.find(({ code, folder }) =>
      group.every(({ path, layout, language }) =>
        isWithin(folder, path) &&
        (layout === PAGES_LAYOUT
          ? primaryCode(language) === code
          // library/os.po is not Ossetian.
          : primaryCode(language) !== code && primaryCode(headerOf(path) ?? code) === code)
      )
    );
    return !tree ? group : group.map(({ path }): Reading => {
      const domain = relativePath(tree.folder, path).slice(0, -".po".length);
      return { path, folder: tree.folder, layout: PAGES_LAYOUT, language: tree.language, domain };
    });
  });
}
