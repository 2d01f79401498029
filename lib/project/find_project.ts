import { catalogError, type Diagnostic, quote } from "../catalog/diagnostic.ts";
import type { FileSystem } from "../files/file_system.ts";
import { readLinguas } from "../files/lists.ts";
import { joinPath } from "../files/paths.ts";
import { listChoices, usageError } from "../options/arguments.ts";
import { findFolder, folderName, USUAL_FOLDERS } from "./find_folder.ts";
import {
  catalogPath,
  FLAT_LAYOUT,
  hasLanguageFolders,
  LANGUAGE_FOLDER_LAYOUT,
  type Layout,
  listFolder,
  LOCALE_TREE_LAYOUT,
  matchLayout,
  namesDomain,
  PREFIXED_LAYOUT,
} from "./layout.ts";
import { readMakevars } from "./makevars.ts";

/** Which project to work on. */
export interface ProjectOptions {
  /**
   * The folder of catalogs, or the one that holds it. By default `po`, `locale`, `locales` or the
   * current folder.
   */
  folder?: string | undefined;
  /** Works on this domain only. */
  domain?: string | undefined;
  /**
   * Where the catalogs are in that folder, such as `"{language}/{domain}.po"`. By default the files
   * that are there tell.
   */
  layout?: string | undefined;
}

/** One language's catalog for one domain. */
export interface ProjectCatalog {
  language: string;
  domain: string;
  path: string;
  /** False for a language that LINGUAS lists but that has no file yet. */
  exists: boolean;
  /** Where its template is, or should be. */
  template: string | undefined;
  /** Which of the project's sets it is in. */
  set: number;
  /** Whether it is in the msgids' own language. */
  isSource: boolean;
}

export interface Project {
  folder: string;
  /** Each domain's template, which need not exist. */
  templates: Map<string, string>;
  catalogs: ProjectCatalog[];
  /** Files that a language lacks for a domain, but that no LINGUAS asks for. */
  gaps: string[];
  /** The domains that files show, whichever was asked for. */
  knownDomains: string[];
}

/** Finds the folder of catalogs, and what it holds. */
export function findProject(files: FileSystem, options: ProjectOptions): Project {
  const folder = findFolder(files, options.folder), listed = listedLanguages(files, folder);
  const templates = listFolder(files, folder).filter((name) => name.endsWith(".pot"))
    .map((name) => name.slice(0, -".pot".length));
  const layout = options.layout ?? detectLayout(files, folder, templates);
  if (!layout.includes("{language}")) throw new RangeError("layout must hold {language}");
  const found = matchLayout(files, folder, layout);
  const knownDomains = [...new Set([...templates, ...found.flatMap(({ domain }) => domain ?? [])])]
    .sort();
  const domains = options.domain !== undefined
    ? [options.domain]
    : namesDomain(layout) && knownDomains.length > 0
    ? knownDomains
    : [onlyDomain(files, folder, templates)];

  const languages = [...new Set([...found.map(({ language }) => language), ...listed])].sort();
  const present = new Set(
    found.map(({ language, domain = "" }) => catalogPath(layout, language, domain)),
  );
  const templateOf = (domain: string) => joinPath(folder, domain + ".pot");
  const all = languages.flatMap((language) =>
    domains.map((domain): ProjectCatalog => {
      const name = catalogPath(layout, language, domain), exists = present.has(name);
      return {
        language,
        domain,
        path: joinPath(folder, name),
        exists,
        template: templateOf(domain),
        set: 0,
        isSource: false,
      };
    })
  );
  const isWanted = ({ exists, language }: ProjectCatalog) => exists || listed.includes(language);
  const gaps = all.filter((one) => !isWanted(one) && templates.includes(one.domain));
  return {
    folder,
    templates: new Map(domains.map((domain) => [domain, templateOf(domain)])),
    catalogs: all.filter(isWanted),
    gaps: gaps.map(({ path }) => path),
    knownDomains,
  };
}

/** Like {@link findProject}, for work that needs catalogs. Each gap draws a warning. */
export function findCatalogs(
  files: FileSystem,
  options: ProjectOptions,
  warnings: Diagnostic[],
): Project {
  const project = findProject(files, options), { domain } = options, { knownDomains } = project;
  if (domain !== undefined && knownDomains.length > 0 && !knownDomains.includes(domain)) {
    throw usageError(`there is no domain ${quote(domain)}`, `choose ${listChoices(knownDomains)}`);
  }
  for (const file of project.gaps) {
    const message = "the language has no catalog for this domain";
    const hint = "list the language in LINGUAS, and msgkit update creates it";
    warnings.push({ severity: "warning", code: "catalog-missing", message, hint, file });
  }
  if (project.catalogs.length > 0) return project;
  throw catalogError("project-layout", "there are no catalogs here", {
    file: project.folder,
    hint:
      "they are LANG.po or LANG/LC_MESSAGES/DOMAIN.po; to start some, list languages in LINGUAS",
  });
}

/** The catalogs that have a file. Each of the others draws a warning. */
export function existingCatalogs({ catalogs }: Project, warnings: Diagnostic[]): ProjectCatalog[] {
  for (const { path: file } of catalogs.filter(({ exists }) => !exists)) {
    const message = "LINGUAS lists this language, but it has no catalog";
    const hint = "msgkit update creates it";
    warnings.push({ severity: "warning", code: "catalog-missing", message, hint, file });
  }
  return catalogs.filter(({ exists }) => exists);
}

function listedLanguages(files: FileSystem, folder: string): string[] {
  const listed = readLinguas(files, folder) ?? [];
  const unusable = listed.find((language) => !/^\w[\w.@+-]*$/.test(language));
  if (unusable === undefined) return listed;
  const file = joinPath(folder, "LINGUAS");
  throw catalogError("project-layout", `${quote(unusable)} cannot be a language's name`, { file });
}

function detectLayout(files: FileSystem, folder: string, templates: string[]): Layout {
  const match = (layout: Layout) => matchLayout(files, folder, layout);
  if (match(LOCALE_TREE_LAYOUT).length > 0) return LOCALE_TREE_LAYOUT;
  const flat = match(FLAT_LAYOUT), prefixed = match(PREFIXED_LAYOUT);
  if (
    prefixed.length === flat.length && prefixed.some(({ domain }) => templates.includes(domain!))
  ) {
    return PREFIXED_LAYOUT;
  }
  const isForCatalogs = USUAL_FOLDERS.includes(folderName(files, folder));
  if (flat.length === 0 && isForCatalogs && hasLanguageFolders(files, folder)) {
    return LANGUAGE_FOLDER_LAYOUT;
  }
  // With no catalog yet to show the layout, the folder's name does.
  const suitsTree = () => templates.length > 1 || /^locales?$/.test(folderName(files, folder));
  return flat.length === 0 && suitsTree() ? LOCALE_TREE_LAYOUT : FLAT_LAYOUT;
}

/** Where no catalog names the domain, the template does, or Makevars, or the project's folder. */
function onlyDomain(files: FileSystem, folder: string, templates: string[]): string {
  if (templates.length === 1) return templates[0];
  const declared = readMakevars(files, folder).get("DOMAIN");
  if (declared && /^[\w.+-]+$/.test(declared)) return declared;
  if (templates.length === 0) return files.realPath(folder).split("/").at(-2) || "messages";
  const message = `it is not clear which template the catalogs follow: ${templates.join(", ")}`;
  throw catalogError("project-layout", message, { file: folder, hint: "choose one with --domain" });
}
