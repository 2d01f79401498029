// An index from each run of four characters in the queries to the candidates that contain it.

import { allocate, Ints } from "./memory";
import { bitmask64, largest } from "./simd";
import { candidateAt, candidateCount, characters, queryAt, queryCount, Text } from "./texts";

export const RUN_LENGTH = 4;
const MOST_SKIPPED = 256;
const END_OF_LIST = i32.MAX_VALUE;

@unmanaged
class Run {
  /** The address of the characters of its first occurrence. */
  spelling: usize;
  /** The next run in the same bucket of the hash table. */
  next: Run | null;
  /** While indexing, the number of candidates that contain it; then where their list begins. */
  list: i32;
  /** While indexing, the last such candidate's rank + 1; then its occurrences in the query. */
  mark: i32;
  /** The length of its list. */
  size: i32;
}

let buckets: Ints = changetype<Ints>(0);
let hashShift: i32;
let firstRun: usize;
let runsEnd: usize;
/** The run at each position of the queries, counted from the start of the first query. */
let queryRuns: Ints = changetype<Ints>(0);
/** For each run, the rising ranks of the candidates that contain it, then END_OF_LIST. */
let lists: Ints = changetype<Ints>(0);

/** By rank: how many positions of the current query begin a run that the candidate contains. */
export let hits: Ints = changetype<Ints>(0);

/** The runs of the current query that `hits` leaves out, each followed by its weight. */
let skipped: Ints = changetype<Ints>(0);
let skippedEnd: i32;

export function indexRuns(): void {
  const last = queryAt(queryCount - 1);
  const positionCount = last.start + last.byteCount - queryAt(0).start;
  hashShift = clz(positionCount | 1) - 1;
  buckets = Ints.allocate(1 << (32 - hashShift));
  queryRuns = Ints.allocate(positionCount);
  skipped = Ints.allocate(2 * MOST_SKIPPED);
  firstRun = runsEnd = allocate(positionCount * offsetof<Run>());
  for (let index = 0; index < queryCount; index++) addRuns(queryAt(index));

  const runCounts = Ints.allocate(candidateCount);
  for (let rank = 0; rank < candidateCount; rank++) runCounts[rank] = collectRuns(rank);
  reserveLists();
  for (let rank = candidateCount - 1; rank >= 0; rank--) prependToLists(rank, runCounts[rank]);
  hits = Ints.allocate(candidateCount);
}

@inline function bucketOf(spelling: usize): i32 {
  const mixed = (load<u64>(spelling) + (load<u64>(spelling, 8) << 13)) * 0x9e3779b97f4a7c15;
  return <u32>(mixed >> 32) >> hashShift;
}

@inline function findRun(spelling: usize, bucket: i32): Run | null {
  let run = changetype<Run | null>(buckets[bucket]);
  while (run && v128.any_true(v128.xor(v128.load(run.spelling), v128.load(spelling)))) {
    run = run.next;
  }
  return run;
}

function addRuns(query: Text): void {
  const offset = query.start - queryAt(0).start;
  for (let position = 0; position + RUN_LENGTH <= query.characterCount; position++) {
    const spelling = characters.addressOf(query.start + position);
    const bucket = bucketOf(spelling);
    let run = findRun(spelling, bucket);
    if (!run) {
      run = changetype<Run>(runsEnd);
      runsEnd += offsetof<Run>();
      run.spelling = spelling;
      run.next = changetype<Run | null>(buckets[bucket]);
      buckets[bucket] = changetype<i32>(run);
    }
    queryRuns[offset + position] = changetype<i32>(run);
  }
}

/** Overwrites a candidate's characters, which have no other use, with its distinct known runs. */
function collectRuns(rank: i32): i32 {
  const candidate = candidateAt(rank);
  const own = changetype<Ints>(characters.addressOf(candidate.start));
  const lastPosition = candidate.characterCount - RUN_LENGTH;
  let count = 0;
  for (let position = 0; position <= lastPosition; position++) {
    const spelling = own.addressOf(position);
    const run = findRun(spelling, bucketOf(spelling));
    if (run && run.mark != rank + 1) {
      run.mark = rank + 1;
      run.list++;
      own[count++] = changetype<i32>(run);
    }
  }
  return count;
}

/** Leaves each run pointing at the end of its list, which is filled backwards. */
function reserveLists(): void {
  let size = 0;
  for (let address = firstRun; address < runsEnd; address += offsetof<Run>()) {
    size += changetype<Run>(address).list + 1;
  }
  lists = Ints.allocate(size);
  let end = -1;
  for (let address = firstRun; address < runsEnd; address += offsetof<Run>()) {
    const run = changetype<Run>(address);
    run.size = run.list;
    end += run.list + 1;
    lists[end] = END_OF_LIST;
    run.list = end;
    run.mark = 0;
  }
}

function prependToLists(rank: i32, runCount: i32): void {
  const own = changetype<Ints>(characters.addressOf(candidateAt(rank).start));
  for (let index = 0; index < runCount; index++) {
    const run = changetype<Run>(own[index]);
    lists[--run.list] = rank;
  }
}

/**
 * Adds the query's hits to `hits`, for the ranks below `endRank`. Lists longer than `longestList`
 * take most of the time and say little about the winner, so they are left to `exactHits`.
 */
export function countHits(query: Text, endRank: i32, longestList: i32): void {
  skippedEnd = 0;
  const runs = changetype<Ints>(queryRuns.addressOf(query.start - queryAt(0).start));
  const runCount = query.characterCount - RUN_LENGTH + 1;
  const counts = hits;
  // A repeated run has its list walked once, with a weight.
  for (let index = 0; index < runCount; index++) changetype<Run>(runs[index]).mark++;
  for (let index = 0; index < runCount; index++) {
    const run = changetype<Run>(runs[index]);
    const weight = run.mark;
    if (weight == 0) continue;
    run.mark = 0;
    if (run.size > longestList && skippedEnd < 2 * MOST_SKIPPED) {
      skipped[skippedEnd++] = changetype<i32>(run);
      skipped[skippedEnd++] = weight;
      continue;
    }
    let entry = lists.addressOf(run.list);
    for (let rank = load<i32>(entry); rank < endRank; rank = load<i32>(entry += 4)) {
      counts[rank] += weight;
    }
  }
}

/** Whether `hits` leaves no run out. */
@inline export function hitsAreExact(): bool {
  return skippedEnd == 0;
}

export function exactHits(rank: i32): i32 {
  let count = hits[rank];
  for (let index = 0; index < skippedEnd; index += 2) {
    const run = changetype<Run>(skipped[index]);
    let low = run.list;
    for (let high = low + run.size; low < high;) {
      const middle = (low + high) >>> 1;
      if (lists[middle] < rank) low = middle + 1;
      else high = middle;
    }
    if (lists[low] == rank) count += skipped[index + 1];
  }
  return count;
}

/** A byte of ones for each of the 16 ranks from `first` on that has any hits. */
@inline function haveHits(first: i32): v128 {
  const address = hits.addressOf(first);
  const low = i16x8.narrow_i32x4_s(v128.load(address), v128.load(address, 16));
  const high = i16x8.narrow_i32x4_s(v128.load(address, 32), v128.load(address, 48));
  return i8x16.gt_s(i8x16.narrow_i16x8_s(low, high), i8x16.splat(0));
}

/** One bit for each rank of the block at `first`: whether it has any hits. */
@inline export function ranksWithHits(first: i32): u64 {
  return bitmask64(
    haveHits(first), haveHits(first + 16), haveHits(first + 32), haveHits(first + 48),
  );
}

/** A rank near the given range with at least as many hits as any in it, or -1 if none has hits. */
export function rankWithMostHits(firstRank: i32, endRank: i32): i32 {
  const counts = hits;
  let lanes = i32x4.splat(0);
  for (let rank = firstRank; rank < endRank; rank += 4) {
    lanes = i32x4.max_s(lanes, v128.load(counts.addressOf(rank)));
  }
  lanes = largest(lanes);
  if (!v128.any_true(lanes)) return -1;
  for (let rank = firstRank; rank < endRank; rank += 4) {
    const found = i32x4.bitmask(i32x4.eq(lanes, v128.load(counts.addressOf(rank))));
    if (found) return rank + ctz(found);
  }
  return -1;
}
