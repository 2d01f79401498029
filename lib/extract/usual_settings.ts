import { UTF_8 } from "../charset/utf8.ts";
import type { ExtractSettings } from "./core/settings.ts";

/** What projects call beside each language's own keywords: short names, our runtime's, Django's. */
const USUAL_KEYWORDS: readonly string[] = [
  "_",
  "N_",
  "C_:1c,2",
  "NC_:1c,2",
  "pgettext:1c,2",
  "npgettext:1c,2,3",
  "dpgettext:2c,3",
  "dnpgettext:2c,3,4",
  "gettext_noop",
  "gettext_lazy",
  "ngettext_lazy:1,2",
  "pgettext_lazy:1c,2",
  "npgettext_lazy:1c,2,3",
  "ugettext_noop",
  "ugettext_lazy",
  "ungettext_lazy:1,2",
  "lazy_gettext",
  "lazy_ngettext:1,2",
  "lazy_pgettext:1c,2",
];

/** The settings, with the defaults in which `msgkit extract` and the library go beyond xgettext. */
export function withUsualSettings<Settings extends ExtractSettings>(settings: Settings): Settings {
  const usual = settings.defaultKeywords === false ? [] : USUAL_KEYWORDS;
  return {
    ...settings,
    keywords: usual.concat(settings.keywords ?? []),
    charset: settings.charset ?? UTF_8,
    commentTag: settings.commentTag ?? ["TRANSLATORS", "Translators", "translators:"],
    methodCalls: true,
    warnsOfComputed: true,
    looseEndings: true,
  };
}
