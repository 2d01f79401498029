import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import { within } from "../../files/within.ts";
import { discoverSets } from "../infer/discover.ts";
import { folderName } from "../sets/find_folder.ts";
import {
  catalogPath,
  FLAT_LAYOUT,
  type Layout,
  LOCALE_TREE_LAYOUT,
  matchLayout,
  namesDomain,
} from "../sets/path_pattern.ts";
import { type SetPlan, templatesIn } from "../sets/open_set.ts";

/** A set whose templates are `DOMAIN.pot` in its folder. */
export function usualSet(folder: string, layout: Layout, language?: string): SetPlan {
  const config = { language, template: joinPath(folder, "{domain}.pot") };
  return { top: ".", folder, layout, config };
}

/** The sets right in a folder, in every layout. `below` has the PO files there, as paths in it. */
export function setsIn(files: FileSystem, folder: string, below: string[]): SetPlan[] {
  // These count even if git ignores them.
  const plain = [FLAT_LAYOUT, LOCALE_TREE_LAYOUT].flatMap((layout) =>
    matchLayout(files, folder, layout).map(({ language, domain }) =>
      catalogPath(layout, language!, domain!)
    )
  );
  const paths = [...new Set([...plain, ...below])];
  return discoverSets(within(files, folder), paths).filter((set) => set.folder === ".")
    .map(({ layout, language }) => usualSet(folder, layout, language));
}

/** With no catalog yet to show the layout, the folder's name and its templates do. */
export function firstLayout(files: FileSystem, folder: string): Layout {
  const suitsTree = templatesIn(files, folder).length > 1 ||
    /^locales?$/.test(folderName(files, folder));
  return suitsTree ? LOCALE_TREE_LAYOUT : FLAT_LAYOUT;
}

/** `--domain` says which template the catalogs follow, where their names do not. */
export function withDomain(plan: SetPlan, domain: string | undefined): SetPlan {
  return namesDomain(plan.layout) ? plan : { ...plan, config: { ...plan.config, domain } };
}
