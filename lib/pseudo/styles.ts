// How each pseudo-locale disguises prose.

/** `"ltr"` is the pseudo-locale `en_XA`, and `"rtl"` is `ar_XB`. */
export type PseudoDirection = "ltr" | "rtl";

export const DIRECTIONS: readonly PseudoDirection[] = ["ltr", "rtl"];

export interface Style {
  /** As Android and Chrome name it. */
  language: string;
  /** Changes a word, which may have an accelerator's mark in it. */
  word(word: string): string;
  /** Goes round a whole text. `lacking` is how many characters it is shorter than a translation. */
  frame(text: string, lacking: number): string;
}

/** None is in windows-1252, so no run of them looks like UTF-8 that was encoded twice. */
const ACCENTED = "āƀĉđēḟĝĥīĵķļṁńōṗɋŕśţūṽŵẋŷż";

export const STYLES: Record<PseudoDirection, Style> = {
  ltr: {
    language: "en_XA",
    // An accelerator keeps its letter, as no keyboard has the accented one.
    word: (word) => word.replace(/(?<![&_~])[a-z]/gi, accented),
    frame: (text, lacking) => `[${text}${lacking > 0 ? " " + "·".repeat(lacking) : ""}]`,
  },
  rtl: {
    language: "ar_XB",
    // The override turns the letters round. The marks make the word count as right-to-left text.
    word: (word) => `\u200f\u202e${word}\u202c\u200f`,
    frame: (text) => text,
  },
};

/** Vowels are doubled, so a text grows all along, and wraps as a longer one would. */
function accented(letter: string): string {
  const small = letter.toLowerCase(), marked = ACCENTED[small.charCodeAt(0) - 0x61];
  return (letter === small ? marked : marked.toUpperCase()) +
    ("aeiou".includes(small) ? marked : "");
}
