import { evaluate, type Expression } from "../plural/expression.ts";
import { pluralFormsFor } from "../plural/language_rules.ts";
import { FORM_LIMIT, readPluralForms } from "../plural/plural_forms.ts";
import { asTag, parseLocale } from "./spelling.ts";

/** What one of a plural entry's translations is for. */
export interface PluralForm {
  /** CLDR's name for most of the numbers that select it. */
  category: "zero" | "one" | "two" | "few" | "many" | "other";
  /** The first numbers that select it, five at most. A form for fractions has none. */
  samples: number[];
}

const SAMPLE_COUNT = 5;
const ENGLISH_RULE = "nplurals=2; plural=n != 1;";

/** The forms of the header's rule, or else of the language's usual one, or else of English. */
export function pluralUsage(header: string, language: string): PluralForm[] {
  const { count, expression } = [header, pluralFormsFor(language) ?? "", ENGLISH_RULE]
    .map(readPluralForms).find((rule) => rule && rule.count > 0 && rule.count <= FORM_LIMIT)!;
  const samples = Array.from({ length: count }, (): number[] => []);
  // French and its kin have a form for whole millions.
  for (const n of [...Array(1001).keys(), 1e6, 2e6]) {
    const own = samples[formOf(expression, n)];
    if (own?.length < SAMPLE_COUNT) own.push(n);
  }
  const parts = parseLocale(language);
  const [tag = "en"] = parts
    ? Intl.PluralRules.supportedLocalesOf(asTag({ ...parts, variant: undefined }))
    : [];
  const rules = new Intl.PluralRules(tag);
  return samples.map((own) => ({ category: categoryOf(own, rules), samples: own }));
}

/** A rule that divides by zero selects nothing. */
function formOf(expression: Expression, n: number): number {
  try {
    return Number(evaluate(expression, n));
  } catch {
    return -1;
  }
}

function categoryOf(samples: number[], rules: Intl.PluralRules): PluralForm["category"] {
  const all = (samples.length > 0 ? samples : [1.5]).map((n) => rules.select(n));
  const countOf = (category: string) => all.filter((one) => one === category).length;
  return all.reduce((best, one) => countOf(one) > countOf(best) ? one : best);
}

/** Whether a form translates the msgid. One that also serves 21, or 5, translates the plural. */
export function isSingularForm({ samples }: PluralForm): boolean {
  return samples.includes(1) && samples.every((n) => n <= 1);
}

/** Such as `few: 2, 3, 4, 22, 23`. */
export function describePluralForm({ category, samples }: PluralForm): string {
  return `${category}: ${samples.join(", ") || "fractions"}`;
}
