// Characters that an editor does not show, or shows as an ordinary space.

/** Controls other than white space, formatting marks, and the spaces beyond ASCII. */
export const INVISIBLE = /[^\P{Cc}\t\n\r]|\p{Cf}|[^\P{Z} ]/u;

const NAMES: Record<string, string> = {
  "\u00a0": "no-break space",
  "\u00ad": "soft hyphen",
  "\u061c": "Arabic letter mark",
  "\u200b": "zero-width space",
  "\u200c": "zero-width non-joiner",
  "\u200d": "zero-width joiner",
  "\u200e": "left-to-right mark",
  "\u200f": "right-to-left mark",
  "\u202f": "narrow no-break space",
  "\u2060": "word joiner",
  "\u3000": "ideographic space",
  "\ufeff": "byte order mark",
};

/** An invisible character in words, such as `U+200E (left-to-right mark)`. */
export function describeCharacter(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return `U+${code} (${NAMES[character] ?? kindOf(character)})`;
}

/** The first invisible character of a text in words, if it has one. */
export function describeInvisible(text: string): string | undefined {
  const character = INVISIBLE.exec(text)?.[0];
  return character && describeCharacter(character);
}

function kindOf(character: string): string {
  if (/\p{Cc}/u.test(character)) return "a control character";
  if (/\p{Z}/u.test(character)) return "a special space";
  return /\p{Bidi_Control}/u.test(character) ? "a direction control" : "an invisible character";
}
