/**
 * Makes a value on first use. Every run loads many modules that it does not need, and a table, or a
 * pattern with a Unicode property, takes up to milliseconds to make.
 */
/* @__NO_SIDE_EFFECTS__ */
export function lazy<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}
