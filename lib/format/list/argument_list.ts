/**
 * The model of what a format string demands of its arguments. Loops make the demands endless, but
 * they repeat, so a list is some leading slots and a cycle. Lists are never changed once built.
 */

/** Where a directive is written. */
export interface Span {
  start: number;
  end: number;
}

/** What one argument may be. */
export interface ValueType {
  /** A bit for each kind of value that will do. Each language has its own kinds. */
  kinds: number;
  /** For a value that is iterated over, the demands on its items. */
  items?: ArgumentList;
}

/** The demands on one argument. */
export interface Slot {
  type: ValueType;
  /** The list may end just before this argument. */
  optional: boolean;
  /** The directive to name in a message. An argument that is only skipped has none. */
  origin: Span | undefined;
}

/** `head`, then `cycle` over and over. Without a cycle, nothing may follow the head. */
export interface ArgumentList {
  head: readonly Slot[];
  cycle: readonly Slot[];
}

/** The `kinds` of an argument that may be anything. */
export const ANY_KIND = -1;

/** The list that has no arguments. */
export function emptyList(): ArgumentList {
  return { head: [], cycle: [] };
}

export function isEmptyList(list: ArgumentList): boolean {
  return list.head.length === 0 && list.cycle.length === 0;
}

/** Any number of arguments of one type. */
export function listOf(type: ValueType, origin?: Span): ArgumentList {
  return { head: [], cycle: [{ type, optional: true, origin }] };
}

/** The list that demands nothing. */
export function anyList(): ArgumentList {
  return listOf({ kinds: ANY_KIND });
}

/** The demands on the argument at `index`, or nothing if the list cannot be that long. */
export function slotAt({ head, cycle }: ArgumentList, index: number): Slot | undefined {
  if (index < head.length) return head[index];
  return cycle.length > 0 ? cycle[(index - head.length) % cycle.length] : undefined;
}

/** Whether the list cannot end before the argument at `index`. */
export function isRequired(list: ArgumentList, index: number): boolean {
  const last = Math.min(index, list.head.length + list.cycle.length);
  for (let i = 0; i <= last; i++) {
    if (slotAt(list, i)?.optional !== false) return false;
  }
  return true;
}

/** The least common multiple of two cycle lengths, where no cycle counts as 1. */
export function commonPeriod(first: number, second: number): number {
  let a = first || 1, b = second || 1;
  const product = a * b;
  while (b > 0) [a, b] = [b, a % b];
  return product / a;
}

/** From which index, and with which period, two lists repeat in step. */
export function commonShape(a: ArgumentList, b: ArgumentList): { start: number; period: number } {
  const start = Math.max(a.head.length, b.head.length);
  return { start, period: commonPeriod(a.cycle.length, b.cycle.length) };
}
