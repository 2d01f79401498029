import { asCatalog } from "../catalog/arguments.ts";
import { type Catalog, splitDomains } from "../catalog/catalog.ts";
import type { Diagnostic } from "../catalog/diagnostic.ts";
import { flagReader } from "../catalog/flags.ts";
import { headerField, headerText } from "../catalog/header.ts";
import { hasHeaderKey, isCompiled, type Message } from "../catalog/message.ts";
import { asOptions, type OptionKinds } from "../catalog/option_kinds.ts";
import { checkSkippedEntries } from "./compatibility.ts";
import { checkCompiled } from "./compiled.ts";
import { type Finding, toDiagnostic } from "./finding.ts";
import { missingHeaderError } from "./header.ts";
import { checkIcu, isIcuCatalog, isLinguiCatalog } from "./icu/check_icu.ts";
import { isSilenced, requireLevels, withLevels } from "./levels.ts";
import { checkMarkup } from "./markup.ts";
import type { CheckOptions } from "./options.ts";
import { checkUnflagged } from "./placeholders.ts";
import {
  checkEmptyForms,
  checkRuleCoverage,
  checkRuleLoads,
  RULE_FAULTS,
  ruleHint,
} from "./plural_language.ts";

export type { CheckOptions };

const OPTION_KINDS: OptionKinds<CheckOptions> = {
  header: "boolean",
  format: "boolean",
  accelerator: "string",
  compatibility: "boolean",
  unflagged: "boolean",
  useFuzzy: "boolean",
  language: "string",
  levels: "object",
};

/**
 * Finds what would make a program misbehave, in the entries that an MO file would hold. Leading
 * and trailing newlines are always checked. Returns errors and warnings in file order.
 *
 * @example
 * ```ts
 * import { check, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const catalog = parsePo('#, c-format\nmsgid "%d files"\nmsgstr "%s fichiers"\n');
 * const [problem] = check(catalog, { header: false });
 * assertEquals([problem.code, problem.line], ["format-type-mismatch", 3]);
 * ```
 */
export function check(catalog: Catalog, options: CheckOptions = {}): Diagnostic[] {
  options = asOptions(options, OPTION_KINDS);
  requireLevels(options.levels ?? {});
  const { hasHeader, findings } = checkCatalog(asCatalog(catalog), options, true),
    { file } = catalog;
  const first = hasHeader || options.header === false ? [] : [missingHeaderError(file)];
  return withLevels(
    first.concat(findings.map((found) => toDiagnostic(found, file))),
    options.levels,
  );
}

/**
 * {@link check}, with the details that give a finding its column, and before `levels` apply. Unless
 * `isThorough`, it adds to msgfmt's checks only that of a rule which cannot be loaded.
 */
export function checkCatalog(
  { messages }: Catalog,
  options: CheckOptions,
  isThorough: boolean,
): { hasHeader: boolean; findings: Finding[] } {
  const { useFuzzy = false } = options;
  const findings = splitDomains(messages).flatMap((domain) =>
    checkDomain(domain.messages, options, isThorough)
  )
    .concat(options.compatibility ? checkSkippedEntries(messages, useFuzzy) : [])
    .filter((found) => !isSilenced(found.entry, found.code));
  findings.sort((a, b) => (a.entry.line ?? 0) - (b.entry.line ?? 0));
  return {
    hasHeader: messages.some((one) => hasHeaderKey(one) && isCompiled(one, useFuzzy)),
    findings,
  };
}

function checkDomain(messages: Message[], options: CheckOptions, isThorough: boolean): Finding[] {
  const { header = true, useFuzzy = false } = options;
  const compiled = messages.filter((message) => isCompiled(message, useFuzzy));
  const findings = checkCompiled(compiled, options);
  const language = options.language ?? headerField(headerText(messages) ?? "", "Language") ?? "";
  if ((header || !isThorough) && !findings.some(({ code }) => RULE_FAULTS.includes(code))) {
    checkRuleLoads(compiled, findings);
  }
  if (isThorough) {
    if (header) checkRuleCoverage(compiled, language, findings);
    checkEmptyForms(messages, language, useFuzzy, findings);
    checkTexts(compiled, messages, options, findings);
  }
  return findings.map((found) =>
    found.code === "plural-rule-lacking" || RULE_FAULTS.includes(found.code)
      ? { ...found, hint: ruleHint(language) ?? found.hint }
      : found
  );
}

function checkTexts(
  compiled: Message[],
  all: Message[],
  { unflagged }: CheckOptions,
  findings: Finding[],
): void {
  const meaningOf = flagReader(), isIcu = isIcuCatalog(all), isLingui = isLinguiCatalog(all);
  for (const entry of compiled) {
    if (entry.msgid === "") continue;
    checkMarkup(entry, findings, isLingui);
    // The branches of an ICU message look like placeholders.
    const isPlain = !checkIcu(entry, findings, isIcu, isLingui);
    if (isPlain && unflagged && meaningOf(entry.flags).formatStates.size === 0) {
      checkUnflagged(entry, findings);
    }
  }
}
