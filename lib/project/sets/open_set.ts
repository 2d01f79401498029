import { catalogError, quote } from "../../catalog/diagnostic.ts";
import type { CheckLevels } from "../../check/levels.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { readLinguas } from "../../files/lists.ts";
import { joinPath, lastName, relativePath } from "../../files/paths.ts";
import type { SetConfig } from "../config/config.ts";
import { readMakevars } from "../sources/makevars.ts";
import { catalogPath, type Layout, listFolder, matchLayout, namesDomain } from "./path_pattern.ts";

/** Where a set's catalogs are, and its settings. */
export interface SetPlan {
  /** The project's top, from the working folder. The other paths here start from it. */
  top: string;
  /** The working folder, if it lies below the top. */
  here?: string | undefined;
  folder: string;
  layout: Layout;
  config: Omit<SetConfig, "catalogs">;
  /** Whether msgkit.json says all this. */
  isConfigured?: boolean | undefined;
  /** Whether a search through the whole project found it, as `msgkit init` would. */
  isFound?: boolean | undefined;
}

/** One language's catalog for one domain. Its paths start from the working folder. */
export interface ProjectCatalog {
  language: string;
  domain: string;
  path: string;
  /** False for a language that LINGUAS lists but that has no file yet. */
  exists: boolean;
  /** Where its template is, or should be. That may be the source language's catalog. */
  template: string | undefined;
  /** Which of the project's sets it is in. */
  set: number;
  /** Whether it is in the msgids' own language. */
  isSource: boolean;
  /** How much each kind of finding counts. */
  levels?: CheckLevels | undefined;
}

export interface CatalogSet extends SetPlan {
  /** What its catalogs have as their `set`. */
  index: number;
  /** Each domain's template, from the working folder. It need not exist. */
  templates: Map<string, string | undefined>;
  catalogs: ProjectCatalog[];
  /** Files that a language lacks for a domain, but that no LINGUAS asks for. */
  gaps: ProjectCatalog[];
  /** The languages in its LINGUAS, if it has one. */
  listed: string[] | undefined;
}

/** A path of a set's, from the working folder. */
export function fromWorkingFolder(
  { top, here }: Pick<SetPlan, "top" | "here">,
  path: string,
): string {
  if (here !== undefined && !path.startsWith("/")) return relativePath(here, path);
  return path === "." ? top : joinPath(top, path);
}

/** A domain's template, or else the source language's catalog, from the working folder. */
export function templateOf(plan: SetPlan, domain: string): string | undefined {
  const { template, sourceLanguage } = plan.config;
  const path = template?.replaceAll("{domain}", domain) ??
    (sourceLanguage && joinPath(plan.folder, catalogPath(plan.layout, sourceLanguage, domain)));
  return path && fromWorkingFolder(plan, path);
}

/** Finds a set's catalogs, among the files that `claim` grants it. */
export function openSet(
  files: FileSystem,
  plan: SetPlan,
  set: number,
  claim: (path: string) => boolean,
): CatalogSet {
  const { layout, config } = plan, folder = fromWorkingFolder(plan, plan.folder);
  const pathOf = (language: string, domain: string) =>
    joinPath(plan.folder, catalogPath(layout, language, domain));
  const own = config.domain ?? (namesDomain(layout) ? undefined : impliedDomain(files, plan));
  const found = matchLayout(files, folder, layout)
    .map(({ language = config.language!, domain = own! }) => ({ language, domain }))
    .filter(({ language, domain }) =>
      domain === (own ?? domain) && claim(pathOf(language, domain))
    );
  const withTemplate = templateDomains(files, plan);
  const shown = own === undefined ? [...found.map(({ domain }) => domain), ...withTemplate] : [own];
  const domains = shown.length > 0 ? [...new Set(shown)].sort() : [impliedDomain(files, plan)];
  const templates = new Map(domains.map((domain) => [domain, templateOf(plan, domain)]));

  const listed = config.language === undefined ? listedLanguages(files, folder) : undefined;
  const languages = [...new Set([...found.map(({ language }) => language), ...listed ?? []])]
    .sort();
  const present = new Set(found.map(({ language, domain }) => pathOf(language, domain)));
  const all = languages.flatMap((language) =>
    domains.map((domain): ProjectCatalog => {
      const name = pathOf(language, domain), path = fromWorkingFolder(plan, name);
      const template = templates.get(domain), isSource = language === config.sourceLanguage;
      return {
        language,
        domain,
        path,
        exists: present.has(name),
        template,
        set,
        isSource,
        levels: config.checks,
      };
    })
  );
  const isWanted = ({ exists, language }: ProjectCatalog) => exists || listed?.includes(language);
  const gaps = all.filter((one) => !isWanted(one) && withTemplate.includes(one.domain));
  return { ...plan, index: set, templates, catalogs: all.filter(isWanted), gaps, listed };
}

/** The domains that have a template, where its path has `{domain}` in it. */
function templateDomains(files: FileSystem, plan: SetPlan): string[] {
  const { template = "" } = plan.config;
  if (!namesDomain(template)) return [];
  const cut = template.lastIndexOf("/", template.indexOf("{domain}"));
  const folder = fromWorkingFolder(plan, template.slice(0, Math.max(cut, 0)) || ".");
  return matchLayout(files, folder, template.slice(cut + 1)).map(({ domain }) => domain!);
}

function listedLanguages(files: FileSystem, folder: string): string[] | undefined {
  const listed = readLinguas(files, folder);
  const unusable = listed?.find((language) => !isUsableLanguage(language));
  if (unusable === undefined) return listed;
  const file = joinPath(folder, "LINGUAS");
  throw catalogError("project-layout", `${quote(unusable)} cannot be a language's name`, { file });
}

/** Whether a name is safe to make a path of. */
function isUsableLanguage(name: string): boolean {
  return /^\w[\w.@+-]*$/.test(name);
}

export function templatesIn(files: FileSystem, folder: string): string[] {
  return listFolder(files, folder).filter((name) => name.endsWith(".pot"))
    .map((name) => name.slice(0, -".pot".length));
}

/** Where no path names the domain, a file's fixed name does, or Makevars, or the project's folder. */
export function impliedDomain(files: FileSystem, plan: SetPlan): string {
  const { layout, config: { template } } = plan, folder = fromWorkingFolder(plan, plan.folder);
  const fixed = [layout, template].find((path) => path && !lastName(path).includes("{"));
  if (fixed) return lastName(fixed).replace(/\.[^.]*$/, "");
  const templates = templatesIn(files, folder);
  if (templates.length === 1) return templates[0];
  const declared = readMakevars(files, folder).get("DOMAIN");
  if (declared && /^[\w.+-]+$/.test(declared)) return declared;
  if (templates.length > 1) {
    const message = `it is not clear which template the catalogs follow: ${templates.join(", ")}`;
    throw catalogError("project-layout", message, {
      file: folder,
      hint: "choose one with --domain",
    });
  }
  const real = files.status(folder)
    ? files.realPath(folder)
    : joinPath(files.realPath(plan.top), plan.folder);
  return real.split("/").at(-2) || "messages";
}
