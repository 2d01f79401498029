import { lastName, parentOf } from "../../files/paths.ts";
import { USUAL_FOLDERS } from "../sets/find_folder.ts";
import { readAnyText } from "../extract/sources/source_text.ts";
import { FLAT_LAYOUT, LOCALE_TREE_LAYOUT } from "../sets/layout.ts";
import { apartFromProject } from "../sets/survey.ts";
import type { Tree } from "./found_set.ts";
import { planKnownSet, type PlannedSet } from "./plan_project.ts";

/** Plans the catalogs of a project that has none, where its framework will look for them. */
export function planFirstSet(tree: Tree): PlannedSet {
  const { files } = tree, paths = tree.paths.filter((path) => !apartFromProject(path));
  const plan = (folder: string, layout: string, domain?: string) =>
    planKnownSet(tree, { folder, layout, members: [] }, domain)[0];
  const atTop = paths.filter((path) => !path.includes("/"));
  const textDomain = atTop.filter((path) => /\.php$|^style\.css$/.test(path))
    .map((path) =>
      /^[\s*#@/]*Text Domain:[ \t]*([\w.-]+)/m.exec(readAnyText(files, path) ?? "")?.[1]
    )
    .find(Boolean);
  if (textDomain) return plan("languages", "{domain}-{language}.po", textDomain);
  if (atTop.includes("manage.py")) return plan("locale", LOCALE_TREE_LAYOUT, "django");
  if (atTop.includes("babel.cfg")) return plan("translations", LOCALE_TREE_LAYOUT, "messages");
  const sign = paths.filter((path) => /\.pot$|^(?:LINGUAS|POTFILES(?:\.in)?)$/.test(lastName(path)))
    .map(parentOf).filter((folder) => folder !== ".").sort((a, b) => a.length - b.length)[0];
  const folder = sign ?? USUAL_FOLDERS.find((name) => files.status(name)?.kind === "folder") ??
    "po";
  return plan(folder, /^locales?$/.test(lastName(folder)) ? LOCALE_TREE_LAYOUT : FLAT_LAYOUT);
}
