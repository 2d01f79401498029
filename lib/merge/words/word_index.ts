import { PLACEHOLDER_WORD, UNKNOWN_WORD, type Vocabulary } from "./vocabulary.ts";

/** How many holders of its words a search visits, rarest word first. This keeps time linear. */
const VISIT_LIMIT = 1000;
/** A small catalog says little about rarity, so this many texts are added to every count. */
const SMALL_CATALOG = 50;
/** A word that so many texts have is taken to need a translator. */
const EVERYDAY_HOLDERS = 20;

/** An inverted index of texts, each a list of word numbers. */
export class WordIndex {
  /** From 0.5, for a word that every text has, to 1, for one that none has. */
  readonly weights: Float64Array;
  /** The same, but 0 for names and rare words. */
  readonly everydayWeights: Float64Array;
  /** The texts that have word `n` stand from `starts[n]` to `starts[n + 1]`. */
  readonly #holders: Int32Array;
  readonly #starts: Int32Array;
  readonly #totals: Float64Array;
  readonly #shared: Float64Array;
  readonly #seen = new Int32Array(VISIT_LIMIT);

  constructor(texts: number[][], { size, names }: Vocabulary) {
    [this.#starts, this.#holders] = invert(texts, size);
    this.weights = new Float64Array(size), this.everydayWeights = new Float64Array(size);
    const scale = 2 * Math.log(texts.length + SMALL_CATALOG);
    for (let word = 0; word < size; word++) {
      const count = this.#count(word), weight = 1 - Math.log(count + 1) / scale;
      // In steps that add up exactly, so that equal texts are at a distance of 0.
      this.weights[word] = Math.round(1024 * weight) / 1024;
      if (count >= EVERYDAY_HOLDERS) this.everydayWeights[word] = this.weights[word];
    }
    for (const word of names) this.everydayWeights[word] = 0;
    this.weights[PLACEHOLDER_WORD] = 0.5;
    this.#totals = new Float64Array(texts.length);
    for (let text = 0; text < texts.length; text++) this.#totals[text] = this.total(texts[text]);
    this.#shared = new Float64Array(texts.length);
  }

  total(words: number[]): number {
    let sum = 0;
    for (let i = 0; i < words.length; i++) sum += this.weights[words[i]];
    return sum;
  }

  holders(word: number = UNKNOWN_WORD): Int32Array {
    return this.#holders.subarray(this.#starts[word], this.#starts[word + 1]);
  }

  /** The `count` texts that have the greatest share of weight in common with `words`, best first. */
  nearest(words: number[], count: number): number[] {
    const shared = this.#shared, seen = this.#seen, totals = this.#totals;
    const seenCount = this.#visit(words), total = this.total(words);
    const best: number[] = [], shares: number[] = [];
    for (let i = 0; i < seenCount; i++) {
      const text = seen[i], share = shared[text] / (total + totals[text]);
      shared[text] = 0;
      if (best.length === count && share <= shares[count - 1]) continue;
      let place = Math.min(best.length, count - 1);
      for (; place > 0 && shares[place - 1] < share; place--) {
        best[place] = best[place - 1], shares[place] = shares[place - 1];
      }
      best[place] = text, shares[place] = share;
    }
    return best;
  }

  /** Adds up the weight that texts share with `words`, and tells how many texts were seen. */
  #visit(words: number[]): number {
    const shared = this.#shared, seen = this.#seen, holders = this.#holders, starts = this.#starts;
    const rarestFirst = words.toSorted((a, b) => this.#count(a) - this.#count(b) || a - b);
    let visits = VISIT_LIMIT, seenCount = 0;
    for (let n = 0; n < rarestFirst.length; n++) {
      const word = rarestFirst[n], weight = this.weights[word];
      if (n > 0 && word === rarestFirst[n - 1]) continue;
      if (this.#count(word) > visits && seenCount > 0) break;
      for (let i = starts[word]; i < starts[word + 1] && visits > 0; i++, visits--) {
        if (shared[holders[i]] === 0) seen[seenCount++] = holders[i];
        shared[holders[i]] += weight;
      }
    }
    return seenCount;
  }

  #count(word: number): number {
    return this.#starts[word + 1] - this.#starts[word];
  }
}

function invert(texts: number[][], size: number): [starts: Int32Array, holders: Int32Array] {
  const starts = new Int32Array(size + 1), lastHolder = new Int32Array(size).fill(-1);
  for (let text = 0; text < texts.length; text++) {
    const words = texts[text];
    for (let i = 0; i < words.length; i++) {
      if (lastHolder[words[i]] !== text) lastHolder[words[i]] = text, starts[words[i] + 1]++;
    }
  }
  for (let word = 0; word < size; word++) starts[word + 1] += starts[word];
  const holders = new Int32Array(starts[size]), next = starts.slice();
  lastHolder.fill(-1);
  for (let text = 0; text < texts.length; text++) {
    const words = texts[text];
    for (let i = 0; i < words.length; i++) {
      if (lastHolder[words[i]] !== text) {
        lastHolder[words[i]] = text, holders[next[words[i]]++] = text;
      }
    }
  }
  return [starts, holders];
}
