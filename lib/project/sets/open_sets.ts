import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import {
  type CatalogSet,
  fromWorkingFolder,
  openSet,
  type ProjectCatalog,
  type SetPlan,
} from "./open_set.ts";

export interface Project {
  sets: CatalogSet[];
  /** For PO files that are in no set. */
  warnings: Diagnostic[];
}

/** A file belongs to the first set that fits it. `claimed` has paths from the working folder. */
export function openSets(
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
