import { mayBePage } from "../../../extract/kinds_of_file.ts";
import { isSource } from "../../../extract/registry.ts";
import { type Call, callAt, shortName } from "../../search/call_at.ts";
import { type Phrase, toPhrase } from "../../search/phrase.ts";
import { SearchedText } from "../../search/searched_text.ts";
import { looksMarked } from "../../sources/source_text.ts";

/** A place where the text of a message stands, though it was not extracted from there. */
export interface Sighting {
  path: string;
  line: number | undefined;
  wasRead: boolean;
  /** The function that it is given to. */
  callee: string | undefined;
  /** The message's references to this file. */
  references: string[];
}

/** What shows a text to be in use: any whole string, one in a call, or one marked for translation. */
export type Proof = "string" | "call" | "mark";

export interface Keywords {
  /** Whether a function of this name is likely to translate. */
  translates(name: string): boolean;
  /** Those that were extracted with. */
  extracted: ReadonlySet<string>;
}

/** How far from a text a template's tag or filter may stand. */
const MARK_REACH = 60;

/** Looks for messages in one file, leaving aside what was extracted from it and its comments. */
export class SearchedFile {
  readonly path: string;
  readonly text: string;
  readonly wasRead: boolean;
  /** Whether it is code, in which only a call marks a string. */
  readonly isCode: boolean;
  private readonly accounted: readonly string[];
  private prepared: [whole: SearchedText, accounted: SearchedText] | undefined;

  constructor(path: string, text: string, accounted: readonly string[] | undefined) {
    this.path = path;
    this.text = text;
    this.accounted = accounted ?? [];
    this.wasRead = accounted !== undefined;
    this.isCode = (this.wasRead || isSource(path)) && !mayBePage(path);
  }

  /** Where the text stands more often than the extracted messages and the comments explain. */
  sight(spellings: Phrase[][], proof: Proof, keywords: Keywords): Sighting | undefined {
    const [whole, accounted] = this.prepare();
    for (const phrases of spellings) {
      const places = phrases.map((phrase) => whole.find(phrase));
      if (places.length === 0 || places.some(({ length }) => length === 0)) continue;
      const explained = phrases.map((phrase) => accounted.find(phrase).length);
      if (places.every(({ length }, index) => length <= explained[index])) continue;
      const isAccounted = !explained.includes(0);
      // The fixed parts of a message are never a whole argument.
      const isGiven = (call: Call) => phrases !== spellings[0] || isArgumentOf(call, phrases[0]);
      const proves = (call: Call, callee: string) =>
        proof === "mark"
          ? keywords.translates(callee) && isGiven(call)
          : keywords.translates(callee) || !call.isLoose;
      for (const offset of places[0]) {
        const call = callAt(whole.text, offset), callee = call ? shortName(call.name) : "";
        // That call gave another message with the same words.
        if (isAccounted && keywords.extracted.has(callee)) continue;
        if (call && proves(call, callee)) return this.at(offset, callee);
        if (proof !== "string" && this.isNearMark(offset, phrases)) return this.at(offset);
      }
      if (proof === "string") return this.at(places[0][0]);
    }
    return undefined;
  }

  hasWords(phrase: Phrase): boolean {
    return this.prepare()[0].hasWordsOf(phrase);
  }

  at(offset: number, callee?: string): Sighting {
    const line = this.prepare()[0].lineAt(offset);
    return { path: this.path, line, wasRead: this.wasRead, callee, references: [] };
  }

  private isNearMark(offset: number, phrases: Phrase[]): boolean {
    const end = offset + phrases.flatMap(({ words }) => words).join(" ").length;
    return !this.isCode &&
      looksMarked(this.prepare()[0].text.slice(Math.max(0, offset - MARK_REACH), end + MARK_REACH));
  }

  private prepare(): [SearchedText, SearchedText] {
    return this.prepared ??= [
      new SearchedText(this.text),
      new SearchedText(this.accounted.join("\n")),
    ];
  }
}

/** Whether a call is given this very text, perhaps after `context|`, and not a longer one. */
function isArgumentOf({ words }: Call, { letters }: Phrase): boolean {
  return words.flatMap((word) => [word, word.slice(word.indexOf("|") + 1)])
    .some((word) => toPhrase(word).letters === letters);
}
