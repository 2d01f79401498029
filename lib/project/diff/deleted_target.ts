import { joinPath } from "../../files/paths.ts";
import { languageOfPath } from "../../locale/language_of_path.ts";
import { type CatalogSet, fromWorkingFolder } from "../sets/catalog_set.ts";
import { catalogPath } from "../sets/path_pattern.ts";
import { loneTarget, type Target } from "../sets/target.ts";

/** What a file that is gone would be to today's sets. */
export function deletedTarget(path: string, sets: CatalogSet[]): Target {
  const language = languageOfPath(path) ?? "";
  const own = sets.find((set) =>
    set.template === path ||
    fromWorkingFolder(set, joinPath(set.folder, catalogPath(set.pattern, language, set.domain))) ===
      path
  );
  return loneTarget(path, own?.domain);
}
