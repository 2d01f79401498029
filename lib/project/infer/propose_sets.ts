// What can be said of a project's sets without extracting anything.

import { groupBy } from "../../catalog/group_by.ts";
import { joinPath, lastName, parentOf } from "../../files/paths.ts";
import { isUsualSourceLanguage } from "../../locale/names.ts";
import { lineOptions, type SetConfig, UNKNOWN_EXTRACTOR } from "../config/config.ts";
import { isTemplateCopy, mayBePoFile } from "../sets/file_roles.ts";
import { impliedDomain } from "../sets/open_sets.ts";
import { PAGES_PATTERN, type PathPattern } from "../sets/path_pattern.ts";
import { USUAL_FOLDERS } from "../sets/usual_folders.ts";
import { isCatalogPath } from "../sources/project_files.ts";
import { foreignFolderOf } from "../sources/side_folders.ts";
import type { Declared } from "./conventions/convention.ts";
import { declaredSettings } from "./conventions/conventions.ts";
import { type CatalogPlace, configAt } from "./discover.ts";
import { type Evidence, readNewest } from "./evidence.ts";
import { compiledBeside, findOutput } from "./find_output.ts";
import { findTemplate } from "./find_template.ts";
import { withUsualReferences } from "./learn/references.ts";
import { ownGroups } from "./own_groups.ts";
import type { ProjectTree } from "./project_tree.ts";

/** A set's configuration, so far without its sources, and the grounds for it. */
export interface Proposal {
  config: SetConfig;
  /** For a set of many domains, these two describe the first. */
  evidence: Evidence;
  declared: Declared;
  catalogs: CatalogPlace[];
}

export interface LeftOut {
  /** A folder or a file. */
  path: string;
  reason: string;
  /** 0 for a file that is no catalog. */
  catalogCount: number;
}

const NO_CATALOG = "it is no catalog, despite its ending";
const NO_LANGUAGE = "it is named for the domain, and has no translations";

/** If so many domains of one folder come from another tool, the rest do too. */
const DOMAINS_SAMPLED = 5;

/** A catalog `en` that changes at most this share of its messages only stands for the source. */
const MOST_CHANGED_IN_SOURCE = 1 / 20;

export function proposeSets(tree: ProjectTree): { proposals: Proposal[]; leftOut: LeftOut[] } {
  const groups = tree.once(ownGroups), proposer = new Proposer(tree, groups.flatMap(domainFolders));
  const taken = new Set(groups.flat().map(({ path }) => path));
  const others = tree.paths.filter((path) => isCatalogPath(path) && !taken.has(path)).map((path) =>
    foreignFolderOf(path) ?? { folder: path, reason: whyLeftOut(tree, path) }
  );
  const leftOut = [...groupBy(others, ({ folder }) => folder)]
    .map(([path, [{ reason }, ...more]]) => ({
      path,
      reason,
      catalogCount: [NO_CATALOG, NO_LANGUAGE].includes(reason) ? 0 : more.length + 1,
    }));
  return { proposals: groups.flatMap((group) => proposer.forGroup(group)), leftOut };
}

function whyLeftOut({ files }: ProjectTree, path: string): string {
  if (!mayBePoFile(files, path)) return NO_CATALOG;
  return isTemplateCopy(files, path) ? NO_LANGUAGE : "its ending is not .po";
}

/** For the catalogs of a set whose place is known. */
export function proposeForGroup(tree: ProjectTree, group: CatalogPlace[]): Proposal[] {
  return proposerBeside(tree, group[0].folder, domainFolders(group)).forGroup(group);
}

/** For a domain that has no catalog yet. */
export function proposeNewSet(
  tree: ProjectTree,
  folder: string,
  pattern: PathPattern,
  domain?: string,
): Proposal {
  return proposerBeside(tree, folder, []).forDomain(folder, pattern, domain, []);
}

function proposerBeside(tree: ProjectTree, folder: string, own: string[]): Proposer {
  const others = tree.once(ownGroups).flatMap(domainFolders).filter((other) => other !== folder);
  return new Proposer(tree, own.concat(others));
}

/** A group's folder, once for each of its domains. */
function domainFolders(group: CatalogPlace[]): string[] {
  return [...new Set(group.map(({ domain }) => domain))].map(() => group[0].folder);
}

class Proposer {
  private readonly tree: ProjectTree;
  private readonly compiled: string[];
  /** The folder of each set, once for each domain. */
  private readonly folders: string[];
  private readonly folderOfDomain = new Map<string, string>();

  constructor(tree: ProjectTree, folders: string[]) {
    this.tree = tree;
    this.compiled = tree.paths.filter((path) => /\.g?mo$/.test(path));
    this.folders = folders;
  }

  /** A set for each domain, as each has its own sources; or one for all, if another tool extracts. */
  forGroup(group: CatalogPlace[]): Proposal[] {
    const [{ folder, pattern }] = group, domains = [...groupBy(group, ({ domain }) => domain)];
    const forEach = (part: typeof domains) =>
      part.map(([name, own]) => this.forDomain(folder, pattern, name, own));
    const sample = forEach(domains.slice(0, DOMAINS_SAMPLED)), [first] = sample;
    const arePages = pattern === PAGES_PATTERN || domains.some(([name]) => name?.includes("/"));
    const tools = sample.map(({ declared }) => declared.extractor);
    const isOneSet = domains.length > 1 &&
      (arePages || tools.every((tool) => tool && tool === tools[0]));
    if (!isOneSet) return sample.concat(forEach(domains.slice(DOMAINS_SAMPLED)));
    const [[name]] = domains;
    const forAnyDomain = (path: string | undefined, ending: string) =>
      ("/" + path).endsWith(`/${name}${ending}`)
        ? path!.slice(0, -(name + ending).length) + "{domain}" + ending
        : undefined;
    const config = {
      ...first.config,
      domain: undefined,
      extractor: tools.find(Boolean) ?? UNKNOWN_EXTRACTOR,
      template: forAnyDomain(first.evidence.template ?? first.declared.template, ".pot"),
      output: forAnyDomain(first.config.output, ".mo"),
    };
    return [{ ...first, config, catalogs: group }];
  }

  forDomain(
    folder: string,
    pattern: PathPattern,
    named: string | undefined,
    catalogs: CatalogPlace[],
  ): Proposal {
    const evidence = this.gather(folder, named, catalogs.map(({ path }) => path));
    const declared = declaredSettings(this.tree, evidence), { extractor } = declared;
    const domain = named ?? declared.domain ?? evidence.domain ?? this.newDomain(folder, pattern);
    if (!this.folderOfDomain.has(domain)) this.folderOfDomain.set(domain, folder);
    const sourceLanguage = declared.sourceLanguage ?? this.untranslatedEnglish(catalogs);
    // An untranslated en.pot is the template already.
    const needsNone = extractor !== undefined || declared.keepsNoTemplate ||
      sourceLanguage !== undefined && pattern.endsWith(".pot");
    const output = catalogs.length > 0 ? findOutput(this.compiled, catalogs, domain) : undefined;
    const keepsCompiled = output !== undefined ||
      catalogs.some((one) => this.tree.has(compiledBeside(one)));
    const config = {
      ...configAt(folder, pattern, catalogs[0]?.language),
      domain,
      template: evidence.template ?? declared.template ??
        (needsNone ? undefined : joinPath(folder, domain + ".pot")),
      sourceLanguage,
      extractor,
      output,
      wordpressFiles: declared.wordpressFiles,
      compiler: keepsCompiled ? undefined : declared.compiler,
      ...lineOptions(declared.config),
    };
    return { config, evidence, declared, catalogs };
  }

  private gather(folder: string, domain: string | undefined, catalogs: string[]): Evidence {
    const { tree, tree: { files }, folders } = this, own = folders.indexOf(folder);
    const template = findTemplate(tree, { folder, domain, catalogs });
    const fromTemplate = readNewest(files, template === undefined ? [] : [template]);
    return {
      folder,
      domain: domain ?? (template && lastName(template).slice(0, -".pot".length)),
      catalogs,
      template,
      otherFolders: folders.filter((_, index) => index !== own),
      ...fromTemplate.messages.length > 0
        ? fromTemplate
        : readNewest(files, withUsualReferences(tree, folder, catalogs)),
    };
  }

  /** A name that no other set has, since compiled catalogs are named after it. */
  private newDomain(folder: string, pattern: PathPattern): string {
    const name = lastName(folder), config = configAt(folder, pattern);
    const implied = this.tree.filesIn(folder).some((path) => path.endsWith(".pot"))
      ? "messages"
      : impliedDomain(this.tree.files, { top: ".", basis: "found", folder, pattern, config })
        .replace(/[{}]/g, "");
    const isTaken = (this.folderOfDomain.get(implied) ?? folder) !== folder ||
      !USUAL_FOLDERS.includes(name) &&
        USUAL_FOLDERS.some((usual) => this.folders.includes(joinPath(parentOf(folder), usual)));
    return isTaken ? `${implied}-${name}` : implied;
  }

  private untranslatedEnglish(catalogs: CatalogPlace[]): string | undefined {
    return catalogs.filter(({ language }) => isUsualSourceLanguage(language)).find(({ path }) => {
      const { messages } = readNewest(this.tree.files, [path]);
      const changed = messages.filter(({ msgid, msgstr: [text] }) => text !== "" && text !== msgid);
      return messages.length > 0 && changed.length <= MOST_CHANGED_IN_SOURCE * messages.length;
    })?.language;
  }
}
