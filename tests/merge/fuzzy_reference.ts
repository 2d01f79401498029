// msgmerge's fuzzy search stated as plainly as possible, with no pruning at all.

import { hasTranslation, type Message } from "../../lib/catalog/message.ts";
import { OPAQUE } from "../../lib/charset/registry.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import type { FuzzyMatch, FuzzyOptions } from "../../lib/merge/fuzzy/search.ts";

function similarity(a: Uint8Array, b: Uint8Array): number {
  if (a.length + b.length === 0) return 1;
  const row = new Int32Array(b.length + 1);
  for (const byte of a) {
    let diagonal = 0;
    for (let column = 1; column <= b.length; column++) {
      const above = row[column];
      row[column] = byte === b[column - 1] ? diagonal + 1 : Math.max(above, row[column - 1]);
      diagonal = above;
    }
  }
  return 2 * row[b.length] / (a.length + b.length);
}

export function searchExhaustively(
  queries: Message[],
  pool: Message[],
  { charset, threshold = 0.6, isCompendium }: FuzzyOptions,
): (FuzzyMatch | undefined)[] {
  const describe = (message: Message) => {
    const bytes = (charset === OPAQUE ? UTF_8 : charset).encode(message.msgid);
    const characters = charset === OPAQUE ? [...bytes] : [...message.msgid];
    const runs = characters.slice(3).map((_, start) => characters.slice(start, start + 4).join());
    return { message, bytes, runs, runSet: new Set(runs) };
  };
  const translated = pool.filter(hasTranslation).map(describe);
  const limit = isCompendium ? Math.max(10, Math.floor(Math.sqrt(pool.length))) : Infinity;

  return queries.map(describe).map((query) => {
    const candidates = query.runs.length === 0
      ? translated.toSorted((a, b) => a.bytes.length - b.bytes.length)
      : translated
        .map((entry) => ({ ...entry, hits: query.runs.filter((run) => entry.runSet.has(run)) }))
        .filter(({ hits }) => hits.length > 0)
        .sort((a, b) => b.hits.length - a.hits.length)
        .slice(0, limit);
    let best: FuzzyMatch | undefined;
    for (const { message, bytes } of candidates) {
      const fits = message.msgctxt === undefined || message.msgctxt === query.message.msgctxt;
      const score = similarity(query.bytes, bytes) + (fits ? 0.00001 : 0);
      if (score > (best?.score ?? threshold)) best = { message, score };
    }
    return best;
  });
}
