// Tells whether a link in a translation leads where one of its source's does.

import { URL } from "../../format/pieces/code.ts";
import { readPlaceholders } from "../../format/pieces/placeholders.ts";
import { isUnmistakableLanguage, primaryCode } from "../../locale/names.ts";
import type { Translated } from "../fault.ts";

interface Address {
  /** The host without `www` or a language. Empty in a relative address. */
  site: string;
  /** The language that the host starts with, as in de.wikipedia.org. */
  edition: string | undefined;
  /** What follows the host, without the names of languages. */
  page: string;
  /** The codes of the languages that it names anywhere. */
  languages: string[];
}

/** Browsers take a backslash for a slash. Any other scheme, such as `mailto:`, is a site of its own. */
const SITE = /^(?:(?:https?:)?[/\\]{2}(?<host>[^/\\?#]*)|[a-z][a-z\d+.-]*:[^?]*)/i;
/** A folder, part of a file's name or a parameter's value, which may name a language. */
const WORD =
  /(?:[?&](?:hl|l|lang|language|locale)=|^|[/.=])([a-z]{2,3}(?:[-_][a-z]{2,4})?)(?=[/.&#?]|$)/gi;
/** Three labels or more, so that `notes.md` is none. */
const BARE_SITE = /(?<![\w./@-])(?:[a-z\d-]{1,63}\.){2,5}[a-z]{2,6}(?![\w/-])/g;
const EMAIL = /(?<![\w.+-])[\w.+-]+@[\w.-]*\w/g;

/** Returns a test for targets that are among `targets`, or that the source spells out in its prose. */
export function knownTargets(
  targets: string[],
  { source, catalog }: Translated,
): (target: string) => boolean {
  const inProse = [
    ...source.match(URL) ?? [],
    ...(source.match(BARE_SITE) ?? []).map((site) => `https://${site}`),
    ...(source.match(EMAIL) ?? []).map((address) => `mailto:${address}`),
  ];
  const written = new Set([...targets, ...inProse]), language = primaryCode(catalog.language);
  let known: Address[] | undefined;
  return (target) => {
    if (written.has(target)) return true;
    const address = readAddress(target);
    known ??= [...written].map(readAddress);
    return known.some((original) => isSamePage(original, address, language));
  };
}

/** A team may link to its own language's page of the same site, whose path is then translated too. */
function isSamePage(original: Address, address: Address, language: string): boolean {
  if (address.site !== original.site) return false;
  return address.page === original.page ||
    address.edition !== undefined && address.edition !== original.edition ||
    address.languages.includes(language) && !original.languages.includes(language);
}

function languageOf(word: string): string | undefined {
  const code = primaryCode(word);
  return isUnmistakableLanguage(code) ? code : undefined;
}

function readAddress(target: string): Address {
  const text = withoutPlaceholders(target.trim()).replaceAll("&amp;", "&");
  const { 0: start = "", groups } = SITE.exec(text) ?? {} as Partial<RegExpExecArray>;
  const labels = groups?.host?.toLowerCase().replace(/^www\./, "").split(".") ?? [start];
  // Of two labels, the first is the site's own name.
  const edition = labels.length > 2 && /^[a-z]{2,3}(?:-[a-z]{2,4})?$/.test(labels[0])
    ? languageOf(labels[0])
    : undefined;
  const languages = edition ? [edition] : [];
  const page = text.slice(start.length).replace(WORD, (whole, word: string) => {
    const code = languageOf(word);
    if (code) languages.push(code);
    return code ? "" : whole;
  }).replace(/\/(?=[?#]|$)/, "");
  return { site: labels.slice(edition ? 1 : 0).join("."), edition, page, languages };
}

/** `%s` may become `%1$s`, and a placeholder that is renamed is another check's to report. */
function withoutPlaceholders(target: string): string {
  let result = "", at = 0;
  for (const { offset, text, isCertain } of readPlaceholders(target)) {
    if (!isCertain) continue;
    result += `${target.slice(at, offset)}{}`;
    at = offset + text.length;
  }
  return result + target.slice(at);
}

/** Whether a placeholder in these targets is gone, which the checks of placeholders report. */
export function losesPlaceholder(targets: string[], translation: string): boolean {
  const kept = new Set(readPlaceholders(translation).map(({ key }) => key));
  return readPlaceholders(targets.join(" ")).some(({ key, isCertain }) =>
    isCertain && !kept.has(key)
  );
}

/** Whether a target names its own site. */
export function isAbsolute(target: string): boolean {
  return SITE.test(target.trim());
}
