// Every check, and when it runs. The rows' order is that of the findings on one entry.

import { checkConflicts } from "./conflicts.ts";
import { checkFuzzyShipped } from "./fuzzy_shipped.ts";
import { checkHeaderLanguage } from "./header_language.ts";
import { checkIcu } from "./icu/check_icu.ts";
import { checkJoinedFields } from "./joined_fields.ts";
import { checkLocaleName } from "./locale_name.ts";
import { checkDroppedTags } from "./markup/dropped.ts";
import { checkEntities } from "./markup/entities.ts";
import { checkLinks } from "./markup/links.ts";
import { checkMarkdown } from "./markup/markdown.ts";
import { checkRest } from "./markup/rest.ts";
import { checkScripts } from "./markup/scripts.ts";
import { checkMarkup } from "./markup/tags.ts";
import { checkUrls } from "./markup/urls.ts";
import { msgfmtChecks } from "./msgfmt_table.ts";
import { checkUnflagged } from "./placeholders/mismatch.ts";
import { checkApostrophes } from "./placeholders/apostrophes.ts";
import { checkDatePattern } from "./placeholders/dates.ts";
import { checkFilled } from "./placeholders/unfilled.ts";
import { RULE_FAULTS } from "./plural.ts";
import { checkEmptyForms, checkRuleCoverage, checkRuleLoads } from "./plural_language.ts";
import { type CheckRow, row } from "./row.ts";
import { checkCodeInProse } from "./text/code_in_prose.ts";
import { checkGarbled } from "./text/garbled.ts";
import { checkList } from "./text/lists.ts";
import { checkSourceCopies } from "./text/source_copies.ts";
import { checkWritingSystem } from "./text/wrong_script.ts";
import { checkDeclaredCharset } from "./wrong_charset.ts";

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
    needsSigns: true,
    perEntry: checkMarkup,
  }),
  row({
    codes: ["icu-syntax", "icu-keyword", "icu-argument"],
    when: { library: "always", full: "always" },
    needsSigns: true,
    perEntry: checkIcu,
  }),
  row({
    codes: ["placeholder-mismatch"],
    when: { library: "unflagged", full: "always" },
    perEntry: checkUnflagged,
  }),
  row({
    codes: ["placeholder-mismatch"],
    when: { library: "unflagged", full: "always" },
    perEntry: checkFilled,
  }),
  row({ codes: ["date-pattern"], when: { full: "always" }, perEntry: checkDatePattern }),
  row({
    codes: ["lone-apostrophe"],
    when: { full: "always" },
    needsSigns: true,
    perEntry: checkApostrophes,
  }),
  row({
    codes: ["option-altered", "identifier-altered"],
    when: { full: "always" },
    needsSigns: true,
    perEntry: checkCodeInProse,
  }),
  row({
    codes: ["garbled-text", "control-character", "blank-translation"],
    when: { full: "always" },
    perEntry: checkGarbled,
  }),
  row({
    codes: ["list-separator"],
    when: { full: "always" },
    needsSigns: true,
    perEntry: checkList,
  }),
  row({
    codes: ["markup-script"],
    when: { full: "always" },
    needsSigns: true,
    perEntry: checkScripts,
  }),
  row({
    codes: ["link-changed"],
    when: { full: "always" },
    needsSigns: true,
    perEntry: checkLinks,
  }),
  row({
    codes: ["markup-entity"],
    when: { full: "always" },
    needsSigns: true,
    perEntry: checkEntities,
  }),
  row({
    codes: ["markdown-link"],
    when: { full: "always" },
    needsSigns: true,
    perEntry: checkMarkdown,
  }),
  row({ codes: ["rest-markup"], when: { full: "always" }, needsSigns: true, perEntry: checkRest }),
  row({
    codes: ["url-changed"],
    when: { full: "always" },
    onRequestFor: ["full"],
    perEntry: checkUrls,
  }),
  row({
    codes: ["markup-dropped"],
    when: { full: "always" },
    onRequestFor: ["full"],
    needsSigns: true,
    perEntry: checkDroppedTags,
  }),
  row({ codes: ["header-field-joined"], when: { full: "always" }, perHeader: checkJoinedFields }),
  row({ codes: ["charset-mismatch"], when: { full: "always" }, perHeader: checkDeclaredCharset }),
  row({ codes: ["locale-name"], when: { full: "always" }, perCatalog: checkLocaleName }),
  row({ codes: ["source-copied"], when: { full: "always" }, perCatalog: checkSourceCopies }),
  row({ codes: ["language-mismatch"], when: { full: "always" }, perHeader: checkHeaderLanguage }),
  row({ codes: ["language-mismatch"], when: { full: "always" }, perCatalog: checkWritingSystem }),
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
