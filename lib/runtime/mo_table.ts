import { hashKey, probeStep } from "../syntax/mo/hash.ts";
import { MoReader } from "../syntax/mo/reader.ts";
import { readSystemStrings } from "../syntax/mo/system_strings.ts";
import { decoderFor } from "./decoder.ts";

/** The translations of one message. */
export interface Entry {
  forms: string[];
  isPlural: boolean;
}

/** A catalog's header, and its entries by key. */
export interface Table {
  header: string;
  find(key: string): Entry | undefined;
}

/** Checks every offset of an MO file, but decodes an entry only when it is asked for. */
export function openMo(bytes: Uint8Array, file: string | undefined): Table {
  const reader = new MoReader(bytes, file);
  const { count, originalsAt, translationsAt } = reader.tables();
  const slots = reader.word(20), slotsAt = reader.word(24);
  if (slots > 0) reader.require(slotsAt, 4 * slots, "the hash table");
  for (let i = 0; i < count; i++) {
    reader.verifyString(originalsAt + 8 * i);
    reader.verifyString(translationsAt + 8 * i);
  }
  const stringAt = (tableAt: number, index: number) => {
    const start = reader.word(tableAt + 8 * index + 4);
    return bytes.subarray(start, start + reader.word(tableAt + 8 * index));
  };

  /** Orders a key against an entry's. Either ends at a NUL. */
  const compare = (key: Uint8Array, index: number): number => {
    for (let i = 0, at = reader.word(originalsAt + 8 * index + 4);; i++, at++) {
      const difference = (key[i] ?? 0) - bytes[at];
      if (difference !== 0 || bytes[at] === 0) return difference;
    }
  };
  const byHash = (key: Uint8Array): number | undefined => {
    const hash = hashKey(key, 0);
    for (let left = slots > 2 ? slots : 0, slot = hash % slots; left > 0; left--) {
      const index = reader.word(slotsAt + 4 * slot) - 1;
      if (index < 0) return;
      if (index < count && compare(key, index) === 0) return index;
      slot = (slot + probeStep(hash, slots)) % slots;
    }
  };
  const byHalving = (key: Uint8Array): number | undefined => {
    for (let low = 0, high = count; low < high;) {
      const middle = low + high >>> 1, order = compare(key, middle);
      if (order === 0) return middle;
      if (order < 0) high = middle;
      else low = middle + 1;
    }
  };
  const encoder = new TextEncoder();
  // Halving after a miss means that a damaged hash table cannot hide an entry.
  const search = (key: Uint8Array) => byHash(key) ?? byHalving(key);

  const headerIndex = search(new Uint8Array());
  const header = headerIndex === undefined
    ? ""
    : new TextDecoder().decode(stringAt(translationsAt, headerIndex));
  const charset = /charset=([\w.-]+)/.exec(header)?.[1] ?? "utf-8";
  const decodeOrThrow = decoderFor(charset, file);
  const decode = (string: Uint8Array): string => {
    try {
      return decodeOrThrow(string);
    } catch {
      return reader.fail(`a string is not valid ${charset}`);
    }
  };
  const keyOf = (original: string) => original.split("\0", 1)[0];
  const system = new Map(
    readSystemStrings(reader, decode).map(([original, translation]) => [
      keyOf(original),
      { forms: translation.split("\0"), isPlural: original.includes("\0") },
    ]),
  );

  // Decoding every key is the last resort: for a non-ASCII key in a legacy charset, which we cannot
  // encode, and for the unsorted files that some other compilers write.
  const indexes = () => Array.from({ length: count }, (_, index) => index);
  let isSorted: boolean | undefined, decodedKeys: Map<string, number> | undefined;
  const indexOf = (key: string): number | undefined => {
    const encoded = encoder.encode(key);
    if (encoded.length === key.length || /^utf-?8$/i.test(charset)) {
      const index = search(encoded);
      if (index !== undefined) return index;
      isSorted ??= indexes().every((i) => i === 0 || compare(stringAt(originalsAt, i - 1), i) < 0);
      if (isSorted) return;
    }
    decodedKeys ??= new Map(indexes().map((i) => [keyOf(decode(stringAt(originalsAt, i))), i]));
    return decodedKeys.get(key);
  };
  return {
    header,
    find(key) {
      const index = system.has(key) || key.includes("\0") ? undefined : indexOf(key);
      return index === undefined ? system.get(key) : {
        forms: decode(stringAt(translationsAt, index)).split("\0"),
        isPlural: stringAt(originalsAt, index).includes(0),
      };
    },
  };
}
