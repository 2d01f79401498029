import type { FileSystem } from "../files/file_system.ts";
import { joinPath } from "../files/paths.ts";

/** A catalog's path within the folder of catalogs, with `{language}` and perhaps `{domain}` in it. */
export type Layout = string;

export const FLAT_LAYOUT: Layout = "{language}.po";
export const LOCALE_TREE_LAYOUT: Layout = "{language}/LC_MESSAGES/{domain}.po";
/** As in WordPress. */
export const PREFIXED_LAYOUT: Layout = "{domain}-{language}.po";

/** As in KDE. */
export const LANGUAGE_FOLDER_LAYOUT: Layout = "{language}/{domain}.po";

export interface CatalogName {
  language: string;
  /** Undefined where the layout does not name it. */
  domain: string | undefined;
}

export function namesDomain(layout: Layout): boolean {
  return layout.includes("{domain}");
}

export function catalogPath(layout: Layout, language: string, domain: string): string {
  return layout.replace(
    /\{(language|domain)\}/g,
    (_, name) => name === "domain" ? domain : language,
  );
}

/** The catalogs that a folder has in this layout, sorted by path. */
export function matchLayout(files: FileSystem, folder: string, layout: Layout): CatalogName[] {
  let found = [{ path: folder, values: {} as Partial<CatalogName> }];
  for (const part of layout.split("/")) {
    const pattern = partPattern(part);
    found = found.flatMap(({ path, values }) =>
      (part.includes("{") ? listFolder(files, path) : [part]).flatMap((name) => {
        const match = pattern.exec(name), own = Object.entries(match?.groups ?? {});
        const agrees = own.every(([key, value]) =>
          (values[key as keyof CatalogName] ?? value) === value
        );
        return match && agrees
          ? { path: joinPath(path, name), values: { ...values, ...match.groups } }
          : [];
      })
    );
  }
  const isChecked = layout.split("/").at(-1)!.includes("{");
  return found.filter(({ path }) => isChecked || files.status(path))
    .map(({ values }) => ({ language: values.language!, domain: values.domain }));
}

/** Beside a domain, only the look of a language's name tells where it starts. */
const LANGUAGE_BESIDE_DOMAIN = "[a-z]{2,3}(?:[_@].+|-[A-Z].*)?";

/**
 * Whether a folder has {@link LANGUAGE_FOLDER_LAYOUT}. Any tree of PO files fits that pattern, so
 * the names must be those of languages, and a domain must not be named after its language.
 */
export function hasLanguageFolders(files: FileSystem, folder: string): boolean {
  const found = matchLayout(files, folder, LANGUAGE_FOLDER_LAYOUT);
  const looksRight = new RegExp(`^${LANGUAGE_BESIDE_DOMAIN}$`);
  return found.length > 0 &&
    found.every(({ language, domain }) => looksRight.test(language) && language !== domain);
}

function partPattern(part: string): RegExp {
  const language = namesDomain(part) ? LANGUAGE_BESIDE_DOMAIN : ".+";
  const source = part.replace(/[.*+?^$()|[\]\\]|\{(?!language\}|domain\})/g, "\\$&")
    .replace("{language}", `(?<language>${language})`).replace("{domain}", "(?<domain>.+?)");
  return new RegExp(`^${source}$`, "s");
}

/** The names in a folder that are not hidden, sorted; none if it is no folder. */
export function listFolder(files: FileSystem, folder: string): string[] {
  if (files.status(folder)?.kind !== "folder") return [];
  return files.readFolder(folder).filter((name) => !name.startsWith(".")).sort();
}
