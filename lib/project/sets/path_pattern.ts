import type { FileSystem } from "../../files/file_system.ts";
import { escapeForRegExp } from "../../files/glob.ts";
import { joinPath, relativePath } from "../../files/paths.ts";
import { walkFolder } from "../../files/walk.ts";
import { isKnownLanguage, LANGUAGE_BESIDE_WORDS } from "../../locale/names.ts";

/** A catalog's path within the folder of catalogs, with `{language}`, `{domain}` or both in it. */
export type PathPattern = string;

export const FLAT_PATTERN: PathPattern = "{language}.po";
export const LOCALE_TREE_PATTERN: PathPattern = "{language}/LC_MESSAGES/{domain}.po";
/** As in KDE. */
export const LANGUAGE_FOLDER_PATTERN: PathPattern = "{language}/{domain}.po";
/** As in GNOME's help. */
export const TWICE_NAMED_PATTERN: PathPattern = "{language}/{language}.po";
/** One language, with a file for each page. */
export const PAGES_PATTERN: PathPattern = "{domain}.po";

/** What a path says of its catalog. A part that the pattern lacks is undefined. */
export interface CatalogName {
  language?: string;
  domain?: string;
}

/** Whether a language or a domain is safe to make a path of. */
export function isPlainName(name: string): boolean {
  return /^\w[\w.@+-]*$/.test(name);
}

export function namesDomain(pattern: PathPattern): boolean {
  return pattern.includes("{domain}");
}

export function catalogPath(pattern: PathPattern, language: string, domain: string): string {
  return pattern.replace(
    /\{(language|domain)\}/g,
    (_, name) => name === "domain" ? domain : language,
  );
}

/** A set's `catalogs` as the folder before its first placeholder, and the pattern in that. */
export function splitPattern(whole: string): { folder: string; pattern: PathPattern } {
  const names = whole.split("/");
  const first = names.findIndex((name) => /\{(?:language|domain)\}/.test(name));
  return { folder: names.slice(0, first).join("/") || ".", pattern: names.slice(first).join("/") };
}

/** The catalogs that a folder has in this pattern. A last part `{domain}.po` takes in subfolders. */
export function matchPattern(
  files: FileSystem,
  folder: string,
  pattern: PathPattern,
): CatalogName[] {
  const parts = pattern.split("/"), last = parts.length - 1;
  let found = [{ path: folder, values: {} as CatalogName }];
  parts.forEach((part, index) => {
    // Any tree of PO files would fit {language}/{domain}.po, if any name could be a language's.
    const read = partReader(part, index < last && parts[index + 1] !== "LC_MESSAGES");
    const namesIn = (path: string) =>
      !part.includes("{")
        ? [part]
        : index === last && part === PAGES_PATTERN
        ? filesBelow(files, path)
        : listFolder(files, path);
    found = found.flatMap(({ path, values }) =>
      namesIn(path).flatMap((name) => {
        const own = read(name);
        const agrees = own && (["language", "domain"] as const)
          .every((key) => (values[key] ?? own[key]) === (own[key] ?? values[key]));
        const inner = joinPath(path, name);
        // To ask for a path below a file takes a failing system call, for each set anew.
        const leadsOn = agrees && (index === last || files.status(inner)?.kind === "folder");
        return leadsOn ? { path: inner, values: { ...values, ...own } } : [];
      })
    );
  });
  return found.filter(({ path }) => parts[last].includes("{") || files.status(path))
    .map(({ values }) => values)
    // old/fr.po is French, and not the domain fr in the language old.
    .filter(({ language, domain }) =>
      pattern !== LANGUAGE_FOLDER_PATTERN || isKnownLanguage(language!) || !isKnownLanguage(domain!)
    );
}

/** Reads one name of a path. Undefined if it does not fit. */
export function partReader(
  part: string,
  mustLookRight = false,
): (name: string) => CatalogName | undefined {
  const isBesideDomain = namesDomain(part) && part.includes("{language}");
  const language = isBesideDomain
    ? LANGUAGE_BESIDE_WORDS
    : mustLookRight
    ? "(?:[a-zA-Z]{2,3}(?:[-_.@].+)?|[a-z]+-[A-Z]+)"
    : ".+";
  const expressions = (isBesideDomain ? [".+?", ".+"] : [".+"]).map((domain) => {
    const seen = new Set<string>();
    const source = part.split(/\{(language|domain)\}/).map((text, index) => {
      if (index % 2 === 0) return escapeForRegExp(text);
      if (seen.has(text)) return `\\k<${text}>`;
      seen.add(text);
      return `(?<${text}>${text === "domain" ? domain : language})`;
    });
    return new RegExp(`^${source.join("")}$`, "s");
  });
  return (name) => {
    const readings = expressions.flatMap((expression): CatalogName[] => {
      const match = expression.exec(name);
      return match ? [{ ...match.groups }] : [];
    });
    // my_app_de.po is German, and not the language app_de.
    return isBesideDomain && readings.find(({ language }) => isKnownLanguage(language!)) ||
      readings[0];
  };
}

/** The names in a folder that are not hidden, sorted; none if it is no folder. */
export function listFolder(files: FileSystem, folder: string): string[] {
  if (files.status(folder)?.kind !== "folder") return [];
  return files.readFolder(folder).filter((name) => !name.startsWith(".")).sort();
}

/** A folder's names, and the paths in its subfolders that git does not ignore. */
function filesBelow(files: FileSystem, folder: string): string[] {
  const names = listFolder(files, folder),
    mayBeFolder = (name: string) => !/\.(?:pot?|g?mo)$/.test(name);
  if (!names.some(mayBeFolder)) return names;
  const below = walkFolder(files, folder, (path) => /(?:^|\/)\.[^/]*$/.test(path)).found
    .map(({ path }) => relativePath(folder, path)).filter((path) => path.includes("/"));
  return names.concat(below);
}
