/** SIMD loops take this many items at a time, and so read a little past the end of an array. */
export const BLOCK = 64;

/** Frees everything, ready for another batch of queries. */
export function freeAll(): void {
  memory.fill(__heap_base, 0, heap.alloc(0) - __heap_base);
  heap.reset();
}

/** Zeroed memory. */
export function allocate(size: usize): usize {
  return heap.alloc(size + BLOCK * sizeof<i32>());
}

/** A bare array of integers, without a length or bounds checks. */
@unmanaged
export class Ints {
  static allocate(count: i32): Ints {
    return changetype<Ints>(allocate(<usize>count << 2));
  }

  @inline addressOf(index: i32): usize {
    return changetype<usize>(this) + (<usize>index << 2);
  }

  @inline @operator("[]") get(index: i32): i32 {
    return load<i32>(this.addressOf(index));
  }

  @inline @operator("[]=") set(index: i32, value: i32): void {
    store<i32>(this.addressOf(index), value);
  }
}
