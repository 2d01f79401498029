// What can be said of a project's sets without extracting anything.

import { groupBy } from "../../catalog/group_by.ts";
import { joinPath, lastName, parentOf } from "../../files/paths.ts";
import { UNKNOWN_EXTRACTOR } from "../config/config.ts";
import { type DiscoveredSet, discoverSets, type Reading } from "./discover.ts";
import { USUAL_FOLDERS } from "../sets/find_folder.ts";
import { PAGES_LAYOUT } from "../sets/path_pattern.ts";
import { impliedDomain, type SetPlan } from "../sets/open_set.ts";
import { apartFromProject, isCatalogPath } from "../sources/project_files.ts";
import { type Declared, declaredSettings } from "./conventions/conventions.ts";
import { findOutput } from "./find_output.ts";
import { findTemplate } from "./find_template.ts";
import type { FoundSet, Tree } from "./found_set.ts";
import { readKnown } from "./known_catalog.ts";

export interface PlannedSet {
  plan: SetPlan;
  /** For a set of many domains, it describes the first. */
  found: FoundSet;
  declared: Declared;
  members: Reading[];
}

export interface LeftOut {
  /** A folder or a file. */
  path: string;
  reason: string;
  catalogCount: number;
}

/** If so many domains of one folder come from another tool, the rest do too. */
const DOMAINS_SAMPLED = 5;

export function planProject(tree: Tree): { sets: PlannedSet[]; leftOut: LeftOut[] } {
  const paths = tree.paths.filter(isCatalogPath), all = discoverSets(tree.files, paths);
  const own = all.filter(({ folder }) => !apartFromProject(folder));
  const planner = new Planner(tree, own), sets = own.flatMap((set) => planner.plan(set));
  const taken = new Set(own.flatMap(({ members }) => members.map(({ path }) => path)));
  const others = paths.filter((path) => !taken.has(path)).map((path) =>
    apartFromProject(path) ?? { folder: path, reason: "its ending is not .po" }
  );
  const leftOut = [...groupBy(others, ({ folder }) => folder)]
    .map(([path, group]) => ({ path, reason: group[0].reason, catalogCount: group.length }));
  return { sets, leftOut };
}

/** Plans a set whose place is known. `domain` is for one that has no catalog yet. */
export function planKnownSet(tree: Tree, set: DiscoveredSet, domain?: string): PlannedSet[] {
  const others = discoverSets(tree.files, tree.paths).filter(({ folder }) =>
    folder !== set.folder && !apartFromProject(folder)
  );
  const planner = new Planner(tree, [set, ...others]);
  return set.members.length > 0 ? planner.plan(set) : [planner.planDomain(set, domain, [])];
}

class Planner {
  private readonly tree: Tree;
  private readonly templates: string[];
  private readonly compiled: string[];
  /** The folder of each set, once for each domain. */
  private readonly folders: string[];
  private readonly domainFolders = new Map<string, string>();

  constructor(tree: Tree, sets: DiscoveredSet[]) {
    this.tree = tree;
    this.templates = tree.paths.filter((path) => path.endsWith(".pot"));
    this.compiled = tree.paths.filter((path) => /\.g?mo$/.test(path));
    this.folders = sets.flatMap(({ folder, members }) =>
      [...new Set(members.map(({ domain }) => domain))].map(() => folder)
    );
  }

  /** A set for each domain, as each has its own sources; or one for all, if another tool extracts. */
  plan(set: DiscoveredSet): PlannedSet[] {
    const domains = [...groupBy(set.members, ({ domain }) => domain)];
    const planEach = (part: typeof domains) =>
      part.map(([name, own]) => this.planDomain(set, name, own));
    const sample = planEach(domains.slice(0, DOMAINS_SAMPLED));
    const arePages = set.layout === PAGES_LAYOUT || domains.some(([name]) => name?.includes("/"));
    const [{ plan, found }] = sample, tools = sample.map(({ declared }) => declared.extractor);
    const isOneSet = domains.length > 1 &&
      (arePages || tools.every((tool) => tool && tool === tools[0]));
    if (!isOneSet) return sample.concat(planEach(domains.slice(DOMAINS_SAMPLED)));
    const [[first]] = domains,
      generalize = (path: string | undefined, ending: string) =>
        ("/" + path).endsWith(`/${first}${ending}`)
          ? path!.slice(0, -(first + ending).length) + "{domain}" + ending
          : undefined;
    const config = {
      ...plan.config,
      domain: undefined,
      extractor: tools.find(Boolean) ?? UNKNOWN_EXTRACTOR,
      template: generalize(found.template ?? sample[0].declared.template, ".pot"),
      output: generalize(plan.config.output, ".mo"),
    };
    return [{ ...sample[0], plan: { ...plan, config }, members: set.members }];
  }

  planDomain(
    { folder, layout, language }: DiscoveredSet,
    named: string | undefined,
    members: Reading[],
  ): PlannedSet {
    const { tree, folders } = this, catalogs = members.map(({ path }) => path);
    const template = findTemplate(
      tree,
      this.templates,
      folder,
      named,
      catalogs,
      folders.indexOf(folder) === folders.lastIndexOf(folder),
    );
    const fromTemplate = template === undefined ? undefined : readKnown(tree.files, [template]);
    const found: FoundSet = {
      folder,
      domain: named ?? (template && lastName(template).slice(0, -".pot".length)),
      catalogs,
      template,
      otherFolders: folders.filter((_, index) => index !== folders.indexOf(folder)),
      ...fromTemplate?.messages.length ? fromTemplate : readKnown(tree.files, catalogs),
    };
    const declared = declaredSettings(tree, found), { extractor } = declared;
    const { width, wrap, references } = declared.config;
    const plan: SetPlan = { top: ".", folder, layout, config: { language } };
    const domain = named ?? declared.domain ?? found.domain ?? this.newDomain(plan);
    if (!this.domainFolders.has(domain)) this.domainFolders.set(domain, folder);
    const sourceLanguage = declared.sourceLanguage ?? this.untranslatedEnglish(members);
    const needsNone = extractor !== undefined || declared.keepsNoTemplate;
    plan.config = {
      language,
      domain,
      template: template ?? declared.template ??
        (needsNone ? undefined : joinPath(folder, domain + ".pot")),
      sourceLanguage,
      extractor,
      output: members.length > 0 ? findOutput(this.compiled, members, domain) : undefined,
      width,
      wrap,
      references,
    };
    return { plan, found, declared, members };
  }

  /** A name that no other set has, since compiled catalogs are named after it. */
  private newDomain(plan: SetPlan): string {
    const { files } = this.tree, name = lastName(plan.folder);
    const hasTemplates = this.templates.some((path) => parentOf(path) === plan.folder);
    const implied = hasTemplates ? "messages" : impliedDomain(files, plan).replace(/[{}]/g, "");
    const isTaken = (this.domainFolders.get(implied) ?? plan.folder) !== plan.folder ||
      !USUAL_FOLDERS.includes(name) &&
        USUAL_FOLDERS.some((usual) =>
          this.folders.includes(joinPath(parentOf(plan.folder), usual))
        );
    return isTaken ? `${implied}-${name}` : implied;
  }

  /** A catalog `en` that changes next to no message only stands for the source. */
  private untranslatedEnglish(members: Reading[]): string | undefined {
    const english = members.filter(({ language }) => /^en(?:[-_]US)?$/.test(language));
    return english.find(({ path }) => {
      const { messages } = readKnown(this.tree.files, [path]);
      const changed = messages.filter(({ msgid, msgstr: [text] }) => text !== "" && text !== msgid);
      return messages.length > 0 && 20 * changed.length <= messages.length;
    })?.language;
  }
}
