import { withLevels } from "../../check/levels.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { globTest } from "../../files/glob.ts";
import { isWithin, joinPath, relativePath } from "../../files/paths.ts";
import { within } from "../../files/within.ts";
import type { Config, SetConfig } from "../config/config.ts";
import { readConfig } from "../config/read_config.ts";
import {
  type CatalogSet,
  fromWorkingFolder,
  type ProjectCatalog,
  type ProjectPlace,
} from "../sets/catalog_set.ts";
import { openSets } from "../sets/open_sets.ts";
import { catalogPath } from "../sets/path_pattern.ts";
import { isCatalogPath, visibleFiles } from "../sources/project_files.ts";
import type { Project } from "./project.ts";
import { leftOutWarnings } from "./warnings.ts";

interface ConfiguredSets extends ReturnType<typeof openSets> {
  config: Config;
  place: ProjectPlace;
  isIgnored(path: string): boolean;
}

/** Every set of the msgkit.json in `top`. This reads only the sets' own folders. */
export function configuredSets(files: FileSystem, top: string): ConfiguredSets {
  const config = readConfig(files, top), isIgnored = globTest(config.ignore ?? []);
  const { sets: configs, checks, accelerator, guess, order, lineNumbers, style, unread = "warn" } =
    config;
  const way = relativePath(files.realPath(top), files.realPath("."));
  const here = /^\.\.?(?:\/|$)/.test(way) || !top.startsWith("..") ? undefined : way;
  const place: ProjectPlace = { top, here, basis: "configured" };
  const complete = configs.map(({ catalogs, width, sources, ...rest }): SetConfig => ({
    accelerator,
    guess,
    order,
    lineNumbers,
    style,
    unread,
    ...rest,
    catalogs: plainPath(catalogs),
    sources: sources && { ...sources, include: sources.include?.map(plainPath) },
    width: width === 0 ? Infinity : width,
    checks: { ...checks, ...rest.checks },
  }));
  return { config, place, isIgnored, ...openSets(files, place, complete, isIgnored) };
}

/** Undefined if a folder is named that has nothing to do with the configuration. */
export function configuredProject(
  files: FileSystem,
  top: string,
  folder: string | undefined,
): Project | undefined {
  const { config: { checks }, place, isIgnored, sets: all, claimed } = configuredSets(files, top);
  const shown = (path: string) => fromWorkingFolder(place, path);
  const part = folder === undefined
    ? "."
    : relativePath(files.realPath(top), files.realPath(folder));
  const realOf = (path: string) => files.status(path) && files.realPath(path);
  const sets = part === "." ? all : all.flatMap((set) =>
    // A set's folder may be a link, which `part` has gone through.
    realOf(shown(set.folder)) === realOf(folder!) ? set : partIn(set, part) ?? []
  );
  if (sets.length === 0) return undefined;
  const unclaimed = visibleFiles(within(files, top), part, isIgnored)
    .filter(isCatalogPath).map(shown).filter((path) => !claimed.has(path));
  const reached = new Set(unclaimed.length > 0 ? [...claimed].map(realOf) : []);
  const leftOut = unclaimed.filter((path) => !reached.has(realOf(path)));
  return { sets, warnings: withLevels(leftOutWarnings(leftOut, true), checks) };
}

/** Without `./`, which would get into references and keep other globs from fitting. */
function plainPath(path: string): string {
  return path.replace(/^(?:\.\/+)+(?=.)/, "");
}

/** A set that is in a folder, or of one around it the catalogs that are in it. */
function partIn(set: CatalogSet, folder: string): CatalogSet | undefined {
  if (isWithin(folder, set.folder)) return set;
  const isThere = ({ language, domain }: ProjectCatalog) =>
    isWithin(folder, joinPath(set.folder, catalogPath(set.pattern, language, domain)));
  const catalogs = set.catalogs.filter(isThere);
  return catalogs.length > 0 ? { ...set, catalogs, gaps: set.gaps.filter(isThere) } : undefined;
}
