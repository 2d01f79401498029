// Turns sets as they are configured into sets as they are on disk.

import { catalogError, quote } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { readLinguas } from "../../files/lists.ts";
import { joinPath, lastName, leadsOut } from "../../files/paths.ts";
import type { SetConfig } from "../config/config.ts";
import { isLiteral } from "../sources/make_variables.ts";
import { readMakevars } from "../sources/makevars.ts";
import {
  type CatalogSet,
  fromWorkingFolder,
  type ProjectCatalog,
  type ProjectPlace,
} from "./catalog_set.ts";
import { isTemplateFile } from "./file_roles.ts";
import {
  type CatalogName,
  catalogPath,
  isPlainName,
  matchPattern,
  namesDomain,
  type PathPattern,
  splitPattern,
} from "./path_pattern.ts";
import { templatesIn } from "./usual_folders.ts";

/** What is known of a set before its folder is read. */
type UnreadSet = Pick<CatalogSet, keyof ProjectPlace | "config" | "folder" | "pattern">;

/**
 * A file belongs to the first set that fits it. `claimed` has paths from the working folder. A
 * `folder` that is given is that of all the sets.
 */
export function openSets(
  files: FileSystem,
  { folder, ...place }: ProjectPlace & { folder?: string },
  configs: SetConfig[],
  isIgnored: (path: string) => boolean = () => false,
): { sets: CatalogSet[]; claimed: Set<string> } {
  const claimed = new Set<string>();
  const claim = (path: string) =>
    !isIgnored(path) && isNew(claimed, fromWorkingFolder(place, path));
  const matchesOf = rememberedMatches(files);
  const sets = configs.flatMap((config, index) => {
    const parts = folder === undefined
      ? splitPattern(config.catalogs)
      : { folder, pattern: config.catalogs.slice(joinPath(folder, "").length) };
    return openSet(files, { ...place, config, ...parts }, index, claim, matchesOf);
  });
  // Of several patterns in one folder, each has its own languages, and the first gets the new ones.
  const key = ({ folder, domain }: CatalogSet, { language }: ProjectCatalog) =>
    [folder, language, domain].join("\0");
  const taken = new Set(
    sets.flatMap((set) => set.catalogs.filter(({ exists }) => exists).map((one) => key(set, one))),
  );
  for (const set of sets) {
    const isOwn = (one: ProjectCatalog) => one.exists || isNew(taken, key(set, one));
    set.catalogs = set.catalogs.filter(isOwn);
    set.gaps = set.gaps.filter(isOwn);
  }
  return { sets, claimed };
}

/** The catalogs that a folder has in a pattern. With `domain`, those that may be of that domain. */
type Matches = (folder: string, pattern: PathPattern, domain: string | undefined) => CatalogName[];

/** Hundreds of sets may differ only in their domain, and the folder is searched once for all. */
function rememberedMatches(files: FileSystem): Matches {
  const known = new Map<string, [CatalogName[], Map<string | undefined, CatalogName[]>]>();
  return (folder, pattern, domain) => {
    const key = folder + "\0" + pattern;
    if (!known.has(key)) {
      const all = matchPattern(files, folder, pattern);
      known.set(key, [all, groupBy(all, ({ domain }) => domain)]);
    }
    const [all, byDomain] = known.get(key)!;
    return domain !== undefined && namesDomain(pattern) ? byDomain.get(domain) ?? [] : all;
  };
}

function isNew(seen: Set<string>, value: string): boolean {
  return seen.size < seen.add(value).size;
}

export function templateFor(set: UnreadSet, domain: string): string | undefined {
  const path = set.config.template?.replaceAll("{domain}", () => domain);
  return path && fromWorkingFolder(set, path);
}

function openSet(
  files: FileSystem,
  set: UnreadSet,
  index: number,
  claim: (path: string) => boolean,
  matchesOf: Matches,
): CatalogSet[] {
  const { pattern, config } = set, { sourceLanguage } = config;
  const folder = fromWorkingFolder(set, set.folder);
  const pathOf = (language: string, domain: string) =>
    joinPath(set.folder, catalogPath(pattern, language, domain));
  const only = config.domain ?? (namesDomain(pattern) ? undefined : impliedDomain(files, set));
  const found = matchesOf(folder, pattern, only)
    .map(({ language = config.language!, domain = only! }) => ({ language, domain }))
    .filter(({ language, domain }) =>
      !isTemplateFile(files, fromWorkingFolder(set, pathOf(language, domain)), language) &&
      claim(pathOf(language, domain))
    );
  const present = groupBy(found, ({ domain }) => domain),
    withTemplate = templateDomains(files, set);
  const shown = only === undefined ? [...present.keys(), ...withTemplate] : [only];
  const domains = shown.length > 0 ? [...new Set(shown)].sort() : [impliedDomain(files, set)];
  const listed = config.language === undefined ? listedLanguages(files, folder) : undefined;
  const languages = [...new Set([...found.map(({ language }) => language), ...listed ?? []])]
    .sort();

  const outward = [...domains, ...languages].find(leadsOut);
  if (outward !== undefined) {
    const message = `${
      quote(outward)
    } cannot be a domain or a language, as it leads out of its folder`;
    throw catalogError("project-layout", message, { file: folder });
  }

  return domains.map((domain): CatalogSet => {
    const template = templateFor(set, domain);
    const own = new Set(present.get(domain)?.map(({ language }) => language));
    const source = sourceLanguage && fromWorkingFolder(set, pathOf(sourceLanguage, domain));
    const all = languages.map((language): ProjectCatalog => ({
      language,
      domain,
      path: fromWorkingFolder(set, pathOf(language, domain)),
      exists: own.has(language),
      template: template ?? source,
      set: index,
      isSource: language === sourceLanguage,
      source: sourceLanguage && own.has(sourceLanguage) ? source : undefined,
      levels: config.checks,
    }));
    const isWanted = ({ exists, language }: ProjectCatalog) => exists || listed?.includes(language);
    const gaps = withTemplate.includes(domain) ? all.filter((one) => !isWanted(one)) : [];
    return { ...set, index, domain, template, catalogs: all.filter(isWanted), gaps, listed };
  });
}

/** The domains that have a template, where its path has `{domain}` in it. */
function templateDomains(files: FileSystem, set: UnreadSet): string[] {
  const { template = "" } = set.config;
  if (!namesDomain(template)) return [];
  const { folder, pattern } = splitPattern(template);
  return matchPattern(files, fromWorkingFolder(set, folder), pattern).map(({ domain }) => domain!);
}

function listedLanguages(files: FileSystem, folder: string): string[] | undefined {
  const listed = readLinguas(files, folder), unusable = listed?.find((name) => !isPlainName(name));
  if (unusable === undefined) return listed;
  const file = joinPath(folder, "LINGUAS");
  throw catalogError("project-layout", `${quote(unusable)} cannot be a language's name`, { file });
}

/** Where no path names the domain, a file's fixed name does, or Makevars, or the project's folder. */
export function impliedDomain(files: FileSystem, set: UnreadSet): string {
  const folder = fromWorkingFolder(set, set.folder);
  const fixed = [set.pattern, set.config.template].find((path) =>
    path && !lastName(path).includes("{")
  );
  if (fixed) return lastName(fixed).replace(/\.[^.]*$/, "");
  const templates = templatesIn(files, folder).filter((name) =>
    !set.pattern.endsWith(".pot") || isTemplateFile(files, joinPath(folder, name + ".pot"), name)
  );
  if (templates.length === 1) return templates[0];
  const declared = readMakevars(files, folder).get("DOMAIN");
  if (declared && isPlainName(declared) && isLiteral(declared)) return declared;
  if (templates.length > 1) {
    const message = `it is not clear which template the catalogs follow: ${templates.join(", ")}`;
    const hint = "choose one with --domain";
    throw catalogError("project-layout", message, { file: folder, hint });
  }
  const real = files.status(folder)
    ? files.realPath(folder)
    : joinPath(files.realPath(set.top), set.folder);
  return real.split("/").at(-2) || "messages";
}
