// The optional table of a .qm file that tells Qt at once whether a context occurs in it.

import { UTF_8 } from "../../charset/utf8.ts";
import { bigEndian, qtHash } from "./bytes.ts";
import { arrangeContexts } from "./context_order.ts";

/** The table, or nothing if a name is empty or the names do not fit its small fields. */
export function contextTable(contexts: ReadonlySet<string>): number[] {
  const { ordered: names, size } = arrangeContexts([...contexts].map((name) => UTF_8.encode(name)));
  if (size > 0xffff || names.some(({ length }) => length === 0 || length > 0xff)) return [];
  const buckets = Array.from({ length: size }, (): Uint8Array[] => []);
  for (const name of names) buckets[qtHash(name) % size].push(name);
  // Offsets count pairs of bytes, and 0 means an empty bucket.
  const pool = [0, 0];
  const offsets = buckets.map((bucket) => {
    if (bucket.length === 0) return 0;
    const offset = pool.length / 2;
    for (const name of bucket) pool.push(name.length, ...name);
    pool.push(...pool.length % 2 === 0 ? [0, 0] : [0]);
    return offset;
  });
  if (offsets.some((offset) => offset > 0xffff)) return [];
  return [size, ...offsets].flatMap((value) => bigEndian(value, 2)).concat(pool);
}
