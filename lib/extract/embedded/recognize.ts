// Tells by their content the files whose names do not say what they are.

import { isGettextName } from "../core/keyword_names.ts";
import { parseKeyword } from "../core/keywords.ts";
import { forwardSearch } from "./django/tokens.ts";

export interface TemplateSigns {
  /** Undefined if both would find the same messages. */
  language: "Django" | "Jinja" | undefined;
  /** Whether any tag marks text for translation. */
  isMarked: boolean;
}

const STATEMENT = /^%[-+]?\s*(?:extends|block|include|if|for|with|load|set|macro|comment|url)\b/;
const TRANS = /^%[-+]?\s*(?:block)?trans(?:late)?\b/;
const CALL = /(?<![\w$.])\w+(?=\s*\()/g;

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
  const isKeyword = (name: string) => names.has(name) || isGettextName(name);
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

/** Tests whether a text is XML with a root element of this name. */
export function hasRoot(name: RegExp): (text: string) => boolean {
  return (text) => name.test(rootName(text));
}

function rootName(text: string): string {
  const prolog = /\s*<(?:!--[^]*?(?:-->|$)|[?!][^>[]*(?:\[[^\]]*\]\s*)?>|([\w.:-]+))/y;
  for (let match; (match = prolog.exec(text));) {
    if (match[1]) return match[1];
  }
  return "";
}
