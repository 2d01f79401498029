import { type Call, callAt, shortName } from "../../search/call_at.ts";
import type { Phrase } from "../../search/phrase.ts";
import { SearchedText } from "../../search/searched_text.ts";

/** A place where the text of a message stands, though it was not extracted from there. */
export interface Sighting {
  path: string;
  line: number;
  wasRead: boolean;
  /** The function that it is given to. */
  callee: string | undefined;
  /** The message's references to this file. */
  references: string[];
}

/** Looks for messages in one file, leaving aside what was extracted from it and its comments. */
export class SearchedFile {
  readonly wasRead: boolean;
  private readonly path: string;
  private readonly text: string;
  private readonly accounted: readonly string[];
  private prepared: [whole: SearchedText, accounted: SearchedText] | undefined;

  constructor(path: string, text: string, accounted: readonly string[] | undefined) {
    this.path = path;
    this.text = text;
    this.accounted = accounted ?? [];
    this.wasRead = accounted !== undefined;
  }

  /** Where the text stands more often than the extracted messages and the comments explain. */
  sight(spellings: Phrase[][], accepts?: (call: Call) => boolean): Sighting | undefined {
    const [whole, accounted] = this.prepare();
    for (const phrases of spellings) {
      const places = phrases.map((phrase) => whole.find(phrase));
      const isThere = places.length > 0 && places.every(({ length }) => length > 0) &&
        phrases.some((phrase, index) => places[index].length > accounted.find(phrase).length);
      if (!isThere) continue;
      for (const offset of places[0]) {
        const call = callAt(whole.text, offset);
        if (call && (accepts?.(call) ?? !call.isLoose)) {
          return this.at(offset, shortName(call.name));
        }
      }
      if (!accepts) return this.at(places[0][0], undefined);
    }
    return undefined;
  }

  hasWords(phrase: Phrase): boolean {
    return this.prepare()[0].hasWordsOf(phrase);
  }

  at(offset: number, callee: string | undefined): Sighting {
    const line = this.prepare()[0].lineAt(offset);
    return { path: this.path, line, wasRead: this.wasRead, callee, references: [] };
  }

  private prepare(): [SearchedText, SearchedText] {
    return this.prepared ??= [
      new SearchedText(this.text),
      new SearchedText(this.accounted.join("\n")),
    ];
  }
}
