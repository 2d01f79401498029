// The keywords and flags that the C family knows without being told.

import type { FormatName } from "../../../catalog/flags.ts";
import { parseKeyword } from "../../core/keywords.ts";

const words = (text: string) => text.split(" ");

export function gettextKeywords(): string[] {
  return words(
    "gettext dgettext:2 dcgettext:2 ngettext:1,2 dngettext:2,3 dcngettext:2,3 gettext_noop " +
      "pgettext:1c,2 dpgettext:2c,3 dcpgettext:2c,3 npgettext:1c,2,3 dnpgettext:2c,3,4 " +
      "dcnpgettext:2c,3,4",
  );
}

export function objectiveCKeywords(): string[] {
  return words("NSLocalizedString _ NSLocalizedStaticString __");
}

/** KDE's functions for plain text, or with `x` those for markup. */
function kdeFunctions(kind: "" | "x"): string[] {
  return words(":1 c:1c,2 p:1,2 cp:1c,2,3 d:2 dc:2c,3 dp:2,3 dcp:2c,3,4")
    .flatMap((ending) => [`${kind}i18n${ending}`, `k${kind}i18n${ending}`]);
}

function kdePlainKeywords(): string[] {
  const macros = words("I18N_NOOP I18NC_NOOP:1c,2 I18N_NOOP2:1c,2 I18N_NOOP2_NOSTRIP:1c,2");
  return kdeFunctions("").concat(macros);
}

export function kdeKeywords(): string[] {
  return kdePlainKeywords().concat(kdeFunctions("x"));
}

/** A translation stands wherever its call does, so the message arguments pass formats on. */
function passing(keywords: string[], format: FormatName): string[] {
  return keywords.map(parseKeyword).flatMap(([name, { singular, plural }]) =>
    [singular, plural].filter(Boolean).map((number) => `${name}:${number}:pass-${format}-format`)
  );
}

function singulars(keywords: string[]): string[] {
  return keywords.map(parseKeyword).map(([name, { singular }]) => `${name}:${singular}`);
}

/** The arguments that are format strings, as `name:number`. */
function formatArguments(format: FormatName): string[] {
  switch (format) {
    case "c":
      return words("printf:1 fprintf:2 sprintf:2 snprintf:3").flatMap((one) => [one, "v" + one]);
    case "c++":
      return words("vformat:1 vformat_to:2");
    case "objc":
      return words("stringWith initWith stringByAppending localizedStringWith append")
        .map((start) => start + "Format::1");
    case "boost":
      return ["format:1"];
    case "kde":
      return singulars(kdePlainKeywords());
    case "kde-kuit":
      return singulars(kdeFunctions("x"));
    default:
      return [];
  }
}

export function defaultFlags(format: FormatName): string[] {
  const flags = formatArguments(format).map((argument) => `${argument}:${format}-format`);
  if (format === "qt-plural" || format === "kde-kuit") return flags;
  const shorthands = format === "c" || format === "objc" ? ["NSLocalizedString", "_"] : [];
  return flags.concat(passing(gettextKeywords().concat(shorthands), format));
}
