// Code that a translation would run in a browser. A browser forgives much that `readTags` does not,
// and a comment or a quote can hide a tag from any simple reader. So these patterns do not parse.

import { lazy } from "../../catalog/lazy.ts";
import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import type { Findings } from "../finding.ts";
import { anyFormHas, type Fault, reportFaults, type Translated } from "../fault.ts";

interface Active {
  what: "the element" | "the event attribute" | "the script address";
  text: string;
  offset: number;
  /** The same for two that do the same. */
  key: string;
}

/** Each of the patterns needs one of these. "t:" ends `javascript:`. */
const SIGN = /[<=\]]|t:/i;

/** The later ones do nothing without an attribute, and are common metavariables. */
const ELEMENT =
  /<(?:(?:script|style|iframe|frameset|svg|math|plaintext|xmp|textarea)(?=[\s/>]|$)|(?:object|embed|applet|frame|base|meta|form|link)(?=[\s/])(?![^<>=]*>))/gi;
const METAVARIABLE = /<[\w -]+>/;

/** An event attribute, or something that tells whether one is inside a tag. */
const EVENT =
  /<[a-z]|>|=\s*["']|(?<=[\s/"'])(?<name>on[a-z]{3,})(?=\s*=\s*(?<code>"[^"]*|'[^']*|[^\s>]{0,200}))/gi;
/** A handler may show a text, as in `confirm('Sure?')`. With a slash, it may be an address. */
const PROSE_IN_CODE = /(?<=.)(["'])[^"'/]*\1/g;

/** A character, or a numeric reference to it in either case. */
function anySpelling(char: string): string {
  const codes = [...new Set([char, char.toUpperCase()])].map((one) => one.charCodeAt(0));
  const [decimal, hex] = [10, 16].map((base) => codes.map((one) => one.toString(base)).join("|"));
  return `(?:${char === ":" ? ":|&colon;" : char}|&#0*(?:${decimal});?|&#x0*(?:${hex});?)`;
}

/** Every such address has one of these. Most catalogs have none, and the whole pattern is slow to compile. */
const SCHEME_SIGN = /&[#a-z]|c\s*r\s*i\s*p\s*t\s*:|d\s*a\s*t\s*a\s*:/i;

const scriptAddress = lazy((): RegExp => {
  // Browsers drop controls and blanks before an address, and tabs and line breaks inside it.
  const escaped = String
    .raw`&(?:tab|newline);|&#0*(?:[12]\d?|3[0-2]?|[4-9])(?!\d);?|&#x0*(?:1[\da-f]?|20?|[3-9a-f])(?![\da-f]);?`;
  const spell = (scheme: string) =>
    [...scheme].map(anySpelling).join(String.raw`(?:[\t\n\r]|${escaped})*`);
  const schemes = ["javascript:", "vbscript:", "data:text/html"].map(spell).join("|");
  const start = String.raw`(?:=(?:\s*\\?["'])?|\][(:]|<)(?:[\0- ]|${escaped})*`;
  // At the start of a message, "JavaScript: on" is prose, so a call must follow.
  return new RegExp(
    String.raw`(?:${start}|^(?=[!-~]+\())(?<address>(?:${schemes})[^\s"'>]*)`,
    "dgi",
  );
});

/** Warns of a script, an event attribute or a script's address that the source lacks. */
export function checkScripts(
  entry: Message,
  findings: Findings<"markup-script">,
  catalog: CheckedCatalog,
): void {
  if (anyFormHas(entry, SIGN)) reportFaults(entry, findings, catalog, findScript);
}

export function findScript(
  { source, translation }: Translated,
): Fault<"markup-script"> | undefined {
  const found = readActive(translation);
  if (found.length === 0) return undefined;
  const allowed = new Map<string, number>();
  for (const { key } of readActive(source)) allowed.set(key, (allowed.get(key) ?? 0) + 1);
  // In a usage line, `<script>` may be the word for `<hook>`. It runs only with an end tag.
  const isUsage = METAVARIABLE.test(source) && !source.includes("</") &&
    !translation.includes("</");
  const added = found.find(({ key, text, offset }) => {
    if (isUsage && key.startsWith("<") && translation[offset + text.length] === ">") return false;
    const left = allowed.get(key) ?? 0;
    allowed.set(key, left - 1);
    return left <= 0;
  });
  return added && {
    code: "markup-script",
    problem: `has ${added.what} ${quote(added.text)}, which the source lacks`,
    hint:
      "remove it: shown as HTML, it can run code or load content that the program did not ask for",
    offset: added.offset,
  };
}

function readActive(text: string): Active[] {
  const found = text.includes("=") && /on[a-z]{3,40}\s*=/i.test(text) ? readEvents(text) : [];
  // `matchAll` copies its pattern, which costs more than a search.
  if (text.search(ELEMENT) >= 0) {
    // Without `rel`, a `<link>` is a mere link, as in Mallard and KUIT.
    const hasRel = /\brel\s*=/i.test(text);
    for (const { 0: tag, index: offset } of text.matchAll(ELEMENT)) {
      const key = tag.toLowerCase();
      if (key !== "<link" || hasRel) found.push({ what: "the element", text: tag, offset, key });
    }
  }
  if (SCHEME_SIGN.test(text) && text.search(scriptAddress()) >= 0) {
    for (const { groups, indices } of text.matchAll(scriptAddress())) {
      const { address } = groups!, [offset] = indices!.groups!.address!;
      found.push({ what: "the script address", text: address, offset, key: address });
    }
  }
  return found.sort((a, b) => a.offset - b.offset);
}

function readEvents(text: string): Active[] {
  const found: Active[] = [];
  let isInTag = false, hasQuotedValue = false;
  for (const { 0: token, groups, index: offset } of text.matchAll(EVENT)) {
    const { name, code } = groups!;
    if (token[0] === "<") isInTag = true;
    // A ">" inside a quoted value ends nothing.
    else if (token === ">") isInTag &&= hasQuotedValue;
    else if (!name) hasQuotedValue ||= isInTag;
    else if (isInTag || leavesAttribute(text, offset, code)) {
      const key = `${name.toLowerCase()}=${code.replace(PROSE_IN_CODE, "").replace(/^["']/, "")}`;
      found.push({ what: "the event attribute", text: name, offset, key });
    }
  }
  return found;
}

/** A program may put the translation into an attribute, which a quote then ends. */
function leavesAttribute(text: string, offset: number, code: string): boolean {
  return /["'][\s/]*$/.test(text.slice(Math.max(0, offset - 20), offset)) && /[(`=]/.test(code);
}
