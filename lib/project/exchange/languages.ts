import { type CatalogError, catalogError, quote } from "../../catalog/diagnostic.ts";
import { someOf } from "../../catalog/text.ts";
import { languageCode } from "../../catalog/language_names.ts";
import { asPosix, likelyRegion, type LocaleParts, parseLocale } from "../../locale/spelling.ts";
import type { Place } from "./open_catalog.ts";

const NAMES_SHOWN = 12;

/**
 * The catalogs of a language, however each set spells it. Tools write `de-DE` for `de`, so a name
 * with its usual region serves where a set lacks the very name.
 */
export function placesIn(language: string, places: Place[]): Place[] {
  const spelled = places.filter(({ catalog }) => catalog.language === language);
  const wanted = parseLocale(languageCode(language) ?? language);
  if (!wanted) return spelled;
  const found = [...spelled], served = new Set(spelled.map(({ set }) => set));
  for (const spell of [asPosix, withUsualRegion]) {
    const names = new Set(places.map(({ catalog }) => catalog.language));
    const fitting = [...names].filter((name) => {
      const own = parseLocale(name);
      return own && spell(own) === spell(wanted);
    });
    for (const place of places) {
      if (served.has(place.set) || !fitting.includes(place.catalog.language)) continue;
      found.push(place);
      served.add(place.set);
    }
  }
  const chosen = new Set(found);
  return places.filter((place) => chosen.has(place));
}

function withUsualRegion(parts: LocaleParts): string {
  return asPosix({ ...parts, region: parts.region ?? likelyRegion(parts) });
}

export function noSuchLanguageError(
  message: string,
  places: Place[],
  file?: string,
): CatalogError {
  const names = [...new Set(places.map(({ catalog }) => catalog.language))].sort();
  const hint = `its languages are ${
    someOf(names.map(quote), NAMES_SHOWN)
  }; start one with msgkit add`;
  return catalogError("wrong-language", message, { file, hint });
}
