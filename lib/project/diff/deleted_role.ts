import { joinPath } from "../../files/paths.ts";
import { languageOfPath } from "../../locale/language_of_path.ts";
import { type CatalogSet, fromWorkingFolder, loneCatalog } from "../sets/catalog_set.ts";
import { catalogPath } from "../sets/path_pattern.ts";
import type { Role } from "./compare_versions.ts";

/** What a file that is gone would be to today's sets. */
export function deletedRole(path: string, sets: CatalogSet[]): Role {
  const language = languageOfPath(path) ?? "";
  const own = sets.find((set) =>
    set.template === path ||
    fromWorkingFolder(set, joinPath(set.folder, catalogPath(set.pattern, language, set.domain))) ===
      path
  );
  return {
    catalog: loneCatalog(path, language, own?.domain ?? "", undefined),
    isTemplate: /\.pot$/i.test(path),
  };
}
