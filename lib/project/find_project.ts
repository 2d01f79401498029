import { catalogError, type Diagnostic, quote } from "../catalog/diagnostic.ts";
import { withLevels } from "../check/levels.ts";
import type { FileSystem } from "../files/file_system.ts";
import { globTest } from "../files/glob.ts";
import { isWithin, joinPath, relativePath } from "../files/paths.ts";
import { within } from "../files/within.ts";
import { listChoices, usageError } from "../options/arguments.ts";
import { findConfigFolder, readConfig } from "./config/read_config.ts";
import { planProject } from "./init/plan_project.ts";
import { findFolder, requireFolder } from "./sets/find_folder.ts";
import { catalogPath, splitPattern } from "./sets/layout.ts";
import {
  type CatalogSet,
  fromWorkingFolder,
  openSet,
  type ProjectCatalog,
  type SetPlan,
  templateOf,
} from "./sets/open_set.ts";
import { apartFromProject, isCatalogPath, visibleFiles } from "./sets/survey.ts";
import { firstLayout, setsIn, usualSet, withDomain } from "./sets/usual_sets.ts";
import { leftOutWarnings, listWarnings } from "./sets/warnings.ts";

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

export interface Project {
  sets: CatalogSet[];
  /** For PO files that are in no set. */
  warnings: Diagnostic[];
}

/** Finds the sets that the options mean. With `staysPut`, a usual folder counts even if it is empty. */
export function findProject(files: FileSystem, options: ProjectOptions, staysPut = false): Project {
  const { folder, domain, layout } = options;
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

/** Undefined if a folder is named that has nothing to do with the configuration. */
function configuredProject(
  files: FileSystem,
  top: string,
  folder: string | undefined,
): Project | undefined {
  const { sets: configs, ignore = [], checks, guess } = readConfig(files, top),
    isIgnored = globTest(ignore);
  const way = relativePath(files.realPath(top), files.realPath("."));
  const here = /^\.\.?(?:\/|$)/.test(way) || !top.startsWith("..") ? undefined : way;
  const shown = (path: string) => fromWorkingFolder({ top, here }, path);
  const plans = configs.map(({ catalogs, width, ...rest }): SetPlan => {
    const config = {
      guess,
      ...rest,
      width: width === 0 ? Infinity : width,
      checks: { ...checks, ...rest.checks },
    };
    return { top, here, ...splitPattern(catalogs), config, isConfigured: true };
  });
  const { sets: all, claimed } = openSets(files, plans, isIgnored);
  const part = folder === undefined
    ? "."
    : relativePath(files.realPath(top), files.realPath(folder));
  const sets = part === "." ? all : inFolder(all, part);
  if (sets.length === 0) return undefined;
  const leftOut = visibleFiles(within(files, top), part, isIgnored)
    .filter(isCatalogPath).map(shown).filter((path) => !claimed.has(path));
  return { sets, warnings: withLevels(leftOutWarnings(leftOut, true), checks) };
}

/** The sets in a folder, and of those around it the catalogs that are in it. */
function inFolder(sets: CatalogSet[], folder: string): CatalogSet[] {
  return sets.flatMap((set) => {
    if (isWithin(folder, set.folder)) return set;
    const isThere = ({ language, domain }: ProjectCatalog) =>
      isWithin(folder, joinPath(set.folder, catalogPath(set.layout, language, domain)));
    const catalogs = set.catalogs.filter(isThere);
    return catalogs.length > 0 ? { ...set, catalogs, gaps: set.gaps.filter(isThere) } : [];
  });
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

/** A file belongs to the first set that fits it. `claimed` has paths from the working folder. */
function openSets(
  files: FileSystem,
  plans: SetPlan[],
  isIgnored: (path: string) => boolean,
): { sets: CatalogSet[]; claimed: Set<string> } {
  const claimed = new Set<string>();
  const opened = plans.map((plan, index) =>
    openSet(files, plan, index, (name) => {
      const path = fromWorkingFolder(plan, name);
      return !isIgnored(name) && claimed.size < claimed.add(path).size;
    })
  );
  // Of several layouts in one folder, each has its own languages, and the first gets the new ones.
  const key = (set: CatalogSet, { language, domain }: ProjectCatalog) =>
    [set.folder, language, domain].join("\0");
  const taken = new Set(
    opened.flatMap((set) =>
      set.catalogs.filter(({ exists }) => exists).map((one) => key(set, one))
    ),
  );
  const sets = opened.map((set): CatalogSet => {
    const isOpen = (one: ProjectCatalog) =>
      one.exists || taken.size < taken.add(key(set, one)).size;
    return { ...set, catalogs: set.catalogs.filter(isOpen), gaps: set.gaps.filter(isOpen) };
  });
  return { sets, claimed };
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
