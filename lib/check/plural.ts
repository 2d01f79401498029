import { escapeControls } from "../catalog/diagnostic.ts";
import type { Range } from "../catalog/flags.ts";
import { hasHeaderKey, type Message } from "../catalog/message.ts";
import { counted } from "../catalog/text.ts";
import { evaluate, type Expression, parseExpression, type Value } from "../plural/expression.ts";
import {
  findPluralParts,
  FORM_LIMIT,
  parseFormCount,
  readPluralForms,
} from "../plural/plural_forms.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { type Finding, finding, type Findings } from "./finding.ts";

/** A rule is tried on the numbers from 0 to this one. */
const LAST_TRIED = 1000;

/** A form for this many numbers cannot spell them out. */
const MANY = 5;

/** With more forms than this, gettext holds none of them to showing the number. */
const MOST_TALLIED = 100;

const EXAMPLE_HINT = 'for English it is "Plural-Forms: nplurals=2; plural=(n != 1);\\n"';

/** A rule that has passed its checks. */
export interface PluralUsage {
  expression: Expression;
  /** For each form, the first few numbers that select it. */
  numbers: number[][];
}

export const RULE_FAULTS = [
  "plural-forms-missing",
  "plural-forms-invalid",
  "too-many-forms",
] as const;

export type RuleFault = typeof RULE_FAULTS[number];
type PluralFault = RuleFault | "plural-count";

export function isRuleFault<Found extends Finding>(
  found: Found,
): found is Found & Finding<RuleFault> {
  return RULE_FAULTS.some((code) => code === found.code);
}

/** Checks the header's rule, and the entries against it. */
export function checkPlurals(catalog: CheckedCatalog, findings: Findings<PluralFault>): void {
  for (const fault of catalog.once(inspectPlurals).faults) findings.push(fault);
}

/** What is wrong with the rule and the entries' forms, and the rule's usage if nothing is. */
export function inspectPlurals(
  { compiled }: Pick<CheckedCatalog, "compiled">,
): { faults: Finding<PluralFault>[]; usage: PluralUsage | undefined } {
  const faults: Finding<PluralFault>[] = [];
  return { faults, usage: checkedUsage(compiled, faults) };
}

function checkedUsage(
  messages: Message[],
  findings: Finding<PluralFault>[],
): PluralUsage | undefined {
  const plurals = messages.filter((message) => message.msgidPlural !== undefined);
  const header = messages.find(hasHeaderKey);
  const text = header?.msgstr[0] ?? "";
  const parts = findPluralParts(text);
  if (!header || parts.count === undefined || parts.expression === undefined) {
    if (plurals.length === 0) return undefined;
    const cause = "the entry has plural forms, but the header lacks " +
      (parts.count === undefined ? "nplurals=" : "plural=");
    findings.push(finding(plurals[0], "plural-forms-missing", cause, { hint: EXAMPLE_HINT }));
    return undefined;
  }
  const reject = (code: RuleFault, cause: string, rest: string) => {
    const offset = text.length - rest.length;
    findings.push(finding(header, code, cause, { offset, hint: EXAMPLE_HINT }));
  };
  const count = parseFormCount(parts.count);
  if (count === undefined) reject("plural-forms-invalid", "nplurals is not a number", parts.count);
  else if (count > FORM_LIMIT) {
    reject("too-many-forms", `nplurals is above the limit of ${FORM_LIMIT}`, parts.count);
  }
  if (count === undefined || count > FORM_LIMIT) return undefined;

  const usage = tryRule(parts.expression, count);
  if (typeof usage === "string") {
    reject("plural-forms-invalid", "the plural expression " + usage, parts.expression);
    return undefined;
  }
  for (const entry of plurals) {
    const { length } = entry.msgstr;
    if (length === count) continue;
    const cause = `the entry has ${counted(length, "plural form")}, ` +
      `but the header says nplurals=${count}`;
    findings.push(finding(entry, "plural-count", cause, { form: Math.min(length - 1, count) }));
  }
  return findings.length === 0 && count <= MOST_TALLIED ? usage : undefined;
}

/** What gettext assumes where a header has no rule that parses. */
const DEFAULT_RULE = "nplurals=2; plural=n != 1;";

/** The usage that a merge goes by. A rule that parses but fails its checks gives none. */
export function assumedUsage(header: string): PluralUsage | undefined {
  const parts = findPluralParts(readPluralForms(header) ? header : DEFAULT_RULE);
  const count = parseFormCount(parts.count!)!;
  if (count > MOST_TALLIED) return undefined;
  const usage = tryRule(parts.expression!, count);
  return typeof usage === "string" ? undefined : usage;
}

/** The rule's usage, or what is wrong with it. */
function tryRule(source: string, count: number): PluralUsage | string {
  const numbers = Array.from({ length: count }, (): number[] => []);
  let n = 0;
  try {
    const expression = parseExpression(source);
    const { settled, period } = repetitionOf(source, count), forms: Value[] = [];
    for (const last = Math.min(LAST_TRIED, settled + MANY * period); n <= last; n++) {
      const form = forms[n] = n > settled + period ? forms[n - period] : evaluate(expression, n);
      if (form >= count) return `gives ${form} for n = ${n}, but nplurals is ${count}`;
      if (numbers[form as number].length < MANY) numbers[form as number].push(n);
    }
    return { expression, numbers };
  } catch (error) {
    if (error instanceof SyntaxError) return "is not valid: " + escapeControls(error.message);
    if (error instanceof RangeError) return `${error.message} for n = ${n}`;
    throw error;
  }
}

/** Past its largest constant, `n != 1` has nothing new to say, and a rule with `% 100` repeats. */
function repetitionOf(source: string, count: number): { settled: number; period: number } {
  const rule = source.split(/[;\n]/, 1)[0];
  if (/[-+*/]|%(?!\s*100?\b)/.test(rule)) return { settled: LAST_TRIED, period: 1 };
  const constants = (rule.match(/\d+/g) ?? []).map(Number);
  return { settled: Math.max(count, ...constants), period: rule.includes("%") ? 100 : 1 };
}

/**
 * Some numbers that select a form, if there are so many that the form must show the number.
 * A form for 1 alone may say "one file" and leave `%d` out.
 */
export function numbersToShow(
  usage: PluralUsage,
  form: number,
  range: Range | undefined,
): number[] | undefined {
  const numbers = usage.numbers.at(form);
  if (!numbers || numbers.length < MANY) return undefined;
  if (!range) return numbers;
  const inRange: number[] = [];
  const last = Math.min(range.max, range.min + LAST_TRIED);
  for (let n = range.min; n <= last && inRange.length < MANY; n++) {
    if (selects(usage.expression, n, form)) inRange.push(n);
  }
  return inRange.length < 2 ? undefined : inRange;
}

function selects(expression: Expression, n: number, form: number): boolean {
  try {
    return evaluate(expression, n) === form;
  } catch {
    // A range may reach numbers that the rule was not tried on.
    return false;
  }
}
