/**
 * The gettext toolchain as a library: read, edit and write PO and MO files, merge and check them,
 * and look up translations. Its output is byte for byte that of GNU gettext 1.0. It is synchronous,
 * needs no permission, and runs in Deno, Node and browsers.
 *
 * @example
 * ```ts
 * import { encodeMo, merge, parsePo, stringifyPo } from "@msgkit/gettext";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const old = parsePo('msgid "Open"\nmsgstr "Ouvrir"\n');
 * const template = parsePo('#: app.c:7\nmsgid "Open"\nmsgstr ""\n');
 * const merged = merge(old, template);
 * assertEquals(stringifyPo(merged), '#: app.c:7\nmsgid "Open"\nmsgstr "Ouvrir"\n');
 * assert(encodeMo(merged) instanceof Uint8Array);
 * ```
 *
 * @module
 */

export {
  joinCatalogs,
  type JoinOptions,
  sortCatalog,
  type SortOptions,
} from "./lib/api/combine.ts";
export { editPo, type EditPoOptions } from "./lib/api/edit_po.ts";
export { getHeader, setHeader } from "./lib/api/header.ts";
export {
  createCatalog,
  type PluralForm,
  pluralFormsOf,
  type PluralRule,
  pluralRule,
} from "./lib/api/languages.ts";
export {
  type CatalogStatistics,
  createMessage,
  findMessage,
  type MessageState,
  messageState,
  statistics,
} from "./lib/api/messages.ts";
export { pseudoCatalog, type PseudoDirection, type PseudoOptions } from "./lib/api/pseudo.ts";
export { encodePo, stringifyPo } from "./lib/api/write_po.ts";
export type { ReadOptions } from "./lib/catalog/diagnostic.ts";
export { check, type CheckOptions } from "./lib/check/check.ts";
export { checkPo, type CheckPoOptions } from "./lib/check/check_po.ts";
export type { CheckLevels } from "./lib/check/options.ts";
export { type CatalogDiff, diffCatalogs, type MessageDiff } from "./lib/api/diff.ts";
export type { ChangeKind } from "./lib/changes/changes_between.ts";
export { languageOfPath } from "./lib/locale/language_of_path.ts";
export { fillEnglish } from "./lib/merge/english.ts";
export { merge, type MergeOptions } from "./lib/api/merge.ts";
export type { GuessMethod } from "./lib/merge/guess_methods.ts";
export { mergeThreeWay, type ThreeWayResult } from "./lib/merge/three_way/merge.ts";
export { compileJson, type CompileJsonOptions } from "./lib/syntax/json/compile.ts";
export { decodeMo } from "./lib/syntax/mo/decode.ts";
export { encodeMo, type EncodeMoOptions } from "./lib/syntax/mo/encode.ts";
export type { StringifyOptions } from "./lib/syntax/po/write/options.ts";
export { parsePo, type ParsePoOptions } from "./lib/syntax/po/read/parse.ts";
export { parseProperties } from "./lib/syntax/properties/parse.ts";
export { stringifyProperties } from "./lib/syntax/properties/stringify.ts";
export { parseStringTable } from "./lib/syntax/stringtable/parse.ts";
export { stringifyStringTable } from "./lib/syntax/stringtable/stringify.ts";
export * from "./runtime.ts";
