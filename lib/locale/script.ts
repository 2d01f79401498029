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
  const { language, script, region, modified } = partsOf(name);
  if (modified) return modified;
  if (!/^[a-z]{2,3}$/i.test(language)) return undefined;
  return new Intl.Locale(language, { script, region }).maximize().script;
}

function partsOf(name: string) {
  const [locale, modifier = ""] = name.split("@");
  const [language, ...subtags] = locale.split(".")[0].split(/[_-]/);
  return {
    language,
    script: subtags.find((subtag) => /^[a-z]{4}$/i.test(subtag)),
    region: subtags.find((subtag) => /^(?:[a-z]{2}|\d{3})$/i.test(subtag)),
    modified: MODIFIER_SCRIPTS.find(([word]) => word.test(modifier))?.[1],
  };
}

/** Languages whose catalogs are in one script or another, whatever their names leave unsaid. */
const IN_SEVERAL_SCRIPTS = "az bs crh ff ha iu kk kok ks ku mn mni mo pa pi sa sat sd sr tk tt " +
  "tzm ug uz";

/** The writing systems that are not one of Unicode's scripts. */
const MIXTURES: Record<string, string[] | undefined> = {
  Hans: ["Hani"],
  Hant: ["Hani"],
  Jpan: ["Hani", "Hira", "Kana"],
  Kore: ["Hang"],
};

/** A pattern for any letter of the locale's script. Undefined if that is in doubt. */
export function lettersOf(name: string): RegExp | undefined {
  const { language, script, region = "", modified } = partsOf(name);
  const isOpen = IN_SEVERAL_SCRIPTS.split(" ").includes(language) || name.includes("@");
  // Pseudo-locales, such as `ar_XB`, turn English into any letters.
  if (isOpen && !script && !modified || region.startsWith("X")) return undefined;
  const code = scriptOf(name);
  if (code === undefined) return undefined;
  try {
    return new RegExp((MIXTURES[code] ?? [code]).map((one) => `\\p{sc=${one}}`).join("|"), "u");
  } catch {
    // A name can state a script that Unicode lacks.
    return undefined;
  }
}
