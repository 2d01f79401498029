import { hasHeaderKey, type Message, messageKey } from "../catalog/message.ts";
import type { Charset } from "../charset/charset.ts";
import { findFuzzyMatches } from "./fuzzy/search.ts";

/** Where a template entry's translation comes from. */
export interface Match {
  wanted: Message;
  source: Message | undefined;
  /** Whether `source` was found by likeness rather than by key. */
  isGuess: boolean;
}

export interface MatchOptions {
  fuzzy: boolean;
  threshold: number | undefined;
  charset: Charset;
}

/** Finds a source for each template entry, among the old entries first and then the compendia. */
export function matchMessages(
  template: Message[],
  old: Message[],
  compendia: Message[][],
  options: MatchOptions,
): Match[] {
  const index = new Map<string, Message>();
  for (const messages of [old, ...compendia]) {
    for (let i = 0; i < messages.length; i++) {
      const message = messages[i], key = messageKey(message);
      const first = messages === old ? undefined : index.get(key);
      if (first === undefined || isBlank(first) && !isBlank(message)) index.set(key, message);
    }
  }
  const matches = template.map((wanted): Match => ({
    wanted,
    source: index.get(messageKey(wanted)),
    isGuess: false,
  }));
  if (options.fuzzy) {
    const open = matches.filter(({ wanted, source }) => !source && !hasHeaderKey(wanted));
    if (open.length > 0) guess(open, old, compendia.flat(), options);
  }
  return matches;
}

/** Two empty plural forms are not blank to gettext, so they hide a compendium's translation. */
function isBlank({ msgstr }: Message): boolean {
  return msgstr.length === 1 && msgstr[0] === "";
}

function guess(open: Match[], old: Message[], compendium: Message[], options: MatchOptions): void {
  const { charset, threshold } = options;
  const queries = open.map(({ wanted }) => wanted);
  const own = findFuzzyMatches(queries, old, { charset, threshold });
  const borrowed = compendium.length === 0
    ? []
    : findFuzzyMatches(queries, compendium, { charset, threshold, isCompendium: true });
  open.forEach((match, i) => {
    const best = (borrowed[i]?.score ?? 0) > (own[i]?.score ?? 0) ? borrowed[i] : own[i];
    match.source = best?.message;
    match.isGuess = best !== undefined;
  });
}
