// Tells by their content the files whose names do not say what they are.

import { isGettextName } from "../core/keyword_names.ts";
import { parseKeyword } from "../core/keywords.ts";
import { forwardSearch } from "./django/tokens.ts";

export interface TemplateSigns {
  /** Undefined if all would find the same messages. */
  language: "Django" | "Jinja" | "Twig" | undefined;
  /** Whether it has nothing that only Django or Jinja has. */
  mayBeTwig: boolean;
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

/** What Twig has and Jinja lacks, and then what Django or Jinja has and Twig lacks. */
const TWIG =
  /\|\s*(?:t|trans|raw)\b|^%~|^%-?\s*(?:elseif|apply|embed|notes|context|plural\s+\w|trans\s+(?:with|from|into)\s+[^\s=])|^%[^?]*\?/;
const NOT_TWIG =
  /\|\s*safe\b|^%[-+]?\s*(?:load|blocktrans(?:late)?|translate|elif|pluralize|raw|trans\s+(?:(?:no)?trimmed|\w+(?=\s*=)))\b/;
const FILTER = /(?<=\|\s{0,9})\w+/g;

/** Svelte and Dust close their blocks in the same way, and PHP's strings may hold anything. */
const SMARTY =
  /\{(?:\/(?:if|foreach|block|literal)\}|(?:include|extends) file=|["'$][^{}]*\|@?(?:t|_|gettext|translate)[|:}]|(?:_|n?gettext)\(["'])/;
const NOT_SMARTY = /\{#\w+ |<\?(?:php|=)|\{%|\{\{/;

export function isSmarty(text: string): boolean {
  return text.includes("{/t}") || SMARTY.test(text) && !NOT_SMARTY.test(text);
}

/**
 * Undefined for a text that is no template of Django, Jinja or Twig. Frameworks for JavaScript have
 * `{{ }}` too, so those count only with a keyword's call in them.
 */
export function templateSigns(
  text: string,
  keywords: readonly string[] = [],
): TemplateSigns | undefined {
  if (isSmarty(text)) return undefined;
  const names = new Set(keywords.map((keyword) => parseKeyword(keyword)[0]));
  const isKeyword = (name: string) => names.has(name) || isGettextName(name);
  const leads = SIGNS.map(() => 0);
  let hasStatement = false, isMarked = false, hasFilter = false, hasTwig = false, mayBeTwig = true;
  for (const tag of roughTags(text)) {
    hasStatement ||= STATEMENT.test(tag);
    isMarked ||= TRANS.test(tag) || (tag.match(CALL) ?? []).some(isKeyword);
    hasFilter ||= (tag.match(FILTER) ?? []).some((name) =>
      /^t(?:rans)?$/.test(name) || isKeyword(name)
    );
    hasTwig ||= TWIG.test(tag);
    mayBeTwig &&= !NOT_TWIG.test(tag);
    SIGNS.forEach(([django, jinja], rank) => leads[rank] += +django.test(tag) - +jinja.test(tag));
  }
  const isTwig = hasTwig && mayBeTwig;
  isMarked ||= isTwig && hasFilter;
  if (!hasStatement && !isMarked) return undefined;
  if (isTwig) return { language: "Twig", mayBeTwig, isMarked };
  const lead = leads.find(Boolean);
  return {
    language: lead === undefined ? undefined : lead > 0 ? "Django" : "Jinja",
    mayBeTwig,
    isMarked,
  };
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
