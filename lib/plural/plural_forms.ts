import { type Expression, parseExpression } from "./expression.ts";

/** A header's rule for choosing a plural form. */
export interface PluralForms {
  count: number;
  expression: Expression;
}

/** No language has more than six forms; the limit keeps a typo from demanding gigabytes. */
export const FORM_LIMIT = 1000;

/** Like gettext, these look anywhere in the header, not only in `Plural-Forms`. */
export function findPluralParts(header: string): { count?: string; expression?: string } {
  const after = (key: string) => {
    const at = header.indexOf(key);
    return at < 0 ? undefined : header.slice(at + key.length);
  };
  return { count: after("nplurals="), expression: after("plural=") };
}

/** The number at the start of the text after `nplurals=`. */
export function parseFormCount(text: string): number | undefined {
  const digits = /^[ \t-\r]*(\d+)/.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The header's rule, or undefined when it is missing or does not parse. */
export function readPluralForms(header: string): PluralForms | undefined {
  const parts = findPluralParts(header);
  const count = parseFormCount(parts.count ?? "");
  if (count === undefined) return undefined;
  try {
    return { count, expression: parseExpression(parts.expression ?? "") };
  } catch {
    return undefined;
  }
}
