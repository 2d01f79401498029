/** Scripts that a locale's `@modifier` names. */
const MODIFIERS = "latin=Latn cyrillic=Cyrl hebrew=Hebr arabic=Arab devanagari=Deva " +
  "gurmukhi=Guru mongolian=Mong";

/** The usual script of the languages that have several, for one territory or for all. */
const USUAL = "az_AZ=Latn az_IR=Arab be=Cyrl ber=Latn bs=Latn ha=Latn iu=Cans kk=Cyrl ks=Arab " +
  "ku_IQ=Arab ku_IR=Arab ku_SY=Latn ku_TR=Latn mn=Cyrl pa_IN=Guru pa_PK=Arab sd=Arab sr=Cyrl " +
  "uz=Latn yi=Hebr zh_CN=Hans zh_SG=Hans";

function scriptIn(table: string, key: string): string | undefined {
  return table.split(" ").find((row) => row.startsWith(key + "="))?.slice(-4);
}

/** The BCP 47 tag for a locale's name: `sr_RS@latin` gives `sr-Latn-RS`. */
export function languageTag(locale: string): string {
  const [, language, territory = "", modifier = ""] = /^([^_.@]*)(?:_([^.@]*))?[^@]*@?(.*)/s
    .exec(locale)!;
  if (language === "C") return "und";
  const named = scriptIn(MODIFIERS, modifier);
  const script = named ?? scriptIn(USUAL, `${language}_${territory}`) ??
    scriptIn(USUAL, language) ??
    // In zh_Hans and its kin, what stands in the territory's place is the script already.
    (language === "zh" && territory.length === 2 ? "Hant" : "");
  return [language, script, territory, named ? "" : modifier].filter(Boolean).join("-");
}
