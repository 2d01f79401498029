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
  const spell = runtimeSpelling(set) ?? usualSpelling(set, names), wanted = spell(parts);
  const isSame = (name: string) => {
    const own = parseLocale(name);
    return own !== undefined && spell(own) === wanted;
  };
  return names.includes(wanted) ? wanted : names.find(isSame) ?? wanted;
}

/** For a name such as `pt-BR`, the one that the set's runtime looks for, if that is known. */
export function soughtName(set: CatalogSet, name: string): string | undefined {
  const isTag = name.includes("-") && set.pattern.includes("{language}");
  const parts = isTag ? parseLocale(name) : undefined;
  return parts && runtimeSpelling(set)?.(parts);
}

function runtimeSpelling({ config, domain }: CatalogSet): Spelling | undefined {
  const isWordPress = config.wordpressHeader ?? config.wordpressFiles ??
    config.keywords?.some((spec) => /^esc_html__(?::|$)/.test(spec));
  if (isWordPress) return asWordPress;
  if (/^django(?:js)?$/.test(domain)) return asDjango;
  return /^(?:Meson|CMake|autotools|Odoo)$/.test(config.compiler ?? "") ? asPosix : undefined;
}

/** The spelling that the set's other names show. */
function usualSpelling({ config, listed, folder }: CatalogSet, names: string[]): Spelling {
  const count = (sign: RegExp) => names.filter((name) => sign.test(name)).length;
  const dashes = count(/-/), underscores = count(/[_@]/);
  if (dashes > underscores) {
    const isLowerCase = count(/[A-Z]/) === 0 && count(/-[a-z]/) > 0;
    return isLowerCase ? (parts) => asTag(parts).toLowerCase() : asTag;
  }
  if (underscores === 0 && config.extractor === "Lingui") return asTag;
  const withScript = count(/_[A-Z][a-z]{3}/), withoutScript = count(/@|^zh_[A-Z]{2}$/);
  if (withScript !== withoutScript) return withoutScript > withScript ? asPosix : asIdentifier;
  // LINGUAS comes with the C library, unless the catalogs are for our own runtime or Flask-Babel.
  const isBabels = /(?:^|\/)translations$/.test(folder) && config.catalogs.includes("LC_MESSAGES");
  return listed && config.format !== "json" && !isBabels ? asPosix : asIdentifier;
}
