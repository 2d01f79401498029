/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The groups, the largest first. */
export function largestGroups<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): [key: Key, items: Item[]][] {
  return [...groupBy(items, keyOf)].sort(([, a], [, b]) => b.length - a.length);
}

/** The value that occurs most often, or the first of several such. */
export function commonest<Value>(values: Iterable<Value>): Value | undefined {
  return largestGroups(values, (value) => value)[0]?.[0];
}
