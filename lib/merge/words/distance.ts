import type { WordIndex } from "./word_index.ts";

/** Beyond this many words, order is not looked at, as that takes quadratic time. */
const ORDER_LIMIT = 300;

/** How two texts differ if order does not count. Both are shares of their weight, from 0 to 1. */
export interface Gap {
  /** What one has and the other lacks. */
  whole: number;
  /** The part of that in everyday words, which no repair changes. */
  lasting: number;
}

/** Measures texts against each other. It runs often, so it works in arrays of its own. */
export class Ruler {
  readonly #index: WordIndex;
  readonly #counts: Int32Array;
  readonly #row = new Float64Array(ORDER_LIMIT + 1);

  constructor(index: WordIndex) {
    this.#index = index;
    this.#counts = new Int32Array(index.weights.length);
  }

  gap(old: number[], wanted: number[]): Gap {
    const counts = this.#counts, { weights, everydayWeights } = this.#index;
    let oldTotal = 0, wantedTotal = 0, shared = 0, oldLasting = 0, wantedLasting = 0;
    for (let i = 0; i < wanted.length; i++) {
      counts[wanted[i]]++;
      wantedTotal += weights[wanted[i]], wantedLasting += everydayWeights[wanted[i]];
    }
    for (let i = 0; i < old.length; i++) {
      const word = old[i];
      oldTotal += weights[word];
      if (counts[word]-- > 0) shared += weights[word], wantedLasting -= everydayWeights[word];
      else counts[word] = 0, oldLasting += everydayWeights[word];
    }
    for (let i = 0; i < wanted.length; i++) counts[wanted[i]] = 0;
    const total = Math.max(oldTotal, wantedTotal, 0.1);
    return {
      whole: (Math.max(oldTotal, wantedTotal) - shared) / total,
      lasting: Math.max(oldLasting, wantedLasting) / total,
    };
  }

  /** The share of the words' weight that must change to make `old` into `wanted`, from 0 to 1. */
  distance(old: number[], wanted: number[], whole: number = this.gap(old, wanted).whole): number {
    if (whole === 1 || wanted.length === 0 || Math.max(old.length, wanted.length) > ORDER_LIMIT) {
      return whole;
    }
    const total = Math.max(this.#index.total(old), this.#index.total(wanted));
    // A translation has an order of its own, so a word that moved counts half.
    return (Math.min(1, this.#editCost(old, wanted) / total) + whole) / 2;
  }

  #editCost(old: number[], wanted: number[]): number {
    const row = this.#row, { weights } = this.#index;
    let from = 0, oldEnd = old.length, end = wanted.length;
    while (from < oldEnd && from < end && old[from] === wanted[from]) from++;
    while (from < oldEnd && from < end && old[oldEnd - 1] === wanted[end - 1]) oldEnd--, end--;
    row[from] = 0;
    for (let j = from; j < end; j++) row[j + 1] = row[j] + weights[wanted[j]];
    for (let i = from; i < oldEnd; i++) {
      const dropped = weights[old[i]];
      let diagonal = row[from];
      row[from] += dropped;
      for (let j = from; j < end; j++) {
        const added = weights[wanted[j]];
        const changed = diagonal + (old[i] === wanted[j] ? 0 : Math.max(dropped, added));
        diagonal = row[j + 1];
        row[j + 1] = Math.min(changed, diagonal + dropped, row[j] + added);
      }
    }
    return row[end];
  }
}
