import { type Argument, extraArgument, missingArgument, typeMismatch } from "../arguments.ts";
import type { FormatProblem } from "../language.ts";
import {
  type ArgumentList,
  commonShape,
  type Slot,
  slotAt,
  type Span,
  type ValueType,
} from "./argument_list.ts";
import { Budget, problemOf } from "./limits.ts";

/** A valid string with its demands. */
export interface ListArguments {
  text: string;
  list: ArgumentList;
}

/** What a comparison needs to know of a language. */
export interface ComparisonRules {
  /** The character that starts a directive. */
  marker: string;
  /** What a value must be, as a message puts it: "an integer". */
  describe(type: ValueType): string;
  /** Lets the translation demand less: tells whether a `source` value is a `translation` value. */
  fits?(source: ValueType, translation: ValueType): boolean;
}

/** One string's side of a difference. */
interface Side {
  text: string;
  list: ArgumentList;
  /** For the items of an argument: its number, and the directive that iterates over it. */
  parent?: { number: number; origin: Span | undefined };
}

/** How to write the character that starts a directive. */
export function literalHint(marker: string): string {
  return `write "${marker}${marker}" for a literal "${marker}"`;
}

function itemsSide(side: Side, index: number, list: ArgumentList, { origin }: Slot): Side {
  const number = side.parent?.number ?? index + 1;
  return { text: side.text, list, parent: { number, origin: origin ?? side.parent?.origin } };
}

class Comparison {
  constructor(readonly rules: ComparisonRules, readonly budget: Budget) {}

  /** The first use of an argument from `index` on: a skipped one has no directive to name. */
  #useFrom({ text, list, parent }: Side, index: number): Argument {
    const end = index + list.head.length + list.cycle.length;
    let used = index;
    while (used < end && !slotAt(list, used)?.origin) used++;
    if (used === end) used = index;
    const slot = slotAt(list, used);
    const span = slot?.origin ?? parent?.origin ?? { start: 0, end: text.length };
    const type = slot ? this.rules.describe(slot.type) : "nothing";
    return { key: parent?.number ?? used + 1, type, text, start: span.start, end: span.end };
  }

  #added(translation: Side, index: number): FormatProblem {
    const hint = `use only the placeholders of the source, and ${literalHint(this.rules.marker)}`;
    return extraArgument(this.#useFrom(translation, index), hint);
  }

  #compareTypes(source: Side, translation: Side, index: number, wanted: Slot, found: Slot) {
    const { type } = wanted;
    if (type.kinds === found.type.kinds) {
      if (!type.items || !found.type.items) return undefined;
      return this.compare(
        itemsSide(source, index, type.items, wanted),
        itemsSide(translation, index, found.type.items, found),
      );
    }
    if (this.rules.fits?.(type, found.type)) return undefined;
    if (!found.origin) return missingArgument(this.#useFrom(source, index));
    if (!wanted.origin) return this.#added(translation, index);
    return typeMismatch(this.#useFrom(source, index), this.#useFrom(translation, index));
  }

  /** A missing or added argument is reported first, since it shifts the types after it. */
  compare(source: Side, translation: Side): FormatProblem | undefined {
    const { start, period } = commonShape(source.list, translation.list);
    const lenient = this.rules.fits !== undefined;
    this.budget.spend(start + period);
    let mismatch: FormatProblem | undefined;
    for (let i = 0; i < start + period; i++) {
      const wanted = slotAt(source.list, i), found = slotAt(translation.list, i);
      if (!wanted) {
        const fine = !found || (lenient && found.optional);
        return fine ? mismatch : this.#added(translation, i);
      }
      if (!found || (found.optional && !wanted.optional && !lenient)) {
        return missingArgument(this.#useFrom(source, i));
      }
      if (wanted.optional && !found.optional) return this.#added(translation, i);
      mismatch ??= this.#compareTypes(source, translation, i, wanted, found);
    }
    return mismatch;
  }
}

/** Why the demands of `translation` are not those of `source` or, given `fits`, weaker ones. */
export function compareLists(
  source: ListArguments,
  translation: ListArguments,
  rules: ComparisonRules,
): FormatProblem | undefined {
  const budget = new Budget(source.text.length + translation.text.length);
  return problemOf(() => new Comparison(rules, budget).compare(source, translation));
}
