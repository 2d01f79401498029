import type { FileSystem } from "../../files/file_system.ts";
import { lastName } from "../../files/paths.ts";
import { languageOfPath } from "../../locale/language_of_path.ts";
import { isUsualSourceLanguage } from "../../locale/names.ts";
import { hasTranslations, isTemplateFile } from "../sets/file_roles.ts";
import { type CatalogPlace, groupCatalogs } from "./discover.ts";

/** The sets whose translations are named like templates, as in `l10n/de.pot`. */
export function groupPotCatalogs(files: FileSystem, paths: string[]): CatalogPlace[][] {
  const all = new Set(paths);
  const catalogs = paths.filter((path) => {
    const stem = path.slice(0, -".pot".length);
    // Beside de.po, de.pot is a copy or a template.
    return path.endsWith(".pot") && !all.has(stem + ".po") &&
      !isTemplateFile(files, path, languageOfPath(stem) ?? lastName(stem));
  });
  // Where msgids are keys, a template may hold the English text.
  return groupCatalogs(files, catalogs, ".pot").filter((set) =>
    set.some(({ path, language }) =>
      !isUsualSourceLanguage(language) && hasTranslations(files, path)
    )
  );
}
