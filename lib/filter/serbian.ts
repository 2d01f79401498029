const CYRILLIC = "абвгдђежзијклљмнњопрстћуфхцчџшѐѝӣӯ";
const LATIN = "a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š è ì ī ū";
const CAPITAL = /[A-ZЀ-ЯӢӮ]/;

/** Writes Serbian in the Latin script. Cyrillic letters that Serbian lacks stay. */
export function serbianToLatin(text: string): string {
  const letters = LATIN.split(" ");
  return text.replace(/[Ѐ-џӢӣӮӯ]/g, (char, index: number) => {
    const small = char.toLowerCase(), latin = letters[CYRILLIC.indexOf(small)];
    if (latin === undefined || char === small) return latin ?? char;
    // Љ is LJ in a word of capitals, and otherwise Lj.
    const amongCapitals = CAPITAL.test(text.charAt(index - 1) + text.charAt(index + 1));
    return amongCapitals ? latin.toUpperCase() : latin[0].toUpperCase() + latin.slice(1);
  });
}
