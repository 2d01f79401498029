// The name that was meant, where a catalog's names no locale.

import { isUnmistakableLanguage, primaryCode } from "./names.ts";
import { likelyRegion } from "./spelling.ts";

const NAME = /^([a-z]{2})(?:([-_])([A-Z]{2}))?(@\w+)?$/;

/** ISO 3166 leaves these to users, and pseudo-locales such as `en_XA` take them. */
const PRIVATE_REGION = /^(?:AA|Q[M-Z]|X[A-Z]|ZZ)$/;

/** The countries of ISO 3166. Asking `Intl` about them takes as long as checking a catalog. */
const COUNTRIES = `
  AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR
  BS BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ
  EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW
  GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY
  KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV
  MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY
  QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG
  TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM
  ZW`;

function isNamed(type: "language" | "region", code: string): boolean {
  return new Intl.DisplayNames("en", { type, fallback: "none" }).of(code) !== undefined;
}

/**
 * `ja` for `jp` and `cs_CZ` for `cz_CZ`, whose code is no language's. `declared` is what the header
 * says. Undefined if the code is right, or nothing tells what was meant, as for the test name `xx`.
 */
export function withRealLanguage(name: string, declared = ""): string | undefined {
  const [, code, , region] = NAME.exec(name) ?? [];
  if (code === undefined || isUnmistakableLanguage(code) || isNamed("language", code)) {
    return undefined;
  }
  const rest = name.slice(code.length), country = code.toUpperCase();
  if (PRIVATE_REGION.test(country)) return undefined;
  if (isUnmistakableLanguage(declared) && primaryCode(declared) !== "en") {
    return rest === "" ? declared : primaryCode(declared) + rest;
  }
  const place = [country, region].find((one) => one && isNamed("region", one));
  if (place === undefined) return undefined;
  const { language } = new Intl.Locale("und", { region: place }).maximize();
  // Chinese catalogs are told apart by their regions.
  return language + (language === "zh" && rest === "" ? "_" + place : rest);
}

/** `en_GB` for `en_UK`, and `ja_JP` for `ja_JA`. Undefined if the region is right, or absent. */
export function withRealRegion(name: string): string | undefined {
  const [, code, separator, region, variant = ""] = NAME.exec(name) ?? [];
  if (region === undefined || PRIVATE_REGION.test(region) || !isUnmistakableLanguage(code)) {
    return undefined;
  }
  if (COUNTRIES.includes(region)) return undefined;
  // English that does not load falls back on English, unless it was to be British.
  if (code === "en") return region === "UK" ? `en${separator}GB${variant}` : undefined;
  const usual = likelyRegion({ code }) ?? "";
  // Esperanto has no country, so projects make one up.
  if (region === usual || !/^[A-Z]{2}$/.test(usual)) return undefined;
  // Unicode's data takes UK for GB, but no system has such a locale.
  const exists = region !== "UK" && isNamed("region", region);
  return exists ? undefined : code + separator + usual + variant;
}
