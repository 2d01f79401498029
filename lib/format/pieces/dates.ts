// The date patterns of strftime.

/** What is written like a conversion, with its flags, width and modifier. */
export const CONVERSION = /%[-_^#+:\d]{0,4}[EO]?(?<letter>[A-Za-z%])/g;

/** Those of C, POSIX, glibc and BSD, and the `%f` of Python and GLib. */
const LETTERS = "aAbBcCdDefFgGhHIjklmMnpPrRsStTuUvVwWxXyYzZ%";
/** A year, a month, a weekday, an hour or a minute. No word follows, as one does in `%Year`. */
const FIELD = /%[-_0^]?[YymBbAaHM](?![A-Za-z0-9])/;

export function isConversion(letter: string): boolean {
  return LETTERS.includes(letter);
}

/** In a date, each language picks its own fields, and `%d` is the day. */
export function isDatePattern(text: string): boolean {
  return FIELD.test(text) &&
    [...text.matchAll(CONVERSION)].every(([, letter]) => letter !== "s" && isConversion(letter));
}
