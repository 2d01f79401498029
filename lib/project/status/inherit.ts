import { groupBy } from "../../catalog/group_by.ts";
import type { Counts } from "../jobs/job.ts";
import type { ProjectCatalog } from "../sets/catalog_set.ts";
import type { Tally } from "./add_up.ts";
import { type BaseRules, basesOf } from "./bases.ts";

/** For each catalog that has any, the catalogs of its base languages in the same set and domain. */
export function findSuppliers(
  catalogs: ProjectCatalog[],
  rules: BaseRules,
): Map<ProjectCatalog, ProjectCatalog[]> {
  const siblings = groupBy(catalogs, familyOf);
  const suppliers = new Map<ProjectCatalog, ProjectCatalog[]>();
  for (const [language, own] of groupBy(catalogs, ({ language }) => language)) {
    const bases = basesOf(language, rules);
    for (const catalog of own) {
      const found = siblings.get(familyOf(catalog))!.filter((one) => bases.includes(one.language));
      if (found.length > 0) suppliers.set(catalog, found);
    }
  }
  return suppliers;
}

function familyOf({ set, domain }: ProjectCatalog): string {
  return `${set}/${domain}`;
}

/** Counts a fuzzy or missing message as translated where a base has a finished translation. */
export function inherit(own: Counts, bases: Counts[]): Tally {
  const supplied = new Set(bases.flatMap(({ keys }) => keys?.translated ?? []));
  const [fuzzy, missing] = [own.keys?.fuzzy ?? [], own.keys?.missing ?? []]
    .map((keys) => keys.filter((key) => supplied.has(key)).length);
  let { words } = own;
  for (const [key, count] of own.wordsByKey ?? []) if (supplied.has(key)) words -= count;
  return {
    translated: own.translated + fuzzy + missing,
    inherited: fuzzy + missing,
    fuzzy: own.fuzzy - fuzzy,
    missing: own.missing - missing,
    words,
    isEmpty: own.isEmpty,
  };
}
