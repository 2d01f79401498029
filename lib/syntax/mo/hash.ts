/** The PJW hash of the key that starts at `start` and ends at a NUL or with the bytes. */
export function hashKey(bytes: Uint8Array, start: number): number {
  let hash = 0;
  for (let at = start, length = bytes.length; at < length && bytes[at] !== 0; at++) {
    const shifted = (hash << 4) + bytes[at] | 0;
    hash = shifted & 0x0fffffff ^ shifted >>> 28 << 4;
  }
  return hash;
}

/** How far apart a key's slots lie. Its first slot is `hash % size`. */
export function probeStep(hash: number, size: number): number {
  return 1 + hash % (size - 2);
}

/** The smallest odd prime that keeps the table at most three quarters full. */
export function hashTableSize(entryCount: number): number {
  let size = Math.max(3, Math.floor(entryCount * 4 / 3)) | 1;
  for (let divisor = 3; divisor * divisor <= size; divisor += 2) {
    if (size % divisor === 0) {
      size += 2;
      divisor = 1;
    }
  }
  return size;
}
