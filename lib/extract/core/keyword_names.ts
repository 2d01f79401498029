// What the name of a function that translates looks like.

const GETTEXT_NAME = /^N?_|gettext/;

const KINDRED_NAME =
  /i18n|l10n|[Tt]ransl|^trans$|[Ll]ocali[sz]|_$|__|^\$?[A-Za-z]?[tT]r?[a-z]?$|^mc$|^[A-Z]{1,2}$/;

/** Names in gettext's own tradition: `_`, `N_`, `_x`, `gettext_f`. */
export function isGettextName(name: string): boolean {
  return GETTEXT_NAME.test(name);
}

/** Those, and names that often translate but need not: `tr`, `$t`, `mc`, `NG`, `i18nc`. */
export function looksLikeKeyword(name: string): boolean {
  return isGettextName(name) || KINDRED_NAME.test(name);
}
