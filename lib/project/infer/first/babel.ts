import { joinPath, parentOf } from "../../../files/paths.ts";
import { isPlainName, LOCALE_TREE_PATTERN } from "../../sets/path_pattern.ts";
import { ownFiles } from "../../sources/side_folders.ts";
import { mappingAbove, setupSection } from "../conventions/babel.ts";
import type { ProjectTree } from "../project_tree.ts";
import { proposeNewSet } from "../propose_sets.ts";
import { resolve } from "../reading/tree_paths.ts";
import type { FirstSets } from "./framework.ts";

/** Where the project has Babel compile its catalogs, or else where Flask-Babel looks. */
export function firstBabelSet(tree: ProjectTree, chosen?: string): FirstSets | undefined {
  const setting = (command: string, key: string) =>
    tree.above(".", "setup.cfg", "pyproject.toml")
      .map((file) => setupSection(file, command).get(key)).find(Boolean);
  const named = setting("compile_catalog", "directory") ?? setting("init_catalog", "output_dir");
  if (!named && !tree.has("babel.cfg") && !mappingAbove(tree, ".")) return undefined;
  const folder = named && resolve(".", named) || joinPath(flaskRoot(tree), "translations");
  const domain = [setting("compile_catalog", "domain"), setting("init_catalog", "domain")]
    .find((name) => name && isPlainName(name)) ?? "messages";
  return { proposals: [proposeNewSet(tree, folder, LOCALE_TREE_PATTERN, chosen ?? domain)] };
}

/** The folder of the module that makes the application. */
function flaskRoot(tree: ProjectTree): string {
  const main = ownFiles(tree.paths.filter((path) => path.endsWith(".py")))
    .find((path) => /\bFlask\(\s*__name__/.test(tree.search.text(path)));
  return main ? parentOf(main) : ".";
}
