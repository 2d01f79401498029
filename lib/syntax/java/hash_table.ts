// The table of a --java2 class, which is filled at compile time by Java's String.hashCode.

import { probeStep } from "../mo/hash.ts";

export interface HashTable {
  /** For each slot, the index of its key, or -1. */
  slots: Int32Array;
  /** The work that keys outside their first slot cause. It is 0 if there are none. */
  cost: number;
}

/** One unit of cost weighs as much as this many slots. */
const COST_WEIGHT = 3;

/** Of the tables with one to three slots for each key, the one that GNU chooses. */
export function buildHashTable(keys: string[]): HashTable {
  const hashes = Int32Array.from(keys, hashCode), scratch = new Int32Array(3 * keys.length);
  let best: HashTable | undefined, bestScore = Infinity;
  for (let size = keys.length; size <= scratch.length && size < bestScore; size++) {
    const slots = scratch.subarray(0, size);
    const cost = fill(slots, hashes, (bestScore - size) / COST_WEIGHT);
    if (cost === undefined || cost > 0 && hasFullCycle(slots)) continue;
    best = { slots: slots.slice(), cost };
    bestScore = size + COST_WEIGHT * cost;
  }
  // There is a prime among the sizes, and that always serves.
  return best!;
}

function hashCode(key: string): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash, 31) + key.charCodeAt(at) | 0;
  return hash & 0x7fffffff;
}

/** Places the keys and gives the cost, or undefined if they do not fit for less than `limit`. */
function fill(slots: Int32Array, hashes: Int32Array, limit: number): number | undefined {
  const size = slots.fill(-1).length;
  let cost = 0;
  for (let index = 0; index < hashes.length; index++) {
    const first = hashes[index] % size;
    let slot = first;
    if (slots[slot] >= 0) {
      if (size % 2 === 0) return undefined;
      const step = probeStep(hashes[index], size);
      for (cost += 2; slots[slot] >= 0; cost++) {
        slot = (slot + step) % size;
        if (slot === first) return undefined;
      }
      if (cost >= limit) return undefined;
    }
    slots[slot] = index;
  }
  return cost;
}

/** Whether the search for a missing key could go round for ever, never meeting a free slot. */
function hasFullCycle(slots: Int32Array): boolean {
  for (let step = 1; step <= slots.length - 2; step++) {
    if (slots.length % step !== 0) continue;
    for (let start = 0; start < step; start++) {
      let slot = start;
      while (slot < slots.length && slots[slot] >= 0) slot += step;
      if (slot >= slots.length) return true;
    }
  }
  return false;
}
