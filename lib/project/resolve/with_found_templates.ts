// Without msgkit.json, a usual folder's template may still be kept somewhere else.

import type { FileSystem } from "../../files/file_system.ts";
import { joinPath, lastName, relativePath } from "../../files/paths.ts";
import { within } from "../../files/within.ts";
import type { CatalogSet, ProjectCatalog } from "../sets/catalog_set.ts";
import { catalogPath, listFolder, namesDomain } from "../sets/path_pattern.ts";
import { projectRoot } from "../sources/find_sources.ts";
import { visibleFiles } from "../sources/project_files.ts";

/** `sets` share one folder. `walked` has the visible files of a folder that was read already. */
export async function withFoundTemplates(
  files: FileSystem,
  sets: CatalogSet[],
  walked: { top: string; paths: string[] },
): Promise<CatalogSet[]> {
  const top = projectRoot(files, sets[0].folder), project = within(files, top);
  // Outside a repository, the folder above may be anything, such as a home folder.
  const paths = files.realPath(top) === files.realPath(walked.top)
    ? walked.paths
    : project.status(".git")
    ? visibleFiles(project, ".")
    : listFolder(project, ".");
  if (!paths.some((path) => path.endsWith(".pot"))) return sets;
  const { ProjectTree } = await import("../infer/project_tree.ts");
  const { findTemplate } = await import("../infer/find_template.ts");
  const tree = new ProjectTree(project, paths);
  const folder = relativePath(files.realPath(top), files.realPath(sets[0].folder));
  return sets.map((set) => {
    if (files.status(set.template!)) return set;
    const { pattern, domain } = set, chosen = set.config.domain;
    const found = findTemplate(tree, {
      folder,
      domain: namesDomain(pattern) ? domain : chosen,
      catalogs: set.catalogs.filter(({ exists }) => exists)
        .map(({ language }) => joinPath(folder, catalogPath(pattern, language, domain))),
    });
    // --domain says which template is meant.
    if (!found || chosen !== undefined && lastName(found) !== chosen + ".pot") return set;
    const template = joinPath(top, found);
    const follow = (catalog: ProjectCatalog) => ({ ...catalog, template });
    return { ...set, template, catalogs: set.catalogs.map(follow), gaps: set.gaps.map(follow) };
  });
}
