import { asString } from "../catalog/arguments.ts";
import { isUnmistakableLanguage } from "./names.ts";

/**
 * The language in a path such as `de/LC_MESSAGES/app.po`, `de.po`, `de/app.po` or `app-de.po`, as
 * it is written there. Undefined if the path names none.
 *
 * @example
 * ```ts
 * import { languageOfPath } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(languageOfPath("po/app-pt_BR.po"), "pt_BR");
 * assertEquals(languageOfPath("po/app.po"), undefined);
 * ```
 */
export function languageOfPath(path: string): string | undefined {
  const [name, folder = "", above = ""] = asString(path, "the path").replace(/\.po$/i, "")
    .split(/[\\/]/).reverse();
  const endings = [...name.matchAll(/[-._]/g)].map(({ index }) => name.slice(index + 1));
  const candidates = folder === "LC_MESSAGES" ? [above] : [name, folder, ...endings];
  // A locale's name may end in a charset, and `my.App` would pass for such a one.
  return candidates.find((part) => !part.includes(".") && isUnmistakableLanguage(part));
}
