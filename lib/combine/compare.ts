// Checks that a catalog translates all of a template, as `msgcmp` does.

import type { Catalog } from "../catalog/catalog.ts";
import { describePlace, type Diagnostic, quote } from "../catalog/diagnostic.ts";
import { headerText } from "../catalog/header.ts";
import { hasHeaderKey, hasTranslation, isFuzzy, type Message } from "../catalog/message.ts";
import { headerCharset } from "../charset/catalog_charset.ts";
import { convertMessages } from "../charset/convert.ts";
import { UTF_8 } from "../charset/utf8.ts";
import { findFuzzyMatches } from "../merge/fuzzy/search.ts";
import { byteKey, type DecodedDomain, decodedDomains } from "./domains.ts";

export interface CompareOptions {
  /** Whether a missing message's error names a similar one. The default is true. */
  suggest?: boolean;
  acceptFuzzy?: boolean;
  acceptUntranslated?: boolean;
  /** Applies the template's default domain to every domain of the catalog. */
  multiDomain?: boolean;
}

interface Comparison extends CompareOptions {
  file: string | undefined;
  templateFile: string | undefined;
  /** The catalog's messages that the template asks for, or that an error has mentioned. */
  seen: Set<Message>;
}

/** An error for each message that lacks a finished translation, and a warning for each spare one. */
export function compareCatalogs(
  catalog: Catalog,
  template: Catalog,
  options: CompareOptions = {},
): Diagnostic[] {
  const { file } = catalog;
  const wanted = decodedDomains(template.messages).map(withoutObsolete);
  const inUtf8 = wanted.some(({ messages }) => headerCharset(headerText(messages)) === UTF_8);
  const live = catalog.messages.filter(({ obsolete }) => !obsolete);
  const domains = decodedDomains(inUtf8 ? convertMessages(live, UTF_8, file) : live);
  const comparison = { ...options, file, templateFile: template.file, seen: new Set<Message>() };
  const byName = new Map(domains.map((domain) => [domain.name, domain]));
  const errors = options.multiDomain
    ? domains.filter(({ messages }) => messages.length > 0)
      .flatMap((domain) => compareDomain(domain, wanted[0], comparison))
    : wanted.flatMap((domain) =>
      compareDomain(byName.get(domain.name) ?? { ...domain, messages: [] }, domain, comparison)
    );
  const spare = domains.flatMap(({ messages }) => messages)
    .filter((message) => !comparison.seen.has(message) && !hasHeaderKey(message));
  return errors.concat(spare.map((message) => ({
    severity: "warning",
    code: "unused-message",
    message: `${describe(message)} is not in the template`,
    file,
    line: message.line,
  })));
}

function withoutObsolete(domain: DecodedDomain): DecodedDomain {
  return { ...domain, messages: domain.messages.filter(({ obsolete }) => !obsolete) };
}

function compareDomain(
  { messages, charset }: DecodedDomain,
  template: DecodedDomain,
  comparison: Comparison,
): Diagnostic[] {
  const byKey = new Map(messages.map((message) => [byteKey(message, charset), message]));
  const found = template.messages.map((wanted) => byKey.get(byteKey(wanted, template.charset)));
  const missing = template.messages.filter((_, index) => !found[index]);
  const guesses = comparison.suggest === false
    ? []
    : findFuzzyMatches(missing, messages, { charset });
  let missed = 0;
  return template.messages.flatMap((wanted, index) => {
    const exact = found[index], nearest = exact ?? guesses[missed++]?.message;
    if (nearest) comparison.seen.add(nearest);
    return exact ? unfinishedErrors(exact, comparison) : missingError(wanted, nearest, comparison);
  });
}

function unfinishedErrors(message: Message, comparison: Comparison): Diagnostic[] {
  const error = (code: string, state: string, hint: string): Diagnostic[] => [{
    severity: "error",
    code,
    message: `${describe(message)} is ${state}`,
    hint,
    file: comparison.file,
    line: message.line,
  }];
  if (!comparison.acceptUntranslated && !hasTranslation(message)) {
    return error(
      "untranslated-message",
      "not translated",
      "translate it, or give --use-untranslated",
    );
  }
  if (!comparison.acceptFuzzy && isFuzzy(message) && !hasHeaderKey(message)) {
    return error("fuzzy-message", "fuzzy", "review it and remove the flag, or give --use-fuzzy");
  }
  return [];
}

function missingError(
  wanted: Message,
  similar: Message | undefined,
  { file, templateFile }: Comparison,
): Diagnostic {
  const place = similar && describePlace({ file, line: similar.line });
  return {
    severity: "error",
    code: "missing-message",
    message: `${describe(wanted)} is missing from ${file ?? "the catalog"}`,
    hint: similar
      ? `${describe(similar)} at ${place} is similar; msgmerge would carry its translation over`
      : "add it with msgmerge",
    file: templateFile,
    line: wanted.line,
  };
}

function describe(message: Message): string {
  if (hasHeaderKey(message)) return "the header";
  const { msgid, msgctxt } = message;
  return quote(msgid) + (msgctxt === undefined ? "" : ` in context ${quote(msgctxt)}`);
}
