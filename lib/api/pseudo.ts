import { asCatalog } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { copyMessage } from "../catalog/message.ts";
import { asOptions } from "../catalog/option_kinds.ts";
import { convertMessages } from "../charset/convert.ts";
import { UTF_8 } from "../charset/utf8.ts";
import { keyTextsOf } from "../check/keys/key_texts.ts";
import { pseudoMessages } from "../pseudo/messages.ts";
import { DIRECTIONS, type PseudoDirection } from "../pseudo/styles.ts";

export type { PseudoDirection };

/** The options of {@link pseudoCatalog}. */
export interface PseudoOptions {
  /** `"ltr"`, the default, gives `en_XA`. `"rtl"` gives `ar_XB`, which runs from right to left. */
  direction?: PseudoDirection | undefined;
  /** The source language's catalog, which has the texts where msgids are keys. */
  source?: Catalog | undefined;
}

/**
 * Translates a template into a pseudo-locale, as `msgkit compile --pseudo` does. Any language's
 * catalog serves as a template, as its translations are not read. The inputs are not changed.
 *
 * @example
 * ```ts
 * import { parsePo, pseudoCatalog, Translator } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const catalog = pseudoCatalog(parsePo('msgid "Open %s"\nmsgstr ""\n'));
 * assertEquals(Translator.fromCatalog(catalog).gettext("Open %s"), "[Ōōṗēēń %s]");
 * ```
 */
export function pseudoCatalog(template: Catalog, options: PseudoOptions = {}): Catalog {
  const { direction = "ltr", source } = asOptions(options, {
    direction: DIRECTIONS,
    source: "object",
  });
  const inUnicode = ({ messages, file }: Catalog) => convertMessages(messages, UTF_8, file);
  const keyTexts = keyTextsOf(source ? inUnicode(asCatalog(source, "the source")) : [], false);
  const messages = inUnicode(asCatalog(template, "the template"));
  return { messages: pseudoMessages(messages, { direction, keyTexts }).map(copyMessage) };
}
