// The longest common subsequence (LCS), bit-parallel, of one query and four candidates at once.
//
// The table has a row for each byte of the query and a column for each byte of the candidate. A
// *strip* of 63 rows is one word, with a zero bit for each row where the LCS grows. One addition
// moves it a column on (Crochemore et al. 2001), and the 64th bit carries into the next strip.

import { allocate, Ints } from "./memory";
import { bytes, longest, Text } from "./texts";

const STRIP = 63;
const ALL_ROWS: i64 = i64.MAX_VALUE;
const TABLE_SIZE = 256 * 8;
const TABLE_COUNT = 64;
/** Differences of up to this many bytes are tried first; see `exactLcs`. */
const FIRST_BAND = 256;

let query: usize;
let queryLength: i32;
/** A cache of tables that give, for each byte, the rows of a strip that hold it. */
let tables: usize;
/** For each table, the first row of the strip that it was made for, or -1. */
let tableRows: Ints = changetype<Ints>(0);
/** For each column, the four carries out of the strip above. */
let carries: usize;

export function reserveLcs(): void {
  tables = allocate(TABLE_COUNT * TABLE_SIZE);
  tableRows = Ints.allocate(TABLE_COUNT);
  carries = allocate(<usize>longest << 4);
}

export function setLcsQuery(text: Text): void {
  query = bytes + text.start;
  queryLength = text.byteCount;
  memory.fill(tableRows.addressOf(0), 0xff, TABLE_COUNT * sizeof<i32>());
}

function tableOf(firstRow: i32): usize {
  const slot = (<u32>firstRow / STRIP) % TABLE_COUNT;
  const table = tables + slot * TABLE_SIZE;
  const source = query + firstRow;
  if (tableRows[slot] != firstRow) {
    tableRows[slot] = firstRow;
    memory.fill(table, 0, TABLE_SIZE);
    for (let row = min(STRIP, queryLength - firstRow) - 1; row >= 0; row--) {
      const entry = table + (<usize>load<u8>(source + row) << 3);
      store<u64>(entry, load<u64>(entry) | (<u64>1 << row));
    }
  }
  return table;
}

/** The rows that match the bytes at two addresses. */
@inline function matchingRows(table: usize, first: usize, second: usize): v128 {
  const low = v128.load64_zero(table + (<usize>load<u8>(first) << 3));
  return v128.load64_lane(table + (<usize>load<u8>(second) << 3), low, 1);
}

/** The zero bits among the rows of four strips. */
@inline function countGrowth(ab: v128, cd: v128): v128 {
  return i32x4(
    <i32>popcnt(~i64x2.extract_lane(ab, 0) & ALL_ROWS),
    <i32>popcnt(~i64x2.extract_lane(ab, 1) & ALL_ROWS),
    <i32>popcnt(~i64x2.extract_lane(cd, 0) & ALL_ROWS),
    <i32>popcnt(~i64x2.extract_lane(cd, 1) & ALL_ROWS),
  );
}

/** The LCS of the first strip with `length` bytes at each address. It needs no carries. */
function firstStripLcs(a: usize, b: usize, c: usize, d: usize, length: i32): v128 {
  const table = tableOf(0);
  let ab = i64x2.splat(-1);
  let cd = ab;
  for (let column = 0; column < length; column++) {
    const rowsAb = matchingRows(table, a + column, b + column);
    const rowsCd = matchingRows(table, c + column, d + column);
    const matchedAb = v128.and(ab, rowsAb);
    const matchedCd = v128.and(cd, rowsCd);
    ab = v128.or(i64x2.add(ab, matchedAb), v128.xor(ab, matchedAb));
    cd = v128.or(i64x2.add(cd, matchedCd), v128.xor(cd, matchedCd));
  }
  return countGrowth(ab, cd);
}

/** Runs a strip over the columns from `first` to `end`, and returns what it adds to each LCS. */
function runStrip(table: usize, a: usize, b: usize, c: usize, d: usize, first: i32, end: i32): v128 {
  const allRows = i64x2.splat(ALL_ROWS);
  let ab = allRows;
  let cd = allRows;
  let carry = carries + (<usize>first << 4);
  for (let column = first; column < end; column++, carry += 16) {
    const matchedAb = v128.and(ab, matchingRows(table, a + column, b + column));
    const matchedCd = v128.and(cd, matchingRows(table, c + column, d + column));
    const sumAb = i64x2.add(i64x2.add(ab, v128.load32x2_u(carry)), matchedAb);
    const sumCd = i64x2.add(i64x2.add(cd, v128.load32x2_u(carry, 8)), matchedCd);
    v128.store(carry, i32x4.shr_u(v128.shuffle<i32>(sumAb, sumCd, 1, 3, 5, 7), 31));
    ab = v128.or(v128.and(sumAb, allRows), v128.xor(ab, matchedAb));
    cd = v128.or(v128.and(sumCd, allRows), v128.xor(cd, matchedCd));
  }
  return countGrowth(ab, cd);
}

function sumCarries(first: i32, end: i32): v128 {
  let sum = i32x4.splat(0);
  for (let column = first; column < end; column++) {
    sum = i32x4.add(sum, v128.load(carries + (<usize>column << 4)));
  }
  return sum;
}

@inline function anyReaches(lanes: v128, needed: i32): bool {
  return v128.any_true(i32x4.ge_s(lanes, i32x4.splat(needed)));
}

/**
 * The LCS of the query with `length` bytes at each of four addresses. A result is exact if it
 * reaches `needed`, and otherwise only known to fall short.
 *
 * A subsequence that long keeps to a band around the diagonal, so the rest is skipped. And the LCS
 * is at most its value at any cell of the diagonal that ends in the last cell, plus the rows that
 * are left; so the work stops once that is too little.
 */
export function lcsOfFour(a: usize, b: usize, c: usize, d: usize, length: i32, needed: i32): v128 {
  const rowCount = queryLength;
  if (rowCount <= STRIP) return firstStripLcs(a, b, c, d, length);
  const none = i32x4.splat(0);
  // Where few rows follow the first strip, that strip alone rules out most candidates.
  const laterRows = rowCount - STRIP;
  if (laterRows * 2 < needed - 8 && laterRows < STRIP) {
    if (!anyReaches(firstStripLcs(a, b, c, d, length - laterRows), needed - laterRows)) return none;
  }

  let total = none;
  let cleared = 0;
  for (let row = 0; row < rowCount; row += STRIP) {
    const endRow = min(row + STRIP, rowCount);
    const first = max(0, row - (rowCount - needed));
    const end = min(length, endRow + (length - needed));
    for (; cleared < end; cleared++) v128.store(carries + (<usize>cleared << 4), none);
    total = i32x4.add(total, runStrip(tableOf(row), a, b, c, d, first, end));

    const rowsLeft = rowCount - endRow;
    if (rowsLeft < needed) {
      const onDiagonal = i32x4.sub(total, sumCarries(length - rowsLeft, end));
      if (!anyReaches(onDiagonal, needed - rowsLeft)) return none;
    }
  }
  return total;
}

/**
 * The LCS of the query with one text, or less than `needed`. The band starts narrow and widens, so
 * that two huge texts cost their length times their difference, not the square of their length.
 */
export function exactLcs(text: usize, length: i32, needed: i32): i32 {
  const most = min(length, queryLength);
  if (most == 0 || needed > most) return 0;
  let band = FIRST_BAND;
  while (true) {
    const goal = max(needed, most - band);
    const lcs = i32x4.extract_lane(lcsOfFour(text, text, text, text, length, goal), 0);
    if (lcs >= goal || goal == needed) return lcs;
    band *= 4;
  }
}
