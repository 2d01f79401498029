import { asCatalog } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { copyMessage } from "../catalog/message.ts";
import { asOptions, type OptionKinds } from "../catalog/option_kinds.ts";
import { GUESS_METHODS } from "../merge/guess_methods.ts";
import { mergeInDetail } from "../merge/merge.ts";
import type { MergeOptions } from "../merge/options.ts";
import { wordGuesser } from "../merge/words/guess.ts";

export type { MergeOptions };

const OPTION_KINDS: OptionKinds<MergeOptions> = {
  compendia: "object",
  fuzzy: "boolean",
  fuzzyThreshold: "number",
  guess: GUESS_METHODS,
  previous: "boolean",
  language: "string",
  multiDomain: "boolean",
};

/**
 * Updates a translated catalog to a new template, as `msgmerge` does. The inputs are not changed.
 *
 * @throws {CatalogError} When the inputs' charsets cannot be reconciled.
 *
 * @example
 * ```ts
 * import { merge, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const old = parsePo('msgid "Open file"\nmsgstr "Ouvrir le fichier"\n');
 * const template = parsePo('msgid "Open a file"\nmsgstr ""\n');
 * const [entry] = merge(old, template).messages;
 * assertEquals([entry.msgstr, entry.flags], [["Ouvrir le fichier"], ["fuzzy"]]);
 * ```
 */
export function merge(old: Catalog, template: Catalog, options: MergeOptions = {}): Catalog {
  const settings = asOptions(options, OPTION_KINDS);
  const compendia = [settings.compendia ?? []].flat().map((one) => asCatalog(one, "a compendium"));
  const byWords = settings.guess === "words" &&
    { guesser: wordGuesser(), previous: settings.previous ?? true };
  const { messages } = mergeInDetail(
    asCatalog(old, "the old catalog"),
    asCatalog(template, "the template"),
    { ...settings, ...byWords, compendia },
  );
  return { messages: messages.map(copyMessage), file: old.file };
}
