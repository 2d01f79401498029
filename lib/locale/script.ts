/** The words by which a locale's `@modifier` names a script, as in `sr@ijekavianlatin`. */
const MODIFIER_SCRIPTS: [word: RegExp, script: string][] = [
  [/latin|latn|iqtelif|roman/i, "Latn"],
  [/cyr/i, "Cyrl"],
  [/deva/i, "Deva"],
  [/arab/i, "Arab"],
  [/hebr/i, "Hebr"],
  [/greek|grek/i, "Grek"],
  [/shaw/i, "Shaw"],
  [/hans/i, "Hans"],
  [/hant/i, "Hant"],
];

/** The ISO 15924 code of the script that a locale's name states or implies, if that is known. */
export function scriptOf(name: string): string | undefined {
  const [locale, modifier = ""] = name.split("@");
  const named = MODIFIER_SCRIPTS.find(([word]) => word.test(modifier));
  if (named) return named[1];
  const [language, ...subtags] = locale.split(".")[0].split(/[_-]/);
  const script = subtags.find((subtag) => /^[a-z]{4}$/i.test(subtag));
  const region = subtags.find((subtag) => /^(?:[a-z]{2}|\d{3})$/i.test(subtag));
  if (!/^[a-z]{2,3}$/i.test(language)) return undefined;
  return new Intl.Locale(language, { script, region }).maximize().script;
}
