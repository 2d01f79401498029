import { lastName, parentOf } from "../../files/paths.ts";
import { USUAL_FOLDERS } from "../sets/find_folder.ts";
import { readAnyText } from "../sources/source_text.ts";
import { wordPressField } from "../sources/wordpress_header.ts";
import { FLAT_LAYOUT, LOCALE_TREE_LAYOUT } from "../sets/path_pattern.ts";
import { apartFromProject } from "../sources/project_files.ts";
import type { Tree } from "./found_set.ts";
import { planKnownSet, type PlannedSet } from "./plan_project.ts";
import { findWordPressHeader } from "./variants.ts";

/** Plans the catalogs of a project that has none, where its framework will look for them. */
export function planFirstSet(tree: Tree, chosen: string | undefined): PlannedSet {
  const { files } = tree, paths = tree.paths.filter((path) => !apartFromProject(path));
  const plan = (folder: string, layout: string, domain?: string) =>
    planKnownSet(tree, { folder, layout, members: [] }, chosen ?? domain)[0];
  const atTop = paths.filter((path) => !path.includes("/"));
  const wordpressHeader = findWordPressHeader(tree, ".");
  const textDomain = wordpressHeader &&
    wordPressField(readAnyText(files, wordpressHeader)!, "Text Domain");
  if (textDomain && /^[\w.-]+$/.test(textDomain)) {
    const planned = plan("languages", "{domain}-{language}.po", textDomain), { declared } = planned;
    return {
      ...planned,
      declared: { ...declared, config: { ...declared.config, wordpressHeader } },
    };
  }
  if (atTop.includes("manage.py")) return plan("locale", LOCALE_TREE_LAYOUT, "django");
  if (atTop.includes("babel.cfg")) return plan("translations", LOCALE_TREE_LAYOUT, "messages");
  const sign = paths.filter((path) => /\.pot$|^(?:LINGUAS|POTFILES(?:\.in)?)$/.test(lastName(path)))
    .map(parentOf).filter((folder) => folder !== ".").sort((a, b) => a.length - b.length)[0];
  const folder = sign ?? USUAL_FOLDERS.find((name) => files.status(name)?.kind === "folder") ??
    "po";
  return plan(folder, /^locales?$/.test(lastName(folder)) ? LOCALE_TREE_LAYOUT : FLAT_LAYOUT);
}
