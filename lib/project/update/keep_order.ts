// Keeps a file's messages where they are, and finds a place for the new ones.

import { isHeader, isLive, type Message } from "../../catalog/message.ts";
import { indexMessages } from "../../catalog/message_index.ts";
import { type Place, splitReference } from "../../catalog/reference.ts";

type Compare = (a: Message, b: Message) => number;

/** A sorted file may have this share of its entries out of place, as a few are added by hand. */
const MOST_MISPLACED = 1 / 20;

/** Fewer entries are in alphabetical order by chance. */
const LEAST_SORTED = 3;

/** `fresh` in the order of `old`. A new message follows the one that comes before it in the file's sorting, or else in `fresh`. */
export function inOldOrder(old: Message[], fresh: Message[]): Message[] {
  const index = indexMessages(old), places = new Map(old.map((message, at) => [message, at]));
  const lastLive = old.findLastIndex(({ obsolete }) => !obsolete);
  // Some tools, such as Lingui, leave an obsolete entry where it was.
  const mixesObsolete = old.slice(0, Math.max(lastLive, 0)).some(({ obsolete }) => obsolete);
  const placed = fresh.map((message) => {
    const was = index.find(message), isRevived = was?.obsolete && !message.obsolete;
    const place = isHeader(message)
      ? -1
      : was && (mixesObsolete || !isRevived)
      ? places.get(was)
      : undefined;
    return { message, place, isLast: message.obsolete && (!mixesObsolete || place === undefined) };
  });
  const live = placed.filter(({ message }) => isLive(message));
  if (live.some(({ place }) => place === undefined)) {
    const compare = sortingOf(old.filter(isLive), live.map(({ message }) => message));
    if (compare) live.sort((a, b) => compare(a.message, b.message));
    // Between two whole numbers there is room for all new messages.
    let neighbour = (live.find(({ place }) => place !== undefined)?.place ?? 1) - 1;
    live.forEach((one, at) => {
      if (one.place === undefined) one.place = neighbour + (at + 1) / (live.length + 1);
      else neighbour = one.place;
    });
  }
  return placed.sort((a, b) =>
    +a.isLast - +b.isLast || (a.place ?? old.length) - (b.place ?? old.length)
  )
    .map(({ message }) => message);
}

/** The sorting that the old entries fit best, unless that is the order of `fresh`. */
function sortingOf(old: Message[], fresh: Message[]): Compare | undefined {
  if (old.length < LEAST_SORTED) return undefined;
  const index = indexMessages(fresh), ranks = new Map(fresh.map((message, at) => [message, at]));
  const asFresh: Compare = (a, b) => ranks.get(index.find(a)!)! - ranks.get(index.find(b)!)! || 0;
  let best: Compare | undefined, fewest = Math.floor(MOST_MISPLACED * old.length) + 1;
  for (const compare of [...BY_MSGID, asFresh, byFile]) {
    let misplaced = 0;
    for (let at = 1; at < old.length && misplaced < fewest; at++) {
      if (compare(old[at - 1], old[at]) > 0) misplaced++;
    }
    if (misplaced < fewest) [best, fewest] = [compare, misplaced];
    // A file without references fits any sorting by them.
    if (compare === asFresh && !old.some(({ references }) => references.length > 0)) break;
  }
  return best === asFresh ? undefined : best;
}

const byCodes = (a: string, b: string): number => +(a > b) - +(a < b);

const byMsgid = (compare: (a: string, b: string) => number): Compare => (a, b) =>
  compare(a.msgid, b.msgid) || compare(a.msgctxt ?? "", b.msgctxt ?? "");

/** As gettext sorts, without regard to case, and as tools in JavaScript do. */
const BY_MSGID: Compare[] = [
  byMsgid(byCodes),
  byMsgid((a, b) => byCodes(a.toLowerCase(), b.toLowerCase())),
  byMsgid((a, b) => a.localeCompare(b, "en")),
];

function byFile(a: Message, b: Message): number {
  const byPlace = (a: Place, b: Place) => byCodes(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0);
  const firstPlace = ({ references }: Message) =>
    references.map(splitReference).sort(byPlace)[0] ?? splitReference("");
  return byPlace(firstPlace(a), firstPlace(b));
}
