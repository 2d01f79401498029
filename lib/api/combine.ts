import { asCatalog } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { CatalogError, type Diagnostic, isError } from "../catalog/diagnostic.ts";
import { copyMessage } from "../catalog/message.ts";
import { asOptions } from "../catalog/option_kinds.ts";
import { concatenate } from "../combine/concatenate.ts";
import { sortMessages } from "../combine/sort.ts";

/** The options of {@link sortCatalog}. */
export interface SortOptions {
  /** By source text and then context (the default), or by first reference, like `--sort-by-file`. */
  by?: "msgid" | "file" | undefined;
}

/**
 * A copy of the catalog in gettext's order, which is that of the bytes and not of a locale.
 *
 * @example
 * ```ts
 * import { parsePo, sortCatalog } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const { messages } = sortCatalog(parsePo('msgid "b" msgstr "" msgid "a" msgstr ""'));
 * assertEquals(messages.map(({ msgid }) => msgid), ["a", "b"]);
 * ```
 */
export function sortCatalog(catalog: Catalog, options: SortOptions = {}): Catalog {
  const { messages, file } = asCatalog(catalog);
  const { by = "msgid" } = asOptions(options, { by: ["msgid", "file"] });
  return { messages: sortMessages(messages, by).map(copyMessage), file };
}

/** The options of {@link joinCatalogs}. */
export interface JoinOptions {
  /** Takes each message's first translation and drops the others, like `--use-first`. */
  useFirst?: boolean | undefined;
  /** Receives each warning. Errors are thrown together as a `CatalogError`. */
  onWarning?: ((warning: Diagnostic) => void) | undefined;
}

/**
 * Makes one catalog that has each message once, as `msgcat` and `msguniq` do, but with only the first
 * header. Finished translations that differ are all kept, in one fuzzy entry. The inputs are not
 * changed.
 *
 * @throws {CatalogError} When a message has a plural in only some of its entries, or the inputs'
 * charsets cannot be reconciled.
 *
 * @example
 * ```ts
 * import { joinCatalogs, parsePo, stringifyPo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const twice = parsePo('msgid "a" msgstr "" msgid "a" msgstr "A"', { allowDuplicates: true });
 * assertEquals(stringifyPo(joinCatalogs([twice])), 'msgid "a"\nmsgstr "A"\n');
 * ```
 */
export function joinCatalogs(catalogs: readonly Catalog[], options: JoinOptions = {}): Catalog {
  const inputs = [catalogs].flat().map((given, index) => {
    const name = `catalog ${index + 1}`, { messages, file = name } = asCatalog(given, name);
    return { messages, file, label: file };
  });
  const { useFirst, onWarning } = asOptions(options, {
    useFirst: "boolean",
    onWarning: "function",
  });
  const { messages, diagnostics } = concatenate(inputs, { useFirst, useFirstHeader: true });
  if (diagnostics.some(isError)) throw new CatalogError(diagnostics.filter(isError));
  // The hints name options of the commands.
  for (const warning of diagnostics) onWarning?.({ ...warning, hint: undefined });
  return { messages: messages.map(copyMessage) };
}
