import type { FileSystem } from "../../files/file_system.ts";
import { joinPath, relativePath } from "../../files/paths.ts";
import { within } from "../../files/within.ts";
import { UNKNOWN_EXTRACTOR } from "../config/config.ts";
import { standingSources } from "../sources/read_sources.ts";
import { projectRoot } from "../sources/find_sources.ts";
import { catalogPath } from "../sets/path_pattern.ts";
import { type CatalogSet, fromWorkingFolder } from "../sets/open_set.ts";
import type { Origin } from "../sets/origins.ts";
import { visibleFiles } from "../sources/project_files.ts";
import type { Tree } from "../infer/found_set.ts";
import { inferExtraction } from "../infer/infer_extraction.ts";
import { planKnownSet, type PlannedSet } from "../infer/plan_project.ts";

/** Gives each origin that says nothing of its sources the settings that `msgkit init` would. */
export async function completeOrigins(files: FileSystem, origins: Origin[]): Promise<Origin[]> {
  const trees = new Map<string, Tree>(), plans = new Map<CatalogSet, PlannedSet[]>();
  const complete: Origin[] = [];
  for (const origin of origins) {
    const { config, set, domain } = origin;
    const isSettled = config.extractor !== undefined ||
      !set.isFound && standingSources(within(files, origin.top), origin.folder, config.sources);
    if (isSettled) {
      complete.push(origin);
      continue;
    }
    const { top, folder } = placeInProject(files, origin), own = within(files, top);
    if (!trees.has(top)) trees.set(top, { files: own, paths: visibleFiles(own, ".") });
    const tree = trees.get(top)!;
    if (!plans.has(set)) plans.set(set, planSet(tree, set, folder));
    const planned = plans.get(set)!.find(({ plan }) => (plan.config.domain ?? domain) === domain) ??
      planKnownSet(tree, { folder, layout: set.layout, members: [] }, domain)[0];
    const { config: inferred } = await inferExtraction(tree, planned);
    if (origin.isConfigured) {
      const sources = inferred.sources && { ...inferred.sources, ...config.sources };
      complete.push({ ...origin, config: { ...inferred, ...config, sources } });
      continue;
    }
    const found = planned.plan.config.template?.replaceAll("{domain}", domain);
    const isKept =
      inferred.extractor === UNKNOWN_EXTRACTOR && planned.found.template === undefined ||
      origin.template !== undefined && files.status(origin.template);
    const template = isKept ? origin.template : found && joinPath(top, found);
    complete.push({
      ...origin,
      top,
      folder,
      template,
      config: { ...planned.plan.config, ...inferred },
    });
  }
  return complete;
}

/** Whether a usual folder shows no sign of what makes its template, which is a fault to report. */
export function isUnexplained({ config, isConfigured, set }: Origin): boolean {
  return config.extractor === UNKNOWN_EXTRACTOR && !isConfigured && !set.isFound;
}

/** A folder that was named may lie outside the working folder, in a project of its own. */
function placeInProject(files: FileSystem, origin: Origin): { top: string; folder: string } {
  if (origin.isConfigured || origin.set.isFound) return origin;
  const folder = fromWorkingFolder(origin, origin.folder), top = projectRoot(files, folder);
  return { top, folder: relativePath(files.realPath(top), files.realPath(folder)) };
}

function planSet(
  tree: Tree,
  { layout, config, catalogs, templates }: CatalogSet,
  folder: string,
): PlannedSet[] {
  const members = catalogs.filter(({ exists }) => exists).map(({ language, domain }) => (
    {
      path: joinPath(folder, catalogPath(layout, language, domain)),
      folder,
      layout,
      language,
      domain,
    }
  ));
  return planKnownSet(
    tree,
    { folder, layout, language: config.language, members },
    [...templates.keys()][0],
  );
}
