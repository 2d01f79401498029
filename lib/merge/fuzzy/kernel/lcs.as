// The longest common subsequence (LCS), bit-parallel, of one query and four candidates at once.
//
// The table has a row for each byte of the query and a column for each byte of the candidate. A
// *strip* of 63 rows is one word, with a zero bit for each row where the LCS grows. One addition
// moves it a column on (Crochemore et al. 2001), and the 64th bit carries into the next strip.

import { allocate, Ints } from "./memory";
import { anyReaches, largest } from "./simd";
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
const TABLES = memory.data(TABLE_COUNT * TABLE_SIZE, 64);
/** For each table, the first row of the strip that it was made for, or -1. */
let tableRows: Ints = changetype<Ints>(0);
/** For each column, the four carries out of the strip above. */
let carries: usize;

export function reserveLcs(): void {
  tableRows = Ints.allocate(TABLE_COUNT);
  carries = allocate(<usize>longest << 4);
}

export function setLcsQuery(text: Text): void {
  query = bytes + text.start;
  queryLength = text.byteCount;
  memory.fill(tableRows.addressOf(0), 0xff, TABLE_COUNT * sizeof<i32>());
}

/** The offset in TABLES of a strip's table, which is made if need be. */
function tableOf(firstRow: i32): usize {
  const slot = (<u32>firstRow / STRIP) % TABLE_COUNT;
  if (tableRows[slot] != firstRow) {
    tableRows[slot] = firstRow;
    fillTable(TABLES + slot * TABLE_SIZE, firstRow);
  }
  return slot * TABLE_SIZE;
}

function fillTable(table: usize, firstRow: i32): void {
  memory.fill(table, 0, TABLE_SIZE);
  for (let row = min(STRIP, queryLength - firstRow) - 1; row >= 0; row--) {
    const entry = table + (<usize>load<u8>(query + firstRow + row) << 3);
    store<u64>(entry, load<u64>(entry) | (<u64>1 << row));
  }
}

/** The rows that match each of two bytes. */
@inline function matchingRows(table: usize, first: u32, second: u32): v128 {
  const low = v128.load64_zero(table + (first << 3), TABLES);
  return v128.load64_lane(table + (second << 3), low, 1, TABLES);
}

/** Moves two copies of the first strip a column on. */
@inline function advance(strips: v128, first: u32, second: u32): v128 {
  const matched = v128.and(strips, matchingRows(0, first, second));
  return v128.or(i64x2.add(strips, matched), v128.xor(strips, matched));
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
  tableOf(0); // Its offset is always 0, which spares an addition for each byte.
  let ab = i64x2.splat(-1);
  let cd = ab;
  const end = a + length;
  for (; a + 4 <= end; a += 4, b += 4, c += 4, d += 4) {
    ab = advance(ab, load<u8>(a, 0), load<u8>(b, 0));
    cd = advance(cd, load<u8>(c, 0), load<u8>(d, 0));
    ab = advance(ab, load<u8>(a, 1), load<u8>(b, 1));
    cd = advance(cd, load<u8>(c, 1), load<u8>(d, 1));
    ab = advance(ab, load<u8>(a, 2), load<u8>(b, 2));
    cd = advance(cd, load<u8>(c, 2), load<u8>(d, 2));
    ab = advance(ab, load<u8>(a, 3), load<u8>(b, 3));
    cd = advance(cd, load<u8>(c, 3), load<u8>(d, 3));
  }
  for (; a < end; a++, b++, c++, d++) {
    ab = advance(ab, load<u8>(a), load<u8>(b));
    cd = advance(cd, load<u8>(c), load<u8>(d));
  }
  return countGrowth(ab, cd);
}

/** Runs a strip over the columns from `first` to `end`, and returns what it adds to each LCS. */
function runStrip(
  table: usize, a: usize, b: usize, c: usize, d: usize, first: i32, end: i32,
): v128 {
  const allRows = i64x2.splat(ALL_ROWS);
  let ab = allRows;
  let cd = allRows;
  let carry = carries + (<usize>first << 4);
  for (let column = first; column < end; column++, carry += 16) {
    const matchedAb = v128.and(ab, matchingRows(table, load<u8>(a + column), load<u8>(b + column)));
    const matchedCd = v128.and(cd, matchingRows(table, load<u8>(c + column), load<u8>(d + column)));
    const sumAb = i64x2.add(i64x2.add(ab, v128.load32x2_u(carry)), matchedAb);
    const sumCd = i64x2.add(i64x2.add(cd, v128.load32x2_u(carry, 8)), matchedCd);
    v128.store(carry, i32x4.shr_u(v128.shuffle<i32>(sumAb, sumCd, 1, 3, 5, 7), 31));
    ab = v128.or(v128.and(sumAb, allRows), v128.xor(ab, matchedAb));
    cd = v128.or(v128.and(sumCd, allRows), v128.xor(cd, matchedCd));
  }
  return countGrowth(ab, cd);
}

/** Like `runStrip`, but quicker, for four copies of one text. It uses the first lane's carries. */
function runSingleStrip(table: usize, text: usize, first: i32, end: i32): v128 {
  let strip = ALL_ROWS;
  let carry = carries + (<usize>first << 4);
  for (let address = text + first; address < text + end; address++, carry += 16) {
    const matched = strip & load<i64>(table + (<usize>load<u8>(address) << 3), TABLES);
    const sum = strip + <i64>load<u32>(carry) + matched;
    store<u32>(carry, <u32>(sum >>> STRIP));
    strip = (sum & ALL_ROWS) | (strip ^ matched);
  }
  return i32x4.splat(<i32>popcnt(strip ^ ALL_ROWS));
}

/**
 * The LCS of the query with `length` bytes at each of four addresses. A result is exact if it
 * reaches `needed`, and otherwise only known to fall short.
 *
 * Each strip covers only the columns through which a subsequence that long could still pass. That
 * band narrows as rows go unmatched, and the work stops when nothing is left of it.
 */
export function lcsOfFour(a: usize, b: usize, c: usize, d: usize, length: i32, needed: i32): v128 {
  const rowCount = queryLength;
  if (rowCount <= STRIP) return firstStripLcs(a, b, c, d, length);
  const none = i32x4.splat(0);
  // Where few rows follow the first strip, that strip alone rules out most candidates: the LCS is
  // at most its value on the diagonal that ends in the last cell, plus the later rows.
  const laterRows = rowCount - STRIP;
  if (laterRows * 2 < needed - 8 && laterRows < STRIP) {
    if (!anyReaches(firstStripLcs(a, b, c, d, length - laterRows), needed - laterRows)) return none;
  }

  // The LCS of the rows so far: with the whole text, and with the columns before `first`.
  let total = none;
  let beforeBand = none;
  let first = 0;
  let end = 0;
  for (let row = 0; row < rowCount; row += STRIP) {
    // Further right, too few columns remain even if every row of this strip matches.
    const newEnd = min(length, i32x4.extract_lane(largest(total), 0) + STRIP + length - needed);
    for (; end < newEnd; end++) v128.store(carries + (<usize>end << 4), none);
    const table = tableOf(row);
    const growth = a == d
      ? runSingleStrip(table, a, first, end)
      : runStrip(table, a, b, c, d, first, end);
    total = i32x4.add(total, growth);

    const rowsLeft = rowCount - row - STRIP;
    if (rowsLeft <= 0) break;
    // On the left, too few rows remain. Once that reaches the diagonal, neither side has a chance.
    const diagonal = min(end, length - rowsLeft);
    for (; !anyReaches(beforeBand, needed - rowsLeft); first++) {
      if (first >= diagonal) return none;
      beforeBand = i32x4.add(beforeBand, v128.load(carries + (<usize>first << 4)));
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
    const goal = band * 2 < most - needed ? most - band : needed;
    const lcs = i32x4.extract_lane(lcsOfFour(text, text, text, text, length, goal), 0);
    if (lcs >= goal || goal == needed) return lcs;
    band *= 4;
  }
}
