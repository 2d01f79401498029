import type { Catalog } from "../../../catalog/catalog.ts";
import { catalogError, type ReadOptions } from "../../../catalog/diagnostic.ts";
import type { Message } from "../../../catalog/message.ts";
import { MessageIndex } from "../../../catalog/message_index.ts";
import type { LineSpan } from "../read/parser.ts";
import { boundsFinder, lineEndOf, remarksBefore } from "./entry_bounds.ts";
import { EntryRewriter, hasOddLines, type SavedEntry } from "./rewrite_entry.ts";
import { readSaved, type SavedText } from "./saved_text.ts";
import { mendTwins } from "./twins.ts";
import type { EntryWriter } from "../write/entry.ts";

interface PlacedEntry extends SavedEntry {
  /** Its number in the file. */
  index: number;
  /** The blank lines before it. */
  gap: string;
}

type SavedFinder = (message: Message) => SavedEntry | undefined;

const PIECE_LENGTH = 8192;

/** The comments that no entry follows, and that so belong to no message. */
export interface Ending {
  /** The lines after the last entry. */
  tail: string;
  /** A comment behind the last entry's last string, on the same line. */
  remarks: string[];
}

export function domainLineError(file: string | undefined, line: number | undefined): Error {
  const hint = "give each domain a file of its own";
  return catalogError("unsupported-domain", "a project's files cannot have domain lines", {
    file,
    line,
    hint,
  });
}

/** A PO file that can be written again with only the changed lines touched. */
export class PoDocument {
  /** The entries, each key once: see {@link mendTwins}. The header is as the file spells it. */
  readonly catalog: Catalog;
  readonly hadTwins: boolean;
  readonly saved: SavedText;
  readonly lineEnd: string;
  readonly ending: Ending;
  /** Of the entries as they were read, before twins were joined. */
  readonly index: MessageIndex;
  private readonly entries: Message[];
  /** From 0 on, where each entry starts and ends. Numbers spare the collector of garbage. */
  private readonly bounds: Int32Array;
  private readonly mayBeOdd: boolean;
  /** For each `line` that a message has, its place in `entries` counted from 1. */
  private readonly places: Int32Array;

  constructor(bytes: Uint8Array, options: ReadOptions) {
    const { file } = options;
    const { parsed, saved } = readSaved(bytes, {
      ...options,
      allowDuplicates: true,
      recordSpans: true,
      keepHeader: true,
      sharesLists: true,
    });
    if (parsed.domainLines.length > 0) throw domainLineError(file, parsed.domainLines[0].line);
    this.index = new MessageIndex(parsed.messages.length);
    const hasRepeats = parsed.messages.filter((message) => this.index.add(message)).length > 0;
    this.catalog = {
      messages: hasRepeats ? mendTwins(parsed.messages, options) : parsed.messages,
      file,
    };
    this.hadTwins = hasRepeats;
    this.saved = saved;
    const { text } = this.saved;
    this.lineEnd = lineEndOf(text);
    this.places = new Int32Array((parsed.messages.at(-1)?.line ?? 0) + 1);
    this.entries = parsed.messages;
    this.bounds = new Int32Array(2 * parsed.spans.length + 1);
    this.mayBeOdd = hasOddLines(text);
    const end = this.cutEntries(parsed.spans);
    this.ending = { tail: text.slice(end), remarks: remarksBefore(text, end, this.lineEnd) };
  }

  /** Returns where the last entry ends. */
  private cutEntries(spans: LineSpan[]): number {
    const { text } = this.saved, { bounds, lineEnd } = this;
    const boundsOf = boundsFinder(text, lineEnd);
    for (let index = 0; index < spans.length; index++) {
      const { first, last } = spans[index], { start, end } = boundsOf(spans[index]);
      const gap = text.slice(bounds[2 * index], start);
      bounds[2 * index + 1] = start;
      bounds[2 * index + 2] = end;
      // Entries that share a line have no text of their own, and are written afresh.
      const sharesLine = index > 0 && spans[index - 1].last >= first ||
        index + 1 < spans.length && spans[index + 1].first <= last;
      if (sharesLine || gap !== lineEnd && !/^[#~\s]*$/.test(gap)) continue;
      this.places[this.entries[index].line!] = index + 1;
    }
    return bounds[2 * spans.length];
  }

  /** The file's entry with the message's key. */
  entryFor(message: Message): PlacedEntry | undefined {
    return this.entryOnLine(this.index.find(message)?.line);
  }

  /** Quicker, for a message that has its `line` from this file. */
  entryOnLine(line: number | undefined): PlacedEntry | undefined {
    const place = line !== undefined && line < this.places.length ? this.places[line] : 0;
    if (place === 0) return undefined;
    const { saved: { text }, bounds, lineEnd } = this, index = place - 1;
    const start = bounds[2 * index + 1], end = bounds[2 * index + 2];
    const isOpen = end === text.length && !text.endsWith(lineEnd.at(-1)!);
    const lines = isOpen ? text.slice(start) + lineEnd : text.slice(start, end);
    return {
      message: this.entries[index],
      index,
      gap: text.slice(bounds[2 * index], start),
      text: lines,
      isOdd: this.mayBeOdd && hasOddLines(lines),
    };
  }

  /**
   * The file's text with these messages, live ones first. An entry is written like the one that
   * `savedFor` gives, by default this file's own.
   */
  rewrite(
    messages: Message[],
    writer: EntryWriter,
    savedFor: SavedFinder = (message) => this.entryFor(message),
    ending: Ending = this.ending,
  ): string {
    let text = "";
    this.rewriteInPieces(messages, writer, savedFor, (piece) => text += piece, ending);
    return text;
  }

  /** Gives `emit` the same text, cut between entries, so that its many parts are soon garbage. */
  rewriteInPieces(
    messages: Message[],
    writer: EntryWriter,
    savedFor: SavedFinder,
    emit: (piece: string) => void,
    { tail, remarks }: Ending = this.ending,
  ): void {
    const rewriter = new EntryRewriter(writer, this.lineEnd);
    // A remark is looked for in the whole text.
    const pieceLength = remarks.length > 0 ? Infinity : PIECE_LENGTH;
    let text = "", lastIndex = -1;
    for (const obsolete of [false, true]) {
      for (const message of messages) {
        if (message.obsolete !== obsolete) continue;
        const saved: Partial<PlacedEntry> | undefined = savedFor(message);
        const lines = rewriter.write(message, saved as SavedEntry | undefined);
        if (lines === "") continue;
        const followsAsBefore = saved?.index === lastIndex + 1;
        const gap = followsAsBefore ? saved.gap : text && this.lineEnd;
        if (text.length < pieceLength) text += gap + lines;
        else {
          emit(text);
          text = gap + lines;
        }
        lastIndex = saved?.index ?? NaN;
      }
    }
    // A remark is still there if its line was kept.
    for (const remark of remarks) {
      if (!text.includes(remark + this.lineEnd)) text += remark + this.lineEnd;
    }
    const endedOpen = tail === "" && this.ending.tail === "" && this.saved.text !== "" &&
      !this.saved.text.endsWith(this.lineEnd.at(-1)!);
    emit(endedOpen ? text.replace(/\r?\n$|\r$/, "") : text + tail);
  }
}
