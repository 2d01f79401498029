// Every check, and when it runs. The rows' order is that of the findings on one entry.

import { checkConflicts } from "./conflicts.ts";
import { checkFuzzyShipped } from "./fuzzy_shipped.ts";
import { checkHeaderLanguage } from "./header_language.ts";
import { checkIcu } from "./icu/check_icu.ts";
import { checkMarkup } from "./markup.ts";
import { msgfmtChecks } from "./msgfmt_table.ts";
import { checkUnflagged } from "./placeholders.ts";
import { RULE_FAULTS } from "./plural.ts";
import { checkEmptyForms, checkRuleCoverage, checkRuleLoads } from "./plural_language.ts";
import { type CheckRow, row } from "./row.ts";

/** A function, as a bundler would keep a constant, and with it every check. */
export const allChecks = (): CheckRow[] => [
  ...msgfmtChecks(),
  row({
    codes: RULE_FAULTS,
    when: { compile: "always", library: "header", full: "always" },
    perCatalog: checkRuleLoads,
  }),
  row({
    codes: ["plural-rule-lacking"],
    when: { library: "header", full: "always" },
    perCatalog: checkRuleCoverage,
  }),
  row({
    codes: ["plural-form-empty"],
    when: { library: "always", full: "always" },
    perCatalog: checkEmptyForms,
  }),
  row({
    codes: ["markup-unbalanced", "markup-attribute", "markup-tag"],
    when: { library: "always", full: "always" },
    perEntry: checkMarkup,
  }),
  row({
    codes: ["icu-syntax", "icu-keyword", "icu-argument"],
    when: { library: "always", full: "always" },
    perEntry: checkIcu,
  }),
  row({
    codes: ["placeholder-mismatch"],
    when: { library: "unflagged", full: "always" },
    perEntry: checkUnflagged,
  }),
  row({ codes: ["language-mismatch"], when: { full: "always" }, perHeader: checkHeaderLanguage }),
  row({ codes: ["fuzzy-shipped"], when: { full: "always" }, perCatalog: checkFuzzyShipped }),
  row({
    codes: ["merge-conflict"],
    when: { compile: "format", full: "always" },
    perFile: checkConflicts,
  }),
];

export function checkCodes(): string[] {
  return [...new Set(allChecks().flatMap(({ codes }) => codes))].sort();
}
