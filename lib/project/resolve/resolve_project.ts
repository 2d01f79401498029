// The one way from a command's options to its sets, with or without msgkit.json.

import { catalogError, quote } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { leadsOut } from "../../files/paths.ts";
import { withRememberedFolders } from "../../files/remembered_folders.ts";
import { listChoices, usageError } from "../../options/arguments.ts";
import { findConfigFolder } from "../config/find_config.ts";
import {
  type CatalogSet,
  fromWorkingFolder,
  needsNoCatalogs,
  oneForEachTemplate,
} from "../sets/catalog_set.ts";
import { templateFor } from "../sets/open_sets.ts";
import { requireFolder } from "../sets/usual_folders.ts";
import type { Project, ProjectOptions } from "./project.ts";
import { listWarnings, nameWarnings } from "./warnings.ts";

/** What a command asks of the project, beyond where its catalogs are. */
export interface Needs {
  /** Whether it can start a project, and so needs no catalogs. */
  mayBeEmpty?: boolean;
  /** The sources that the caller names, in place of the project's. */
  namedSources?: string[];
  /** Which templates it extracts. With this, sets that share a template come joined. */
  extracts?(set: CatalogSet): boolean;
}

export async function resolveProject(
  files: FileSystem,
  options: ProjectOptions,
  { mayBeEmpty = false, namedSources = [], extracts }: Needs = {},
): Promise<Project> {
  const project = await findSets(withRememberedFolders(files), options, namedSources.length > 0);
  const warnings = project.warnings.concat(
    mayBeEmpty ? [] : listWarnings(project.sets).concat(nameWarnings(files, project.sets)),
  );
  if (!mayBeEmpty) requireCatalogs(project.sets);
  const sets = extracts ? oneForEachTemplate(project.sets) : project.sets;
  if (!extracts || !sets.some(extracts)) return { sets, warnings };
  // Inference is slow to load, and most runs need none.
  const { completeSets, withNamedSources } = await import("./complete_sets.ts");
  return {
    sets: namedSources.length > 0
      ? [withNamedSources(files, sets, namedSources, options.folder)]
      : await completeSets(files, sets, extracts),
    warnings,
  };
}

async function findSets(
  files: FileSystem,
  options: ProjectOptions,
  keepsEmptyFolder: boolean,
): Promise<Project> {
  const { folder, domain, layout } = options;
  if (folder !== undefined) requireFolder(files, folder);
  if (leadsOut(domain ?? "")) {
    throw usageError(`the domain ${quote(domain!)} cannot lead out of its folder`);
  }
  if (layout?.includes("{language}") === false) throw new RangeError("layout must hold {language}");
  const top = layout === undefined ? findConfigFolder(files, folder ?? ".") : undefined;
  // A run nearly always takes one of the two ways, and each is slow to load.
  const configured = top === undefined
    ? undefined
    : (await import("./configured_project.ts")).configuredProject(files, top, folder);
  const project = configured ??
    await (await import("./usual_project.ts")).usualProject(files, options, keepsEmptyFolder);
  if (domain === undefined) return project;
  return { ...project, sets: inDomain(project.sets, domain, keepsEmptyFolder && !configured) };
}

/** More domains than this are not listed in a hint. */
const MOST_LISTED = 20;

function inDomain(sets: CatalogSet[], domain: string, mayBeNew: boolean): CatalogSet[] {
  const own = sets.filter((set) => set.domain === domain), [first] = sets;
  if (own.length > 0) return own;
  if (mayBeNew) {
    return [{ ...first, domain, template: templateFor(first, domain), catalogs: [], gaps: [] }];
  }
  const known = [...new Set(sets.map(({ domain }) => domain))].sort();
  const hint = known.length > MOST_LISTED
    ? "msgkit status --json lists them"
    : `choose ${listChoices(known)}`;
  throw usageError(`there is no domain ${quote(domain)}`, hint);
}

function requireCatalogs(sets: CatalogSet[]): void {
  if (sets.some(({ catalogs, config }) => catalogs.length > 0 || needsNoCatalogs(config))) return;
  throw catalogError("project-layout", "there are no catalogs here", {
    file: fromWorkingFolder(sets[0], sets[0].folder),
    hint:
      "they are LANG.po or LANG/LC_MESSAGES/DOMAIN.po; to start some, list languages in LINGUAS",
  });
}
