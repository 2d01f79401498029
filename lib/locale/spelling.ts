// One locale under the names that different runtimes look for.

import { isKnownLanguage } from "./names.ts";
import { scriptOf } from "./script.ts";

export interface LocaleParts {
  code: string;
  /** Such as `Hans`. */
  script?: string | undefined;
  region?: string | undefined;
  /** Such as `valencia` or `formal`. */
  variant?: string | undefined;
}

const PARTS =
  /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?(?:@(\w+)|[-_]([a-z\d]{5,8}))?$/;

/** The modifiers that are nothing but a script's name. */
const MODIFIERS: Record<string, string | undefined> = {
  Latn: "latin",
  Cyrl: "cyrillic",
  Deva: "devanagari",
};

/** Takes any capitals and separators. Undefined if it is no language that we know. */
export function parseLocale(name: string): LocaleParts | undefined {
  const [, code, script, region, modifier, variant] = PARTS.exec(name.toLowerCase()) ?? [];
  if (code === undefined || !isKnownLanguage(code)) return undefined;
  const named = Object.keys(MODIFIERS).find((one) => MODIFIERS[one] === modifier);
  return {
    code,
    script: script ? script[0].toUpperCase() + script.slice(1) : named,
    region: region?.toUpperCase(),
    variant: named ? undefined : modifier ?? variant,
  };
}

const joined = (separator: string, ...parts: (string | undefined)[]): string =>
  parts.filter(Boolean).join(separator);

/** `pt-BR` and `zh-Hans`, as on the web. */
export function asTag({ code, script, region, variant }: LocaleParts): string {
  return joined("-", code, script, region, variant);
}

/** `pt_BR` and `zh_Hans`, as Babel and Django have them. */
export function asIdentifier({ code, script, region, variant }: LocaleParts): string {
  return joined("@", joined("_", code, script, region), variant);
}

/** The C library has no scripts in its names: `zh_Hans` is `zh_CN`, and `sr_Latn` is `sr@latin`. */
export function asPosix(parts: LocaleParts): string {
  const { code, script, region, variant } = parts;
  if (script === undefined) return asIdentifier(parts);
  if (code === "zh") return asIdentifier({ code, region: region ?? likelyRegion(parts), variant });
  const isUsual = script === scriptOf(joined("_", code, region));
  const modifier = variant ?? (isUsual ? undefined : MODIFIERS[script] ?? script.toLowerCase());
  return asIdentifier({ code, region, variant: modifier });
}

/** Django knows Chinese only by its scripts. */
export function asDjango(parts: LocaleParts): string {
  const { code, region = "" } = parts;
  return code === "zh" && ["CN", "TW"].includes(region)
    ? asIdentifier({ code, script: scriptOf(asIdentifier(parts)) })
    : asIdentifier(parts);
}

/** The languages whose locales in WordPress all name a region. The others go without. */
const WITH_REGION = "bg bn bs cs da de en es fa fr gl he hi hu id is it jv ka ko lb lt mg mk ml " +
  "ms my nb ne nl nn pa pl pt ro ru sa si sk sl so sr su sv ta tr tt ug uz zh";

/** The languages that WordPress knows by another code. */
const WORDPRESS_CODES: Record<string, string | undefined> = {
  an: "arg",
  be: "bel",
  dz: "dzo",
  ky: "kir",
  oc: "oci",
  sd: "snd",
  ty: "tah",
};

/** `be` for WordPress's `bel`. Any other name stays. */
export function withUsualCode(name: string): string {
  return Object.keys(WORDPRESS_CODES).find((code) => WORDPRESS_CODES[code] === name) ?? name;
}

/** WordPress looks for `de_DE` and never for `de`, for `ja` and never `ja_JP`, and has `de_DE_formal`. */
export function asWordPress(parts: LocaleParts): string {
  const { region, variant } = parts,
    code = parts.code === "no" ? "nb" : WORDPRESS_CODES[parts.code] ?? parts.code;
  // CLDR's likeliest Portuguese is Brazil's.
  const usual = code === "pt" ? "PT" : likelyRegion(parts);
  const unusual = region === usual ? undefined : region;
  const needsRegion = WITH_REGION.split(" ").includes(code);
  return joined("_", code, needsRegion ? region ?? usual : unusual, variant);
}

export function likelyRegion({ code, script }: LocaleParts): string | undefined {
  return new Intl.Locale(code, { script }).maximize().region;
}
