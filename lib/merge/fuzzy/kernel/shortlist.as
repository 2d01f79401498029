// A compendium's limit: only the candidates with the most hits are scored.

import { Ints } from "./memory";
import { exactHits, hits } from "./runs";
import { candidateCount, fileOrder } from "./texts";

/** Whether one candidate comes before another: by most hits, and then by file order. */
@inline export function precedes(rank: i32, other: i32): bool {
  const own = exactHits(rank), others = exactHits(other);
  return own != others ? own > others : fileOrder[rank] < fileOrder[other];
}

/** Sets `hits` to 0 for all but the first `limit` candidates. `heap` is room for that many. */
export function keepShortlist(limit: i32, heap: Ints): void {
  const counts = hits;
  let size = 0;
  let leastHits = i32x4.splat(1);
  for (let first = 0; first < candidateCount; first += 4) {
    const lanes = v128.load(counts.addressOf(first));
    const enough = i32x4.ge_s(lanes, leastHits);
    v128.store(counts.addressOf(first), v128.and(lanes, enough));
    for (let bits = i32x4.bitmask(enough); bits != 0; bits &= bits - 1) {
      const rank = first + ctz(bits);
      if (size < limit) {
        heap[size++] = rank;
        if (size < limit) continue;
        for (let node = size >> 1; node >= 0; node--) siftDown(heap, size, node);
      } else if (precedes(rank, heap[0])) {
        counts[heap[0]] = 0;
        heap[0] = rank;
        siftDown(heap, size, 0);
      } else {
        counts[rank] = 0;
      }
      leastHits = i32x4.splat(counts[heap[0]]);
    }
  }
}

/** Restores a binary heap whose root is the candidate that comes last. */
function siftDown(heap: Ints, size: i32, node: i32): void {
  const rank = heap[node];
  for (let child = 2 * node + 1; child < size; child = 2 * node + 1) {
    if (child + 1 < size && precedes(heap[child], heap[child + 1])) child++;
    if (!precedes(rank, heap[child])) break;
    heap[node] = heap[child];
    node = child;
  }
  heap[node] = rank;
}
