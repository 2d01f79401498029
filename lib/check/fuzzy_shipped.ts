import { hasTranslation, isFuzzy, isLive } from "../catalog/message.ts";
import { counted } from "../catalog/text.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { finding, type Findings } from "./finding.ts";
import { isLinguiCatalog } from "./icu/dialect.ts";
import { isSilenced } from "./silenced.ts";

/** Lingui's compiler does not look at the fuzzy flag. One warning stands for all such entries. */
export function checkFuzzyShipped(
  catalog: CheckedCatalog,
  findings: Findings<"fuzzy-shipped">,
): void {
  if (!catalog.once(isLinguiCatalog)) return;
  const shipped = catalog.messages.filter((entry) =>
    isFuzzy(entry) && isLive(entry) && hasTranslation(entry) && !isSilenced(entry, "fuzzy-shipped")
  );
  if (shipped.length === 0) return;
  const more = shipped.length > 1 ? ` and ${counted(shipped.length - 1, "other")}` : "";
  const cause = `lingui compile ships this fuzzy translation${more} to users`;
  findings.push(finding(shipped[0], "fuzzy-shipped", cause, {
    severity: "warning",
    hint: "review each and remove its fuzzy flag, or empty its msgstr",
  }));
}
