// Placeholders that would reach the screen as they are written.

import { quote } from "../../../../catalog/diagnostic.ts";
import { TAKE_VALUES } from "../../../core/calls.ts";
import type { Warn } from "../../../core/domains.ts";
import { namedPlaceholders } from "../../../core/filled_formats.ts";
import type { Occurrence } from "../../../core/occurrence.ts";
import type { CallSite, KeywordCall } from "../../../core/runtime_rules.ts";

const PATH = /(?<![$%{])\{[A-Za-z_]\w*(?:\.\w+)+\}/;
/** How much code is looked at round a call, which keeps nested calls linear. */
const REACH = 400;

const FILLER = /format|fmt|printf|interpolat|replace|subst|templat|fill|compile/i;
/** A method or filter of the result, the end of a list, or a further argument, which may be values. */
const USED_AFTER = /^\s*(?:\??\.|!\.|\|(?!\|)|,?\s*\]|,\s*[^\s)])/;
/** The result is stored or returned, or is part of a value that may be. */
const KEPT_BEFORE = /(?:[=:?+|&]|=>|=\{|\breturn)$/;
/** But these properties and attributes go straight to the screen. */
const SHOWN_BEFORE =
  /(?:\.(?:textContent|innerText|innerHTML)\s*\+?=|\s(?:title|alt|placeholder|aria-label)=\{)$/;

/** Warns of the first placeholder that the runtime cannot fill, or is given no value for. */
export function warnOfUnfilled(
  { singular, plural }: Occurrence,
  call: KeywordCall,
  role: "parts" | "descriptor" | "other",
  warn: Warn,
): void {
  const text = plural ? `${singular.text} ${plural.text}` : singular.text, { site } = call;
  if (!site || role === "other" && !TAKE_VALUES.test(call.keyword)) return;
  const path = PATH.exec(text)?.[0];
  // A descriptor gets its values where it is looked up.
  const placeholders = role === "descriptor" ? [] : namedPlaceholders(text);
  if (!path && placeholders.length === 0) return;
  const isFinal = role !== "other" || !mayBeFilledLater(site, call.outerName);
  if (path && (isFinal || call.hasValues)) {
    const message = `${quote(path)} is never filled, as a placeholder is one plain name`;
    const hint = `write {${path.slice(path.lastIndexOf(".") + 1)}, and pass that value itself`;
    return warn("unfilled-placeholder", message, singular.line, hint);
  }
  const given = call.hasValues ? wordsOfValues(site) : new Set<string>();
  const unfilled = isFinal && given && placeholders.find(({ name }) => !given.has(name));
  if (!unfilled) return;
  const message = `${call.name} is given no value for ${quote(unfilled.written)}`;
  const hint = `pass it in the last argument, as in { ${unfilled.name}: value }`;
  warn("unfilled-placeholder", message, singular.line, hint);
}

function mayBeFilledLater({ text, open, close }: CallSite, outerName: string): boolean {
  if (USED_AFTER.test(text.slice(close + 1, close + REACH))) return true;
  const before = withoutLastName(text.slice(Math.max(0, open - REACH), open));
  if (before.endsWith(",")) return FILLER.test(outerName);
  if (!before.endsWith("(")) return isKept(before);
  const callee = before.slice(0, -1).trimEnd(), rest = withoutLastName(callee);
  const name = callee.slice(rest.length).trim();
  return name === "" || name === "return" ? isKept(callee) : FILLER.test(name);
}

function isKept(before: string): boolean {
  return KEPT_BEFORE.test(before) && !SHOWN_BEFORE.test(before);
}

/** The code before a name such as `this.t?.gettext`. */
function withoutLastName(code: string): string {
  let end = code.length;
  while (end > 0 && (/[\w$.#!]/.test(code[end - 1]) || code.startsWith("?.", end - 1))) end--;
  return code.slice(0, end).trimEnd();
}

/** The words of a flat object literal that ends the call. Of other values, the names are unknown. */
function wordsOfValues({ text, open, close }: CallSite): Set<string> | undefined {
  const code = text.slice(Math.max(open, close - REACH), close);
  const inside = /,\s*\{([^{}[\]]*)\}[\s,]*$/.exec(code)?.[1];
  return inside === undefined || inside.includes("...") ? undefined : new Set(inside.match(/\w+/g));
}
