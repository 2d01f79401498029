// A set has two shapes: a `SetConfig` as it is configured, and a `CatalogSet` as it is resolved.

import { attempt } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import type { CheckLevels } from "../../check/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { finalPath } from "../../files/final_path.ts";
import { joinPath, relativePath } from "../../files/paths.ts";
import { type SetConfig, UNKNOWN_EXTRACTOR } from "../config/config.ts";
import type { PathPattern } from "./path_pattern.ts";

/** Where a project is, and how its sets became known. */
export interface ProjectPlace {
  /** The project's top, from the working folder. */
  top: string;
  /** The working folder, if it lies below the top. */
  here?: string | undefined;
  /** From msgkit.json, from a usual folder such as `po`, or by a search as in `msgkit init`. */
  basis: "configured" | "usual" | "found";
}

/** The catalogs of one domain. A configured set gives one of these for each of its domains. */
export interface CatalogSet extends ProjectPlace {
  config: SetConfig;
  /** Which of the configured sets it comes from. */
  index: number;
  /** The folder that holds all its languages, from the top. */
  folder: string;
  pattern: PathPattern;
  domain: string;
  /** The template's file, from the working folder. It need not exist. Undefined if none is kept. */
  template: string | undefined;
  catalogs: ProjectCatalog[];
  /** Files that a language lacks for this domain, but that no LINGUAS asks for. */
  gaps: ProjectCatalog[];
  /** The languages in its LINGUAS, if it has one. */
  listed: string[] | undefined;
}

/** One language's catalog for one domain. Its paths start from the working folder. */
export interface ProjectCatalog {
  language: string;
  domain: string;
  path: string;
  /** False for a language that LINGUAS lists but that has no file yet. */
  exists: boolean;
  /** Where its template is, or should be. That may be the source language's catalog. */
  template: string | undefined;
  /** The `index` of its set. */
  set: number;
  /** Whether it is in the msgids' own language. */
  isSource: boolean;
  /** The source language's catalog for its domain, if there is one. It has the texts of keys. */
  source?: string | undefined;
  /** How much each kind of finding counts. */
  levels?: CheckLevels | undefined;
}

/** A path that starts from a project's top, as seen from the working folder. */
export function fromWorkingFolder({ top, here }: ProjectPlace, path: string): string {
  if (here !== undefined && !path.startsWith("/")) return relativePath(here, path);
  return path === "." ? top : joinPath(top, path);
}

/** By configured set, by language, then by domain. */
export function catalogsOf(
  sets: CatalogSet[],
  part: "catalogs" | "gaps" = "catalogs",
): ProjectCatalog[] {
  return sets.flatMap((set) => set[part]).sort((a, b) =>
    a.set - b.set || +(a.language > b.language) - +(a.language < b.language)
  );
}

/** Joins the sets that share a template. The first that says how it is made gives the settings. */
export function oneForEachTemplate(sets: CatalogSet[]): CatalogSet[] {
  return [...groupBy(sets, (set) => set.template ?? set).values()].map((group) => ({
    ...group.find(({ config }) => config.sources ?? config.extractor) ?? group[0],
    catalogs: group.flatMap(({ catalogs }) => catalogs),
  }));
}

/** The source language's catalog, where it stands in for a template. */
export function sourceCatalogOf({ template, catalogs }: CatalogSet): ProjectCatalog | undefined {
  return template === undefined
    ? catalogs.find(({ isSource, exists }) => exists && isSource)
    : undefined;
}

/** Whether a usual folder shows no sign of what makes its template, which is a fault to report. */
export function isUnexplained({ config, basis }: CatalogSet): boolean {
  return config.extractor === UNKNOWN_EXTRACTOR && basis === "usual";
}

/** WordPress.org delivers translations itself, so many plug-ins and themes keep only a template. */
export function needsNoCatalogs({ wordpressFiles }: SetConfig): boolean {
  return wordpressFiles !== undefined;
}

/** What names a set in a report. */
export function templateOrFolder(set: CatalogSet): string {
  return set.template ?? fromWorkingFolder(set, set.folder);
}

/** The one of a set's catalogs that is also its template, however that is spelled or linked. */
export function catalogAsTemplate(
  files: FileSystem,
  { template, catalogs }: CatalogSet,
): ProjectCatalog | undefined {
  const size = template === undefined ? undefined : files.status(template)?.size;
  if (size === undefined) return undefined;
  return catalogs.find(({ path }) =>
    attempt(() => files.status(path))?.size === size &&
    finalPath(files, path) === finalPath(files, template!)
  );
}

export function hasTemplateFile(files: FileSystem, { template }: CatalogSet): boolean {
  return template !== undefined && files.status(template) !== undefined;
}

/** A file that is no set's catalog. */
export function loneCatalog(
  path: string,
  language: string,
  domain: string,
  levels: CheckLevels | undefined,
): ProjectCatalog {
  const rest = { exists: true, template: undefined, set: 0, isSource: false };
  return { path, language, domain, levels, ...rest };
}
