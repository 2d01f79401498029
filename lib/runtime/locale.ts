// Reads a locale's name or a BCP 47 tag, with what CLDR adds through Intl.

/** Language, `_territory`, `.charset` and `@modifier`. It can hold no path. */
export const LOCALE_NAME = /^([a-z][a-z\d]*)([_-][\w-]+)?(?:\.[\w-]+)?(@[\w-]+)?$/i;

export const SCRIPT_MODIFIERS: Record<string, string> = {
  Latn: "@latin",
  Cyrl: "@cyrillic",
  Deva: "@devanagari",
};

/**
 * The language by today's code, its named or likely script, a modifier that is no script, and the
 * named and the likely region: `["ca", "Latn", "@valencia", "", "_ES"]`.
 */
export type Locale = [
  language: string,
  script: string,
  variant: string,
  region: string,
  likely: string,
];

function scriptIn(modifier = ""): string | undefined {
  return Object.keys(SCRIPT_MODIFIERS).find((script) =>
    RegExp(script.slice(0, 3), "i").test(modifier)
  );
}

/** The BCP 47 tag for a name such as `sr_RS@latin`. It does without Intl, which is slow to start. */
export function tagOf(name = ""): string | undefined {
  const [, code, rest = "", modifier] = LOCALE_NAME.exec(name) ?? [], script = scriptIn(modifier);
  return code?.[1] && code + (script ? "-" + script : "") + rest.replaceAll("_", "-");
}

/** Empty for a name that is no tag, which still serves as it is spelled. */
export function readLocale(name: string): Locale | [] {
  try {
    const own = new Intl.Locale(tagOf(name)!),
      { language, region } = own,
      { script } = own.maximize();
    const [, variant] = /@(.+)/.exec(name) ?? /-([a-z]{5,})/.exec(own.baseName) ?? [];
    return [
      language,
      script!,
      variant && !scriptIn(variant) ? "@" + variant : "",
      region ? "_" + region : "",
      "_" + new Intl.Locale(language, { script }).maximize().region,
    ];
  } catch {
    return [];
  }
}

export function scriptOf(name: string): string | undefined {
  return readLocale(name)[1];
}

/** The names of a language with each of these endings, as far as they are in the script. */
export function inScript(code: string, endings: string[], script: string | undefined): string[] {
  return endings.map((ending) => code + ending).filter((name) => scriptOf(name) === script);
}
