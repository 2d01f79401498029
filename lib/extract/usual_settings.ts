import { UTF_8 } from "../charset/utf8.ts";
import { parseKeyword } from "./core/keywords.ts";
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
  "wxTRANSLATE",
  "wxPLURAL:1,2",
  "wxGETTEXT_IN_CONTEXT:1c,2",
  "wxGETTEXT_IN_CONTEXT_PLURAL:1c,2,3",
];

export const USUAL_COMMENT_TAGS: readonly string[] = ["TRANSLATORS", "Translators", "translators:"];

/** What KDE's projects give to xgettext beside `--kde`: lazy strings, and the calls that uic writes. */
const KDE_KEYWORDS: readonly string[] = ["", "x"].flatMap((kind) =>
  [":1", "c:1c,2", "p:1,2", "cp:1c,2,3"].map((shape) => `kl${kind}i18n${shape}`).concat(
    `tr2${kind}i18n:1`,
  )
);

/** A pattern for dates may look like printf's, but its directives are the translator's to choose. */
const DATE_PATTERN_FLAGS: readonly string[] = [
  ["c", "strftime:3 strftime_l:3 wcsftime:3 strptime:2 g_date_time_format:2 g_date_strftime:3"],
  ["python", "strftime:1 strptime:2"],
  ["php", "strftime:1 gmstrftime:1"],
  ["perl", "strftime:1"],
].flatMap(([format, places]) =>
  places.split(" ").map((place) => `${place}:impossible-${format}-format`)
);

/** The settings, with the defaults in which `msgkit extract` and the library go beyond xgettext. */
export function withUsualSettings<Settings extends ExtractSettings>(settings: Settings): Settings {
  const isKde = settings.library === "kde", own = isKde ? KDE_KEYWORDS : [];
  const usual = settings.defaultKeywords === false ? [] : USUAL_KEYWORDS.concat(own);
  const kdeFlags = own.map(parseKeyword).map(([name, { singular }]) =>
    `${name}:${singular}:${name.includes("x") ? "kde-kuit" : "kde"}-format`
  );
  return {
    ...settings,
    keywords: usual.concat(settings.keywords ?? []),
    ownKeywords: settings.keywords,
    flags: kdeFlags.concat(DATE_PATTERN_FLAGS, settings.flags ?? []),
    charset: settings.charset ?? UTF_8,
    commentTag: settings.commentTag ??
      [...USUAL_COMMENT_TAGS, ...isKde ? ["i18n"] : []],
    methodCalls: true,
    warnsOfComputed: true,
    flagsFilled: true,
    readsDomains: true,
    readsIdioms: true,
    comparesPlurals: true,
    looseEndings: true,
  };
}
