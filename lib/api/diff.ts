import { asCatalog } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { copyMessage } from "../catalog/message.ts";
import { type CatalogDiff, catalogDiff, type MessageDiff } from "../diff/catalog_diff.ts";

export type { CatalogDiff, MessageDiff };

/**
 * Compares two versions of a catalog by message, as `msgkit diff` does. The result shares nothing
 * with the inputs.
 *
 * @example
 * ```ts
 * import { diffCatalogs, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const before = parsePo('msgid "Open"\nmsgstr "Ouvrir"\n');
 * const after = parsePo('#, fuzzy\nmsgid "Open"\nmsgstr "Ouvrir"\n');
 * const [{ kind, msgid, isLoss }] = diffCatalogs(before, after).changes;
 * assertEquals([kind, msgid, isLoss], ["demoted", "Open", true]);
 * ```
 */
export function diffCatalogs(before: Catalog, after: Catalog): CatalogDiff {
  return catalogDiff(
    asCatalog(before, "the earlier catalog").messages.map(copyMessage),
    asCatalog(after, "the later catalog").messages.map(copyMessage),
  );
}
