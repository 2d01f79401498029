import { messageKey } from "../../catalog/message.ts";
import { MO_MAGIC } from "../../catalog/wrong_file.ts";
import type { Charset } from "../../charset/charset.ts";
import { hashKey, hashTableSize, probeStep } from "./hash.ts";
import { StringPool } from "./string_pool.ts";
import type { Entry, SystemEntry } from "./system_dependent.ts";
import { LAST_SEGMENT } from "./system_strings.ts";

export interface MoLayout {
  charset: Charset;
  alignment: number;
  littleEndian: boolean;
  hashTable: boolean;
}

const HEADER_WORDS = 7;
const SYSTEM_HEADER_WORDS = 12;

/** Lays out an MO file. `entries` are sorted, and no string holds a NUL of its own. */
export function layOutMo(entries: Entry[], system: SystemEntry[], layout: MoLayout): Uint8Array {
  const { charset } = layout;
  const count = entries.length;
  const sides = system.map(({ original }) => original)
    .concat(system.map(({ translation }) => translation));
  const names = [...new Set(system.flatMap((e) => e.original.names.concat(e.translation.names)))];
  const slots = layout.hashTable || system.length > 0 ? hashTableSize(count + system.length) : 0;

  // Positions count 32-bit words.
  const tableAt = system.length > 0 ? SYSTEM_HEADER_WORDS : HEADER_WORDS;
  const hashAt = tableAt + 4 * count;
  const namesAt = hashAt + slots;
  const sidesAt = namesAt + 2 * names.length;
  const descriptorsAt = sidesAt + sides.length;
  const wordCount = sides.reduce((sum, side) => sum + 1 + 2 * side.texts.length, descriptorsAt);

  const pool = new StringPool(2 * count + names.length + sides.length, 4 * wordCount, charset);
  addEntries(pool, entries);
  for (const name of names) pool.add(name);
  for (const { texts } of sides) pool.addPieces(texts.join("").split("\0"));
  const { file, places } = pool.place(layout.alignment);
  const words = new Uint32Array(file.buffer, 0, wordCount);

  const revision = system.length === 0 ? 0 : names.includes("I") ? 0x00010001 : 1;
  words.set([MO_MAGIC, revision, count, 4 * tableAt, 4 * (tableAt + 2 * count), slots, 4 * hashAt]);
  words.set(places.subarray(0, 4 * count), tableAt);
  if (slots > 0) fillHashTable(words.subarray(hashAt, namesAt), file, places, count);

  if (system.length > 0) {
    const translationsAt = sidesAt + system.length;
    words.set([names.length, 4 * namesAt, system.length, 4 * sidesAt, 4 * translationsAt], 7);
    let string = 2 * count, at = descriptorsAt;
    const nextOffset = () => places[2 * string++ + 1];
    names.forEach((name, i) => words.set([name.length + 1, nextOffset()], namesAt + 2 * i));
    sides.forEach((side, i) => {
      words[sidesAt + i] = 4 * at;
      words[at++] = nextOffset();
      side.texts.forEach((text, j) => {
        const isLast = j === side.names.length;
        words[at++] = charset.encode(text).length + (isLast ? 1 : 0);
        words[at++] = isLast ? LAST_SEGMENT : names.indexOf(side.names[j]);
      });
    });
  }
  if (layout.littleEndian !== (file[0] === (MO_MAGIC & 0xff))) swapBytes(words);
  return file;
}

function addEntries(pool: StringPool, entries: Entry[]): void {
  for (let i = 0; i < entries.length; i++) {
    const key = messageKey(entries[i]), plural = entries[i].msgidPlural;
    if (plural === undefined) pool.add(key);
    else pool.addPieces([key, plural]);
  }
  for (let i = 0; i < entries.length; i++) pool.addPieces(entries[i].msgstr);
}

function fillHashTable(
  table: Uint32Array,
  file: Uint8Array,
  places: Uint32Array,
  count: number,
): void {
  const size = table.length;
  for (let i = 0; i < count; i++) {
    const hash = hashKey(file, places[2 * i + 1]);
    let slot = hash % size;
    while (table[slot] !== 0) slot = (slot + probeStep(hash, size)) % size;
    table[slot] = i + 1;
  }
}

function swapBytes(words: Uint32Array): void {
  const view = new DataView(words.buffer);
  for (let at = 0; at < words.byteLength; at += 4) view.setUint32(at, view.getUint32(at, true));
}
