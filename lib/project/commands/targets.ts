// Which files a command works on, where it takes the whole project or named files.

import { asStrings } from "../../catalog/arguments.ts";
import { attemptAsync, type Diagnostic } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { finalPath } from "../../files/final_path.ts";
import { isWithin, parentOf } from "../../files/paths.ts";
import { findConfigFolder } from "../config/find_config.ts";
import { readConfig } from "../config/read_config.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { resolveProject } from "../resolve/resolve_project.ts";
import { missingCatalogWarnings } from "../resolve/warnings.ts";
import { catalogsOf, loneCatalog, oneForEachTemplate } from "../sets/catalog_set.ts";
import { byRealFile, loneTarget, type Target } from "../sets/target.ts";

export interface Targets {
  targets: Target[];
  warnings: Diagnostic[];
}

/** Those in `paths`, or else the project's. */
export function findTargets(
  files: FileSystem,
  options: ProjectOptions & { paths?: string[] | undefined },
): Promise<Targets> {
  return options.paths === undefined
    ? projectTargets(files, options)
    : namedTargets(files, asStrings(options.paths, "paths"), options);
}

/** The templates, and then the catalogs. */
async function projectTargets(
  files: FileSystem,
  options: ProjectOptions,
): Promise<Targets> {
  const { sets, warnings } = await resolveProject(files, options), all = catalogsOf(sets);
  const templates = oneForEachTemplate(sets).flatMap((set) => {
    const { domain, template: path, config } = set;
    return path && files.status(path)
      ? { catalog: loneCatalog(path, "", domain, config.checks), isTemplate: true, set }
      : [];
  });
  const setOf = new Map(sets.flatMap((set) => set.catalogs.map((catalog) => [catalog, set])));
  const catalogs = all.filter(({ exists }) => exists)
    .map((catalog) => ({ catalog, isTemplate: false, set: setOf.get(catalog) }));
  return {
    targets: [...templates, ...catalogs],
    warnings: warnings.concat(missingCatalogWarnings(all)),
  };
}

/** What is in the named folders, and then the named files. Each comes once. */
async function namedTargets(
  files: FileSystem,
  paths: string[],
  options: ProjectOptions,
): Promise<Targets> {
  const isFolder = (path: string) =>
    (files.status(path)?.kind ?? (/\.pot?$/i.test(path) ? "file" : "folder")) === "folder";
  const parts: Targets[] = [];
  for (const folder of paths.filter(isFolder)) {
    parts.push(await projectTargets(files, { ...options, folder }));
  }
  const byProject = groupBy(
    paths.filter((path) => !isFolder(path)),
    (path) => options.folder ?? projectFolderOf(files, path),
  );
  for (const [folder, own] of byProject) {
    parts.push({ targets: await fileTargets(files, own, { ...options, folder }), warnings: [] });
  }
  const targets = parts.flatMap(({ targets }) => targets);
  return {
    targets: byRealFile(files, targets).map(([first]) => first),
    warnings: parts.flatMap(({ warnings }) => warnings),
  };
}

/** Where the file's msgkit.json is, or else the working folder if the file is in that. */
function projectFolderOf(files: FileSystem, path: string): string | undefined {
  if (files.status(path)?.kind !== "file") return undefined;
  return findConfigFolder(files, parentOf(path)) ??
    (isWithin(files.realPath("."), files.realPath(path)) ? "." : undefined);
}

/** Files with the settings of the project in `folder`, if there is one. */
async function fileTargets(
  files: FileSystem,
  paths: string[],
  { folder, layout, domain }: ProjectOptions,
): Promise<Target[]> {
  const top = folder && layout === undefined ? findConfigFolder(files, folder) : undefined;
  const config = top === undefined ? undefined : readConfig(files, top);
  // A file can be checked even where no sets can be made out.
  const project = folder === undefined
    ? undefined
    : await attemptAsync(() =>
      projectTargets(files, { folder: folder === "." ? undefined : folder, layout })
    );
  const known = new Map(project?.targets.map((one) => [finalPath(files, one.catalog.path), one]));
  return paths.flatMap((path) => {
    const target = known.get(finalPath(files, path));
    if (!target) {
      return { ...loneTarget(path, "", config?.checks), accelerator: config?.accelerator };
    }
    const isWanted = domain === undefined || domain === target.catalog.domain;
    return isWanted ? { ...target, catalog: { ...target.catalog, path } } : [];
  });
}
