import { unique, withFallbacks } from "./languages.ts";
import { inScript, type Locale, readLocale, SCRIPT_MODIFIERS, scriptOf } from "./locale.ts";

/** Pairs of codes that folders have for one language. CLDR maps only the old one to the new. */
const TWIN_CODES = "he iw id in yi ji fil tl nb no jv jw".split(" ");

/** The ways in which folders commonly spell a name. Without a region, those with the likely one follow. */
function spellings(name: string): string[] {
  const [language, script, variant, region, likely] = readLocale(name) as Locale;
  if (!language) return [];
  const namesScript = /^(?:zh|sr|uz)$/.test(language) || script !== scriptOf(language);
  const endings = (region ? [region] : ["", likely]).flatMap((place) =>
    variant
      ? place + variant
      : namesScript
      ? [place, place + (SCRIPT_MODIFIERS[script] ?? ""), "_" + script + place]
      : place
  );
  return [language, TWIN_CODES[TWIN_CODES.indexOf(language) ^ 1] ?? language]
    .flatMap((code) => inScript(code, endings, script))
    .flatMap((one) => [one, one.includes("@") ? one : one.replaceAll("_", "-")]);
}

/** The names that catalogs for these languages may have, or with `available` those that they do. */
export function catalogNames(
  languages: readonly string[],
  available?: readonly string[],
): string[] {
  const known = available?.map((one) => readLocale(one).join());
  return unique(
    withFallbacks([languages].flat()).flatMap((name) => {
      // Without a region, this is the start of any region's, which will do after the likely one.
      const names = [name, ...spellings(name)], start = readLocale(name).slice(0, 4).join();
      return available
        ? [
          ...names.filter((one) => available.includes(one)),
          // The regions XA and XB are pseudo-locales, which a reader gets only by name.
          ...available.filter((one, index) =>
            start && !/X[AB]/.test(one) && known![index].startsWith(start)
          ),
        ]
        : names;
    }),
  );
}

/**
 * Those of an application's languages that suit a reader, best first. Both lists may hold BCP 47
 * tags and locales' names, however they are spelled.
 *
 * @example
 * ```ts
 * import { matchLanguages } from "@msgkit/gettext/runtime";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(matchLanguages(["zh-TW", "de-AT"], ["de_DE", "fr", "zh_CN"]), ["de_DE"]);
 * ```
 */
export const matchLanguages: (wanted: readonly string[], available: readonly string[]) => string[] =
  catalogNames;
