import {
  ANY_KIND,
  anyList,
  type ArgumentList,
  commonPeriod,
  commonShape,
  type Slot,
  slotAt,
  type Span,
  type ValueType,
} from "./argument_list.ts";
import { Budget } from "./limits.ts";

/** A list, or `undefined` where no arguments can meet the demands. */
export type Demands = ArgumentList | undefined;

/** Gives the type of the values that are of both types, if there are any. */
export type MeetTypes = (a: ValueType, b: ValueType, lists: ListAlgebra) => ValueType | undefined;

/** Gives a type that holds the values of both types. */
export type JoinTypes = (a: ValueType, b: ValueType, lists: ListAlgebra) => ValueType;

/** Ends a list after `slots` or, if it may not end there, at the last place where it may. */
function cutShort(slots: Slot[], mayEndHere: boolean): Demands {
  const length = mayEndHere ? slots.length : slots.findLastIndex((slot) => slot.optional);
  return length < 0 ? undefined : { head: slots.slice(0, length), cycle: [] };
}

function mayEndBefore(slot: Slot | undefined): boolean {
  return slot?.optional ?? true;
}

/** Makes a cycle of the slots from `start` on. */
function cycleFrom(slots: Slot[], start: number): ArgumentList {
  return { head: slots.slice(0, start), cycle: slots.slice(start) };
}

/** Combines the argument lists of one string, within that string's budget. */
export class ListAlgebra {
  readonly #budget: Budget;
  readonly #meetTypes: MeetTypes;

  constructor(text: string, meetTypes: MeetTypes) {
    this.#budget = new Budget(text.length);
    this.#meetTypes = meetTypes;
  }

  #meetSlots(a: Slot | undefined, b: Slot | undefined): Slot | undefined {
    if (!a || !b) return undefined;
    const type = b.type.kinds === ANY_KIND
      ? a.type
      : a.type.kinds === ANY_KIND
      ? b.type
      : this.#meetTypes(a.type, b.type, this);
    if (!type) return undefined;
    const origin = type.kinds === a.type.kinds ? a.origin ?? b.origin : b.origin ?? a.origin;
    const optional = a.optional && b.optional;
    const unchanged = type === a.type && optional === a.optional && origin === a.origin;
    return unchanged ? a : { type, optional, origin };
  }

  /** The demands of both lists at once. */
  meet(a: Demands, b: Demands): Demands {
    if (!a || !b) return undefined;
    const { start, period } = commonShape(a, b);
    this.#budget.spend(start + period);
    const slots: Slot[] = [];
    for (let i = 0; i < start + period; i++) {
      const first = slotAt(a, i), second = slotAt(b, i);
      const slot = this.#meetSlots(first, second);
      if (!slot) return cutShort(slots, mayEndBefore(first) && mayEndBefore(second));
      slots.push(slot);
    }
    return cycleFrom(slots, start);
  }

  /** Demands that hold, argument by argument, whichever of the two lists applies. */
  join(a: Demands, b: Demands, joinTypes: JoinTypes): Demands {
    if (!a || !b) return a ?? b;
    const shape = commonShape(a, b);
    // The slot at which one list ends turns optional, which must not repeat with the cycle.
    const start = shape.start + (a.cycle.length > 0 && b.cycle.length > 0 ? 0 : 1);
    this.#budget.spend(start + shape.period);
    const slots: Slot[] = [];
    for (let i = 0; i < start + shape.period; i++) {
      const first = slotAt(a, i), second = slotAt(b, i);
      if (first && second) {
        slots.push({
          type: joinTypes(first.type, second.type, this),
          optional: first.optional || second.optional,
          origin: first.origin ?? second.origin,
        });
        continue;
      }
      const only = first ?? second;
      if (!only) return { head: slots, cycle: [] };
      slots.push(i === (first ? b : a).head.length ? { ...only, optional: true } : only);
    }
    return cycleFrom(slots, start);
  }

  #copies(count: number, slot: Slot): Slot[] {
    this.#budget.spend(count);
    return new Array<Slot>(count).fill(slot);
  }

  #skipped(count: number, optional: boolean): Slot[] {
    return this.#copies(count, { type: { kinds: ANY_KIND }, optional, origin: undefined });
  }

  /** Adds the demand that the arguments from index `from` on meet `rest`. */
  requireFrom(list: Demands, from: number, rest: ArgumentList): Demands {
    if (!list) return undefined;
    const head = this.#skipped(from, false).concat(rest.head);
    return this.meet(list, { head, cycle: rest.cycle });
  }

  /** Adds the demand that `count` arguments from `index` on exist and are of `type`. */
  require(list: Demands, index: number, type: ValueType, origin?: Span, count = 1): Demands {
    const head = this.#copies(count, { type, optional: false, origin });
    return this.requireFrom(list, index, { head, cycle: anyList().cycle });
  }

  /** Adds the demand that there are at most `length` arguments. */
  limit(list: Demands, length: number): Demands {
    return list && this.meet(list, { head: this.#skipped(length, true), cycle: [] });
  }

  #sameSlots(a: Slot | undefined, b: Slot | undefined): boolean {
    this.#budget.spend(1);
    if (!a || !b) return a === b;
    if (a.optional !== b.optional || a.type.kinds !== b.type.kinds) return false;
    const first = a.type.items, second = b.type.items;
    if (!first || !second || first === second) return true;
    const { start, period } = commonShape(first, second);
    for (let i = 0; i < start + period; i++) {
      if (!this.#sameSlots(slotAt(first, i), slotAt(second, i))) return false;
    }
    return true;
  }

  /** The length of the shortest cycle that says the same as `cycle`. */
  #shortestPeriod(cycle: readonly Slot[]): number {
    for (let period = 1; period < cycle.length; period++) {
      if (cycle.length % period !== 0) continue;
      if (cycle.every((slot, i) => this.#sameSlots(slot, cycle[i % period]))) return period;
    }
    return cycle.length;
  }

  /** The demands of running `body` any number of times, each `stride` arguments further on. */
  repeat(body: ArgumentList, stride: number): Demands {
    // Where the body itself loops, GNU overlays only the rounds that are in step with that loop.
    const period = commonPeriod(this.#shortestPeriod(body.cycle), stride);
    // By this length, each place in the period has met every slot of the body that it ever will.
    const length = body.head.length + (body.cycle.length === 0 ? 0 : period);
    this.#budget.spend(length);
    const slots: Slot[] = [];
    for (let i = 0; i < length; i++) {
      const own = slotAt(body, i);
      const earlier = i < period ? undefined : slots[i - period];
      const slot = earlier ? this.#meetSlots(earlier, own) : own;
      if (slot) slots.push(i === 0 ? { ...slot, optional: true } : slot);
      else if (mayEndBefore(own) && mayEndBefore(earlier)) break;
      else return cutShort(slots, false);
    }
    const rounds = slots.map((slot, i) => i % stride === 0 ? { ...slot, optional: true } : slot);
    const goesOn = rounds.length === length && length >= period;
    return cycleFrom(rounds, goesOn ? length - period : rounds.length);
  }
}
