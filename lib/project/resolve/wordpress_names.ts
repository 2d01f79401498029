import type { FileSystem } from "../../files/file_system.ts";
import { lastName } from "../../files/paths.ts";
import { asWordPress, parseLocale } from "../../locale/spelling.ts";
import type { CatalogSet, ProjectCatalog } from "../sets/catalog_set.ts";
import { soughtName } from "../sets/language_name.ts";
import { catalogPath } from "../sets/path_pattern.ts";
import { peekFileField } from "../sets/peek_header.ts";
import type { WordPressPackage } from "../sets/wordpress_package.ts";

/**
 * The catalogs of a plug-in or theme whose MO files WordPress would never ask for, with the names
 * that they need. Undefined if the set's names are not WordPress's concern.
 */
export function misnamedForWordPress(
  files: FileSystem,
  set: CatalogSet,
  found: WordPressPackage | undefined,
): [catalog: ProjectCatalog, name: string][] | undefined {
  const { domain, config: { output, compiler, format = "mo" } } = set;
  // With these, the compiled files are not named after the catalogs.
  if (output !== undefined || compiler !== undefined || format === "json") return undefined;
  // Without msgkit.json, the domain of catalogs that do not name one is only a guess.
  const isGuessed = set.basis === "usual" && !set.pattern.includes("{domain}");
  if (!found?.textDomain || found.textDomain !== domain && !isGuessed) return undefined;
  return set.catalogs.filter(({ exists, isSource }) => exists && !isSource).flatMap((catalog) => {
    const { path, language } = catalog, isNameless = language === found.textDomain;
    const parts = parseLocale(isNameless ? peekFileField(files, path, "Language") ?? "" : language);
    const locale = parts ? asWordPress(parts) : isNameless ? "LOCALE" : language;
    const nameFor = (one: string) => catalogPath(found.pattern, one, found.textDomain!);
    // The check `locale-name` tells of pt-BR.
    const accepted = soughtName(set, language) ? [locale, language] : [locale];
    return accepted.map(nameFor).includes(lastName(path)) ? [] : [[catalog, nameFor(locale)]];
  });
}
