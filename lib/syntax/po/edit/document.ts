import type { Catalog } from "../../../catalog/catalog.ts";
import { catalogError, type ReadOptions } from "../../../catalog/diagnostic.ts";
import type { Message } from "../../../catalog/message.ts";
import { MessageIndex } from "../../../catalog/message_index.ts";
import type { SavedEntry } from "./rewrite_entry.ts";
import { readSaved, type SavedText } from "./saved_text.ts";
import { type Ending, type PlacedEntry, Splicer } from "./splice.ts";
import { mendTwins } from "./twins.ts";
import type { EntryWriter } from "../write/entry.ts";

type SavedFinder = (message: Message) => SavedEntry | undefined;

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
  private readonly splicer: Splicer;
  /** For each `line` that a message has, its place in the file counted from 1. */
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
    const splicer = this.splicer = new Splicer(saved.text, parsed.messages, parsed.spans);
    this.lineEnd = splicer.lineEnd;
    this.ending = splicer.ending;
    this.places = new Int32Array((parsed.messages.at(-1)?.line ?? 0) + 1);
    parsed.messages.forEach(({ line }, index) => {
      // Entries that share a line have no text of their own, and are written afresh.
      if (splicer.counts[index] !== 1) return;
      const gap = splicer.gapBefore(index);
      if (gap === this.lineEnd || /^[#~\s]*$/.test(gap)) this.places[line!] = index + 1;
    });
  }

  /** The file's entry with the message's key. */
  entryFor(message: Message): PlacedEntry | undefined {
    return this.entryOnLine(this.index.find(message)?.line);
  }

  /** Quicker, for a message that has its `line` from this file. */
  entryOnLine(line: number | undefined): PlacedEntry | undefined {
    const place = line !== undefined && line < this.places.length ? this.places[line] : 0;
    return place === 0 ? undefined : this.splicer.entryAt(place - 1);
  }

  /**
   * The file's text with these messages, in their order. An entry is written like the one that
   * `savedFor` gives, by default this file's own.
   */
  rewrite(
    messages: Message[],
    writer: EntryWriter,
    savedFor: SavedFinder = (message) => this.entryFor(message),
    ending: Ending = this.ending,
  ): string {
    return this.splicer.splice(messages, writer, savedFor, ending);
  }

  /** Gives `emit` the same text, cut between entries, so that its many parts are soon garbage. */
  rewriteInPieces(
    messages: Message[],
    writer: EntryWriter,
    savedFor: SavedFinder,
    emit: (piece: string) => void,
    ending: Ending = this.ending,
  ): void {
    emit(this.splicer.splice(messages, writer, savedFor, ending, emit));
  }
}
