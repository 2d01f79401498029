import { expect } from "./expect.ts";
import {
  inScript,
  type Locale,
  LOCALE_NAME,
  readLocale,
  SCRIPT_MODIFIERS,
  scriptOf,
} from "./locale.ts";

export function unique(names: string[]): string[] {
  return [...new Set(names)];
}

/** Browsers and desktops put `zh` after `zh-TW` unasked. It means another script, so it goes last. */
function otherScriptsLast(names: string[]): string[] {
  const rank = (name: string) =>
    +(scriptOf(name) !==
      scriptOf(names.find((first) => LOCALE_NAME.exec(first)?.[1] === name) ?? name));
  return names.sort((a, b) => rank(a) - rank(b));
}

/**
 * Each name followed by its more general ones in the same script: `pt_BR`, then `pt`. A name that is
 * listed keeps its own place. What is no locale's name is left out, and `C` ends the list.
 */
export function withFallbacks(names: string[]): string[] {
  const end = [...names, "C"].findIndex((name) => /^(?:C|POSIX)\b/.test(name));
  return unique(
    otherScriptsLast(names.slice(0, end)).flatMap((name) => {
      const [, script, variant = "", region = ""] = readLocale(name);
      const [, code, , modifier = variant] = LOCALE_NAME.exec(name) ?? [];
      const endings = [region + modifier, modifier || region, region, ""];
      if (script !== scriptOf(code + modifier)) endings.push("_" + script);
      return code
        ? [name, ...inScript(code, endings, script).filter((other) => !names.includes(other))]
        : [];
    }),
  );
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

/**
 * The catalog names for BCP 47 tags, such as `navigator.languages`, best first. None is in another
 * script than its tag.
 *
 * @example
 * ```ts
 * import { languagesFromTags } from "@msgkit/gettext/runtime";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(languagesFromTags(["sr-Latn", "pt-BR"]), ["sr@latin", "sr_Latn", "pt_BR", "pt"]);
 * ```
 */
export function languagesFromTags(tags: readonly string[]): string[] {
  const trimmed = [tags].flat().map((tag) => {
    expect(typeof tag === "string", "a string");
    return tag.trim().toLowerCase();
  });
  return unique(otherScriptsLast(trimmed).flatMap(namesForTag));
}

function namesForTag(tag: string): string[] {
  const [language, script, variant, region, likely] = readLocale(tag) as Locale;
  if (!language) return [];
  const mark = script === scriptOf(language) ? region : "_" + script;
  const modifier = variant || mark !== region && SCRIPT_MODIFIERS[script];
  // Catalogs name Chinese by country where tags name it by script.
  const endings = language === "zh"
    ? [region || likely, likely, "_" + script]
    : modifier
    ? [region + modifier, modifier, mark, region]
    : [mark, region];
  return inScript(language, [...endings, ""], script);
}

/**
 * The catalog names for an `Accept-Language` header, best first.
 *
 * @example
 * ```ts
 * import { languagesFromHeader } from "@msgkit/gettext/runtime";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(languagesFromHeader("fr;q=0.5, de-AT, it;q=0"), ["de_AT", "de", "fr"]);
 * ```
 */
export function languagesFromHeader(acceptLanguage: string | null | undefined): string[] {
  const weight = (item: string) => +(/; *q *=(.*)/i.exec(item)?.[1] ?? 1);
  // Nobody lists more than 20, and each may cost a server some look-ups of files.
  const items = (acceptLanguage ?? "").split(",", 20).filter((item) => weight(item) > 0);
  return languagesFromTags(
    items.sort((a, b) => weight(b) - weight(a)).map((item) => item.split(";")[0]),
  );
}
