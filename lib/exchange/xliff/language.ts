// Between a catalog's name for its language and the BCP 47 tag that XLIFF asks for.

import { asTag, parseLocale } from "../../locale/spelling.ts";

const VARIANT = /^[a-z\d]{5,8}$/;
const TAG = /^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i;
const SUBTAG_LENGTH = 8;

/** A modifier that is no variant, as in `en@quot`, goes in the tag's part for private use. */
export function tagOfLanguage(name: string): string {
  const parts = parseLocale(name);
  if (!parts) return TAG.test(name.replaceAll("_", "-")) ? name.replaceAll("_", "-") : "und";
  const { variant } = parts;
  if (variant === undefined || VARIANT.test(variant)) return asTag(parts);
  const own = variant.replaceAll("_", "").slice(0, SUBTAG_LENGTH);
  return asTag({ ...parts, variant: own && "x-" + own });
}

/** Undefined where the tag may not lead back to the catalog's name. The ids still do. */
export function languageOfTag(tag: string | undefined): string | undefined {
  return tag !== undefined && !/-x-/i.test(tag) && parseLocale(tag) ? tag : undefined;
}
