import { groupBy } from "../../catalog/group_by.ts";
import { isWithin, parentOf } from "../../files/paths.ts";
import type { CatalogPlace } from "./discover.ts";

/** Where a catalog's MO file is if nothing says otherwise. */
export function compiledBeside({ path }: CatalogPlace): string {
  return path.replace(/\.pot?$/, ".mo");
}

/** The pattern of a set's MO files, where most catalogs have one that is not beside them. */
export function findOutput(
  compiled: string[],
  members: CatalogPlace[],
  domain: string | undefined,
): string | undefined {
  const [{ folder }] = members, all = new Set(compiled);
  const enough = Math.ceil(members.length / 2);
  if (members.filter((one) => all.has(compiledBeside(one))).length >= enough) {
    return undefined;
  }
  const languages = new Set(members.map(({ language }) => language));
  const patterns = compiled.filter((path) => isWithin(parentOf(folder), path)).flatMap((path) => {
    const pieces = path.split(/(\/|\.g?mo$)/),
      at = pieces.findLastIndex((name) => languages.has(name));
    // A file that is named after its language alone could be any domain's.
    const isOwn = at === pieces.length - 3 ? isWithin(folder, path) : pieces.at(-3) === domain;
    return at >= 0 && isOwn ? pieces.with(at, "{language}").join("") : [];
  });
  return [...groupBy(patterns, (pattern) => pattern)].find(([, own]) => own.length >= enough)?.[0];
}
