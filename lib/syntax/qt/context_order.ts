// Qt takes a context table of any size and in any order. GNU's follow from a set that it gathers
// the names in, whose growth shows in the output. This models that set, for the same bytes.

/** The names in GNU's order, and the size of GNU's table: 19 for up to 8 names, 41 up to 17... */
export function arrangeContexts(names: Uint8Array[]): { ordered: Uint8Array[]; size: number } {
  let slots = new Array<Uint8Array | undefined>(11), ordered: Uint8Array[] = [];
  for (const name of names) {
    place(name, slots);
    if (ordered.push(name) <= 0.75 * slots.length) continue;
    ordered = slots.filter((known) => known !== undefined);
    slots = new Array(primeFrom(2 * slots.length));
    for (const known of ordered) place(known, slots);
  }
  return { ordered, size: primeFrom(Math.floor(1.7 * slots.length)) };
}

function place(name: Uint8Array, slots: (Uint8Array | undefined)[]): void {
  const hash = [...new Int8Array(name), 0].reduce(
    (sum, byte) => BigInt.asUintN(64, (sum << 9n | sum >> 55n) + BigInt(byte)),
    BigInt(name.length + 1),
  );
  const size = slots.length, step = 1 + Number(hash % BigInt(size - 2));
  let slot = Number(hash % BigInt(size));
  while (slots[slot]) slot = (slot + size - step) % size;
  slots[slot] = name;
}

function primeFrom(least: number): number {
  for (let divisor = 2; divisor * divisor <= least; divisor++) {
    if (least % divisor === 0) return primeFrom(least + 1);
  }
  return least;
}
