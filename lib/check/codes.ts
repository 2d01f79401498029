// The codes that a project can give a level. Listing them loads every check.

import { quote } from "../catalog/diagnostic.ts";
import { LEVELS } from "./levels.ts";
import type { CheckLevels } from "./options.ts";
import { checkCodes } from "./table.ts";

/** What reading, extracting and finding catalogs report, and can go on after. */
const WARNING_CODES = `
  charset-overruled charset-spelling empty-catalog many-obsolete missing-charset non-ascii-msgid
  unusual-escape catalog-missing catalog-unlisted catalogs-left-out template-missing
  made-fuzzy unrelated-template outside-project stale-output catalog-misnamed stays-fuzzy
  accelerator-unset catalog-behind script-unbuilt

  ambiguous-keyword computed-msgid desktop-syntax empty-msgid message-kept message-style
  computed-context keyword-as-tag unfilled-placeholder unknown-argument
  missing-context other-domain plural-conflict source-missing source-skipped source-unlisted
  unknown-character-name unknown-language unnamed-arguments unparsed-source unsupported-language
  unterminated-comment`;

/** The findings that work can go on after. A file that cannot be read is always an error. */
export function adjustableCodes(): string[] {
  return [...checkCodes(), ...WARNING_CODES.trim().split(/\s+/)];
}

export function requireLevels(levels: CheckLevels): void {
  const codes = adjustableCodes();
  for (const [code, level] of Object.entries(levels)) {
    if (!codes.includes(code)) throw new RangeError(`there is no check ${quote(code)}`);
    if (!LEVELS.includes(level)) {
      throw new RangeError(`${code} must be "off", "warning" or "error"`);
    }
  }
}
