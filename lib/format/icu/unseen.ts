/** In words, the first character of a text that looks like a plain space, or like nothing. */
export function describeUnseen(text: string): string | undefined {
  const char = /(?! )[\p{Z}\p{Cf}\x85]/u.exec(text)?.[0];
  if (char === undefined) return undefined;
  const kind = /[\xa0\u202f]/.test(char)
    ? "a no-break space"
    : /\p{Bidi_Control}/u.test(char)
    ? "a mark of direction"
    : /\p{Z}/u.test(char)
    ? "a special space"
    : "an invisible character";
  return `${kind} (U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")})`;
}
