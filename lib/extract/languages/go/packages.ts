// The translation packages that gettext knows: their keywords, and the types that lead to them.

import { formatFlags, passingFlags, words } from "../../lexing/defaults.ts";
import type { GoType } from "./types.ts";

export const GOTEXT = "github.com/leonelquinteros/gotext";
export const SNAPCORE = "github.com/snapcore/go-gettext";

const PLAIN = words(
  "Gettext DGettext:2 DCGettext:2 NGettext:1,2 DNGettext:2,3 DCNGettext:2,3",
);
const OF_DOMAIN = words("Get GetN:1,2 GetC:1,2c GetNC:1,2,4c");
const OF_LOCALE = OF_DOMAIN.concat(words("GetD:2 GetND:2,3 GetDC:2,3c GetNDC:2,3,5c"));
const OF_CATALOG = words("Gettext NGettext:1,2 PGettext:1c,2 NPGettext:1c,2,3");

const within = (owner: string, keywords: string[]) => keywords.map((one) => `${owner}.${one}`);

export const KEYWORDS: string[] = [
  ...PLAIN,
  ...within(GOTEXT, OF_LOCALE),
  ...within(`${GOTEXT}.Locale`, OF_LOCALE),
  ...words("Po Mo Domain Translator").flatMap((type) => within(`${GOTEXT}.${type}`, OF_DOMAIN)),
  ...within(`${SNAPCORE}.Catalog`, OF_CATALOG),
];

/** Flags go by a function's last name alone. */
export const FLAGS: string[] = [
  ...passingFlags([...PLAIN, ...OF_LOCALE, ...OF_CATALOG], "go"),
  ...formatFlags("go", "Sprintf:1 Printf:1 Fprintf:2"),
];

export function isKnownPackage(qualified: string): boolean {
  return qualified.startsWith(GOTEXT) || qualified.startsWith(SNAPCORE);
}

/** The name that an import without an alias gives to a package. */
export function packageName(path: string): string {
  return path === SNAPCORE ? "gettext" : path.slice(path.lastIndexOf("/") + 1);
}

const gotext = (name: string): GoType => ({ kind: "imported", name: `${GOTEXT}.${name}` });
const giving = (result: GoType): GoType => ({ kind: "function", results: [result] });
const listOf = (element: GoType): GoType => ({ kind: "list", element });

/** The types of functions, methods and fields, by qualified name. */
export const MEMBERS: ReadonlyMap<string, GoType> = new Map([
  ...Object.entries({
    Locale: "NewLocale NewLocaleFS NewLocaleFSWithPath",
    Po: "NewPo NewPoFS",
    Mo: "NewMo NewMoFS",
    Domain: "NewDomain",
  }).flatMap(([type, makers]) =>
    within(GOTEXT, words(makers)).map((name) => [name, giving(gotext(type))] as const)
  ),
  [`${GOTEXT}.GetLocales`, giving(listOf(gotext("Locale")))],
  [`${GOTEXT}.Locale.Domains`, listOf(gotext("Translator"))],
  ...within(`${SNAPCORE}.TextDomain`, words("Locale UserLocale")).map((name) =>
    [name, giving({ kind: "imported", name: `${SNAPCORE}.Catalog` })] as const
  ),
]);
