// Gives a set that msgkit.json says nothing of the settings for extraction that `msgkit init` would.

import type { FileSystem } from "../../files/file_system.ts";
import { joinPath, relativePath } from "../../files/paths.ts";
import { within } from "../../files/within.ts";
import { usageError } from "../../options/arguments.ts";
import { namesFiles, type SetConfig, UNKNOWN_EXTRACTOR } from "../config/config.ts";
import { inferExtraction } from "../infer/infer_extraction.ts";
import { ProjectTree } from "../infer/project_tree.ts";
import { type Proposal, proposeForGroup, proposeNewSet } from "../infer/propose_sets.ts";
import { type CatalogSet, catalogsOf } from "../sets/catalog_set.ts";
import { catalogPath } from "../sets/path_pattern.ts";
import { projectRoot } from "../sources/find_sources.ts";
import { listedSources } from "../sources/read_sources.ts";

export async function completeSets(
  files: FileSystem,
  sets: CatalogSet[],
  isWanted: (set: CatalogSet) => boolean,
): Promise<CatalogSet[]> {
  const survey = new Survey(files, sets), complete: CatalogSet[] = [];
  for (const set of sets) {
    const isSettled = set.config.extractor !== undefined || namesFiles(set.config.sources);
    complete.push(isSettled || !isWanted(set) ? set : await completeSet(files, survey, set));
  }
  return complete;
}

async function completeSet(
  files: FileSystem,
  survey: Survey,
  set: CatalogSet,
): Promise<CatalogSet> {
  const { top, folder, tree, proposal } = survey.of(set), { declared, evidence } = proposal;
  // A list beside the catalogs is believed as it stands, so that no trial runs on each extraction.
  if (set.basis !== "found" && listedSources(within(files, set.top), set.folder)) {
    const sources = top === set.top ? declared.config.sources : undefined;
    return withDefaults(set, { ...declared.config, sources, extractor: declared.extractor });
  }
  const { config: inferred } = await inferExtraction(tree, proposal);
  if (set.basis === "configured") return withDefaults(set, inferred);
  const proposed = proposal.config.template?.replaceAll("{domain}", () => set.domain);
  const keepsTemplate =
    inferred.extractor === UNKNOWN_EXTRACTOR && evidence.template === undefined ||
    set.template !== undefined && files.status(set.template);
  const template = keepsTemplate ? set.template : proposed && joinPath(top, proposed);
  const config = { ...proposal.config, ...inferred };
  return { ...set, top, folder, template, config };
}

function withDefaults(set: CatalogSet, defaults: Partial<SetConfig>): CatalogSet {
  const under = <Fields extends object>(own: Fields, rest: Partial<Fields> = {}): Fields => {
    const given = Object.entries(own).filter(([, value]) => value !== undefined);
    return { ...own, ...rest, ...Object.fromEntries(given) };
  };
  const sources = under(set.config.sources ?? {}, defaults.sources);
  return { ...set, config: { ...under(set.config, defaults), sources } };
}

/** The one set that sources which the caller names can be for, with those in place of its own. */
export function withNamedSources(
  files: FileSystem,
  sets: CatalogSet[],
  named: string[],
  folder: string | undefined,
): CatalogSet {
  const set = onlySet(files, sets, folder), top = files.realPath(set.top);
  const absolute = (path: string) =>
    files.status(path) ? files.realPath(path) : `${files.realPath(".")}/${path}`;
  const include = set.top === "." ? named : named.map((path) => relativePath(top, absolute(path)));
  const declared = set.basis === "configured"
    ? {}
    : new Survey(files, [set]).of(set).proposal.declared.config;
  const { config } = withDefaults(set, declared);
  const sources = { ...set.config.sources, list: undefined, exclude: undefined, include };
  return { ...set, config: { ...config, extractor: undefined, sources } };
}

function onlySet(files: FileSystem, sets: CatalogSet[], folder: string | undefined): CatalogSet {
  const isNamed = (set: CatalogSet) =>
    folder !== undefined && files.realPath(folder) === `${files.realPath(set.top)}/${set.folder}`;
  const choices = [sets.filter(isNamed), sets.filter(({ config }) => !config.extractor), sets]
    .find(({ length }) => length > 0)!;
  if (choices.length === 1) return choices[0];
  const domains = [...new Set(choices.map(({ domain }) => domain))];
  throw domains.length > 1
    ? usageError(`there are several domains: ${domains.join(", ")}`, "choose one with --domain")
    : usageError("sources are named, but there are several sets", "name the folder of one first");
}

/** Looks at each project's tree once, and at the domains of each configured set together. */
class Survey {
  private readonly files: FileSystem;
  private readonly sets: CatalogSet[];
  private readonly trees = new Map<string, ProjectTree>();
  private readonly proposals = new Map<number, Proposal[]>();

  constructor(files: FileSystem, sets: CatalogSet[]) {
    this.files = files;
    this.sets = sets;
  }

  of(set: CatalogSet): { top: string; folder: string; tree: ProjectTree; proposal: Proposal } {
    const { top, folder } = this.placeOf(set), { index, pattern, domain } = set;
    if (!this.trees.has(top)) this.trees.set(top, new ProjectTree(within(this.files, top)));
    const tree = this.trees.get(top)!;
    if (!this.proposals.has(index)) {
      const group = catalogsOf(this.sets).filter((one) => one.set === index && one.exists)
        .map(({ language, domain }) => {
          const path = joinPath(folder, catalogPath(pattern, language, domain));
          return { path, folder, pattern, language, domain };
        });
      this.proposals.set(index, group.length > 0 ? proposeForGroup(tree, group) : []);
    }
    const proposal = this.proposals.get(index)!.find(({ config }) =>
      (config.domain ?? domain) === domain
    );
    return {
      top,
      folder,
      tree,
      proposal: proposal ?? proposeNewSet(tree, folder, pattern, domain),
    };
  }

  /** A folder that was named may lie outside the working folder, in a project of its own. */
  private placeOf(set: CatalogSet): { top: string; folder: string } {
    if (set.basis !== "usual") return set;
    const { files } = this, top = projectRoot(files, set.folder);
    return { top, folder: relativePath(files.realPath(top), files.realPath(set.folder)) };
  }
}
