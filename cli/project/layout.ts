import { catalogError, quote } from "../../lib/catalog/diagnostic.ts";
import { fileError } from "../io/file_error.ts";
import { readLinguas } from "../io/linguas.ts";
import { inFolder, splitPath } from "../io/paths.ts";
import { readFile, statIfPresent } from "../io/read_file.ts";

/** One language's catalog for one domain. */
export interface ProjectCatalog {
  language: string;
  domain: string;
  path: string;
  /** False for a language that LINGUAS lists but that has no file yet. */
  exists: boolean;
  /** Where its template is, or should be. */
  template: string;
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

const USUAL_FOLDERS = ["po", "locale", "locales"];

/** Finds the folder of catalogs at or in `start`, and what it holds. */
export function findProject(start: string | undefined, domain?: string): Project {
  const folder = findFolder(start);
  if (nameOf(folder) === "LC_MESSAGES") {
    const hint = "name the folder that holds all the languages";
    throw catalogError("project-layout", "this folder is one language's", { file: folder, hint });
  }
  const names = listFolder(folder);
  const listed = readLinguas(folder) ?? [];
  const unusable = listed.find((language) => !/^\w[\w.@+-]*$/.test(language));
  if (unusable !== undefined) {
    const file = inFolder(folder, "LINGUAS");
    throw catalogError("project-layout", `${quote(unusable)} cannot be a language's name`, {
      file,
    });
  }
  const nested = names.flatMap((language) =>
    stems(listFolder(inFolder(folder, `${language}/LC_MESSAGES`)), ".po").map((domain) => ({
      language,
      domain,
    }))
  );
  const flat = stems(names, ".po"), templates = stems(names, ".pot");
  // With no catalog yet to show the layout, the folder's name does.
  const isNested = nested.length > 0 ||
    flat.length === 0 && (templates.length > 1 || /^locales?$/.test(nameOf(folder)));
  const knownDomains = [...new Set([...templates, ...nested.map((one) => one.domain)])].sort();
  let domains = knownDomains;
  if (!isNested || domains.length === 0) domains = [domain ?? flatDomain(folder, templates)];
  else if (domain !== undefined) domains = [domain];

  const found = isNested ? nested : flat.map((language) => ({ language, domain: domains[0] }));
  const languages = [...new Set([...found.map((one) => one.language), ...listed])].sort();
  const templateOf = (domain: string) => inFolder(folder, domain + ".pot");
  const all = languages.flatMap((language) =>
    domains.map((domain) => {
      const exists = found.some((one) => one.language === language && one.domain === domain);
      const path = inFolder(
        folder,
        isNested ? `${language}/LC_MESSAGES/${domain}.po` : language + ".po",
      );
      return { language, domain, path, exists, template: templateOf(domain) };
    })
  );
  const isWanted = ({ exists, language }: ProjectCatalog) => exists || listed.includes(language);
  return {
    folder,
    templates: new Map(domains.map((domain) => [domain, templateOf(domain)])),
    catalogs: all.filter(isWanted),
    gaps: all.filter((one) => !isWanted(one) && templates.includes(one.domain)).map(({ path }) =>
      path
    ),
    knownDomains,
  };
}

function findFolder(start: string | undefined): string {
  const isFolder = (path: string) =>
    listFolder(path).length > 0 || statIfPresent(path)?.isDirectory;
  if (start !== undefined && !isFolder(start)) {
    throw catalogError(
      "cannot-read",
      statIfPresent(start) ? "this is not a directory" : "no such directory",
      {
        file: start,
        hint: "give the folder that holds the catalogs",
      },
    );
  }
  const here = start ?? ".", inner = USUAL_FOLDERS.map((name) => inFolder(here, name));
  const folder = (start === undefined ? [...inner, here] : [here, ...inner]).find(holdsCatalogs) ??
    inner.find(isFolder) ?? start;
  if (folder !== undefined) return folder;
  throw catalogError("project-layout", "there is no po or locale folder here", {
    hint: "name the folder that holds the catalogs",
  });
}

/** Whether the folder holds catalogs, is named as one that will, or has such a folder in it. */
export function isProjectFolder(folder: string): boolean {
  return holdsCatalogs(folder) || USUAL_FOLDERS.includes(nameOf(folder)) || hasUsualFolder(folder);
}

export function hasUsualFolder(folder: string): boolean {
  return USUAL_FOLDERS.some((name) => statIfPresent(inFolder(folder, name))?.isDirectory);
}

function holdsCatalogs(folder: string): boolean {
  return listFolder(folder).some((name) =>
    /\.pot?$|^(?:LINGUAS|POTFILES(?:\.in)?)$/.test(name) ||
    stems(listFolder(inFolder(folder, `${name}/LC_MESSAGES`)), ".po").length > 0
  );
}

/** The names in a folder, sorted; none if it is no folder. */
export function listFolder(folder: string): string[] {
  try {
    return [...Deno.readDirSync(folder)].map(({ name }) => name).filter((name) =>
      !name.startsWith(".")
    ).sort();
  } catch (error) {
    if (error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory) {
      return [];
    }
    throw fileError("read", folder, error);
  }
}

function stems(names: string[], ending: string): string[] {
  return names.filter((name) => name.endsWith(ending)).map((name) => name.slice(0, -ending.length));
}

function nameOf(folder: string): string {
  return splitPath(Deno.realPathSync(folder))[1];
}

/** `LANG.po` does not name its domain, so the template does, or Makevars, or the project's folder. */
function flatDomain(folder: string, templates: string[]): string {
  if (templates.length === 1) return templates[0];
  const declared = makeVariable(folder, "DOMAIN");
  if (declared && /^[\w.+-]+$/.test(declared)) return declared;
  if (templates.length === 0) return nameOf(inFolder(folder, "..")) || "messages";
  throw catalogError(
    "project-layout",
    `it is not clear which template the catalogs follow: ${templates.join(", ")}`,
    {
      file: folder,
      hint: "choose one with --domain",
    },
  );
}

/** A variable of the folder's Makevars, which autotools projects have. */
export function makeVariable(folder: string, name: string): string | undefined {
  const path = inFolder(folder, "Makevars");
  if (!statIfPresent(path)) return undefined;
  const text = new TextDecoder().decode(readFile(path).bytes).replace(/\\\r?\n/g, " ");
  return new RegExp(`^${name} *=(.*)`, "m").exec(text)?.[1].trim();
}
