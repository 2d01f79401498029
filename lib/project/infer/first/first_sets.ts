import { proposeFirstSet } from "../first_set.ts";
import type { ProjectTree } from "../project_tree.ts";
import { firstBabelSet } from "./babel.ts";
import { firstDjangoSets } from "./django.ts";
import type { FirstSets } from "./framework.ts";
import { firstVueSet } from "./vue_gettext.ts";

/** Proposes the sets of a project that has no catalogs. `domain` is the user's choice. */
export async function proposeFirstSets(
  tree: ProjectTree,
  domain: string | undefined,
): Promise<FirstSets> {
  const usual = { proposals: [proposeFirstSet(tree, domain)] };
  if (usual.proposals[0].declared.config.wordpressHeader) return usual;
  return await firstDjangoSets(tree, domain) ?? firstBabelSet(tree, domain) ??
    firstVueSet(tree, domain) ?? usual;
}
