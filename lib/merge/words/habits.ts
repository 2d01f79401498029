import { placesOf } from "./places.ts";
/** A msgid, and the translation that was made for it. */
export interface Example {
  msgid: string;
  translation: string;
}

const CLOSING_SIGNS = ".:!?…,; \xa0\u202f。：！？，；、．।؟،";
/** How many examples settle a question. */
const WORD_SAMPLE = 7, ENDING_SAMPLE = 60;
/** How much of the translations is searched for a spelling. */
const TEXT_LIMIT = 50_000;

/** A text without its closing punctuation, that punctuation, and the newlines after it. */
export function splitEnding(text: string): [body: string, signs: string, newlines: string] {
  let end = text.length;
  if (isAsciiLetter(text.charCodeAt(end - 1))) return [text, "", ""];
  while (end > 0 && text[end - 1] === "\n") end--;
  let start = end;
  while (start > 0 && CLOSING_SIGNS.includes(text[start - 1])) start--;
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

function isAsciiLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

export function isCapital(letter: string): boolean {
  return letter !== letter.toLowerCase();
}

export function isSmall(letter: string): boolean {
  return letter !== letter.toUpperCase();
}

/** What a catalog's translators usually do. It stands in for rules about each language. */
export class Habits {
  readonly #examples: Example[];
  readonly #holdersOf: (word: string) => Int32Array;
  readonly #kept = new Map<string, boolean>();
  readonly #endings = new Map<string, string>();
  #byEnding: Map<string, string[]> | undefined;
  #text: string | undefined;
  readonly #found = new Map<string, boolean>();

  /** `holdersOf` gives the places of the examples whose msgid may have a word. */
  constructor(examples: Example[], holdersOf: (word: string) => Int32Array) {
    this.#examples = examples;
    this.#holdersOf = holdersOf;
  }

  /** Whether a word, given in lower case, stays as it is in translations. Undefined if no msgid has it. */
  keeps(word: string): boolean | undefined {
    if (this.#kept.has(word)) return this.#kept.get(word);
    const has = (text: string) => placesOf(word, text.toLowerCase()).length > 0;
    const uses = Array.from(
      this.#holdersOf(word).subarray(0, WORD_SAMPLE),
      (i) => this.#examples[i],
    ).filter(({ msgid }) => has(msgid));
    if (uses.length === 0) return undefined;
    const kept = uses.filter(({ translation }) => has(translation));
    this.#kept.set(word, 2 * kept.length > uses.length);
    return this.#kept.get(word);
  }

  /** How closing punctuation is written, such as `" :"` in French and `"。"` in Japanese. */
  ending(signs: string): string {
    if (signs === "") return "";
    if (!this.#endings.has(signs)) {
      const counts = new Map([[signs, 0]]);
      let best = signs;
      for (const translation of (this.#byEnding ??= this.#groupByEnding()).get(signs) ?? []) {
        const own = splitEnding(translation)[1], count = (counts.get(own) ?? 0) + 1;
        counts.set(own, count);
        if (own !== "" && count > counts.get(best)!) best = own;
      }
      this.#endings.set(signs, best);
    }
    return this.#endings.get(signs)!;
  }

  /** A word with its first letter in the other case, or as it is if it cannot be written so. */
  otherCase(word: string): string {
    const [letter] = word, lowers = isCapital(letter);
    // Turkish pairs its two i's differently.
    const turkish = "iİıI".includes(letter) && this.#writes("İ") && "İiIı"["iİıI".indexOf(letter)];
    const other = turkish || (lowers ? letter.toLowerCase() : letter.toUpperCase());
    const changed = other + word.slice(1);
    // Names and German nouns keep their capital, and a legacy charset may lack one.
    const isKnown = lowers
      ? this.#writes(" " + changed + " ")
      : other < "\x80" || this.#writes(other);
    return isKnown ? changed : word;
  }

  #writes(part: string): boolean {
    const text = this.#text ??= this.#sampleText();
    if (!this.#found.has(part)) this.#found.set(part, text.includes(part));
    return this.#found.get(part)!;
  }

  #sampleText(): string {
    let text = " ";
    for (const { translation } of this.#examples) {
      if (text.length < TEXT_LIMIT) text += translation + " ";
    }
    return text;
  }

  #groupByEnding(): Map<string, string[]> {
    const groups = new Map<string, string[]>();
    for (const { msgid, translation } of this.#examples) {
      const signs = splitEnding(msgid)[1], group = groups.get(signs);
      if (!group) groups.set(signs, [translation]);
      else if (group.length < ENDING_SAMPLE) group.push(translation);
    }
    return groups;
  }
}
