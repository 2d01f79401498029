import { foreignFolderOf } from "../sources/side_folders.ts";
import { type CatalogPlace, groupCatalogs } from "./discover.ts";
import { groupPotCatalogs } from "./pot_catalogs.ts";
import type { ProjectTree } from "./project_tree.ts";

/** A tree's sets of catalogs, but for those among its tests, vendored code and build output. */
export function ownGroups({ files, paths }: ProjectTree): CatalogPlace[][] {
  return groupCatalogs(files, paths).concat(groupPotCatalogs(files, paths))
    .filter(([{ folder }]) => !foreignFolderOf(folder));
}
