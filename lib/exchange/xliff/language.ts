// Between a catalog's name for its language and the BCP 47 tag that XLIFF asks for.

import { asTag, parseLocale } from "../../locale/spelling.ts";

const VARIANT = /^[a-z\d]{5,8}$/;
const TAG = /^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i;
const SUBTAG_LENGTH = 8;

/** What a tag has no place for, as in `en@quot` and `ru.cp1251`, goes in its part for private use. */
export function tagOfLanguage(name: string): string {
  const [charset = ""] = /\.[^@]*/.exec(name) ?? [], parts = parseLocale(name.replace(charset, ""));
  if (!parts) return TAG.test(name.replaceAll("_", "-")) ? name.replaceAll("_", "-") : "und";
  const { variant = "" } = parts, isVariant = VARIANT.test(variant);
  const own = ((isVariant ? "" : variant) + charset).replace(/[^a-z\d]/gi, "");
  return asTag(isVariant ? parts : { ...parts, variant: undefined }) +
    (own && "-x-" + own.slice(0, SUBTAG_LENGTH));
}

/** Undefined where the tag may not lead back to the catalog's name. The ids still do. */
export function languageOfTag(tag: string | undefined): string | undefined {
  return tag !== undefined && !/-x-/i.test(tag) && parseLocale(tag) ? tag : undefined;
}
