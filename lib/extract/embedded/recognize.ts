// Tells by their content the files whose names do not say what they are.

import { endingOf } from "../../files/paths.ts";
import { parseKeyword } from "../core/keywords.ts";
import { forwardSearch } from "./django/tokens.ts";

const PAGE_ENDINGS = ("html htm xhtml txt text xml svg rss atom ics csv tex eml email mjml " +
  "tpl tmpl template djhtml djt njk").split(" ");

/** Whether a file of this name is plain text in one project, and a template in another. */
export function mayBeTemplate(path: string): boolean {
  return PAGE_ENDINGS.includes(endingOf(path)) &&
    !/\.(?:metainfo|appdata|gschema)\.xml(?:\.in)*$/i.test(path);
}

export interface TemplateSigns {
  /** Undefined if both would find the same messages. */
  language: "Django" | "Jinja" | undefined;
  /** Whether any tag marks text for translation. */
  isMarked: boolean;
}

const STATEMENT = /^%[-+]?\s*(?:extends|block|include|if|for|with|load|set|macro|comment|url)\b/;
const TRANS = /^%[-+]?\s*(?:block)?trans(?:late)?\b/;
const CALL = /(?<![\w$.])\w+(?=\s*\()/g;
const KEYWORD_LIKE = /^(?:N?_\w*|\w*gettext\w*)$/;

/** The signs of each language in a tag whose strings are emptied: the sure ones, then the others. */
const SIGNS: [django: RegExp, jinja: RegExp][] = [
  [/^%\s*(?:load|blocktrans|blocktranslate|translate)\s/, /^%[-+]?\s*endtrans\b/],
  [
    /^%\s*(?:trans ""|(?:comment|verbatim|csrf_token|url|static|empty)\b)|\|\w+:/,
    /^.[-+]|^%\s*(?:set|macro|from|import|raw|call)\b|\n|(?<!\b_)\(|\((?!""\))/,
  ],
];

/**
 * Undefined for a text that is no template of Django or Jinja. Frameworks for JavaScript have
 * `{{ }}` too, so those count only with a keyword's call in them.
 */
export function templateSigns(
  text: string,
  keywords: readonly string[] = [],
): TemplateSigns | undefined {
  const names = new Set(keywords.map((keyword) => parseKeyword(keyword)[0]));
  const isKeyword = (name: string) => names.has(name) || KEYWORD_LIKE.test(name);
  const leads = SIGNS.map(() => 0);
  let hasStatement = false, isMarked = false;
  for (const tag of roughTags(text)) {
    hasStatement ||= STATEMENT.test(tag);
    isMarked ||= TRANS.test(tag) || (tag.match(CALL) ?? []).some(isKeyword);
    SIGNS.forEach(([django, jinja], rank) => leads[rank] += +django.test(tag) - +jinja.test(tag));
  }
  if (!hasStatement && !isMarked) return undefined;
  const lead = leads.find(Boolean);
  return { language: lead === undefined ? undefined : lead > 0 ? "Django" : "Jinja", isMarked };
}

/** Each `{% %}` and `{{ }}` from its second character on, with `""` for every string. */
function* roughTags(text: string): Generator<string> {
  const opener = /\{[%{]/g, find = forwardSearch(text);
  for (let match; (match = opener.exec(text));) {
    const from = match.index + 2, close = find(match[0] === "{%" ? "%}" : "}}", from);
    // A stray opener must not hide the statements after it.
    if (close === text.length || find("{%", from) < close) continue;
    opener.lastIndex = close + 2;
    yield text.slice(from - 1, close).replace(/"[^"]*"|'[^']*'/g, '""');
  }
}

const KDE_ROOTS: Record<string, RegExp> = {
  ui: /^ui$/i,
  kcfg: /^kcfg$/,
  rc: /^(?:gui|kpartgui|kpartplugin)$/i,
};

/** The ending of a Qt Designer, KConfig or KXMLGUI file, if its root element fits that. */
export function kdeXmlKind(path: string, text: () => string): string | undefined {
  const ending = endingOf(path);
  return Object.hasOwn(KDE_ROOTS, ending) && KDE_ROOTS[ending].test(rootName(text()))
    ? ending
    : undefined;
}

function rootName(text: string): string {
  const prolog = /\s*<(?:!--[^]*?(?:-->|$)|[?!][^>[]*(?:\[[^\]]*\]\s*)?>|([\w.:-]+))/y;
  for (let match; (match = prolog.exec(text));) {
    if (match[1]) return match[1];
  }
  return "";
}
