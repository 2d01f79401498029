// A cheap bound on the LCS: if the query has five of some byte and the candidate two, then three
// of them stay unmatched. Counts saturate at 255, which only weakens the bound.

import { allocate, BLOCK } from "./memory";
import { bitmask64 } from "./simd";
import { bytes, candidateCount, lengths, starts, Text } from "./texts";

const CLASS_COUNT = 64;
const BLOCK_SIZE = CLASS_COUNT * BLOCK;

/** For each block of ranks, and within it for each class, one count for each rank. */
let blocks: usize;

/** A class that occurs in the current query. */
@unmanaged
class QueryClass {
  /** Its count, in all 16 lanes. */
  count: v128;
  /** Where a block holds its counts. */
  offset: usize;
}

const QUERY_CLASS_SIZE = 32;
const queryClasses = memory.data(CLASS_COUNT * QUERY_CLASS_SIZE, 16);
const queryCounts = memory.data(BLOCK_SIZE);
let queryClassesEnd: usize;
const lackingCounts = memory.data(BLOCK, 16);

/** Counts into one lane of a block. Digits and punctuation share the classes of the capitals. */
function countBytes(start: i32, length: i32, lane: usize): void {
  for (let address = bytes + start, end = address + length; address < end; address++) {
    const byte = <u32>load<u8>(address);
    const counter = lane + (byte & select(31, 63, byte < 64)) * BLOCK;
    store<u8>(counter, min(<u32>load<u8>(counter) + 1, 255));
  }
}

export function countClasses(): void {
  blocks = allocate((candidateCount + BLOCK) * CLASS_COUNT);
  for (let rank = 0; rank < candidateCount; rank++) {
    countBytes(starts[rank], lengths[rank], blocks + (rank / BLOCK) * BLOCK_SIZE + rank % BLOCK);
  }
}

export function setHistogramQuery(query: Text): void {
  countBytes(query.start, query.byteCount, queryCounts);
  queryClassesEnd = queryClasses;
  for (let offset = 0; offset < BLOCK_SIZE; offset += BLOCK) {
    const count = load<u8>(queryCounts + offset);
    store<u8>(queryCounts + offset, 0);
    const entry = changetype<QueryClass>(queryClassesEnd);
    entry.count = i8x16.splat(count);
    entry.offset = offset;
    queryClassesEnd += select(QUERY_CLASS_SIZE, 0, count != 0);
  }
}

@inline function addLacking(lacking: v128, wanted: v128, present: v128): v128 {
  return i8x16.add_sat_u(lacking, i8x16.sub_sat_u(wanted, present));
}

/** One bit for each rank of the block at `first`: whether it lacks at most `spare` query bytes. */
export function ranksWithEnoughBytes(first: i32, spare: i32): u64 {
  const block = blocks + first * CLASS_COUNT;
  const end = queryClassesEnd;
  let a = i8x16.splat(0), b = a, c = a, d = a;
  for (let address = queryClasses; address < end; address += QUERY_CLASS_SIZE) {
    const entry = changetype<QueryClass>(address);
    const wanted = entry.count;
    const counts = block + entry.offset;
    a = addLacking(a, wanted, v128.load(counts));
    b = addLacking(b, wanted, v128.load(counts, 16));
    c = addLacking(c, wanted, v128.load(counts, 32));
    d = addLacking(d, wanted, v128.load(counts, 48));
  }
  v128.store(lackingCounts, a);
  v128.store(lackingCounts, b, 16);
  v128.store(lackingCounts, c, 32);
  v128.store(lackingCounts, d, 48);
  const most = i8x16.splat(<i8>min(spare, 255));
  return bitmask64(
    i8x16.le_u(a, most), i8x16.le_u(b, most), i8x16.le_u(c, most), i8x16.le_u(d, most),
  );
}

/** How many query bytes one candidate of the block that was last examined lacks, at least. */
@inline export function lackingBytes(lane: i32): i32 {
  return load<u8>(lane, lackingCounts);
}
