import { hasTranslation, type Message } from "../../catalog/message.ts";
import type { Charset } from "../../charset/charset.ts";
import { withKernel } from "./kernel.ts";
import { loadTexts } from "./load_texts.ts";

export interface FuzzyMatch {
  message: Message;
  /** The similarity of the two msgids from 0 to 1, plus the bonus for a fitting context. */
  score: number;
}

export interface FuzzyOptions {
  /** Scores count this charset's bytes, and shared runs its characters. */
  charset: Charset;
  /** What a score must exceed. The default is msgmerge's 0.6. */
  threshold?: number | undefined;
  /** In a compendium, only the candidates that share the most runs with a query are scored. */
  isCompendium?: boolean | undefined;
}

export const DEFAULT_THRESHOLD = 0.6;
const LEAST_COMPENDIUM_LIMIT = 10;

/**
 * For each query, the translated entry of `pool` that msgmerge would offer as a fuzzy match.
 * `pool` must hold the untranslated entries too, as they count towards a compendium's limit.
 * The rules, and the search itself, are in `kernel/search.as`.
 */
export function findFuzzyMatches(
  queries: readonly Message[],
  pool: readonly Message[],
  options: FuzzyOptions,
): (FuzzyMatch | undefined)[] {
  const candidates = queries.length === 0 ? [] : pool.filter(hasTranslation);
  if (candidates.length === 0) return queries.map(() => undefined);
  const limit = options.isCompendium
    ? Math.max(LEAST_COMPENDIUM_LIMIT, Math.floor(Math.sqrt(pool.length)))
    : candidates.length;

  return withKernel((kernel) => {
    loadTexts(kernel, candidates.concat(queries), options.charset);
    kernel.prepare(candidates.length);
    return queries.map((_, index) => {
      const winner = kernel.search(index, options.threshold ?? DEFAULT_THRESHOLD, limit);
      return winner < 0 ? undefined : { message: candidates[winner], score: kernel.winningScore() };
    });
  });
}
