/**
 * The format of the generated tables. Lists of numbers are written in ASCII, each number as any
 * count of leading digits followed by one final digit, from two ranges that need no escapes.
 */
export const FINAL_DIGITS = { first: 0x23, count: 57 };
export const LEADING_DIGITS = { first: 0x5d, count: 34 };

/** In a list of values, followed by a count: that many values, each one more than the last. */
export const RUN = 0;
/** In a list of values, followed by an index and a count: that many values of the base table. */
export const COPY = 1;

/** A map from numbers to code points. */
export interface PackedMap {
  /** For each run of consecutive keys, the gap before it and its length. */
  keys: string;
  /** {@link RUN}, {@link COPY}, or the step from the last value: 2n for +n and 2n + 1 for -n. */
  values: string;
  /** The table that {@link COPY} reads. Related charsets list their characters in one order. */
  base?: string;
}

/** A charset's non-ASCII codes with what they decode to, and where iconv goes beyond that. */
export interface CharsetTable extends PackedMap {
  /** The character that each alias stands for. */
  aliases?: PackedMap;
  /** Other decoded text that iconv reads as something else. */
  readAs?: Record<string, string>;
  /** Text that iconv writes as other decoded text, or refuses (null) although it is ASCII. */
  writeAs?: Record<string, string | null>;
}

function unpackNumbers(packed: string): Int32Array {
  const numbers = new Int32Array(packed.length);
  const { first: firstFinal, count: finals } = FINAL_DIGITS;
  const { first: firstLeading, count: leadings } = LEADING_DIGITS;
  let length = 0, high = 0;
  for (let i = 0; i < packed.length; i++) {
    const digit = packed.charCodeAt(i);
    if (digit >= firstLeading) high = high * leadings + digit - firstLeading;
    else {
      numbers[length++] = high * finals + digit - firstFinal;
      high = 0;
    }
  }
  return numbers.subarray(0, length);
}

/** A {@link PackedMap} ready for use. */
export interface UnpackedMap {
  /** Gaps and lengths, in turn. */
  keyRuns: Int32Array;
  /** In the order of their keys. */
  values: Int32Array;
}

export function unpackMap(map: PackedMap, tables: Record<string, PackedMap>): UnpackedMap {
  const keyRuns = unpackNumbers(map.keys);
  let size = 0;
  for (let i = 1; i < keyRuns.length; i += 2) size += keyRuns[i];
  const base = map.base ? unpackMap(tables[map.base], tables).values : new Int32Array(0);
  const steps = unpackNumbers(map.values);
  const values = new Int32Array(size);
  for (let i = 0, length = 0, value = 0; length < size;) {
    const step = steps[i++];
    if (step > COPY) values[length++] = value += step & 1 ? -(step >> 1) : step >> 1;
    else if (step === RUN) {
      for (let count = steps[i++]; count > 0; count--) values[length++] = ++value;
    } else {
      const start = steps[i++], count = steps[i++];
      values.set(base.subarray(start, start + count), length);
      length += count;
      value = values[length - 1];
    }
  }
  return { keyRuns, values };
}

/** Calls `visit` with the first key and the values of each run of consecutive keys. */
export function forEachRun(
  { keyRuns, values }: UnpackedMap,
  visit: (firstKey: number, values: Int32Array) => void,
): void {
  for (let i = 0, key = 0, start = 0; i < keyRuns.length; i += 2) {
    const length = keyRuns[i + 1];
    key += keyRuns[i];
    visit(key, values.subarray(start, start + length));
    key += length;
    start += length;
  }
}
