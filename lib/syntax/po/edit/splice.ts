import { groupBy } from "../../../catalog/group_by.ts";
import { type Message, messageKey } from "../../../catalog/message.ts";
import type { LineSpan } from "../read/parser.ts";
import type { EntryWriter } from "../write/entry.ts";
import { boundsFinder, lineEndOf, remarksBefore } from "./entry_bounds.ts";
import { EntryRewriter, hasOddLines } from "./rewrite_entry.ts";

/** A file as it was read. */
export interface Original {
  text: string;
  messages: Message[];
  spans: LineSpan[];
}

/** A message to write, and the number of the file's entry that it stands for. */
export interface Edited {
  message: Message;
  origin: number | undefined;
}

/** The lines of one entry, or of several that share a line. */
interface Block {
  count: number;
  /** The blank lines before it. */
  gap: string;
  text: string;
}

/** Gives each message without an origin that of a vanished entry with its key. */
export function matchReplacements(edited: Edited[], before: Message[]): void {
  const taken = new Set(edited.map(({ origin }) => origin));
  const free = groupBy(
    [...before.keys()].filter((index) => !taken.has(index)),
    (index) => messageKey(before[index]),
  );
  for (const one of edited) {
    const candidates = one.origin === undefined && free.get(messageKey(one.message));
    if (!candidates) continue;
    // Of a message and its obsolete twin, each is to find its own lines.
    const alike = candidates.findIndex((index) => before[index].obsolete === one.message.obsolete);
    one.origin = candidates.splice(Math.max(alike, 0), 1).at(0);
  }
}

/**
 * The file's text with exactly these entries, and every line that still says the same as it was.
 * Lines for which `isStale` holds are written afresh.
 */
export function spliceEntries(
  original: Original,
  edited: Edited[],
  writer: EntryWriter,
  isStale: (lines: string) => boolean,
): string {
  const lineEnd = lineEndOf(original.text), { blocks, end } = cutBlocks(original, lineEnd);
  const rewriter = new EntryRewriter(writer, lineEnd, true), entries = newBeforeObsolete(edited);
  const rewrite = ({ message }: Edited, origin: number, text: string) =>
    rewriter.write(message, { message: original.messages[origin], text, isOdd: hasOddLines(text) });
  let result = "";
  for (let at = 0; at < entries.length; at++) {
    const { message, origin = -1 } = entries[at], block = blocks.get(origin);
    result += block && (at === 0) === (origin === 0) ? block.gap : result && lineEnd;
    if (!block || isStale(block.text)) result += rewriter.write(message, undefined);
    else if (block.count === 1) result += rewrite(entries[at], origin, block.text);
    else {
      const sharers = entries.slice(at, at + block.count);
      const isIntact = sharers.length === block.count &&
        sharers.every((one, i) =>
          one.origin === origin + i && rewriter.keepsAll(one.message, original.messages[origin + i])
        );
      result += isIntact ? block.text : rewriter.write(message, undefined);
      if (isIntact) at += block.count - 1;
    }
  }
  for (const remark of remarksBefore(original.text, end, lineEnd)) {
    if (!result.includes(remark)) result += remark + lineEnd;
  }
  const endedOpen = end === original.text.length && end > 0 &&
    !original.text.endsWith(lineEnd.at(-1)!);
  return endedOpen && result !== ""
    ? result.slice(0, result.endsWith(lineEnd) ? -lineEnd.length : -1)
    : result + original.text.slice(end);
}

/** The blocks by the number of their first entry, and where the last one ends. */
function cutBlocks({ text, spans }: Original, lineEnd: string) {
  const boundsOf = boundsFinder(text, lineEnd), blocks = new Map<number, Block>();
  let end = 0;
  for (let first = 0, next = 1; first < spans.length; first = next++) {
    while (next < spans.length && spans[next].first <= spans[next - 1].last) next++;
    const bounds = boundsOf({ first: spans[first].first, last: spans[next - 1].last });
    const lines = text.slice(bounds.start, bounds.end);
    blocks.set(first, {
      count: next - first,
      gap: text.slice(end, bounds.start),
      text: lines.endsWith(lineEnd.at(-1)!) ? lines : lines + lineEnd,
    });
    end = bounds.end;
  }
  return { blocks, end };
}

/** A message that was pushed onto the list belongs before the obsolete ones at the file's end. */
function newBeforeObsolete(edited: Edited[]): Edited[] {
  const settled = 1 +
    edited.findLastIndex(({ message, origin }) => origin !== undefined && !message.obsolete);
  const rest = edited.slice(settled).sort((a, b) => +a.message.obsolete - +b.message.obsolete);
  return edited.slice(0, settled).concat(rest);
}
