// msgmerge's pick for one query.
//
// A score is 2 * LCS / (sum of the lengths), on bytes, plus a bonus if the candidate has no context
// or the query's. The highest score above the threshold wins. A query of four or more characters
// considers only candidates with hits (runs.as), and a tie goes to the most hits. A shorter query
// considers all, and a tie goes to the shortest. File order decides what is left.
//
// The likeliest winner is scored first. The others must then pass three bounds, each dearer than
// the last, none of which can drop a winner or a tie: length, byte counts, and a batched LCS.

import { lackingBytes, ranksWithEnoughBytes, setHistogramQuery } from "./histogram";
import { exactLcs, lcsOfFour, setLcsQuery } from "./lcs";
import { allocate, BLOCK, Ints } from "./memory";
import {
  countHits, exactHits, hits, hitsAreExact, ranksWithHits, rankWithMostHits, RUN_LENGTH,
} from "./runs";
import { keepShortlist, precedes } from "./shortlist";
import {
  bytes, candidateAt, candidateCount, fileOrder, firstRankOfLength, lengths, longest, queryAt,
  starts, Text,
} from "./texts";

const CONTEXT_BONUS = 0.00001;
/** Keeps rounding errors from making a bound too strict. */
const MARGIN = 1e-9;
const BATCH = 4;
/** A run that one candidate in this many has is common. */
const COMMON_SHARE = 24;
/** From this length on, a batch's wide band would cost more than `exactLcs` does. */
const HUGE_LENGTH = 4096;

let query: Text = changetype<Text>(0);
let usesHits: bool;
let bestRank: i32;
let bestScore: f64;
/** The least LCS per byte of the two texts that could equal `bestScore`. */
let neededShare: f64;
let likeliestRank: i32;
/** Ranks that await scoring. */
let pending: Ints = changetype<Ints>(0);
/** Whether every candidate above the threshold is wanted, and not only the best. */
let listsAll: bool;
/** For each such candidate, three f64: its file position, its score, and its claim in a tie. */
let contenders: usize;
let contenderCount: i32;
const CONTENDER_SIZE = 24;

export function reserveSearch(): void {
  pending = Ints.allocate(candidateCount);
  contenders = allocate(candidateCount * CONTENDER_SIZE);
}

export function contendersAddress(): usize {
  return contenders;
}

export function winningScore(): f64 {
  return bestScore;
}

/** The file position of the best among a query's first `limit` candidates, or -1. */
export function search(index: i32, threshold: f64, limit: i32): i32 {
  listsAll = false;
  examine(index, threshold, limit);
  return bestRank < 0 ? -1 : fileOrder[bestRank];
}

/** Lists the candidates that would win if each were alone, and returns their number. */
export function listContenders(index: i32, threshold: f64): i32 {
  listsAll = true;
  contenderCount = 0;
  examine(index, threshold, candidateCount);
  return contenderCount;
}

function examine(index: i32, threshold: f64, limit: i32): void {
  query = queryAt(index);
  usesHits = query.characterCount >= RUN_LENGTH;
  likeliestRank = -1;
  setBest(-1, threshold);
  setLcsQuery(query);
  setHistogramQuery(query);

  if (usesHits) {
    const isLimited = limit < candidateCount;
    const countedRanks = isLimited ? candidateCount : endOfWindow();
    countHits(query, countedRanks, isLimited ? candidateCount : max(16, candidateCount / COMMON_SHARE));
    if (isLimited) keepShortlist(limit, pending);
    likeliestRank = rankWithMostHits(startOfWindow(), endOfWindow());
    if (likeliestRank >= 0) score(likeliestRank);
    if (likeliestRank >= 0 || !hitsAreExact()) scoreWindow();
    memory.fill(hits.addressOf(0), 0, <usize>countedRanks << 2);
  } else {
    scoreWindow();
  }
}

function setBest(rank: i32, total: f64): void {
  bestRank = rank;
  bestScore = total;
  neededShare = min(max(total - CONTEXT_BONUS - MARGIN, MARGIN), 1.0) / 2 - MARGIN / 2;
}

/** The least LCS with which a candidate of this length could win. */
@inline function neededLcs(length: i32): i32 {
  return <i32>ceil(neededShare * <f64>(query.byteCount + length));
}

/** The window is the ranks whose length leaves them a chance, as no LCS exceeds either length. */
function startOfWindow(): i32 {
  return firstRankOfLength(<i32>ceil(<f64>query.byteCount * neededShare / (1 - neededShare)));
}

function endOfWindow(): i32 {
  if (neededShare == 0) return candidateCount;
  const length = <f64>query.byteCount * (1 - neededShare) / neededShare;
  return firstRankOfLength(<i32>min(length, <f64>longest) + 1);
}

function scoreWindow(): void {
  const count = collectPending(startOfWindow(), endOfWindow());
  if (count == 0) return;
  for (let index = count; index < count + BATCH; index++) pending[index] = pending[count - 1];
  for (let index = 0; index < count; index += BATCH) {
    scoreBatch(changetype<Ints>(pending.addressOf(index)), min(BATCH, count - index));
  }
}

/** Lists the ranks of a range that pass the bound on byte counts and have the hits they need. */
function collectPending(firstRank: i32, endRank: i32): i32 {
  const ranks = pending;
  let count = 0;
  for (let block = firstRank & -BLOCK; block < endRank; block += BLOCK) {
    const first = max(block, firstRank);
    let bits = u64.MAX_VALUE << (first - block);
    bits &= u64.MAX_VALUE >> max(0, block + BLOCK - endRank);
    if (usesHits && hitsAreExact()) bits &= ranksWithHits(block);
    if (bits == 0) continue;
    bits &= ranksWithEnoughBytes(block, query.byteCount - neededLcs(lengths[first]));
    // That was the bound for the block's shortest candidate; now each gets its own.
    for (; bits != 0; bits &= bits - 1) {
      const lane = <i32>ctz(bits);
      ranks[count] = block + lane;
      count += i32(query.byteCount - lackingBytes(lane) >= neededLcs(lengths[block + lane]));
    }
  }
  return count;
}

/**
 * Four ranks in rising order are all read to the length of the last. Whatever follows the shorter
 * ones in memory can only raise their LCS, so the results are upper bounds.
 */
function scoreBatch(ranks: Ints, count: i32): void {
  const length = lengths[ranks[3]];
  const needed = neededLcs(lengths[ranks[0]]);
  if (needed > min(length, query.byteCount)) return;
  let hopeful = (1 << count) - 1;
  if (length < HUGE_LENGTH) {
    const bounds = lcsOfFour(
      bytes + starts[ranks[0]],
      bytes + starts[ranks[1]],
      bytes + starts[ranks[2]],
      bytes + starts[ranks[3]],
      length,
      needed,
    );
    hopeful &= i32x4.bitmask(i32x4.ge_s(bounds, i32x4.splat(needed)));
  }
  for (; hopeful != 0; hopeful &= hopeful - 1) {
    const rank = ranks[ctz(hopeful)];
    if (rank != likeliestRank) score(rank);
  }
}

function score(rank: i32): void {
  const candidate = candidateAt(rank);
  const needed = neededLcs(candidate.byteCount);
  const lcs = exactLcs(bytes + candidate.start, candidate.byteCount, needed);
  if (lcs < needed) return;
  const byteCount = query.byteCount + candidate.byteCount;
  let total = byteCount == 0 ? 1.0 : <f64>(2 * lcs) / <f64>byteCount;
  if (candidate.context == 0 || candidate.context == query.context) total += CONTEXT_BONUS;
  if (total < bestScore || usesHits && exactHits(rank) == 0) return;
  if (listsAll) {
    if (total > bestScore) addContender(rank, total);
    return;
  }
  // Without hits, ranks come in rising order, and so the first of a tie is the right one.
  const winsTie = total == bestScore && bestRank >= 0 && usesHits && precedes(rank, bestRank);
  if (total > bestScore || winsTie) setBest(rank, total);
}

function addContender(rank: i32, total: f64): void {
  const address = contenders + contenderCount++ * CONTENDER_SIZE;
  store<f64>(address, fileOrder[rank]);
  store<f64>(address, total, 8);
  store<f64>(address, usesHits ? exactHits(rank) : -lengths[rank], 16);
}
