import type { Counts } from "../jobs/job.ts";

/** How far a catalog or a language is translated. */
export interface StatusCounts {
  /** Messages with a finished translation. */
  translated: number;
  /** How many of those a base language supplies. Present only with `fallback` or `bases`. */
  inherited?: number;
  /** Messages whose translation needs review. */
  fuzzy: number;
  /** Messages without a translation. */
  missing: number;
  /** The sum of `translated`, `fuzzy` and `missing`. */
  total: number;
  /** Rounded down to a tenth, so that 100 means complete. */
  percent: number;
  /** The source words of the fuzzy and missing messages, without placeholders and tags. */
  words: number;
}

export type Tally = Counts & Pick<StatusCounts, "inherited">;

export function addUp(parts: Tally[]): StatusCounts {
  const [translated, inherited, fuzzy, missing, words] =
    (["translated", "inherited", "fuzzy", "missing", "words"] as const)
      .map((kind) => parts.reduce((sum, part) => sum + (part[kind] ?? 0), 0));
  const total = translated + fuzzy + missing;
  // A catalog without messages is no sign that the work is done.
  const most = parts.some(({ isEmpty }) => isEmpty) ? 99.9 : 100;
  const percent = Math.min(Math.floor(1000 * translated / (total || 1)) / 10, most);
  const hasBases = parts.some((part) => part.inherited !== undefined);
  return { translated, ...hasBases && { inherited }, fuzzy, missing, total, percent, words };
}
