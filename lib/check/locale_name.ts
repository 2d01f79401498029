import { quote } from "../catalog/diagnostic.ts";
import { findHeader, headerField } from "../catalog/header.ts";
import { withRealLanguage, withRealRegion } from "../locale/likely_name.ts";
import { posixSpelling } from "../locale/names.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { finding, type Findings } from "./finding.ts";

/** A catalog under a name that no program looks for is never loaded, however good it is. */
export function checkLocaleName(
  { messages, settings: { pathLanguage: name, soughtName, levels, isSpellingChecked } }:
    CheckedCatalog,
  findings: Findings<"locale-name">,
): void {
  const header = findHeader(messages), entry = header ?? messages.at(0);
  if (!name || !entry) return;
  const declared = headerField(header?.msgstr[0] ?? "", "Language") || undefined;
  const mindsCapitals = !isSpellingChecked && levels?.["catalog-misnamed"] !== "off";
  const candidates: [right: string | undefined, problem: string][] = [
    [withRealLanguage(name, declared), "is no language's code"],
    [withRealRegion(name), "has a region that does not exist"],
    [mindsCapitals ? posixSpelling(name, declared) : undefined, "is misspelled"],
    [soughtName, "is not spelled as this project's runtime spells it"],
  ];
  const [right, problem] = candidates.find(([right = name]) => right !== name) ?? [];
  if (right === undefined) return;
  const cause = `${quote(name)} in the path ${problem}; ${quote(right)} is probably meant`;
  findings.push(finding(entry, "locale-name", cause, {
    severity: "warning",
    hint: "rename it, or programs will not find its translations",
  }));
}
