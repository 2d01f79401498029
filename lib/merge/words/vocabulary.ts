import { placeholderPattern } from "../../format/pieces/placeholders.ts";

/** The number of every placeholder, as they stand in for each other. */
export const PLACEHOLDER_WORD = 0;
/** The number of every word that comes after the vocabulary was closed. */
export const UNKNOWN_WORD = 1;

const HASH_START = 0x811c9dc5 | 0, HASH_FACTOR = 0x01000193;
/** Words that agree in so many letters count as forms of one word. */
const STEM_LENGTH = 6;

/** Chinese, Japanese and Thai have no spaces, so each character counts as a word. */
function standsAlone(code: number): boolean {
  return code >= 0x3040 && code <= 0x9fff || code >= 0xe00 && code <= 0xeff;
}

/** A character beyond ASCII in lower case, or 0 for a sign. */
function foldLetter(code: number): number {
  const isSign = code < 0xc0 || code >= 0x2000 && code < 0x3040 || code >= 0xfe00 && code < 0xff21;
  return isSign ? 0 : String.fromCharCode(code).toLowerCase().charCodeAt(0);
}

/** Numbers words, without regard to case, accelerators, punctuation and endings. */
export class Vocabulary {
  /** Placeholders, options and words with digits. */
  readonly names = [PLACEHOLDER_WORD];
  readonly #numbers = new Map<number, number>();
  readonly #words: number[] = [];
  #isClosed = false;

  /** From now on, `size` stays. */
  close(): void {
    this.#isClosed = true;
  }

  get size(): number {
    return this.#numbers.size + 2;
  }

  /** Every old msgid passes through here, so it hashes in place rather than cut out strings. */
  wordsOf(text: string): number[] {
    const words = this.#words;
    let count = 0, hash = HASH_START, shorter = hash, length = 0, last = 0, isName = false;
    for (let i = 0; i <= text.length; i++) {
      const code = i < text.length ? text.charCodeAt(i) : 32;
      let letter = 0;
      if (code >= 97 && code <= 122) letter = code;
      else if (code >= 65 && code <= 90) letter = code + 32;
      else if (code >= 48 && code <= 57) letter = code, isName = true;
      // The accelerators &, _ and ~, and the dashes of an --option, do not end a word.
      else if (code === 38 || code === 95 || code === 126) continue;
      else if (code === 45 && length === 0 && text.charCodeAt(i + 1) === 45) isName = true;
      else if (code === 45 && isName) continue;
      else if (code > 127 && !standsAlone(code)) letter = foldLetter(code);
      if (letter !== 0) {
        if (length++ < STEM_LENGTH || isName) {
          shorter = hash;
          hash = Math.imul(hash ^ letter, HASH_FACTOR);
          last = letter;
        }
        continue;
      }
      if (length > 0) {
        // A last s is taken for that of a plural.
        words[count++] = this.#numberOf(last === 115 && length > 3 ? shorter : hash, isName);
        hash = HASH_START, length = 0, isName = false;
      }
      // Placeholders start with % or {.
      if (code === 37 || code === 123) {
        const placeholder = placeholderPattern();
        placeholder.lastIndex = i;
        if (!placeholder.test(text)) continue;
        words[count++] = PLACEHOLDER_WORD;
        i = placeholder.lastIndex - 1;
      } else if (standsAlone(code)) words[count++] = this.#numberOf(code << 2, false);
    }
    return words.slice(0, count);
  }

  #numberOf(hash: number, isName: boolean): number {
    // Thirty bits make a small integer in every engine.
    const key = hash >> 2;
    const known = this.#numbers.get(key);
    if (known !== undefined || this.#isClosed) return known ?? UNKNOWN_WORD;
    const number = this.size;
    this.#numbers.set(key, number);
    if (isName) this.names.push(number);
    return number;
  }
}
