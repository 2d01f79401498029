// What the translator asks of Intl. It is slow to start, so nothing here runs until it is needed.

import type { ValueFormatter } from "./format.ts";
import { scriptOf } from "./locale.ts";

/** How numbers and dates are written in placeholders. */
export interface IntlOptions {
  /** By default the translator's language. Give the reader's own tag to get their region's ways. */
  locale?: string | undefined;
  /** For numbers. By default they are grouped, with up to three decimals. */
  number?: Intl.NumberFormatOptions | undefined;
  /** For dates. The default is `{ dateStyle: "medium" }`. */
  date?: Intl.DateTimeFormatOptions | undefined;
}

export function valueFormatter(
  { locale, number, date = { dateStyle: "medium" } }: IntlOptions,
): ValueFormatter {
  let numbers: Intl.NumberFormat | undefined, dates: Intl.DateTimeFormat | undefined;
  return (value) =>
    typeof value === "number" || typeof value === "bigint"
      ? (numbers ??= new Intl.NumberFormat(locale, number)).format(value)
      // Intl throws for an invalid date.
      : value instanceof Date && +value === +value
      ? (dates ??= new Intl.DateTimeFormat(locale, date)).format(value)
      : value;
}

/** Undefined for a name that Intl would throw for, such as `de_DE_1`. */
export function validTag(tag: string | undefined): string | undefined {
  return scriptOf(tag!) && tag;
}

export function isRightToLeft(tag: string | undefined): boolean {
  return /Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa/.test(scriptOf(tag!)!);
}

/**
 * A plural rule knows only whole numbers. This gives the first one that CLDR puts with the fraction.
 * Where there is none, as in Russian and Polish, the noun after a fraction is that after 2.
 */
export function wholeStandIns(tag: string | undefined): (fraction: number) => number {
  let rules: Intl.PluralRules | undefined;
  const known: Record<string, number> = {};
  return (fraction) => {
    rules ??= new Intl.PluralRules(validTag(tag) ?? "en");
    const category = rules.select(fraction);
    for (let n = 1; !known[category] && n <= 100; n++) {
      if (rules.select(n) === category) known[category] = n;
    }
    return known[category] ??= 2;
  };
}
