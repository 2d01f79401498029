import { sameList } from "../../catalog/compare.ts";

/** The three versions of something. The base is undefined where both sides added it. */
export type Versions<T> = [base: T | undefined, ours: T, theirs: T];

export function mapVersions<T, U>(
  [base, ours, theirs]: Versions<T>,
  get: (one: T) => U,
): Versions<U> {
  return [base === undefined ? undefined : get(base), get(ours), get(theirs)];
}

/** The value of the side that changed it. If both did, and differently, `both` decides. */
export function pick<T>(
  [base, ours, theirs]: Versions<T>,
  both: () => T,
  same: (a: T, b: T) => boolean = Object.is,
): T {
  if (same(ours, theirs) || base !== undefined && same(base, theirs)) return ours;
  return base !== undefined && same(base, ours) ? theirs : both();
}

/** Both sides' additions and removals. `identify` says which items count as one. */
export function mergeLists(
  versions: Versions<string[]>,
  identify: (item: string) => string = (item) => item,
): string[] {
  return pick(versions, () => {
    const [inBase, inOurs, inTheirs] = versions.map((list) => new Set(list?.map(identify)));
    const [, ours, theirs] = versions;
    return ours.filter((item) => inTheirs.has(identify(item)) || !inBase.has(identify(item)))
      .concat(theirs.filter((item) => !inOurs.has(identify(item)) && !inBase.has(identify(item))));
  }, sameList);
}

/** Like {@link mergeLists}, for text in which a repeated line counts each time. */
export function mergeNotes(versions: Versions<string[]>): string[] {
  return pick(versions, () => {
    const numbered = mapVersions(versions, (lines) => {
      const counts = new Map<string, number>();
      return lines.map((line) => {
        counts.set(line, (counts.get(line) ?? 0) + 1);
        return `${counts.get(line)} ${line}`;
      });
    });
    return mergeLists(numbered).map((line) => line.slice(line.indexOf(" ") + 1));
  }, sameList);
}

/** The keys of both sides: in the order of the side that reordered, each new one after its neighbour. */
export function mergeOrder([base = [], ours, theirs]: Versions<string[]>): string[] {
  const [inBase, inOurs] = [new Set(base), new Set(ours)];
  const keptOrder = sameList(
    ours.filter((key) => inBase.has(key)),
    base.filter((key) => inOurs.has(key)),
  );
  const [spine, other] = keptOrder ? [theirs, ours] : [ours, theirs];
  const followers = new Map<string | undefined, string[]>(
    [undefined, ...spine].map((key) => [key, []]),
  );
  let anchor: string | undefined;
  for (const key of other) {
    if (followers.has(key)) anchor = key;
    else followers.get(anchor)!.push(key);
  }
  return [...followers].flatMap(([key, after]) => key === undefined ? after : [key].concat(after));
}
