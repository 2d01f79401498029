// What msggrep does.

import { DEFAULT_DOMAIN, splitDomains } from "../catalog/catalog.ts";
import { CatalogError, catalogError, quote } from "../catalog/diagnostic.ts";
import { readFlags } from "../catalog/flags.ts";
import { hasHeaderKey, type Message } from "../catalog/message.ts";
import { splitReference } from "../catalog/reference.ts";
import type { LineTest } from "../regex/match.ts";
import { wildcardTest } from "../regex/wildcard.ts";
import { joinDomains } from "./domains.ts";

/** The lines of a text. A final newline starts no other, so an empty text has none. */
function linesOf(text: string | undefined): string[] {
  return text ? text.replace(/\n$/, "").split("\n") : [];
}

const FIELD_LINES = {
  "msgctxt": ({ msgctxt }) => linesOf(msgctxt),
  "msgid": ({ msgid, msgidPlural }) => [msgid, msgidPlural].flatMap(linesOf),
  "msgstr": ({ msgstr }) => msgstr.flatMap(linesOf),
  "comment": ({ comments }) => comments,
  "extracted-comment": ({ extractedComments }) => extractedComments,
} satisfies Record<string, (message: Message) => string[]>;

export type SearchedField = keyof typeof FIELD_LINES;

interface Search {
  field: SearchedField;
  test: LineTest;
}

/** A message is selected if any one of these holds. */
export interface Selection {
  /** Source files, which may have wildcards. */
  locations: string[];
  /** As with GNU, these are kept whole even when the selection is inverted. */
  domains: string[];
  searches: Search[];
  flags: string[];
  invert: boolean;
}

/** The selected messages, and each domain's header. */
export function selectMessages(all: Message[], selection: Selection, file?: string): Message[] {
  const { domains, searches, flags, invert } = selection;
  const locations = selection.locations.map(wildcardTest);
  const matches = (message: Message) =>
    locations.some((fits) =>
      message.references.some((place) => fits(splitReference(place).file))
    ) ||
    searches.some((search) => isFound(search, message, file)) ||
    flags.some((flag) => hasFlag(message, flag));
  return joinDomains(
    splitDomains(all).map(({ name, messages }) => ({
      name,
      messages: domains.includes(name ?? DEFAULT_DOMAIN)
        ? messages
        : messages.filter((message) => hasHeaderKey(message) || matches(message) !== invert),
    })),
  );
}

/** A search that gives up is reported at the entry. */
function isFound({ field, test }: Search, message: Message, file: string | undefined): boolean {
  try {
    return FIELD_LINES[field](message).some(test);
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    const [{ code, message: cause, hint }] = error.diagnostics;
    const text = `cannot search the ${field} of ${quote(message.msgid)}: ${cause}`;
    throw catalogError(code, text, { file, line: message.line, hint });
  }
}

/** Whether the flag is one that a translator's work leaves in place: a format, or wrapping. */
export function isStickyFlag(flag: string): boolean {
  const [state] = readFlags([flag]).formatStates.values();
  return state === "yes" || state === "no" || flag === "wrap" || flag === "no-wrap";
}

/** Of flags that contradict each other, the last counts. */
function hasFlag({ flags }: Message, flag: string): boolean {
  const subject = (name: string) => name.replace(/^(?:no|possible|impossible)-/, "");
  return flags.findLast((other) => subject(other) === subject(flag)) === flag;
}
