import { groupBy } from "../../catalog/group_by.ts";
import type { CheckLevels } from "../../check/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { finalPath } from "../../files/final_path.ts";
import { languageOfPath } from "../../locale/language_of_path.ts";
import { type CatalogSet, loneCatalog, type ProjectCatalog } from "./catalog_set.ts";

/** A file that a command works on, and what it is to its project. */
export interface Target {
  catalog: ProjectCatalog;
  isTemplate: boolean;
  /** Undefined for a file that is in no set. */
  set?: CatalogSet | undefined;
  /** For a file that is in no set, the mark at the top of its msgkit.json. */
  accelerator?: string | undefined;
}

/** A file that no set has, so that only its path tells what it is. */
export function loneTarget(path: string, domain = "", levels?: CheckLevels): Target {
  const catalog = loneCatalog(path, languageOfPath(path) ?? "", domain, levels);
  return { catalog, isTemplate: /\.pot$/i.test(path) };
}

/** A language may be a link to another, and a template may be a catalog too. */
export function byRealFile(files: FileSystem, targets: Target[]): Target[][] {
  return [...groupBy(targets, ({ catalog }) => finalPath(files, catalog.path)).values()];
}
