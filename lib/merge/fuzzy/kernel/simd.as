/** The largest of four integers, in every lane. */
@inline export function largest(lanes: v128): v128 {
  const pairs = i32x4.max_s(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  return i32x4.max_s(pairs, v128.shuffle<i32>(pairs, pairs, 1, 0, 3, 2));
}

@inline export function anyReaches(lanes: v128, needed: i32): bool {
  return v128.any_true(i32x4.ge_s(lanes, i32x4.splat(needed)));
}

/** Joins the top bits of the 64 bytes of four vectors. */
@inline export function bitmask64(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  const high = <u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16));
  return <u64>low | (<u64>high << 32);
}
