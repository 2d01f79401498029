import { asCatalog, asString } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { quote } from "../catalog/diagnostic.ts";
import { headerField, headerText } from "../catalog/header.ts";
import { copyMessage, createMessage } from "../catalog/message.ts";
import { UTF_8 } from "../charset/utf8.ts";
import { initCatalog } from "../init/init.ts";
import { type PluralForm, pluralUsage } from "../locale/plural_usage.ts";
import { pluralFormsFor } from "../plural/language_rules.ts";
import { readPluralForms } from "../plural/plural_forms.ts";

/**
 * Starts a language's catalog in UTF-8, as `msginit --no-translator` does: with its header, its
 * plural rule if {@link pluralRule} knows it, and that many forms. An English one is filled with the
 * source text. The template is not changed.
 *
 * @example
 * ```ts
 * import { createCatalog, findMessage, getHeader, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const template = parsePo('msgid "file" msgid_plural "files" msgstr[0] "" msgstr[1] ""');
 * const polish = createCatalog(template, "pl");
 * assertEquals(getHeader(polish, "Language"), "pl");
 * assertEquals(findMessage(polish, "file")?.msgstr, ["", "", ""]);
 * ```
 */
export function createCatalog(template: Catalog, language: string): Catalog {
  const source = asCatalog(template, "the template");
  // A template without entries gives a catalog with a header too.
  if (source.messages.length === 0) source.messages.push(createMessage({ msgid: "" }));
  const beginning = {
    language: asLocale(language),
    charset: UTF_8,
    year: new Date().getFullYear(),
  };
  return { messages: initCatalog(source, beginning).messages.map(copyMessage) };
}

/** How a language chooses among plural forms. */
export interface PluralRule {
  /** How many translations a plural entry has. */
  formCount: number;
  /** The value of the header's `Plural-Forms` field. */
  pluralForms: string;
}

/**
 * The rule that `msginit` writes for a language such as `pl` or `pt_BR`. Undefined if it is not known.
 *
 * @example
 * ```ts
 * import { pluralRule } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pluralRule("fr"), { formCount: 2, pluralForms: "nplurals=2; plural=(n > 1);" });
 * ```
 */
export function pluralRule(language: string): PluralRule | undefined {
  const pluralForms = pluralFormsFor(asLocale(language));
  if (pluralForms === undefined) return undefined;
  return { formCount: readPluralForms(pluralForms)!.count, pluralForms };
}

export type { PluralForm };

/**
 * What each string of a plural entry's `msgstr` is for. A catalog goes by its `Plural-Forms`, or
 * else by its `Language`, or else by English.
 *
 * @throws {RangeError} For a language that {@link pluralRule} does not know.
 *
 * @example
 * ```ts
 * import { pluralFormsOf } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pluralFormsOf("pl")[1], { category: "few", samples: [2, 3, 4, 22, 23] });
 * ```
 */
export function pluralFormsOf(languageOrCatalog: string | Catalog): PluralForm[] {
  if (typeof languageOrCatalog !== "string") {
    const header = headerText(asCatalog(languageOrCatalog).messages) ?? "";
    return pluralUsage(header, headerField(header, "Language")?.replaceAll("-", "_") ?? "");
  }
  if (pluralRule(languageOrCatalog)) return pluralUsage("", asLocale(languageOrCatalog));
  throw new RangeError(`the plural rule of ${quote(languageOrCatalog)} is not known`);
}

/** `pt_BR` for `pt-br` and for `pt_BR.UTF-8`. */
function asLocale(language: string): string {
  const parts = /^([a-z]{2,3})((?:[_-][a-z\d]+)*)(?:\.[\w-]+)?(@[\w-]+)?$/i
    .exec(asString(language, "the language"));
  if (!parts) {
    throw new RangeError(
      `the language must be a code such as "pl" or "pt_BR", not ${quote(language)}`,
    );
  }
  const [, code, subtags, modifier = ""] = parts;
  const region = subtags.replaceAll("-", "_").replace(/_..$/, (country) => country.toUpperCase());
  return code.toLowerCase() + region + modifier;
}
