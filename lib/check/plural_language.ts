// The plural checks that msgfmt lacks. They ask what a language needs, and what runtimes can load.

import { findField, findHeader, headerField } from "../catalog/header.ts";
import { isFuzzy, isLive, type Message } from "../catalog/message.ts";
import { evaluate } from "../plural/expression.ts";
import { pluralFormsFor } from "../plural/language_rules.ts";
import { readPluralForms } from "../plural/plural_forms.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { type Finding, finding, type Findings } from "./finding.ts";
import {
  assumedUsage,
  inspectPlurals,
  isRuleFault,
  type PluralUsage,
  type RuleFault,
} from "./plural.ts";

/**
 * Languages whose catalogs agree on which numbers need forms apart. In others, such as Turkish or
 * Welsh, a noun stays the same after a number, and teams rightly choose fewer forms than CLDR has.
 */
const SETTLED_LANGUAGES =
  /^(?:af|ar|ast|be|bg|bs|ca|cs|da|de|dsb|el|en|eo|es|et|fi|fo|fr|ga|gd|gl|he|hr|hsb|it|lt|lv|nb|nl|nn|no|pl|pt|ro|ru|sk|sl|sq|sr|sv|uk)(?:$|[-_.@])/;

const LAST_COMPARED = 125;

/** A finding about the plural rule, with the language's own rule for a hint where that is known. */
export function withRuleHint(found: Finding, language: string): Finding {
  const isAboutRule = found.code === "plural-rule-lacking" || isRuleFault(found);
  const rule = isAboutRule && pluralFormsFor(language);
  return rule ? { ...found, hint: `for ${language} it is "Plural-Forms: ${rule}\\n"` } : found;
}

/** Finds an entry's first empty form that some number selects, or -1. */
export function emptyFormFinder(
  messages: readonly Message[],
  language: string,
): (entry: Message) => number {
  let usage: PluralUsage | undefined | null = null;
  return ({ msgstr }) => {
    if (msgstr.length < 2 || !msgstr.includes("")) return -1;
    if (usage === null) {
      const header = findHeader(messages)?.msgstr[0] ?? "";
      // A runtime that needs no rule in the header has the language's.
      usage = assumedUsage(readPluralForms(header) ? header : pluralFormsFor(language) ?? "");
    }
    // Some platforms add a form for fractions, which gettext never asks for.
    return msgstr.findIndex((text, form) =>
      text === "" && (usage?.numbers[form]?.length ?? +!usage) > 0
    );
  };
}

export function checkEmptyForms(
  { messages, language, settings: { useFuzzy } }: CheckedCatalog,
  findings: Findings<"plural-form-empty">,
): void {
  const emptyForm = emptyFormFinder(messages, language);
  for (const entry of messages) {
    const form = emptyForm(entry);
    if (form < 0 || !isLive(entry) || !entry.msgstr.some(Boolean) || !useFuzzy && isFuzzy(entry)) {
      continue;
    }
    const outcome = form === 0
      ? "the other forms are not used"
      : "most runtimes show no text for it";
    findings.push(finding(entry, "plural-form-empty", `msgstr[${form}] is empty, so ${outcome}`, {
      severity: "warning",
      form,
      hint: "fill it in, even if it reads like another form",
    }));
  }
}

/** Warns of a rule that gives one form to two numbers which the language tells apart. */
export function checkRuleCoverage(
  { compiled, language }: CheckedCatalog,
  findings: Findings<"plural-rule-lacking">,
): void {
  const header = findHeader(compiled), own = header && readPluralForms(header.msgstr[0]);
  if (!own || !SETTLED_LANGUAGES.test(language)) return;
  if (
    !compiled.some(({ msgidPlural }) => msgidPlural !== undefined) ||
    !assumedUsage(header.msgstr[0])
  ) return;
  const needed = readPluralForms(pluralFormsFor(language)!)!.expression;
  const firstNumbers = new Map<unknown, number>();
  // Usage differs on zero.
  for (let n = 1; n <= LAST_COMPARED; n++) {
    const form = evaluate(own.expression, n), first = firstNumbers.get(form) ?? n;
    firstNumbers.set(form, first);
    if (evaluate(needed, first) === evaluate(needed, n)) continue;
    const cause =
      `the plural rule gives ${first} and ${n} one form, but the language has two for them`;
    const offset = findField(header.msgstr[0], "Plural-Forms")?.[0];
    findings.push(finding(header, "plural-rule-lacking", cause, { severity: "warning", offset }));
    return;
  }
}

/** Warns of a `Plural-Forms` on which some runtimes, such as Python's, throw when they load or use it. */
export function checkRuleLoads(catalog: CheckedCatalog, findings: Findings<RuleFault>): void {
  const header = findHeader(catalog.compiled),
    value = header && headerField(header.msgstr[0], "Plural-Forms");
  if (!header || value === undefined) return;
  const { header: checksHeader, levels } = catalog.settings;
  const all = catalog.once(inspectPlurals).faults.filter(isRuleFault);
  const reported = checksHeader === false ? [] : all;
  // One fault of a rule is enough, unless a level makes another stop `compile`.
  const isNews = ({ code }: Finding) =>
    reported.length === 0 ||
    levels?.[code] === "error" && reported.every((one) => one.code !== code);
  const faults = all.filter(({ entry }) => entry === header);
  if (faults.length === 0 && !/^[^;]*nplurals=[^;]*;[^;]*plural=/.test(value)) {
    const offset = findField(header.msgstr[0], "Plural-Forms")?.[0];
    faults.push(
      finding(header, "plural-forms-invalid", 'Plural-Forms lacks "nplurals=" or "; plural="', {
        offset,
      }),
    );
  }
  for (const fault of faults.filter(isNews)) {
    findings.push({
      ...fault,
      severity: "warning",
      message: fault.message + ", which makes some runtimes throw",
    });
  }
}
