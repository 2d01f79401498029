import type { Charset } from "../../../lib/charset/charset.ts";
import { resolveCharset } from "../../../lib/charset/catalog_charset.ts";
import { catalogError, quote } from "../../../lib/catalog/diagnostic.ts";
import { OPAQUE } from "../../../lib/charset/registry.ts";
import { UTF_8 } from "../../../lib/charset/utf8.ts";
import { IS_WINDOWS } from "../../io/paths.ts";
import { host } from "../../host/current.ts";

/**
 * The charset of the user's locale. It is taken from the locale's name, as in `de_DE.UTF-8@euro`,
 * since the C library cannot be asked. A name without one gives UTF-8, which loses no text.
 */
export function localeCharset(
  variable: (name: string) => string | undefined = (name) => host.env.get(name),
  windows: boolean = IS_WINDOWS,
): Charset {
  if (windows) return UTF_8;
  const locale = variable("LC_ALL") || variable("LC_CTYPE") || variable("LANG") || "C";
  if (locale === "C" || locale === "POSIX") return resolveCharset("ASCII");
  const name = /\.([^@]+)/.exec(locale)?.[1];
  const charset = name === undefined ? UTF_8 : resolveCharset(name);
  if (charset !== OPAQUE) return charset;
  throw catalogError("unknown-charset", `the charset of the locale ${quote(locale)} is unknown`, {
    hint: "set LC_ALL to a UTF-8 locale, such as C.UTF-8",
  });
}
