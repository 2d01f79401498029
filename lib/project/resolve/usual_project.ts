// The sets of a project without msgkit.json: those in a usual folder, or else what a search finds.

import { catalogError } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { isWithin, joinPath, relativePath } from "../../files/paths.ts";
import { within } from "../../files/within.ts";
import type { SetConfig } from "../config/config.ts";
import { configAt, groupCatalogs } from "../infer/discover.ts";
import { groupPotCatalogs } from "../infer/pot_catalogs.ts";
import { isOtherKindOfFile, isTemplateCopy, mayBePoFile } from "../sets/file_roles.ts";
import { openSets } from "../sets/open_sets.ts";
import {
  catalogPath,
  FLAT_PATTERN,
  LOCALE_TREE_PATTERN,
  matchPattern,
  namesDomain,
  type PathPattern,
} from "../sets/path_pattern.ts";
import { findFolder, folderName, patternForFolder, templatesIn } from "../sets/usual_folders.ts";
import { isCatalogPath, visibleFiles } from "../sources/project_files.ts";
import { foreignFolderOf } from "../sources/side_folders.ts";
import type { Project, ProjectOptions } from "./project.ts";
import { leftOutWarnings } from "./warnings.ts";

/** With `keepsEmptyFolder`, a usual folder counts even if it has no catalogs. */
export async function usualProject(
  files: FileSystem,
  options: ProjectOptions,
  keepsEmptyFolder: boolean,
): Promise<Project> {
  const top = options.folder ?? ".", folder = findFolder(files, options.folder);
  const paths = visibleFiles(within(files, top), "."), catalogs = paths.filter(isCatalogPath);
  const potCatalogs = groupPotCatalogs(within(files, top), paths).flat().map(({ path }) => path);
  const open = (place: Parameters<typeof openSets>[1], configs: SetConfig[]): Project => {
    // One that lies among catalogs may be a ruined one, so it is not passed over in silence.
    const amongCatalogs = new Set<string>();
    const { sets, claimed } = openSets(files, place, configs, (inPlace) => {
      const path = joinPath(place.top, inPlace), isOther = isOtherKindOfFile(files, path);
      if (isOther) amongCatalogs.add(path);
      return isOther;
    });
    const leftOut = catalogs.concat(potCatalogs).filter((path) => !foreignFolderOf(path))
      .map((path) => joinPath(top, path))
      .filter((path) =>
        !claimed.has(path) && (amongCatalogs.has(path) || mayBePoFile(files, path)) &&
        !isTemplateCopy(files, path)
      );
    return { sets, warnings: leftOutWarnings(leftOut, false) };
  };
  const usual = folder === undefined ? [] : setsIn(files, folder, options, catalogs);
  const hasStarted = folder !== undefined &&
    !potCatalogs.some((path) => isWithin(folder, joinPath(top, path))) &&
    (keepsEmptyFolder || files.status(joinPath(folder, "LINGUAS")));
  if (usual.length === 0 && !hasStarted) {
    const { ProjectTree } = await import("../infer/project_tree.ts");
    const { proposeSets } = await import("../infer/propose_sets.ts");
    const tree = new ProjectTree(within(files, top), paths);
    const { proposals, leftOut } = proposeSets(tree);
    if (proposals.length > 0) {
      return open(
        { top, basis: "found" },
        proposals.map(({ config }) => config),
      );
    }
    if (leftOut.some(({ path }) => isTemplateCopy(tree.files, path))) {
      const { proposeFirstSet } = await import("../infer/first_set.ts");
      return open({ top, basis: "found" }, [proposeFirstSet(tree, undefined).config]);
    }
  }
  if (folder === undefined) {
    const message = "there are no catalogs here, and no po or locale folder";
    const hint = "name the folder that holds them, or start some with msgkit init LANGUAGE...";
    throw catalogError("project-layout", message, { hint });
  }
  const configs = usual.length > 0 ? usual : [configAt(folder, firstPattern(files, folder))];
  const { sets, warnings } = open(
    { top: ".", basis: "usual", folder },
    configs.map((config) => ({
      ...config,
      template: joinPath(folder, "{domain}.pot"),
      // --domain says which template the catalogs follow, where their names do not.
      domain: namesDomain(config.catalogs) ? undefined : options.domain,
    })),
  );
  const hasTemplates = sets.every(({ template }) => files.status(template!));
  if (hasTemplates || !files.status(folder)) return { sets, warnings };
  const { withFoundTemplates } = await import("./with_found_templates.ts");
  return { sets: await withFoundTemplates(files, sets, { top, paths }), warnings };
}

/** The sets right in a folder, in every pattern. `catalogs` start from the folder of the options. */
function setsIn(
  files: FileSystem,
  folder: string,
  options: ProjectOptions,
  catalogs: string[],
): SetConfig[] {
  if (options.layout !== undefined) return [configAt(folder, options.layout)];
  const inner = relativePath(options.folder ?? ".", folder);
  const below = catalogs.filter((path) => isWithin(inner, path)).map((path) =>
    relativePath(inner, path)
  );
  // These count even if git ignores them.
  const plain = [FLAT_PATTERN, LOCALE_TREE_PATTERN].flatMap((pattern) =>
    matchPattern(files, folder, pattern)
      .map(({ language, domain }) => catalogPath(pattern, language!, domain!))
  );
  return groupCatalogs(within(files, folder), [...new Set([...plain, ...below])])
    .flatMap(([first]) =>
      first.folder === "." ? configAt(folder, first.pattern, first.language) : []
    );
}

function firstPattern(files: FileSystem, folder: string): PathPattern {
  const hasSeveralDomains = templatesIn(files, folder).length > 1;
  return hasSeveralDomains ? LOCALE_TREE_PATTERN : patternForFolder(folderName(files, folder));
}
