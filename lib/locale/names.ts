// Tells a language's name from other names in a path.

import { languageName } from "../catalog/language_names.ts";
import { pluralFormsFor } from "../plural/language_rules.ts";

const SCRIPT = "[_-](?:[A-Z][a-z]{3}|han[st]|latn|cyrl)";
const REGION = "[_-](?:[A-Z]{2}|\\d{3})(?:[_-][a-z\\d]{4,})?";
const VARIANT = "@\\w+|[_-]valencia";

/** Beside other words in a name, a region in lower case counts only after `_`. */
export const LANGUAGE_BESIDE_WORDS =
  `[a-z]{2,3}(?:${SCRIPT})?(?:${REGION}|_[a-z]{2})?(?:${VARIANT})?`;

const LANGUAGE = new RegExp(
  `^[a-z]{2,3}(?:${SCRIPT})?(?:${REGION}|[_-][a-z]{2})?(?:\\.[A-Z][\\w-]*)?(?:${VARIANT})?$`,
);

/** Java and Android still write these for Indonesian, Hebrew and Yiddish. */
const FORMER_CODES = ["in", "iw", "ji"];

/** `pt` for `pt_BR`, and for what headers have too: `pt-br`, `PT`. */
export function primaryCode(name: string): string {
  return name.split(/[-_.@\s]/, 1)[0].toLowerCase();
}

export function hasLanguageShape(name: string): boolean {
  return LANGUAGE.test(name);
}

/** Whether a name has the shape of a language's, and its code is one that we know. */
export function isKnownLanguage(name: string): boolean {
  const code = primaryCode(name);
  return hasLanguageShape(name) && (languageName(code) ?? pluralFormsFor(code)) !== undefined;
}

/** The names under which projects keep the text of their msgids. */
export function isUsualSourceLanguage(name: string): boolean {
  return /^en(?:[-_]US)?$/.test(name);
}

/**
 * `pt_BR` for `pt_br` or `PT_br`, and for `BR_pt` if the catalog's header says so. Undefined if that
 * is no language, or not the header's. Names with `-` or a script are as frameworks want them.
 */
export function posixSpelling(name: string, declared: string | undefined): string | undefined {
  const [, first, second, variant = ""] = /^([a-z]{2,3})(?:_([a-z]{2}))?(@\w+)?$/i.exec(name) ?? [];
  if (first === undefined) return undefined;
  const spell = (code: string, region?: string) =>
    code.toLowerCase() + (region ? "_" + region.toUpperCase() : "") + variant;
  const straight = spell(first, second), reversed = second && spell(second, first);
  if (reversed && reversed === declared?.replace("-", "_")) return reversed;
  const isAgreed = primaryCode(declared ?? name) === primaryCode(name);
  return isAgreed && isKnownLanguage(straight) ? straight : undefined;
}

/**
 * For a name that stands alone, with no other catalogs to compare it to. Among the three-letter
 * codes are words such as `bin` and `new`, so only those with a plural rule count.
 */
export function isUnmistakableLanguage(name: string): boolean {
  const code = primaryCode(name);
  if (code.length === 3) return hasLanguageShape(name) && pluralFormsFor(code) !== undefined;
  return isKnownLanguage(name) || hasLanguageShape(name) && FORMER_CODES.includes(code);
}
