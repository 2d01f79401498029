import { hasTranslation } from "../../catalog/message.ts";
import type { Guesser } from "../match.ts";
import { ScoreTable } from "./score_table.ts";
import { DEFAULT_THRESHOLD, findFuzzyMatches } from "./search.ts";

/** How many times longer it takes to find all of a query's contenders than only the best. */
const LISTING_COST = 2;
/** Indexing a query takes as long as comparing it with this many candidates. */
const INDEXING_COST = 200;

/**
 * Picks as `msgmerge` does without a compendium, and is quicker over the catalogs of one template:
 * a score depends on two msgids alone, and the languages differ mostly in which they translate.
 *
 * Scores are kept only once plain searches have cost as much as that will. So one catalog, or many
 * that have little in common, never pay for a table that is not used.
 */
export function sharingGuesser(): Guesser {
  const tables = new Map<string, ScoreTable>();
  let spent = 0;
  return ({ queries, old, charset, threshold = DEFAULT_THRESHOLD }) => {
    const key = `${charset.name} ${threshold}`;
    if (!tables.has(key)) tables.set(key, new ScoreTable(charset, threshold));
    const table = tables.get(key)!;
    let picks = table.pick(queries, old);
    if (!picks && spent > 0 && spent >= LISTING_COST * table.costOfAdding(queries, old)) {
      spent = 0;
      table.add(queries, old);
      picks = table.pick(queries, old);
    }
    if (!picks) {
      spent += queries.length * (INDEXING_COST + old.filter(hasTranslation).length);
      picks = findFuzzyMatches(queries, old, { charset, threshold }).map((one) => one?.message);
    }
    return picks.map((source) => source && { source });
  };
}
