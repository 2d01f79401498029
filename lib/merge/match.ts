import { hasHeaderKey, type Message, messageKey } from "../catalog/message.ts";
import { indexMessages, type MessageIndex } from "../catalog/message_index.ts";
import type { Charset } from "../charset/charset.ts";
import type { MergeInputs } from "./charsets.ts";
import { findFuzzyMatches } from "./fuzzy/search.ts";

/** Where a template entry's translation comes from. */
export interface Match {
  wanted: Message;
  source: Message | undefined;
  /** Whether `source` was found by likeness rather than by key. */
  isGuess: boolean;
  repair?: Guess["repair"] | undefined;
}

/** A similar message, whose translation may serve. */
export interface Guess {
  source: Message;
  /** Fits the translation's forms to the new message. */
  repair?(forms: string[]): string[];
}

export interface GuessRequest {
  /** The template's entries that nothing matches by key. */
  queries: Message[];
  old: Message[];
  compendium: Message[];
  /** The entries that the template still has. */
  continued(): ReadonlySet<Message | undefined>;
  /** The one in which gettext measures likeness. */
  charset: Charset;
  threshold: number | undefined;
}

/** A search other than `msgmerge`'s own. It is handed in, so that `msgmerge` need not carry it. */
export type Guesser = (request: GuessRequest) => (Guess | undefined)[];

export interface MatchOptions {
  fuzzy: boolean;
  threshold: number | undefined;
  guesser?: Guesser | undefined;
  charset: Charset;
  oldIndex: MessageIndex | undefined;
  formerly?: MergeInputs["formerly"];
}

/** Finds a source for each template entry, among the old entries first and then the compendia. */
export function matchMessages(
  template: Message[],
  old: Message[],
  compendia: Message[][],
  options: MatchOptions,
): Match[] {
  const index = (messages: Message[]) => indexByFormerKeys(messages, options.formerly);
  const own = options.oldIndex ?? index(old), borrowed = compendia.map(index);
  const matches = template.map((wanted): Match => {
    let source = own.find(wanted);
    for (let i = 0; i < borrowed.length && (!source || isBlank(source)); i++) {
      const other = borrowed[i].find(wanted);
      if (other && (!source || !isBlank(other))) source = other;
    }
    return { wanted, source, isGuess: false, repair: undefined };
  });
  if (options.fuzzy) {
    const open = matches.filter(({ wanted, source }) => !source && !hasHeaderKey(wanted));
    if (open.length === 0) return matches;
    const { guesser, charset, threshold } = options, compendium = compendia.flat();
    if (guesser) {
      const queries = open.map(({ wanted }) => wanted);
      const continued = () => new Set(matches.map(({ source }) => source));
      guesser({ queries, old, compendium, continued, charset, threshold }).forEach((found, i) => {
        if (!found) return;
        open[i].source = found.source;
        open[i].isGuess = true;
        open[i].repair = found.repair;
      });
    } else guess(open, old, compendium, options);
  }
  return matches;
}

function indexByFormerKeys(
  messages: Message[],
  formerly: MergeInputs["formerly"],
): Pick<MessageIndex, "find"> {
  if (!formerly?.size) return indexMessages(messages);
  const byKey = new Map(messages.map((one) => [messageKey(formerly.get(one) ?? one), one]));
  return { find: (wanted) => byKey.get(messageKey(wanted)) };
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
