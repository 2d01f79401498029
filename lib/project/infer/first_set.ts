import { lastName, parentOf } from "../../files/paths.ts";
import { isPlainName, type PathPattern } from "../sets/path_pattern.ts";
import { goesWithCatalogs, patternForFolder, USUAL_FOLDERS } from "../sets/usual_folders.ts";
import { foreignFolderOf } from "../sources/side_folders.ts";
import { wordPressPackageOf } from "./conventions/wordpress.ts";
import type { ProjectTree } from "./project_tree.ts";
import { type Proposal, proposeNewSet } from "./propose_sets.ts";

/** Proposes catalogs for a project that has none, where its framework will look for them. */
export function proposeFirstSet(tree: ProjectTree, chosen: string | undefined): Proposal {
  const propose = (folder: string, pattern: PathPattern, domain?: string) =>
    proposeNewSet(tree, folder, pattern, chosen ?? domain);
  const main = tree.once(wordPressPackageOf, ".");
  if (main) {
    const domain = isPlainName(main.textDomain ?? "") ? main.textDomain : undefined;
    const proposal = propose(main.catalogFolder, main.pattern, domain);
    proposal.declared.config.wordpressHeader = main.path;
    return proposal;
  }
  const [begun] = tree.paths.filter((path) =>
    goesWithCatalogs(lastName(path)) && !foreignFolderOf(path)
  )
    .map(parentOf).filter((folder) => folder !== ".").sort((a, b) => a.length - b.length);
  const folder = begun ??
    USUAL_FOLDERS.find((name) => tree.files.status(name)?.kind === "folder") ?? "po";
  return propose(folder, patternForFolder(lastName(folder)));
}
