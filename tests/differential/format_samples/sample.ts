import type { FormatName } from "../../../lib/catalog/flags.ts";

/** A seeded source of choices. */
export interface Random {
  /** A whole number from 0 to `limit - 1`. */
  below(limit: number): number;
  chance(probability: number): boolean;
  pick<T>(choices: ArrayLike<T>): T;
}

/** How to make up strings of one format language. */
export interface FormatSample {
  /** Makes the tokens of one string, mostly valid directives. The harness joins and mutates them. */
  tokens(random: Random): string[];
  /** Characters that mean something in the language, for mutations. */
  alphabet: string;
}

export type FormatSamples = Partial<Record<FormatName, FormatSample>>;

export function seededRandom(seed: number): Random {
  let state = seed;
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
  const below = (limit: number) => Math.floor(next() * limit);
  return {
    below,
    chance: (probability) => next() < probability,
    pick: (choices) => choices[below(choices.length)],
  };
}
