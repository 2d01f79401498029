import { asCatalog } from "../../catalog/arguments.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { headerField, headerText } from "../../catalog/header.ts";
import { isLive, messageKey } from "../../catalog/message.ts";
import { asOptions, type OptionKinds } from "../../catalog/option_kinds.ts";
import { findPluralParts } from "../../plural/plural_forms.ts";
import type { JsonCatalog } from "./json_catalog.ts";
import { compiledPart, rejectDuplicate, toUtf8 } from "../mo/encode.ts";

/** The options of {@link compileJson}. */
export interface CompileJsonOptions {
  /** The catalog's language, such as `"pt_BR"`. The default is the header's `Language`. */
  language?: string | undefined;
  /** Includes fuzzy translations, like `--use-fuzzy`. */
  useFuzzy?: boolean | undefined;
}

const OPTION_KINDS: OptionKinds<CompileJsonOptions> = { language: "string", useFuzzy: "boolean" };

/**
 * Compiles a catalog to plain data for a `Translator`. It holds the entries that an MO file would,
 * sorted by key, and of the header only the language and the plural rule. This runs no checks: see
 * {@link check}.
 *
 * @throws {CatalogError} For a duplicate message, or text that cannot be converted to Unicode.
 *
 * @example
 * ```ts
 * import { compileJson, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const compiled = compileJson(parsePo('msgid "Open"\nmsgstr "Ouvrir"\n'), { language: "fr" });
 * assertEquals(compiled, { version: 1, language: "fr", messages: { Open: "Ouvrir" } });
 * ```
 */
export function compileJson(catalog: Catalog, options: CompileJsonOptions = {}): JsonCatalog {
  options = asOptions(options, OPTION_KINDS);
  const compiled = compiledPart(asCatalog(catalog), options.useFuzzy), messages = toUtf8(compiled);
  const entries = new Map<string, string | string[]>();
  for (const message of messages.filter(isLive)) {
    const key = messageKey(message), { msgidPlural, msgstr } = message;
    if (entries.has(key)) rejectDuplicate(key, compiled);
    entries.set(key, msgidPlural === undefined ? msgstr[0] : msgstr.slice());
  }
  const header = headerText(messages) ?? "";
  const language = options.language || headerField(header, "Language");
  const pluralForms = pluralRuleOf(header);
  return {
    version: 1,
    ...language && { language },
    ...pluralForms && { pluralForms },
    // Unlike an assignment, this makes `__proto__` a key like any other.
    messages: Object.fromEntries([...entries].sort(([a], [b]) => a < b ? -1 : 1)),
  };
}

/** Readers of MO files find the rule anywhere in the header, as under a misspelled field name. */
function pluralRuleOf(header: string): string | undefined {
  const field = headerField(header, "Plural-Forms");
  const { count, expression } = findPluralParts(header),
    first = (rest: string) => rest.split(/[;\n]/)[0];
  const isWhole = field?.includes("nplurals=") && field.includes("plural=");
  return isWhole || count === undefined || expression === undefined
    ? field
    : `nplurals=${first(count)}; plural=${first(expression)};`;
}
