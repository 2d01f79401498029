/**
 * Looks up translations in MO files and JSON catalogs, in Deno, Node and browsers. It is small, synchronous apart from
 * loading, and uses no `eval`. The package's main module exports all of this too.
 *
 * @module
 */

export type { Catalog } from "./lib/catalog/catalog.ts";
export { CatalogError, type Diagnostic } from "./lib/catalog/diagnostic.ts";
export type { Message, PreviousStrings } from "./lib/catalog/message.ts";
export {
  type MessageDescriptor,
  msg,
  type PluralDescriptor,
  pmsg,
} from "./lib/runtime/descriptor.ts";
export { format, type ValuesFor } from "./lib/runtime/format.ts";
export type { IntlOptions } from "./lib/runtime/intl.ts";
export {
  languagesFromEnvironment,
  languagesFromHeader,
  languagesFromTags,
} from "./lib/runtime/languages.ts";
export {
  type CatalogSource,
  type LanguageOptions,
  type Loaded,
  type LoaderOptions,
  type LoadOptions,
  loadTranslator,
  type PathOptions,
  type UrlOptions,
} from "./lib/runtime/load.ts";
export { matchLanguages } from "./lib/runtime/match.ts";
export type { Part, PartValuesFor } from "./lib/runtime/parts.ts";
export {
  type Lookup,
  type MessageRequest,
  Translator,
  type TranslatorOptions,
} from "./lib/runtime/translator.ts";
export type { ImportedCatalog, JsonCatalog } from "./lib/syntax/json/json_catalog.ts";
