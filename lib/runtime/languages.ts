import { expect } from "./expect.ts";

/** A locale's name: language, `_territory`, `.charset` and `@modifier`. It can hold no path. */
const LOCALE = /^([a-z][a-z\d]*)([_-][\w-]+)?(\.[\w-]+)?(@[\w-]+)?$/i;

/**
 * Each name followed by its more general ones, as gettext tries them: `pt_BR`, then `pt`. A name
 * that is listed keeps its own place. What is no locale's name is left out, and `C` ends the list.
 */
export function withFallbacks(names: readonly string[]): string[] {
  const listed = new Set(names), all = new Set<string>();
  for (const name of names) {
    const [, language, region = "", , modifier = ""] = LOCALE.exec(name) ?? [];
    const territory = region.replace("-", "_");
    if (language === "C" || language === "POSIX") break;
    if (!language) continue;
    all.add(name);
    for (const ending of [territory + modifier, modifier || territory, territory, ""]) {
      if (!listed.has(language + ending)) all.add(language + ending);
    }
  }
  return [...all];
}

/**
 * The user's languages, best first, from the first of `LANGUAGE`, `LC_ALL`, `LC_MESSAGES` and
 * `LANG` that is set. Pass `Deno.env` or `process.env`.
 *
 * @example
 * ```ts
 * import { languagesFromEnvironment } from "@msgkit/gettext/runtime";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(languagesFromEnvironment({ LANG: "pt_BR.UTF-8" }), ["pt_BR", "pt"]);
 * ```
 */
export function languagesFromEnvironment(
  environment: { get(name: string): string | undefined } | Record<string, string | undefined>,
): string[] {
  expect(environment, "an environment");
  for (const name of ["LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"]) {
    const value = typeof environment.get === "function"
      ? environment.get(name)
      : (environment as Record<string, string | undefined>)[name];
    if (value) return withFallbacks(value.replace(/\.[\w-]+(?![^:@])/g, "").split(":"));
  }
  return [];
}

const MODIFIERS: Record<string, string> = {
  Latn: "@latin",
  Cyrl: "@cyrillic",
  Deva: "@devanagari",
};

/**
 * The catalog names for BCP 47 tags, such as `navigator.languages`, best first.
 *
 * @example
 * ```ts
 * import { languagesFromTags } from "@msgkit/gettext/runtime";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(languagesFromTags(["sr-Latn", "pt-BR"]), ["sr@latin", "sr_Latn", "sr", "pt_BR", "pt"]);
 * ```
 */
export function languagesFromTags(tags: readonly string[]): string[] {
  return [...new Set([tags].flat().flatMap(namesForTag))];
}

function namesForTag(tag: string): string[] {
  expect(typeof tag === "string", "a string");
  const parts = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-([a-z]{5,8}))?(?:-|$)/
    .exec(tag.trim().toLowerCase().replaceAll("_", "-"));
  if (!parts) return [];
  const [, language, letters, country, variant] = parts;
  const region = country ? "_" + country.toUpperCase() : "";
  const script = letters && letters[0].toUpperCase() + letters.slice(1);
  const endings = [];
  if (language === "zh") {
    // Catalogs name Chinese by country where tags name it by script.
    const isTraditional = script ? script === "Hant" : /TW|HK|MO/.test(region);
    const fits = isTraditional === /TW|HK|MO/.test(region);
    endings.push(fits && region, ...isTraditional ? ["_TW", "_Hant"] : ["_CN", "_Hans"]);
  } else {
    const modifier = variant ? "@" + variant : MODIFIERS[script];
    endings.push(modifier && region + modifier, modifier, script && "_" + script, region);
  }
  return [...endings.filter(Boolean), ""].map((ending) => language + ending);
}
