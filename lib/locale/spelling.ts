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

/** The languages of WordPress whose locale names no region. */
const WITHOUT_REGION = "af am ar ary as az azb bo ca ceb ckb cy dsb el eo et eu fi fo fur fy ga " +
  "gd gu hr hsb hy ja kab kk km kn lo lv mn mr ps rhg sah skr sq sw szl te tg th tl uk ur vi";

/** WordPress looks for `de_DE` and never for `de`, and has `de_DE_formal`. */
export function asWordPress(parts: LocaleParts): string {
  const { code, region, variant } = parts;
  // CLDR's likeliest Portuguese is Brazil's.
  const usual = code === "pt" ? "PT" : likelyRegion(parts);
  const needsRegion = !WITHOUT_REGION.split(" ").includes(code);
  return joined("_", code, region ?? (needsRegion ? usual : undefined), variant);
}

export function likelyRegion({ code, script }: LocaleParts): string | undefined {
  return new Intl.Locale(code, { script }).maximize().region;
}
