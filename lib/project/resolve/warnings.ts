// What the files on disk and the project's lists disagree on.

import { type Diagnostic, escapeControls } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { counted, someOf } from "../../catalog/text.ts";
import { withLevels } from "../../check/levels.ts";
import type { CheckLevels } from "../../check/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath, parentOf } from "../../files/paths.ts";
import { within } from "../../files/within.ts";
import { posixSpelling } from "../../locale/names.ts";
import {
  type CatalogSet,
  catalogsOf,
  fromWorkingFolder,
  needsNoCatalogs,
  type ProjectCatalog,
} from "../sets/catalog_set.ts";
import { catalogPath } from "../sets/path_pattern.ts";
import { peekFileField } from "../sets/peek_header.ts";
import { wordPressPackageAround } from "../sets/wordpress_package.ts";
import { misnamedForWordPress } from "./wordpress_names.ts";

const NAMES_SHOWN = 10;

/** One warning for all PO files that are in no set, with the folders that they are in. */
export function leftOutWarnings(paths: string[], isConfigured: boolean): Diagnostic[] {
  if (paths.length === 0) return [];
  const groups = groupBy(paths, (path) => parentOf(path.replace(/\/LC_MESSAGES\/.*/s, "")));
  const names = [...groups].map(([folder, own]) =>
    escapeControls(own.length === 1 ? own[0] : `${own.length} in ${folder}`)
  );
  const verb = paths.length > 1 ? "are" : "is";
  return [{
    severity: "warning",
    code: "catalogs-left-out",
    message: `${counted(paths.length, "catalog")} ${verb} left out: ${someOf(names, NAMES_SHOWN)}`,
    hint: isConfigured
      ? 'give them a set in msgkit.json, or list them under "ignore"'
      : "run msgkit init to take in every set, or name their folder",
  }];
}

function warning(
  code: string,
  file: string,
  message: string,
  hint: string,
  levels: CheckLevels | undefined,
): Diagnostic[] {
  return withLevels<Diagnostic>([{ severity: "warning", code, message, hint, file }], levels);
}

export function listWarnings(sets: CatalogSet[]): Diagnostic[] {
  return [...gapWarnings(sets), ...emptySetWarnings(sets), ...unlistedWarnings(sets)];
}

/** For catalogs under names that programs do not look for. */
export function nameWarnings(files: FileSystem, sets: CatalogSet[]): Diagnostic[] {
  const hint = "rename it, or WordPress will not find its translations";
  // A tree of pages is hundreds of sets in one folder.
  const packages = new Map(
    [...groupBy(sets, ({ index }) => index)].map(([index, [{ top, folder }]]) =>
      [index, wordPressPackageAround(within(files, top), folder)] as const
    ),
  );
  const misnamed = sets.map((set) => misnamedForWordPress(files, set, packages.get(set.index)));
  return misnamed.flatMap((all) => all ?? []).flatMap(([{ path, levels }, name]) => {
    const message = `this catalog should be named ${escapeControls(name)}`;
    return warning("catalog-misnamed", path, message, hint, levels);
  }).concat(capitalsWarnings(files, sets.filter((_, index) => !misnamed[index])));
}

/** One warning for each language of a set whose name has its capitals in the wrong place. */
function capitalsWarnings(files: FileSystem, sets: CatalogSet[]): Diagnostic[] {
  const suspects = sets.filter(({ pattern }) => pattern.includes("{language}")).flatMap((set) =>
    set.catalogs
      .filter(({ language, exists }) => exists && posixSpelling(language, undefined) !== language)
      .map((catalog) => ({ ...catalog, pattern: set.pattern }))
  );
  const hint = "rename it, or programs will not find its translations";
  return [...groupBy(suspects, ({ set, language }) => `${set} ${language}`).values()]
    .flatMap(([{ path, pattern, language, domain, levels }]) => {
      const right = posixSpelling(language, peekFileField(files, path, "Language")) ?? language;
      const message = `this catalog should be named ${catalogPath(pattern, right, domain)}`;
      return right === language ? [] : warning("catalog-misnamed", path, message, hint, levels);
    });
}

/** For work that passes over the languages which have no file yet. */
export function missingCatalogWarnings(catalogs: ProjectCatalog[]): Diagnostic[] {
  const message = "LINGUAS lists this language, but it has no catalog";
  return catalogs.filter(({ exists }) => !exists).flatMap(({ path, levels }) =>
    warning("catalog-missing", path, message, "msgkit update creates it", levels)
  );
}

function gapWarnings(sets: CatalogSet[]): Diagnostic[] {
  const message = "the language has no catalog for this domain";
  const hint = "list the language in LINGUAS, and msgkit update creates it";
  return catalogsOf(sets, "gaps")
    .flatMap(({ path, levels }) => warning("catalog-missing", path, message, hint, levels));
}

function emptySetWarnings(sets: CatalogSet[]): Diagnostic[] {
  const message = "no catalog fits this set's pattern";
  const hint = "mend it in msgkit.json, or list the languages to start in LINGUAS";
  return [...groupBy(sets, ({ index }) => index).values()].flatMap((domains) => {
    const [set] = domains, { catalogs, checks } = set.config;
    if (set.basis !== "configured" || catalogsOf(domains).length > 0) return [];
    if (needsNoCatalogs(set.config)) return [];
    return warning("catalog-missing", fromWorkingFolder(set, catalogs), message, hint, checks);
  });
}

function unlistedWarnings(sets: CatalogSet[]): Diagnostic[] {
  const hint = "add them, or a build that goes by this list leaves them out";
  const listOf = (set: CatalogSet) => fromWorkingFolder(set, joinPath(set.folder, "LINGUAS"));
  return [...groupBy(sets.filter(({ listed }) => listed), listOf)].flatMap(([file, own]) => {
    const [{ listed, config }] = own;
    const languages = catalogsOf(own)
      .filter(({ language, isSource }) => !isSource && !listed!.includes(language))
      .map(({ language }) => escapeControls(language));
    const names = someOf([...new Set(languages)], NAMES_SHOWN);
    const message = `there are catalogs for languages that are not listed: ${names}`;
    return languages.length > 0
      ? warning("catalog-unlisted", file, message, hint, config.checks)
      : [];
  });
}
