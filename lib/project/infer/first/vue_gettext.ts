import { lastName } from "../../../files/paths.ts";
import { FLAT_PATTERN, isPlainName, LANGUAGE_FOLDER_PATTERN } from "../../sets/path_pattern.ts";
import { vueConfigsAbove } from "../conventions/vue_gettext.ts";
import type { ProjectTree } from "../project_tree.ts";
import { proposeNewSet } from "../propose_sets.ts";
import type { FirstSets } from "./framework.ts";

/** Where `vue-gettext-compile` looks for the catalogs. */
export function firstVueSet(tree: ProjectTree, chosen?: string): FirstSets | undefined {
  const [config] = vueConfigsAbove(tree, ".");
  if (!config) return undefined;
  const { output, template = "messages.pot", isFlat, locales } = config;
  const proposal = isFlat
    ? proposeNewSet(tree, output, FLAT_PATTERN, chosen ?? lastName(template).replace(/\.pot$/, ""))
    : proposeNewSet(tree, output, LANGUAGE_FOLDER_PATTERN, chosen ?? "app");
  return { proposals: [proposal], languages: locales.filter(isPlainName) };
}
