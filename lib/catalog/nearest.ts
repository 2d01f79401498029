/**
 * The text that shares the most pairs of letters with `wanted`, if more than the share `least`.
 * This takes linear time, however long they are.
 */
export function nearest(
  wanted: string,
  texts: Iterable<string>,
  least: number,
): string | undefined {
  const own = pairsOf(wanted);
  let best: string | undefined, most = least;
  for (const text of texts) {
    const pairs = pairsOf(text), shared = [...pairs].filter((pair) => own.has(pair)).length;
    const likeness = 2 * shared / (own.size + pairs.size);
    if (likeness > most) [best, most] = [text, likeness];
  }
  return best;
}

function pairsOf(text: string): Set<string> {
  return new Set(Array.from(` ${text} `.toLowerCase().matchAll(/(?=(..))/gs), ([, pair]) => pair));
}
