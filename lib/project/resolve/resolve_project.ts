import { catalogError, type Diagnostic, quote } from "../../catalog/diagnostic.ts";
import { withLevels } from "../../check/levels.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { isWithin, joinPath, relativePath } from "../../files/paths.ts";
import { within } from "../../files/within.ts";
import { listChoices, usageError } from "../../options/arguments.ts";
import { findConfigFolder } from "../config/read_config.ts";
import { planProject } from "../infer/plan_project.ts";
import { configuredProject } from "./configured_project.ts";
import { findFolder, requireFolder } from "../sets/find_folder.ts";
import {
  type CatalogSet,
  fromWorkingFolder,
  type ProjectCatalog,
  type SetPlan,
  templateOf,
} from "../sets/open_set.ts";
import { openSets, type Project } from "../sets/open_sets.ts";
import { apartFromProject, isCatalogPath, visibleFiles } from "../sources/project_files.ts";
import { withRememberedFolders } from "../../files/remembered_folders.ts";
import { firstLayout, setsIn, usualSet, withDomain } from "./usual_project.ts";
import { leftOutWarnings, listWarnings } from "./warnings.ts";

export type { ProjectCatalog };

/** Which project to work on. Options overrule its `msgkit.json`. */
export interface ProjectOptions {
  /**
   * A folder of catalogs, or one that holds some. By default it is the whole project: the sets in
   * the nearest `msgkit.json`, or else `po`, `locale`, `locales` or what a search finds.
   */
  folder?: string | undefined;
  /** Works on this domain only. */
  domain?: string | undefined;
  /**
   * Where the catalogs are in that folder, such as `"{language}/{domain}.po"`. With this,
   * `msgkit.json` is not read.
   */
  layout?: string | undefined;
}

/** Finds the sets that the options mean. With `staysPut`, a usual folder counts even if it is empty. */
export function findProject(files: FileSystem, options: ProjectOptions, staysPut = false): Project {
  const { folder, domain, layout } = options;
  files = withRememberedFolders(files);
  if (folder !== undefined) requireFolder(files, folder);
  if (layout?.includes("{language}") === false) throw new RangeError("layout must hold {language}");
  const top = layout === undefined ? findConfigFolder(files, folder ?? ".") : undefined;
  const configured = top === undefined ? undefined : configuredProject(files, top, folder);
  const { sets, warnings } = configured ?? usualProject(files, options, staysPut);
  return {
    sets: domain === undefined ? sets : inDomain(sets, domain, staysPut && !configured),
    warnings,
  };
}

function usualProject(files: FileSystem, options: ProjectOptions, staysPut: boolean): Project {
  const top = options.folder ?? ".", folder = findFolder(files, options.folder);
  const paths = visibleFiles(within(files, top), "."), catalogs = paths.filter(isCatalogPath);
  const open = (plans: SetPlan[]): Project => {
    const { sets, claimed } = openSets(files, plans, () => false);
    const leftOut = catalogs.filter((path) => !apartFromProject(path))
      .map((path) => joinPath(top, path)).filter((path) => !claimed.has(path));
    return { sets, warnings: leftOutWarnings(leftOut, false) };
  };
  const usual = folder === undefined ? [] : plansIn(files, folder, options, catalogs);
  const hasStarted = folder !== undefined &&
    (staysPut || files.status(joinPath(folder, "LINGUAS")));
  if (usual.length === 0 && !hasStarted) {
    const found = planProject({ files: within(files, top), paths }).sets;
    if (found.some(({ found }) => found.catalogs.length > 0)) {
      return open(found.map(({ plan }) => ({ ...plan, top, isFound: true })));
    }
  }
  if (folder === undefined) {
    const hint = "name the folder that holds them, or start some with msgkit init LANGUAGE...";
    throw catalogError("project-layout", "there are no catalogs here, and no po or locale folder", {
      hint,
    });
  }
  const plans = usual.length > 0 ? usual : [usualSet(folder, firstLayout(files, folder))];
  return open(plans.map((plan) => withDomain(plan, options.domain)));
}

function plansIn(
  files: FileSystem,
  folder: string,
  options: ProjectOptions,
  catalogs: string[],
): SetPlan[] {
  if (options.layout !== undefined) return [usualSet(folder, options.layout)];
  const inner = relativePath(options.folder ?? ".", folder);
  const below = catalogs.filter((path) => isWithin(inner, path)).map((path) =>
    relativePath(inner, path)
  );
  return setsIn(files, folder, below);
}

function inDomain(sets: CatalogSet[], domain: string, mayBeNew: boolean): CatalogSet[] {
  const own = sets.filter(({ templates }) => templates.has(domain));
  if (own.length === 0 && !mayBeNew) {
    const known = [...new Set(sets.flatMap(({ templates }) => [...templates.keys()]))].sort();
    const hint = known.length > 20
      ? "msgkit status --json lists them"
      : `choose ${listChoices(known)}`;
    throw usageError(`there is no domain ${quote(domain)}`, hint);
  }
  const isOwn = (catalog: ProjectCatalog) => catalog.domain === domain;
  return (own.length > 0 ? own : sets.slice(0, 1)).map((set) => ({
    ...set,
    templates: new Map([[domain, templateOf(set, domain)]]),
    catalogs: set.catalogs.filter(isOwn),
    gaps: set.gaps.filter(isOwn),
  }));
}

/** Like {@link findProject}, for work that needs catalogs. */
export function findCatalogs(
  files: FileSystem,
  options: ProjectOptions,
  warnings: Diagnostic[],
): { sets: CatalogSet[]; catalogs: ProjectCatalog[] } {
  const { sets, warnings: leftOut } = findProject(files, options);
  const catalogs = sets.flatMap(({ catalogs }) => catalogs);
  if (catalogs.length === 0) {
    throw catalogError("project-layout", "there are no catalogs here", {
      file: fromWorkingFolder(sets[0], sets[0].folder),
      hint:
        "they are LANG.po or LANG/LC_MESSAGES/DOMAIN.po; to start some, list languages in LINGUAS",
    });
  }
  for (const warning of leftOut.concat(listWarnings(sets))) warnings.push(warning);
  return { sets, catalogs };
}

/** The catalogs that have a file. Each of the others draws a warning. */
export function existingCatalogs(
  catalogs: ProjectCatalog[],
  warnings: Diagnostic[],
): ProjectCatalog[] {
  for (const { path: file, levels } of catalogs.filter(({ exists }) => !exists)) {
    const message = "LINGUAS lists this language, but it has no catalog";
    const hint = "msgkit update creates it";
    warnings.push(
      ...withLevels<Diagnostic>([{
        severity: "warning",
        code: "catalog-missing",
        message,
        hint,
        file,
      }], levels),
    );
  }
  return catalogs.filter(({ exists }) => exists);
}
