/** Letters of the scripts that put a space between a name and the next word. */
const LETTER = /[\w\xc0-\u052f]/;

/** Where `part` stands in `text`, other than within a word. */
export function placesOf(part: string, text: string): number[] {
  const places: number[] = [];
  const opensWord = LETTER.test(part[0]) || part[0] === "-",
    closesWord = LETTER.test(part.at(-1)!) && part[0] !== "%";
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) {
    const previous = text[at - 1] ?? "", next = text[at + part.length] ?? "";
    if (opensWord && (LETTER.test(previous) || previous === "%")) continue;
    if (!(closesWord && LETTER.test(next))) places.push(at);
  }
  return places;
}
