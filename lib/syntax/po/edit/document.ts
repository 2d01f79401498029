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

const PIECE_LENGTH = 16384;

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
  private readonly entries: PlacedEntry[] = [];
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
    const end = this.cutEntries(parsed.messages, parsed.spans);
    this.ending = { tail: text.slice(end), remarks: remarksBefore(text, end, this.lineEnd) };
  }

  /** Returns where the last entry ends. */
  private cutEntries(messages: Message[], spans: LineSpan[]): number {
    const { text } = this.saved, mark = this.lineEnd.at(-1)!;
    const boundsOf = boundsFinder(text, this.lineEnd), mayBeOdd = hasOddLines(text);
    let end = 0;
    for (let index = 0; index < spans.length; index++) {
      const { first, last } = spans[index], bounds = boundsOf(spans[index]);
      const { start } = bounds, gap = text.slice(end, start);
      end = bounds.end;
      // Entries that share a line have no text of their own, and are written afresh.
      const sharesLine = index > 0 && spans[index - 1].last >= first ||
        index + 1 < spans.length && spans[index + 1].first <= last;
      if (sharesLine || gap !== this.lineEnd && !/^[#~\s]*$/.test(gap)) continue;
      const isOpen = end === text.length && !text.endsWith(mark), message = messages[index];
      const lines = isOpen ? text.slice(start) + this.lineEnd : text.slice(start, end);
      this.places[message.line!] = this.entries.push({
        message,
        index,
        gap,
        text: lines,
        isOdd: mayBeOdd && hasOddLines(lines),
      });
    }
    return end;
  }

  /** The file's entry with the message's key. */
  entryFor(message: Message): PlacedEntry | undefined {
    return this.entryOnLine(this.index.find(message)?.line);
  }

  /** Quicker, for a message that has its `line` from this file. */
  entryOnLine(line: number | undefined): PlacedEntry | undefined {
    const place = line !== undefined && line < this.places.length ? this.places[line] : 0;
    return place === 0 ? undefined : this.entries[place - 1];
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
    return this.rewriteInPieces(messages, writer, savedFor, ending).join("");
  }

  /** The same text, cut between entries. One long string would take fresh pages of memory. */
  rewriteInPieces(
    messages: Message[],
    writer: EntryWriter,
    savedFor: SavedFinder,
    { tail, remarks }: Ending = this.ending,
  ): string[] {
    const rewriter = new EntryRewriter(writer, this.lineEnd), pieces: string[] = [];
    let text = "", lastIndex = -1;
    for (const obsolete of [false, true]) {
      for (const message of messages) {
        if (message.obsolete !== obsolete) continue;
        const saved: Partial<PlacedEntry> | undefined = savedFor(message);
        const lines = rewriter.write(message, saved as SavedEntry | undefined);
        if (lines === "") continue;
        const followsAsBefore = saved?.index === lastIndex + 1;
        const gap = followsAsBefore ? saved.gap : text && this.lineEnd;
        if (text.length < PIECE_LENGTH) text += gap + lines;
        else {
          pieces.push(text);
          text = gap + lines;
        }
        lastIndex = saved?.index ?? NaN;
      }
    }
    // A remark is still there if its line was kept.
    for (const remark of remarks) {
      const line = remark + this.lineEnd;
      if (!pieces.concat(text).some((piece) => piece.includes(line))) text += line;
    }
    const endedOpen = tail === "" && this.ending.tail === "" && this.saved.text !== "" &&
      !this.saved.text.endsWith(this.lineEnd.at(-1)!);
    pieces.push(endedOpen ? text.replace(/\r?\n$|\r$/, "") : text + tail);
    return pieces;
  }
}
