import { type Message, messageKey } from "../catalog/message.ts";
import { Ruler } from "../merge/words/distance.ts";
import { Vocabulary } from "../merge/words/vocabulary.ts";
import { WordIndex } from "../merge/words/word_index.ts";

/** The share of its words that a rewording may change. */
const MOST_CHANGED = 0.4;
/** How many removed messages are measured for an added one. This keeps time linear. */
const SHORTLIST = 5;

/** For added messages, the removed one that each rewords. None is used twice, and the nearest pair first. */
export function pairRewordings(removed: Message[], added: Message[]): Map<Message, Message> {
  const pairs = new Map<Message, Message>();
  if (removed.length === 0 || added.length === 0) return pairs;
  const vocabulary = new Vocabulary();
  const [oldTexts, newTexts] = [removed, added]
    .map((messages) => messages.map(({ msgid }) => vocabulary.wordsOf(msgid)));
  const index = new WordIndex(oldTexts, vocabulary), ruler = new Ruler(index);
  const positions = new Map(removed.map((message, at) => [messageKey(message), at]));
  const candidates = added.flatMap((now, at) => {
    // The #| lines say where a translation came from, however little the words agree.
    const named = now.previous && positions.get(messageKey(now.previous));
    const near = index.nearest(newTexts[at], SHORTLIST);
    return (named === undefined ? near : [named, ...near]).flatMap((old) => {
      const was = removed[old], distance = ruler.distance(oldTexts[old], newTexts[at]);
      const differences = +(was.msgid !== now.msgid) + +(was.msgctxt !== now.msgctxt);
      return old === named || distance <= MOST_CHANGED ? { was, now, distance, differences } : [];
    });
  });
  candidates.sort((a, b) => a.distance - b.distance || a.differences - b.differences);
  const taken = new Set<Message>();
  for (const { was, now } of candidates) {
    if (pairs.has(now) || taken.has(was)) continue;
    pairs.set(now, was);
    taken.add(was);
  }
  return pairs;
}
