import type { Extent, Word } from "../../format/icu/message.ts";

/**
 * The first of a source's arguments or tags, given in order, that a translation needs and lacks.
 * Only `other` is in every language, so what stands in a side branch is not needed. It may replace
 * what stands in `other`, since Lingui numbers the same thing anew in each branch.
 */
export function findLost<T extends Word>(
  source: T[],
  sideBranches: Extent[],
  translated: Set<string>,
): T | undefined {
  const needed = new Map<string, T>();
  let next = 0;
  for (const word of source) {
    while (next < sideBranches.length && sideBranches[next][1] <= word.offset) next++;
    if (next === sideBranches.length || word.offset < sideBranches[next][0]) {
      needed.set(word.name, word);
    }
  }
  const standIns = new Set(
    source.map(({ name }) => name).filter((name) => !needed.has(name) && translated.has(name)),
  );
  const lost = [...needed.values()].filter(({ name }) => !translated.has(name));
  return lost.length > standIns.size ? lost[0] : undefined;
}
