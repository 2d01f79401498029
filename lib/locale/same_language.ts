import { languageCode } from "../catalog/language_names.ts";
import { isUnmistakableLanguage, primaryCode } from "./names.ts";

/** Codes that stand for several languages, and that catalogs use for any one of them. */
const MEMBERS: Record<string, string[] | undefined> = {
  no: ["nb", "nn"],
  ku: ["ckb"],
  zh: ["yue"],
  sr: ["cnr"],
};

/**
 * Whether two codes or English names are surely of different languages. Regions and scripts do not
 * count, and a name that we do not know differs from none.
 */
export function areDifferentLanguages(one: string, other: string): boolean {
  const codes = [one, other].map((name) => primaryCode(languageCode(name) ?? name));
  if (codes[0] === codes[1] || !codes.every(isUnmistakableLanguage)) return false;
  // This replaces former codes, such as `iw` for Hebrew.
  const [a, b] = codes.map((code) => new Intl.Locale(code).language);
  return a !== b && !MEMBERS[a]?.includes(b) && !MEMBERS[b]?.includes(a);
}
