import { CLDR_RULES } from "./cldr_rules.ts";

/**
 * The rules that GNU's msginit writes. They come before CLDR's, even where CLDR has more forms,
 * because existing catalogs and their translators follow them.
 */
const GETTEXT_RULES: readonly [languages: string, rule: string][] = [
  ["ja ko vi", "nplurals=1; plural=0;"],
  [
    "bg ca da de el en eo es et fi fo he hu it nb nl nn no pt sv tr",
    "nplurals=2; plural=(n != 1);",
  ],
  ["fr pt_BR", "nplurals=2; plural=(n > 1);"],
  [
    "be hr ru sr uk",
    "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);",
  ],
  ["cs sk", "nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;"],
  ["ga", "nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;"],
  [
    "lt",
    "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);",
  ],
  ["lv", "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);"],
  ["pl", "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);"],
  ["ro", "nplurals=3; plural=n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2;"],
  ["sl", "nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);"],
];

/** The `Plural-Forms` value for a catalog's name, such as `pt_BR` or `sr@latin`. */
export function pluralFormsFor(name: string): string | undefined {
  const rules = GETTEXT_RULES.concat(CLDR_RULES);
  const find = (code: string) => rules.find(([languages]) => languages.split(" ").includes(code));
  return (find(name.replace("-", "_")) ?? find(name.split(/[-_.@]/, 1)[0]))?.[1];
}
