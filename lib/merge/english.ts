import { asCatalog } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { copyMessage, type Message } from "../catalog/message.ts";

/**
 * Gives each untranslated message its own source text as translation, as `msgen` does. A plural
 * entry is filled only when it has exactly two forms and both are empty.
 *
 * @example
 * ```ts
 * import { fillEnglish, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const { messages } = fillEnglish(parsePo('msgid "Open"\nmsgstr ""\n'));
 * assertEquals(messages[0].msgstr, ["Open"]);
 * ```
 */
export function fillEnglish(catalog: Catalog): Catalog {
  const messages = asCatalog(catalog).messages.map((one) => copyMessage(fillMessage(one)));
  return { ...catalog, messages };
}

/** The result shares its comments and flags with `message`. */
export function fillMessage(message: Message): Message {
  const msgstr = englishForms(message);
  return msgstr === message.msgstr ? message : { ...message, msgstr };
}

/** The message's own `msgstr`, unless that is to be filled. */
export function englishForms({ msgid, msgidPlural, msgstr }: Message): string[] {
  if (msgstr[0] !== "") return msgstr;
  if (msgidPlural === undefined) return [msgid];
  return msgstr.length === 2 && msgstr[1] === "" ? [msgid, msgidPlural] : msgstr;
}
