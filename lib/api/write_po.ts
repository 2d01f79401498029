import { asCatalog } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { asOptions } from "../catalog/option_kinds.ts";
import { STRINGIFY_OPTION_KINDS, type StringifyOptions } from "../syntax/po/write/options.ts";
import * as writer from "../syntax/po/write/stringify.ts";

/**
 * Writes a catalog as PO text, laid out as GNU gettext would. Entries keep their order, except
 * that obsolete ones come last in their domain, and those without a translation are left out.
 *
 * @example
 * ```ts
 * import { createMessage, stringifyPo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const messages = [createMessage({ msgid: "Save all open files" })];
 * assertEquals(
 *   stringifyPo({ messages }, { width: 20 }),
 *   'msgid ""\n"Save all open "\n"files"\nmsgstr ""\n',
 * );
 * ```
 */
export function stringifyPo(catalog: Catalog, options: StringifyOptions = {}): string {
  return writer.stringifyPo(asCatalog(catalog), asOptions(options, STRINGIFY_OPTION_KINDS));
}

/**
 * Like {@link stringifyPo}, but gives the bytes of the file, in the charset that the header
 * declares, or else UTF-8. Throws a `CatalogError` if that charset lacks a character of the text.
 *
 * @example
 * ```ts
 * import { createMessage, encodePo } from "@msgkit/gettext";
 * import { assert } from "@std/assert";
 *
 * const messages = [
 *   createMessage({ msgid: "", msgstr: ["Content-Type: text/plain; charset=ISO-8859-1\n"] }),
 *   createMessage({ msgid: "summer", msgstr: ["été"] }),
 * ];
 * assert(encodePo({ messages }).includes(0xe9));
 * ```
 */
export function encodePo(catalog: Catalog, options: StringifyOptions = {}): Uint8Array {
  return writer.encodePo(asCatalog(catalog), asOptions(options, STRINGIFY_OPTION_KINDS));
}
