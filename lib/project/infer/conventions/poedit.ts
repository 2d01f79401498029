import { parentOf } from "../../../files/paths.ts";
import { headerField } from "../../../catalog/header.ts";
import { isGlob } from "../../../files/glob.ts";
import type { Convention } from "./convention.ts";
import { resolve, resolveAll } from "../reading/tree_paths.ts";
import { isKeyword } from "../reading/xgettext_words.ts";

/** The fields in which Poedit keeps its settings. They may be one translator's, so a build's win. */
export const fromPoedit: Convention = (tree, set, known) => {
  const header = set.header?.msgstr[0] ?? "", file = set.template ?? set.catalogs[0];
  if (file === undefined || known.config.sources) return undefined;
  const numbered = (name: string) =>
    [...header.matchAll(new RegExp(`^X-Poedit-${name}-\\d+:(.*)`, "gm"))]
      .map(([, value]) => value.trim()).filter(Boolean);
  const keywords = (headerField(header, "X-Poedit-KeywordsList") ?? "").split(";")
    .map((spec) => spec.trim()).filter(isKeyword);
  const base = resolve(parentOf(file), headerField(header, "X-Poedit-Basepath") ?? ".");
  const paths = (name: string) =>
    base === undefined ? [] : resolveAll(
      base,
      numbered(name).map((path) => /^\*[^/]*$/.test(path) ? "**/" + path : path),
    ).filter((path) => isGlob(path) || tree.has(path));
  // A search of nothing but the catalogs' own folder is a setting that nobody made.
  const include = paths("SearchPath").filter((path) => path === "." || path !== parentOf(file));
  if (keywords.length + include.length === 0) return undefined;
  const sources = { include, exclude: paths("SearchPathExcluded"), referencesFrom: base };
  return {
    config: { keywords, sources: include.length > 0 ? sources : undefined },
    readFrom: [file],
  };
};
