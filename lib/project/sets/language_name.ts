// What a set of catalogs calls a language.

import {
  asDjango,
  asIdentifier,
  asPosix,
  asTag,
  asWordPress,
  type LocaleParts,
  parseLocale,
} from "../../locale/spelling.ts";
import type { CatalogSet } from "./catalog_set.ts";

type Spelling = (parts: LocaleParts) => string;

/** The name that the set has for the language, or else the one that its runtime looks for. */
export function languageNameIn(set: CatalogSet, parts: LocaleParts): string {
  const names = [...set.catalogs, ...set.gaps].map(({ language }) => language);
  const spell = spellingOf(set, names), wanted = spell(parts);
  const isSame = (name: string) => {
    const own = parseLocale(name);
    return own !== undefined && spell(own) === wanted;
  };
  return names.includes(wanted) ? wanted : names.find(isSame) ?? wanted;
}

function spellingOf({ config, domain, listed }: CatalogSet, names: string[]): Spelling {
  if (config.wordpressHeader || config.keywords?.includes("esc_html__")) return asWordPress;
  if (/^django(?:js)?$/.test(domain)) return asDjango;
  if (/^(?:Meson|CMake|autotools|Odoo)$/.test(config.compiler ?? "")) return asPosix;
  const count = (sign: RegExp) => names.filter((name) => sign.test(name)).length;
  const dashes = count(/-/), underscores = count(/[_@]/);
  if (dashes > underscores) {
    const isLowerCase = count(/[A-Z]/) === 0 && count(/-[a-z]/) > 0;
    return isLowerCase ? (parts) => asTag(parts).toLowerCase() : asTag;
  }
  if (underscores === 0 && config.extractor === "Lingui") return asTag;
  const withScript = count(/_[A-Z][a-z]{3}/), withoutScript = count(/@|^zh_[A-Z]{2}$/);
  if (withScript !== withoutScript) return withoutScript > withScript ? asPosix : asIdentifier;
  // LINGUAS comes with the C library, unless the catalogs are for our own runtime.
  return listed && config.format !== "json" ? asPosix : asIdentifier;
}
