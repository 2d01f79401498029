import type { Message } from "../../../catalog/message.ts";
import type { LineSpan } from "../read/parser.ts";
import type { EntryWriter } from "../write/entry.ts";
import { boundsFinder, lineEndOf, remarksBefore } from "./entry_bounds.ts";
import { EntryRewriter, hasOddLines, type SavedEntry } from "./rewrite_entry.ts";

export interface PlacedEntry extends SavedEntry {
  /** Its number in the file. */
  index: number;
  /** The blank lines before it. */
  gap: string;
}

/** What an entry is written like: lines of this file or another, or only a place in this one. */
export type Model = SavedEntry & Partial<PlacedEntry> | Pick<PlacedEntry, "index" | "gap">;

/** The comments that no entry follows, and that so belong to no message. */
export interface Ending {
  /** The lines after the last entry. */
  tail: string;
  /** A comment behind the last entry's last string, on the same line. */
  remarks: string[];
}

const PIECE_LENGTH = 8192;

/** A file's text, cut into its entries, to be written again with only the changed lines touched. */
export class Splicer {
  readonly lineEnd: string;
  readonly ending: Ending;
  readonly entries: Message[];
  /** For each entry, how many share its lines, itself included; 0 if it is not the first of them. */
  readonly counts: Int32Array;
  private readonly text: string;
  /** From 0 on, where each entry starts and ends. Numbers spare the collector of garbage. */
  private readonly bounds: Int32Array;
  private readonly mayBeOdd: boolean;
  /** Keeps a moved entry's gap, and odd line ends, which are otherwise tidied. */
  private readonly keepsMore: boolean;

  constructor(text: string, entries: Message[], spans: LineSpan[], keepsMore = false) {
    this.text = text;
    this.entries = entries;
    this.keepsMore = keepsMore;
    this.lineEnd = lineEndOf(text);
    this.mayBeOdd = keepsMore || hasOddLines(text);
    const counts = this.counts = new Int32Array(spans.length);
    const bounds = this.bounds = new Int32Array(2 * spans.length + 1);
    const boundsOf = boundsFinder(text, this.lineEnd);
    for (let first = 0, next = 1; first < spans.length; first = next++) {
      while (next < spans.length && spans[next].first <= spans[next - 1].last) next++;
      const { start, end } = boundsOf(spans[first].first, spans[next - 1].last);
      counts[first] = next - first;
      bounds[2 * first + 1] = start;
      bounds[2 * first + 2] = bounds[2 * next] = end;
    }
    const end = bounds[2 * spans.length];
    this.ending = { tail: text.slice(end), remarks: remarksBefore(text, end, this.lineEnd) };
  }

  gapBefore(index: number): string {
    return this.text.slice(this.bounds[2 * index], this.bounds[2 * index + 1]);
  }

  /** For an entry whose count is not 0. Its text includes those that share its lines. */
  entryAt(index: number): PlacedEntry {
    const { text, bounds, lineEnd } = this;
    const start = bounds[2 * index + 1], end = bounds[2 * index + 2];
    const isOpen = end === text.length && !text.endsWith(lineEnd.at(-1)!);
    // Among mixed line ends, an entry may be left with no line. It is not to lose its gap too.
    const lines = text.slice(start, end) +
      (isOpen || this.keepsMore && start === end ? lineEnd : "");
    return {
      message: this.entries[index],
      index,
      gap: this.gapBefore(index),
      text: lines,
      isOdd: this.mayBeOdd && hasOddLines(lines),
    };
  }

  /**
   * The text with these messages, in their order. Given `emit`, it returns only the last piece and
   * hands on the others, so that their many parts are soon garbage.
   */
  splice(
    messages: Message[],
    writer: EntryWriter,
    modelFor: (message: Message, at: number) => Model | undefined,
    { tail, remarks }: Ending = this.ending,
    emit?: (piece: string) => void,
  ): string {
    const { lineEnd, keepsMore } = this, rewriter = new EntryRewriter(writer, lineEnd, keepsMore);
    // A remark is looked for in the whole text.
    if (remarks.length > 0) emit = undefined;
    let text = "", lastIndex = -1;
    for (let at = 0; at < messages.length; at++) {
      const model = modelFor(messages[at], at), index = model?.index ?? NaN;
      const lines = rewriter.write(messages[at], model && "text" in model ? model : undefined);
      if (lines === "") continue;
      const keepsGap = keepsMore ? (at === 0) === (index === 0) : index === lastIndex + 1;
      const gap = (keepsGap ? model?.gap : undefined) ?? (text && lineEnd);
      if (!emit || text.length < PIECE_LENGTH) text += gap + lines;
      else {
        emit(text);
        text = gap + lines;
      }
      lastIndex = index;
    }
    // A remark is still there if its line was kept.
    for (const remark of remarks) {
      if (!text.includes(keepsMore ? remark : remark + lineEnd)) text += remark + lineEnd;
    }
    const endedOpen = tail === "" && this.ending.tail === "" && this.text !== "" &&
      !this.text.endsWith(lineEnd.at(-1)!);
    const lastLineEnd = keepsMore && lineEnd === "\n" ? /\n$/ : /\r?\n$|\r$/;
    return endedOpen ? text.replace(lastLineEnd, "") : text + tail;
  }
}
