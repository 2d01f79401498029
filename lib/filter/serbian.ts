const CYRILLIC = "абвгдђежзијклљмнњопрстћуфхцчџшѐѝӣӯ";
const LATIN = "a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š è ì ī ū";
const CAPITAL = /[A-Z\u0400-\u042f\u04e2\u04ee]/;

/** Writes Serbian in the Latin script. Cyrillic letters that Serbian lacks stay. */
export function serbianToLatin(text: string): string {
  const letters = LATIN.split(" ");
  return text.replace(/[\u0400-\u045f\u04e2\u04e3\u04ee\u04ef]/g, (char, index: number) => {
    const small = char.toLowerCase(), latin = letters[CYRILLIC.indexOf(small)];
    if (latin === undefined || char === small) return latin ?? char;
    // Љ is LJ in a word of capitals, and otherwise Lj.
    const amongCapitals = CAPITAL.test(text.charAt(index - 1) + text.charAt(index + 1));
    return amongCapitals ? latin.toUpperCase() : latin[0].toUpperCase() + latin.slice(1);
  });
}
