// Tells which fuzzy texts an update copied, and from where.

import { sameList, sameSource } from "../../catalog/compare.ts";
import { hasHeaderKey, isFuzzy, type Message } from "../../catalog/message.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { matchMessages } from "../match.ts";

/** Whether a fuzzy entry holds only what an update copied from another entry. */
export type GuessTest = (entry: Message) => boolean;

/** An update may have guessed from the base, or from what a side finished since. */
export function guessTest([base, ...sides]: Message[][]): GuessTest {
  const withText = textFinder(base.concat(sides.flat().filter((message) => !isFuzzy(message))));
  return (entry) => {
    const sources = withText(entry).filter((source) => isCopyOf(entry, source));
    return sources.length > 0 &&
      (entry.previous !== undefined || findOrigin(entry, sources) !== undefined);
  };
}

/** Gives the messages whose first form is that of an entry. */
export function textFinder(messages: Iterable<Message>): (entry: Message) => Message[] {
  const byText = new Map<string, Message[]>();
  for (const message of messages) {
    const [text] = message.msgstr;
    if (!byText.has(text)) byText.set(text, []);
    byText.get(text)!.push(message);
  }
  return ({ msgstr: [text] }) => byText.get(text) ?? [];
}

/** The source that an update would choose. A `#|` line may be missing, or handed down from a guess. */
export function findOrigin(guess: Message, sources: Message[]): Message | undefined {
  const candidates = sources.filter((source) =>
    source.domain === guess.domain && !hasHeaderKey(source) &&
    (!guess.previous || sameSource(isFuzzy(source) ? source.previous : source, guess.previous))
  );
  const options = { fuzzy: true, threshold: undefined, charset: UTF_8, oldIndex: undefined };
  return matchMessages([guess], candidates, [], options)[0].source;
}

export function isCopyOf(entry: Message, source: Message): boolean {
  return sameList(entry.msgstr, formsFor(entry, source));
}

/** The forms that an update gives `entry` when it guesses from `source`. */
export function formsFor(entry: Message, { msgstr, msgidPlural }: Message): string[] {
  if (entry.msgidPlural === undefined) return [msgstr[0]];
  return msgidPlural === undefined ? entry.msgstr.map(() => msgstr[0]) : msgstr;
}
